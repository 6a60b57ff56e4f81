package site

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/read/units"
	"github.com/fishrack/fishrack/models"
)

// rackDraft is an option or the existing rack, with its key.
type rackDraft struct {
	project.Option
	key keyPath
}

// newRack has the defaults that options and the existing rack share.
func (r *reader) newRack() *rackDraft {
	d := &rackDraft{}
	rack := &d.Rack
	key.Reset(key.Of(rack)...)
	rack.Profile = r.overridden(models.RectangularBar())
	rack.SpacerShape, rack.SupportShape = r.overriddenRow(rack.SpacerShape), r.overriddenRow(rack.SupportShape)
	return d
}

// familyKey completes the declaration of a rack's family.
func familyKey(k *key.Key) *key.Key {
	var names []string
	for _, spec := range family.All {
		names = append(names, spec.Name)
	}
	return k.Among(familyNoun, names...).KnownHereAs("type kind")
}

func (r *reader) existingKeys() form {
	d := r.newRack()
	d.Rack.Family = models.Vertical
	return r.section(append(key.Of(&d.Rack),
		familyKey(key.New("family", &d.Rack.Family, "The rack family. Left out, it is vertical, but inclined below 60°.")),
		key.Assumed("clogging", &r.Site.ExistingClogging, models.Monthly{},
			"Clogged share of this rack: one value, or twelve from January.").In(message.Share).Likely(0.005, 1),
		key.New("measurements", list{r.measurementKeys}, "Head losses measured across this rack."),
	)...).then(func(key keyPath) { r.completeExisting(d, key) })
}

// completeExisting fills in the defaults that depend on the family and the angle.
func (r *reader) completeExisting(d *rackDraft, key keyPath) {
	d.key = key
	spec := family.Named(d.Rack.Family)
	if !r.has(key.child("family")) && d.Rack.Angle < spec.Angles.Min*formula.Under && d.Rack.Profile.A > 0 {
		d.Rack.Family = models.Inclined // the tests of vertical racks end there
	}
	if spec.RoundOnly && !r.has(key.child("profile")) {
		d.Rack.Profile = r.overridden(models.CircularBar())
	}
	if spec.Staggered && !r.has(key.child("bar_depth")) {
		r.missing(key.child("bar_depth"), "this is missing, and the gap between staggered bars depends on it; add the bar depth in mm")
	}
	r.roundOff(d)
	r.existing, r.Site.Existing = d, &d.Rack
}

// roundOff makes a round bar as deep as it is thick, unless the file says otherwise.
func (r *reader) roundOff(d *rackDraft) {
	if d.Rack.Profile.Section == models.Circle && (!r.has(d.key.child("bar_depth")) || r.failed[d.key.child("thickness")]) {
		d.Rack.BarDepth = d.Rack.Thickness
	}
}

func (r *reader) measurementKeys() form {
	var m project.Measurement
	site := r.Site
	likelyLoss := func() key.Range { // for a ξ from that of a wide, clean rack to that of one that is nearly blocked
		velocity := m.Discharge / (site.Channel.Width * site.Channel.Depth)
		return key.Range{Low: 0.05, High: 40}.Times(velocity * velocity / (2 * models.Gravity))
	}
	return r.section(
		key.Needed("discharge", &m.Discharge, "Discharge through the rack, in m³/s.").In(message.Flow).
			LikelyHere(func() key.Range { return key.Range{Low: 0.03, High: 3}.Times(site.Plant.Discharge) }),
		key.Needed("head_loss", &m.HeadLoss, "Head loss, in mm.").In(message.Size).UpTo(200).NeverTypedZero().
			LikelyHere(likelyLoss),
		key.Optional("depth", &m.Depth, "Water depth upstream at the time, in m; otherwise the channel's.").
			In(message.Length).BareUpTo(200, "mm").
			LikelyHere(func() key.Range { return key.Range{Low: 0.2, High: 5}.Times(site.Channel.Depth) }),
	).then(func(key keyPath) {
		r.Measurements, r.measured = append(r.Measurements, m), append(r.measured, key)
	})
}

func (r *reader) optionKeys() form {
	d := r.newRack()
	capital := new(float64)
	return r.section(slices.Concat([]*key.Key{
		key.Needed("name", &d.Name, "A name that no other option has."),
		familyKey(key.Needed("family", &d.Rack.Family, "The rack family.")),
	}, key.Of(&d.Rack), []*key.Key{
		key.New("capital", capital, "The quoted capital cost; otherwise it is estimated.").
			In(message.Money).UpTo(1e15).Then(func() { d.Capital = capital }).
			KnownHereAs("cost price quote capex capital_cost"),
	})...).then(func(key keyPath) {
		d.key = key
		r.completeOption(d)
		r.options, r.Options = append(r.options, d), append(r.Options, d.Option)
	})
}

// completeOption fills in the defaults that depend on the family, and asks for what has none.
func (r *reader) completeOption(d *rackDraft) {
	has := func(name string) bool { return r.has(d.key.child(name)) }
	if i := slices.IndexFunc(r.options, func(other *rackDraft) bool { return strings.EqualFold(other.Name, d.Name) }); i >= 0 {
		r.fault(d.key.child("name"), fmt.Sprintf("%s is also the name of the option on line %d; give each its own",
			units.Quote(d.Name), r.given[r.options[i].key].line))
	}
	d.FewestSpacers, d.FewestSupports, d.BestPiers = !has("spacer_rows"), !has("support_rows"), !has("piers")
	spec := family.Named(d.Rack.Family)
	if spec.Name == "" {
		return
	}
	if spec.RoundOnly && (!has("profile") || r.failed[d.key.child("profile")]) {
		d.Rack.Profile = r.overridden(models.CircularBar())
	}
	r.roundOff(d)
	if !spec.Baseline && !has("angle") {
		r.missing(d.key.child("angle"), "this is missing; add the angle in degrees")
	}
	switch depth := d.key.child("bar_depth"); {
	case has("bar_depth") || d.Rack.Profile.Section == models.Circle:
	case spec.RoundOnly || r.failed[d.key.child("profile")]:
		r.failed[depth] = true // the fault lies with the profile
	case !spec.Baseline:
		r.missing(depth, "this is missing; add the bar depth in mm")
	case d.Capital == nil:
		r.missing(depth, "the cost of a vertical rack cannot be estimated without this; add it, or give capital")
	}
}
