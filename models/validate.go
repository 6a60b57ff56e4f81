package models

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/fault"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
)

// ValidationError is the error that [Site.Validate], [Rack.Validate] and the validation of a
// search space return, and that the evaluator and the searches pass on. It lists every fault.
type ValidationError = fault.Error

// Fault is one impossible value. Its Key is as in the site file, such as "plant.discharge",
// and its Reason gives the cause and the mend.
type Fault = fault.Fault

// Validate reports every impossible value, each under its key in the site file.
// The bounds are far outside real use; they keep every result finite.
func (s *Site) Validate() error {
	if s == nil {
		return ValidationError{{Key: "site", Reason: "there is none; start from models.NewSite"}}
	}
	// The bounds of each key are in keys.go. What follows here rests on several keys, or has words of its own.
	var f fault.List
	for _, k := range s.keys() {
		key.Validate(&f, "", k)
		switch k.Name {
		case "channel":
			if len(f) == 0 {
				s.validateSection(&f)
			}
		case "flows":
			s.River.validate(&f)
		case "clogging":
			validateClogging(&f, "clogging", s.Clogging)
			validateClogging(&f, "existing.clogging", s.ExistingClogging)
		case "bypass":
			s.validateWater(&f)
		}
	}
	if slices.Contains(s.Fish.Species, Trout) && s.Fish.Length == 0 {
		f.Add("fish.length", "this is missing, and the gap and the velocity for trout follow from it; "+
			"add the length of the smallest trout to stop, such as 15 cm")
	} else if math.IsInf(s.Fish.GapLimit(), 1) {
		f.Add("fish.species", "nothing sets the gap; name a species, or give fish.length or fish.max_gap")
	}
	f.Within("row_shapes.profiled.coefficient", s.Structure.PierCoefficient, 0, 1000, message.Plain)
	if len(f) == 0 {
		s.validateStanding(&f)
	}
	return f.Err()
}

// validateSection judges whether the channel can carry the discharge, and hold a rack.
func (s *Site) validateSection(f *fault.List) {
	metres := func(length float64) string { return fault.Show(length, message.Length) }
	c := s.Channel
	velocity, wave := s.ApproachVelocity(), math.Sqrt(Gravity*c.Depth)
	lowest := c.Depth - c.Drawdown
	switch {
	case velocity >= wave:
		f.Add("plant.discharge", fmt.Sprintf("%s in a channel %s wide and %s deep would be supercritical "+
			"(%.3g m/s, Froude number %.2f); check the three values and their units",
			fault.Show(s.Plant.Discharge, message.Flow), metres(c.Width), metres(c.Depth), velocity, velocity/wave))
	case lowest <= 0 || s.MaxVelocity() >= math.Sqrt(Gravity*lowest):
		f.Add("channel.drawdown", fmt.Sprintf("a fall of %s leaves too little of the %s of water to carry %s; "+
			"give how far the level falls, not the level itself",
			metres(c.Drawdown), metres(c.Depth), fault.Show(s.Plant.Discharge, message.Flow)))
	}
	if side := min(c.RackSize()); 2*s.Structure.Frame >= side {
		f.Add("structure.frame", fmt.Sprintf("two frames of %s fill the rack's %s; give the width of one frame member",
			fault.Show(s.Structure.Frame, message.Size), metres(side)))
	}
}

// validateStanding judges today's rack, and the one behind a cable fence.
func (s *Site) validateStanding(f *fault.List) {
	racks := []Rack{s.TurbineRack()}
	if today, ok := s.Today(); ok {
		racks = append(racks, today)
	}
	if family.Named(racks[0].Family).Formula.Backed {
		f.Add("existing.family", "the rack behind a cable fence cannot be a fence itself; give it another family")
	}
	for _, rack := range racks {
		if rack.BarDepth == 0 && !family.Named(rack.Family).Staggered {
			rack.BarDepth = rack.Thickness // no figure of a standing rack needs it
		}
		rack.validate(f, s, "existing.")
	}
}

func (r *River) validate(f *fault.List) {
	const key = "flows.duration_curve"
	if len(r.Curve) > 0 && r.recorded() {
		f.Add("flows", "there is both a duration curve and a record; keep one")
	}
	for i, point := range r.Curve {
		if !(point.Exceedance >= 0 && point.Exceedance <= 1) {
			f.Add(key, fmt.Sprintf("%.6g %% is not possible; give a value from 0 %% to 100 %%", 100*point.Exceedance))
		}
		f.Within(key, point.Flow, 0, 1e7, message.Flow)
		if i > 0 && (point.Exceedance < r.Curve[i-1].Exceedance || point.Flow > r.Curve[i-1].Flow) {
			f.Add(key, fmt.Sprintf("point %d is out of order; the time exceeded must rise, and the flow fall, from point to point", i+1))
		}
	}
	if r.isReduced() {
		return // which only a possible record is
	}
	for _, month := range r.Record {
		for _, sample := range month {
			if !sample.possible() {
				f.Add("flows.file", fmt.Sprintf("a flow of %g m³/s for %g hours is not possible; leave missing values out", sample.Flow, sample.Hours))
				return
			}
		}
	}
}

func validateClogging(f *fault.List, key string, clogging Monthly) {
	for _, share := range clogging {
		if !(share >= 0 && share < 1) {
			f.Outside(key, fault.Bounds{Value: share, High: 0.99, Unit: message.Share},
				fmt.Sprintf("%g is not possible; give the clogged share from 0 to below 1, such as 0.1", share))
		}
	}
}

// Validate reports every impossible value of a rack at a valid site, each under its
// key in one of the site file's options.
func (r Rack) Validate(s *Site) error {
	if s == nil {
		return s.Validate()
	}
	var f fault.List
	r.validate(&f, s, "")
	return f.Err()
}

// boundRack is a rack with its keys. A batch has each of its racks judged, and binding the keys
// anew for each would take far longer than evaluating it.
type boundRack struct {
	rack Rack
	keys []*key.Key
}

var boundRacks = sync.Pool{New: func() any {
	b := new(boundRack)
	b.keys = b.rack.keys()
	return b
}}

func (r Rack) validate(f *fault.List, s *Site, prefix string) {
	spec := family.Named(r.Family)
	if spec.Name == "" {
		f.Add(prefix+"family", fmt.Sprintf("%q is not a rack family; use one such as %s or %s", r.Family, Inclined, Horizontal))
		return
	}
	if err := r.Profile.Suits(r.Family); err != nil {
		f.Add(prefix+"profile", err.Error())
	}
	switch {
	case r.Profile.Section == Circle && r.BarDepth != r.Thickness:
		f.Add(prefix+"bar_depth", "a round bar is as deep as it is thick; make the two equal")
	case r.BarDepth == 0 && !spec.Baseline:
		f.Within(prefix+"bar_depth", 0, leastSize, mostBarDepth, message.Size)
	}
	bound := boundRacks.Get().(*boundRack)
	bound.rack = r
	key.Validate(f, prefix, bound.keys...)
	boundRacks.Put(bound)

	rows := func(kind string, count int, shape RowShape) {
		if count > 0 && spec.Rowless {
			f.Add(prefix+kind+"_rows", "cables have no rows; leave this out")
		}
		if err := shape.Validate(); count > 0 && err != nil {
			f.Add(prefix+kind+"_shape", err.Error())
		}
	}
	rows("spacer", r.SpacerRows, r.SpacerShape)
	rows("support", r.SupportRows, r.SupportShape)
	r.validateBeams(f, spec, prefix)
	if len(*f) > 0 {
		return
	}
	if g := r.Geometry(s); g.RowShare >= 1 {
		parts := fmt.Sprintf("%d spacer rows and %d supports", r.SpacerRows, r.SupportRows)
		mend := "use fewer or smaller rows, or stouter bars"
		if g.Beam.Size > 0 || r.Piers > 0 {
			parts = fmt.Sprintf("%d spacer rows, %d piers and %d supports that each show the flow %s",
				r.SpacerRows, r.Piers, r.SupportRows, fault.Show(math.Round(g.Beam.Face*1e3)/1e3, message.Size))
			mend += ", or give the support_size of the supplier's own section"
		}
		f.Add(prefix+"spacer_rows", parts+" would block the whole section; "+mend)
	}
}

func (r Rack) validateBeams(f *fault.List, spec *family.Spec, prefix string) {
	const beamless = "the rack has no support beams; leave this out, or give support_rows"
	switch {
	case r.BeamSize == 0:
	case r.SupportSize != 0:
		f.Add(prefix+"beam_size", "there is both a beam_size and a support_size; keep beam_size for a hollow beam to be checked, or support_size for a supplier's own section")
	case spec.Rowless:
		f.Add(prefix+"beam_size", "cables have no beams; leave this out")
	case !spec.Sized:
		f.Add(prefix+"beam_size", fmt.Sprintf("the beams of a %s rack are not sized; give support_size instead", r.Family))
	case r.SupportRows == 0:
		f.Add(prefix+"beam_size", beamless)
	}
	switch {
	case r.Piers == 0:
	case spec.Posts:
		f.Add(prefix+"piers", fmt.Sprintf("the %s family has no piers, as its bars lie level and any beams are posts; leave this out", r.Family))
	case r.SupportRows == 0:
		f.Add(prefix+"piers", beamless)
	}
}

// Suits reports why the profile cannot serve in a family, or nil if it can.
func (p Profile) Suits(of Family) error {
	spec := family.Named(of)
	f := spec.Formula
	switch {
	case p.Section != Rectangle && p.Section != Ellipse && p.Section != Circle:
		return fmt.Errorf("profile %q has no section; start from a built-in profile", p.Name)
	case spec.RoundOnly && p.Section != Circle:
		return fmt.Errorf("the %s family has round bars, not %q ones; use the profile round", of, p.Name)
	case !isFactor(p.CostFactor):
		return fmt.Errorf("profile %q needs a cost factor above 0 and up to 1000", p.Name)
	case !isFactor(f.Leading(p.A, p.K, p.KF)):
		return fmt.Errorf("profile %q has no coefficient %s for the %s family; give one, or use another profile", p.Name, f.Coefficient, of)
	case f.Skewed && !isFactor(p.Skew):
		return fmt.Errorf("profile %q has no coefficient k for the %s family; give one, or use another profile", p.Name, of)
	}
	return nil
}

// Validate reports why the shape cannot be used, or nil if it can.
func (r RowShape) Validate() error {
	if !isFactor(r.Coefficient) || !isFactor(r.CostFactor) {
		return fmt.Errorf("row shape %q needs a coefficient and a cost factor above 0 and up to 1000", r.Name)
	}
	return nil
}

func isFactor(x float64) bool { return x > 0 && x <= 1000 }
