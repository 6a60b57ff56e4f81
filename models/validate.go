package models

import (
	"fmt"
	"math"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/fault"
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
	var f fault.List
	s.Plant.validate(&f)
	f.Within("channel.width", s.Channel.Width, 0.05, 5000, fault.Metre)
	f.Within("channel.depth", s.Channel.Depth, 0.05, 200, fault.Metre)
	f.Within("channel.freeboard", s.Channel.Freeboard, 0, 200, fault.Metre)
	f.Within("channel.drawdown", s.Channel.Drawdown, 0, 200, fault.Metre)
	f.Optional("channel.racks", float64(s.Channel.Racks), 1, 100, fault.Plain)
	if len(f) == 0 {
		if v, wave := s.ApproachVelocity(), math.Sqrt(Gravity*s.Channel.Depth); v >= wave {
			f.Add("plant.discharge", fmt.Sprintf(
				"%s in a channel %s wide and %s deep would be supercritical (%.3g m/s, Froude number %.2f); check the three values and their units",
				fault.Flow.Show(s.Plant.Discharge), fault.Metre.Show(s.Channel.Width), fault.Metre.Show(s.Channel.Depth), v, v/wave))
		} else if lowest := s.Channel.Depth - s.Channel.Drawdown; lowest <= 0 || s.MaxVelocity() >= math.Sqrt(Gravity*lowest) {
			f.Add("channel.drawdown", fmt.Sprintf(
				"a fall of %s leaves too little of the %s of water to carry %s; give how far the level falls, not the level itself",
				fault.Metre.Show(s.Channel.Drawdown), fault.Metre.Show(s.Channel.Depth), fault.Flow.Show(s.Plant.Discharge)))
		}
		if side := min(s.Channel.RackSize()); 2*s.Structure.Frame >= side {
			f.Add("structure.frame", fmt.Sprintf("two frames of %s fill the rack's %s; give the width of one frame member",
				fault.Millimetre.Show(s.Structure.Frame), fault.Metre.Show(side)))
		}
	}
	f.Optional("channel.length", s.Channel.Length, 0.01, 1e5, fault.Metre)
	s.River.validate(&f)
	validateClogging(&f, "clogging", s.Clogging)
	validateClogging(&f, "existing.clogging", s.ExistingClogging)
	s.Fish.validate(&f)
	f.Within("bypass.share", s.Bypass.Share, 0, 1, fault.Plain)
	f.Within("bypass.flow", s.Bypass.Flow, 0, 1e5, fault.Flow)
	f.Optional("bypass.velocity_factor", s.Bypass.VelocityFactor, 0.1, 10, fault.Plain)
	s.validateWater(&f)
	s.Structure.validate(&f)
	s.Economics.validate(&f)
	if len(f) == 0 {
		s.validateStanding(&f)
	}
	return f.Err()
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

func (p Plant) validate(f *fault.List) {
	f.Within("plant.discharge", p.Discharge, 0.001, 1e5, fault.Flow)
	f.Optional("plant.head", p.Head, 0.1, 3000, fault.Metre)
	f.Within("plant.efficiency", p.Efficiency, 0.05, 1, fault.Plain)
	f.Within("plant.residual_flow", p.ResidualFlow, 0, 1e5, fault.Flow)
	f.Within("plant.min_turbine_share", p.MinTurbineShare, 0, 1, fault.Plain)
	f.Within("plant.full_load_hours", p.FullLoadHours, 1, HoursPerYear, fault.Plain)
}

func (r *River) validate(f *fault.List) {
	const key = "flows.duration_curve"
	if len(r.Curve) > 0 && r.recorded() {
		f.Add("flows", "there is both a duration curve and a record; keep one")
	}
	for i, point := range r.Curve {
		f.Within(key, point.Exceedance, 0, 1, fault.Unit{Name: " %", Scale: 100})
		f.Within(key, point.Flow, 0, 1e7, fault.Flow)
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
			f.Add(key, fmt.Sprintf("%g is not possible; give the clogged share from 0 to below 1, such as 0.1", share))
		}
	}
}

func (fish Fish) validate(f *fault.List) {
	for _, species := range fish.Species {
		if species.maxGap() == 0 {
			f.Add("fish.species", fmt.Sprintf("%q is unknown; use %s, %s or %s", species, SilverEel, Smolt, SilverEel50cm))
		}
	}
	f.Optional("fish.length", fish.Length, 0.01, 3, fault.Metre)
	f.Optional("fish.max_gap", fish.MaxGap, 0.001, 0.5, fault.Millimetre)
	if math.IsInf(fish.GapLimit(), 1) {
		f.Add("fish.species", "nothing sets the gap; name a species, or give fish.length or fish.max_gap")
	}
	f.Optional("fish.max_normal_velocity", fish.MaxNormalVelocity, 0.01, 10, fault.Speed)
	f.Optional("fish.max_approach_velocity", fish.MaxApproachVelocity, 0.01, 10, fault.Speed)
	f.Optional("fish.min_guidance_inclined", fish.MinGuidanceInclined, 0.01, 20, fault.Plain)
	f.Optional("fish.min_guidance_angled", fish.MinGuidanceAngled, 0.01, 20, fault.Plain)
	if fish.Velocities != Measured && fish.Velocities != Geometric {
		f.Add("fish.velocities", fmt.Sprintf("%q is unknown; use %s or %s", fish.Velocities, Measured, Geometric))
	}
}

func (s Structure) validate(f *fault.List) {
	f.Within("structure.differential_head", s.DifferentialHead, 0, 200, fault.Metre)
	f.Within("structure.allowable_stress", s.AllowableStress, 1e6, 3000e6, fault.Megapascal)
	f.Within("structure.max_slenderness", s.MaxSlenderness, 1, 1000, fault.Plain)
	f.Within("structure.max_free_length", s.MaxFreeLength, 5, 1e6, fault.Plain)
	f.Within("structure.vibration_margin", s.VibrationMargin, 0, 100, fault.Plain)
	f.Within("structure.strouhal", s.Strouhal, 0.01, 2, fault.Plain)
	f.Within("structure.spacer_size", s.SpacerSize, 0.001, 2, fault.Millimetre)
	f.Optional("structure.support_size", s.SupportSize, 0.001, 5, fault.Millimetre)
	f.Optional("structure.pier_size", s.PierSize, 0.001, 10, fault.Millimetre)
	f.Within("row_shapes.profiled.coefficient", s.PierCoefficient, 0, 1000, fault.Plain)
	f.Optional("structure.max_reach", s.MaxReach, 0.01, 1e4, fault.Metre)
	f.Within("structure.frame", s.Frame, 0, 5, fault.Millimetre)
}

func (e Economics) validate(f *fault.List) {
	const most = 1e15
	for _, price := range e.Price {
		f.Within("economics.price", price, 0, most, fault.Plain)
	}
	f.Within("economics.discount_rate", e.DiscountRate, 0, 0.5, fault.Plain)
	f.Within("economics.lifetime", e.Lifetime, 1, 200, fault.Unit{Name: " years", Scale: 1})
	f.Within("economics.maintenance", e.Maintenance, 0, 0.5, fault.Plain)
	f.Within("economics.fixed", e.Fixed, 0, most, fault.Plain)
	f.Within("economics.per_area", e.PerArea, 0, most, fault.Plain)
	f.Within("economics.per_kg", e.PerKg, 0, most, fault.Plain)
	f.Within("economics.per_spacer_metre", e.PerSpacerMetre, 0, most, fault.Plain)
	f.Within("economics.per_support_metre", e.PerSupportMetre, 0, most, fault.Plain)
	f.Within("economics.per_pier_metre", e.PerPierMetre, 0, most, fault.Plain)
	f.Optional("economics.budget", e.Budget, 0.01, most, fault.Plain)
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

func (r Rack) validate(f *fault.List, s *Site, prefix string) {
	spec := family.Named(r.Family)
	if spec.Name == "" {
		f.Add(prefix+"family", fmt.Sprintf("%q is not a rack family; use one such as %s or %s", r.Family, Inclined, Horizontal))
		return
	}
	if err := r.Profile.Suits(r.Family); err != nil {
		f.Add(prefix+"profile", err.Error())
	}
	f.Within(prefix+"thickness", r.Thickness, 0.001, 0.5, fault.Millimetre)
	f.Within(prefix+"gap", r.Gap, 0.001, 1, fault.Millimetre)
	f.Within(prefix+"angle", r.Angle, 5, 90, fault.Degree)
	switch {
	case r.Profile.Section == Circle && r.BarDepth != r.Thickness:
		f.Add(prefix+"bar_depth", "a round bar is as deep as it is thick; make the two equal")
	case spec.Baseline:
		f.Optional(prefix+"bar_depth", r.BarDepth, 0.001, 2, fault.Millimetre)
	default:
		f.Within(prefix+"bar_depth", r.BarDepth, 0.001, 2, fault.Millimetre)
	}
	rows := func(kind string, count int, shape RowShape) {
		f.Within(prefix+kind+"_rows", float64(count), 0, 1e6, fault.Plain)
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
			parts = fmt.Sprintf("%d spacer rows, %d piers and %d supports that each show the flow %s", r.SpacerRows, r.Piers, r.SupportRows, fault.Millimetre.Show(math.Round(g.Beam.Face*1e3)/1e3))
			mend += ", or give the support_size of the supplier's own section"
		}
		f.Add(prefix+"spacer_rows", parts+" would block the whole section; "+mend)
	}
}

func (r Rack) validateBeams(f *fault.List, spec *family.Spec, prefix string) {
	f.Within(prefix+"piers", float64(r.Piers), 0, 1e6, fault.Plain)
	f.Optional(prefix+"beam_size", r.BeamSize, 0.001, 1000, fault.Millimetre)
	f.Optional(prefix+"support_size", r.SupportSize, 0.001, 5, fault.Millimetre)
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
