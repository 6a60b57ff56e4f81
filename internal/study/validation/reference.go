package validation

import (
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

// Estimate is what one reference formula gives for a rack.
type Estimate struct {
	Formula, Source string
	Value           float64
	Outside         message.Value // how the rack leaves the formula's tested range; nil if it does not
}

// subject is a rack with the blockages that the reference formulas ask for.
type subject struct {
	models.Rack
	bars     float64 // Ob
	blockage float64 // Og, with the rows counted over the bar's length, as in R13 eq. 6
	rows     float64 // Or, with the rows counted over the channel's section, as in R13 eq. 10
	rowShape float64
}

func subjectOf(site *models.Site, rack models.Rack) subject {
	g, spec := rack.Geometry(site), family.Named(rack.Family)
	// The share of the section that rows block, over the bar's length, and over the channel's side.
	side, slanted := spec.Section.Of(site.Channel.RackSize())
	section := side
	if slanted {
		section = g.BarLength
	}
	return subject{
		Rack: rack, bars: g.BarBlockage, rowShape: g.RowCoefficient,
		blockage: g.BarBlockage + g.RowBlockage*section/g.BarLength, rows: g.RowBlockage * section / side,
	}
}

// reference is a formula with the racks that it applies to and the range of its tests.
type reference struct {
	name, source string
	applies      func(s subject) bool
	xi           func(s subject) float64

	angles    formula.Range
	inPlan    bool          // the tests turned the rack in plan, not from the floor
	blockage  formula.Range // zero where none is given
	gapRatios formula.Range
}

func roundOnly(s subject) bool   { return family.Named(s.Family).RoundOnly }
func hasKF(s subject) bool       { return !roundOnly(s) && s.Profile.KF > 0 }
func rectangular(s subject) bool { return s.Profile.Name == models.RectangularBar().Name }

var (
	upright = formula.Range{Min: 90, Max: 90}
	steep   = formula.Range{Min: 60, Max: 90}
)

var references = []reference{
	{
		name: "Kirschmer 1926", source: "R13 eq. 1", applies: hasKF, angles: steep,
		xi: func(s subject) float64 { return models.Kirschmer(s.Profile.KF, s.Thickness, s.Gap, s.Angle) },
	},
	{
		name: "Osborn 1968", source: "R13 eq. 3", applies: rectangular, angles: upright,
		xi: func(s subject) float64 { return models.Osborn(s.blockage) },
	},
	{
		name: "Clark 2010", source: "R13 eq. 2", applies: rectangular, angles: upright, blockage: formula.Range{Min: 0.08, Max: 0.37},
		xi: func(s subject) float64 { return models.Clark(1, s.blockage) },
	},
	{
		name: "Meusburger 2001", source: "R13 eq. 4", angles: steep, blockage: physics.MeusburgerBlockage,
		applies: func(s subject) bool { return hasKF(s) && s.BarDepth > 0 },
		xi: func(s subject) float64 {
			return models.Meusburger2001(s.Profile.KF, s.blockage, s.Gap, s.BarDepth, s.Angle)
		},
	},
	{
		name: "Meusburger 2002", source: "R13 eq. 5", applies: hasKF, angles: steep, blockage: physics.MeusburgerBlockage,
		xi: func(s subject) float64 { return models.Meusburger2002(s.Profile.KF, s.blockage, s.Angle) },
	},
	{
		name: "Raynal vertical", source: "R13 eq. 9", angles: upright, gapRatios: formula.Range{Min: 1, Max: 3},
		applies: func(s subject) bool { return s.Profile.K > 0 && s.Family != models.Streamwise },
		xi:      func(s subject) float64 { return models.RaynalVertical(s.Profile.K, s.blockage) },
	},
	{
		name: "Raynal inclined", source: "R13 eq. 11", angles: family.Named(models.Inclined).Angles, gapRatios: family.Named(models.Inclined).GapRatios,
		applies: func(s subject) bool { return s.Profile.A > 0 && s.Family == models.Vertical && s.rows < 1 },
		xi:      subject.raynal,
	},
	{
		name: "Kirschmer angled", source: "B19 eq. 9", applies: roundOnly, inPlan: true,
		angles: formula.Range{Min: 20, Max: 90}, gapRatios: formula.Range{Min: 1, Max: 3},
		xi: func(s subject) float64 { return models.BoettcherKirschmer(s.Thickness, s.Gap, s.Angle) },
	},
	{
		name: "Meusburger angled", source: "B19 eq. 10", applies: roundOnly, inPlan: true,
		angles: formula.Range{Min: 20, Max: 90}, blockage: formula.Range{Min: 0.25, Max: 0.5},
		xi: func(s subject) float64 { return models.BoettcherMeusburger(s.blockage, s.Angle) },
	},
}

func (s subject) raynal() float64 {
	return models.RaynalInclined(s.Profile.A, s.bars, s.Angle, s.rowShape, s.rows)
}

func (r reference) outside(s subject) message.Value {
	ratio := s.Gap / s.Thickness
	switch {
	case s.Angle < 90 && r.angles == upright:
		return message.New("outside.upright").With("angle", message.Angle.Exact(upright.Min))
	case s.Angle < 90 && !r.inPlan && !family.Named(s.Family).Sloped:
		return message.New("outside.in_plan")
	case !r.angles.Holds(s.Angle):
		return message.New("outside.angles").With("low", message.Angle.Exact(r.angles.Min)).With("high", message.Angle.Exact(r.angles.Max))
	case r.blockage.Max > 0 && !r.blockage.Holds(s.blockage):
		return physics.Outside("outside.blockage", "blockage", message.Plain.Fixed(s.blockage, 2), r.blockage)
	case r.gapRatios.Max > 0 && !r.gapRatios.Holds(ratio):
		return physics.Outside("outside.gap_ratio", "ratio", message.Plain.Brief(ratio, 3), r.gapRatios)
	}
	return nil
}

func (s subject) estimates() []Estimate {
	var estimates []Estimate
	for _, r := range references {
		if r.applies(s) {
			estimates = append(estimates, Estimate{r.name, r.source, r.xi(s), r.outside(s)})
		}
	}
	return estimates
}

// References gives the clean ξ of a rack by each reference formula that applies to it.
// For a cable fence, they leave out the rack behind it.
func References(site *models.Site, rack models.Rack) []Estimate {
	return subjectOf(site, rack).estimates()
}

// CloggingFactors gives the factor by which clogging raises ξ, by both formulas of R12.
func CloggingFactors(site *models.Site, rack models.Rack, clogging float64) []Estimate {
	s := subjectOf(site, rack)
	outside := func(tests reference) message.Value {
		if clogging > physics.TestedClogging {
			return message.New("outside.clogging").With("tested", message.Plain.Exact(physics.TestedClogging))
		}
		return tests.outside(s)
	}
	factors := []Estimate{{"Meusburger", "R12 eq. 7", models.MeusburgerClogging(s.blockage, clogging), outside(reference{angles: upright})}}
	if s.Profile.A > 0 && s.rows < 1 {
		factor := models.RaynalClogging(s.Profile.A, s.bars, s.Angle, s.rowShape, s.rows, clogging)
		factors = append(factors, Estimate{"Raynal", "R12 eq. 10", factor, outside(reference{angles: formula.Range{Min: 25, Max: 90}, gapRatios: formula.Range{Min: 1, Max: 3}})})
	}
	return factors
}
