package site

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/fault"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/read/units"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

const (
	dischargeKey keyPath = "plant.discharge"
	widthKey     keyPath = "channel.width"
	depthKey     keyPath = "channel.depth"
)

// alwaysNeeded lists the keys that have no default.
func alwaysNeeded() []keyPath { return []keyPath{dischargeKey, widthKey, depthKey} }

// validate has the models judge the project, and traces each fault to its line.
func (r *reader) validate() {
	site := r.Site
	err := site.Validate()
	r.faults("", err)
	sound := err == nil
	if !sound {
		// The rest is judged at a site that rules nothing out, so that one run finds all it can.
		site = models.NewSite(1, 1000, 100)
		site.Fish.MaxGap = 0.001
	}
	r.faults("", r.Space.Validate(site))
	if r.existing != nil && !sound {
		standing := *site
		standing.Existing = &r.existing.Rack
		r.faults("", standing.Validate())
	}
	r.validateOptions(site, sound && !r.failed["search"])
	r.Rack = r.chosenRack(rackKey, r.Rack)
	if !r.failed[widthKey] && !r.failed[depthKey] {
		r.checkThousands()
		for i, m := range r.Measurements {
			r.checkMeasurement(r.measured[i], m)
		}
	}
}

// validateOptions judges each as it is given and then, at a sound site, as it is built.
func (r *reader) validateOptions(site *models.Site, sound bool) {
	evaluator := sync.OnceValues(func() (*objective.Evaluator, error) { return objective.New(site) })
	for _, d := range r.options {
		given := d.Rack
		if d.FewestSupports && (given.BeamSize != 0 || given.Piers != 0) && !family.Named(given.Family).Rowless {
			given.SupportRows = 1 // until they are counted
		}
		faults, _ := errors.AsType[fault.Error](given.Validate(site))
		// Whether the rows fill the section is known only once all are there.
		err := fault.List(slices.DeleteFunc(faults, func(f fault.Fault) bool { return sound && f.Key == "spacer_rows" })).Err()
		if err == nil && sound && !r.failed[d.key] {
			var e *objective.Evaluator
			e, err = evaluator()
			if err == nil {
				err = d.Build(site, e, r.Space.Bays).Validate(site)
			}
		}
		r.faults(d.key, err)
	}
}

// faults records what a Validate method found, whose keys lie within the given one.
func (r *reader) faults(within keyPath, err error) {
	var faults fault.Error
	if err != nil && !errors.As(err, &faults) {
		r.reject(within, r.given[within], err.Error())
	}
	for _, f := range faults {
		key := within.child(f.Key)
		if key == curveKey && !r.has(curveKey) {
			key = fileKey
		}
		r.fault(key, f.Reason)
		r.bound(key, f.Reason, f.Bounds)
	}
}

// checkThousands refuses a discharge such as 1.500 in a channel that could carry 1500 m³/s.
func (r *reader) checkThousands() {
	text, ok := r.grouped[dischargeKey]
	q, c := r.Site.Plant.Discharge, r.Site.Channel
	if ok && models.NewSite(1000*q, c.Width, c.Depth).Validate() == nil {
		r.fault(dischargeKey, units.Ambiguous(text, q).Error())
	}
}

// checkMeasurement holds a measurement to the bounds of a site with its discharge and depth.
func (r *reader) checkMeasurement(key keyPath, m project.Measurement) {
	if r.failed[key.child("depth")] {
		return
	}
	depth := cmp.Or(m.Depth, r.Site.Channel.Depth)
	var faults fault.Error
	errors.As(models.NewSite(m.Discharge, r.Site.Channel.Width, depth).Validate(), &faults)
	for _, f := range faults {
		if slices.Contains(alwaysNeeded(), keyPath(f.Key)) {
			_, name, _ := strings.Cut(f.Key, ".")
			r.fault(key.child(name), f.Reason)
		}
	}
	if m.HeadLoss >= depth && !r.failed[key.child("depth")] {
		r.fault(key.child("head_loss"), fmt.Sprintf("a loss of %s is not possible in %s of water; "+
			"give the difference in level across the rack, in mm",
			fault.Show(m.HeadLoss, message.Size), fault.Show(depth, message.Length)))
	}
}
