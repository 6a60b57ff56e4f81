package site

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/formula"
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
	return &rackDraft{Option: project.Option{Rack: models.Rack{
		Profile:      r.overridden(models.RectangularBar()),
		Angle:        90,
		SpacerShape:  r.overriddenRow(models.RoundRow()),
		SupportShape: r.overriddenRow(models.RectangularRow()),
	}}}
}

// rackKeys has the names of the JSON output as aliases, so that a rack can be pasted back.
func (r *reader) rackKeys(rack *models.Rack) []field {
	return []field{
		{"profile", r.profile(&rack.Profile), "The bar profile."},
		{"thickness thickness_mm", size(&rack.Thickness), "Bar thickness, in mm."},
		{"bar_depth bar_depth_mm", size(&rack.BarDepth).nonZero(), "Bar depth, in mm. A round bar needs none."},
		{"gap gap_mm", size(&rack.Gap), "Clear gap, in mm."},
		{"angle angle_deg", quantity(&rack.Angle, units.Degree), "Angle in degrees, with 90 square to the flow: from the floor for inclined and vertical racks, from the bank for the rest."},
		{"spacer_rows", count{into: &rack.SpacerRows}, "Number of spacer rows."},
		{"spacer_shape", r.rowShape(&rack.SpacerShape), "Shape of the spacer rows."},
		{"support_rows", count{into: &rack.SupportRows}, "Number of support beams."},
		{"support_shape", r.rowShape(&rack.SupportShape), "Shape of the support beams."},
		{"beam_size beam_size_mm", size(&rack.BeamSize).nonZero(), "Size D of a hollow beam, in mm, which is checked and weighed."},
		{"support_size support_size_mm", size(&rack.SupportSize).nonZero(), "What a supplier's own support shows the flow, in mm. It is not checked."},
		{"piers", count{into: &rack.Piers}, "Number of piers under the beams of one rack."},
	}
}

func (r *reader) existingKeys() form {
	d := r.newRack()
	d.Rack.Family = models.Vertical
	return section{
		fields: append(r.rackKeys(&d.Rack),
			field{"family", oneOf(familyNoun, &d.Rack.Family, everyFamily()...), "The rack family. Left out, it is vertical, but inclined below 60°."},
			field{"clogging", clogging(&r.Site.ExistingClogging), "Clogged share of this rack: one value, or twelve from January."},
			field{"measurements", list{r.measurementKeys}, "Head losses measured across this rack."},
		),
		required: []string{"thickness", "gap"},
		done: func(key keyPath) {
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
		},
	}
}

// roundOff makes a round bar as deep as it is thick, unless the file says otherwise.
func (r *reader) roundOff(d *rackDraft) {
	if d.Rack.Profile.Section == models.Circle && (!r.has(d.key.child("bar_depth")) || r.failed[d.key.child("thickness")]) {
		d.Rack.BarDepth = d.Rack.Thickness
	}
}

func (r *reader) measurementKeys() form {
	var m project.Measurement
	return section{
		fields: []field{
			{"discharge", discharge(&m.Discharge), "Discharge through the rack, in m³/s."},
			{"head_loss", size(&m.HeadLoss).upTo(200e3).nonZero(), "Head loss, in mm."},
			{"depth", span(&m.Depth, 200).nonZero(), "Water depth upstream at the time, in m; otherwise the channel's."},
		},
		required: []string{"discharge", "head_loss"},
		done: func(key keyPath) {
			r.Measurements, r.measured = append(r.Measurements, m), append(r.measured, key)
		},
	}
}

func everyFamily() []models.Family {
	var families []models.Family
	for _, spec := range family.All {
		families = append(families, models.Family(spec.Name))
	}
	return families
}

func (r *reader) optionKeys() form {
	d := r.newRack()
	capital := new(float64)
	return section{
		fields: slices.Concat(
			[]field{
				{"name", words{&d.Name}, "A name that no other option has."},
				{"family", oneOf(familyNoun, &d.Rack.Family, everyFamily()...), "The rack family."},
			},
			r.rackKeys(&d.Rack),
			[]field{{"capital", quantity(capital, units.Money).upTo(1e15), "The quoted capital cost; otherwise it is estimated."}},
		),
		required: []string{"name", "family", "thickness", "gap"},
		done: func(key keyPath) {
			if d.key = key; r.has(key.child("capital")) {
				d.Capital = capital
			}
			r.completeOption(d)
			r.options, r.Options = append(r.options, d), append(r.Options, d.Option)
		},
	}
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
