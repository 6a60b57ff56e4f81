package study

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/study/validation"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// CredibleLoss is the share of the depth, or of the head, up to which a head loss is taken
// to leave levels and flows as they are. It is assumed.
const CredibleLoss = 0.2

// Option is a design under a name, with the figures that users compare.
type Option struct {
	*objective.Design
	Label message.Value
	Name  string // the label in English
	Bid   *Bid   // nil unless the user named the option
	// Standing says that it is today's rack.
	Standing bool
	// Doubts stand in for the design's warnings, and hold more.
	Doubts []message.Message
	// Untested says that its angle or its spacing is outside the formula's tests.
	Untested bool

	NormalVelocity, Guidance float64
	Opening                  float64 // m between staggered bars, where that is more than the gap; otherwise 0
	Clogging                 float64 // in the worst month
	CloggedHeadLoss          float64 // m, at the design discharge, in that month
	LossShare                float64 // of the production
	ExtraLoss, ExtraCost     float64 // a year, beyond the existing rack's
	RowShare                 float64 // of the clean ξ
	FormulaRange             float64

	Geometry  models.Geometry
	Bars      int          // of one rack
	Bill      physics.Bill // as we estimate it, even where there is a quote
	Loads     Loads
	Entrances Entrances
	Runs      []*Run // the study's; see [Option.Stops]

	evaluator *objective.Evaluator
}

// Named reports whether the user gave the option.
func (o *Option) Named() bool { return o.Bid != nil }

// Quoted reports whether its capital is a quote.
func (o *Option) Quoted() bool { return o.Bid != nil && o.Bid.Quoted }

// Loads are those of the differential head on one rack, for the civil engineer. They are not factored.
type Loads struct {
	Pressure float64 // Pa
	Thrust   float64 // N on the whole rack, square to it
	Edge     float64 // N on each of the two edges that the bars' ends rest on
	Share    float64 // N: one span's share of the thrust, before a beam's factor
	Beam     float64 // N on each beam
	Moment   float64 // N·m in a beam
	Modulus  float64 // m³ that a beam needs
	BeamEnd  float64 // N at each end of a beam
	Pier     float64 // N on each pier
}

func loads(site *models.Site, rack models.Rack, g models.Geometry) Loads {
	none := math.NaN()
	l := Loads{Pressure: site.Pressure(), Share: none, Beam: none, Moment: none, Modulus: none, BeamEnd: none, Pier: none}
	l.Thrust = l.Pressure * g.Area / float64(site.Channel.RackCount())
	l.Edge = l.Thrust / float64(rack.SupportRows+1) / 2
	if beam := g.Beam; rack.SupportRows > 0 {
		l.Share, l.Beam, l.BeamEnd = 2*l.Edge, beam.Load*g.RowLength, beam.Load*beam.Span/2
		l.Moment, l.Modulus = beam.Moment, beam.Moment/site.Structure.AllowableStress
	}
	if rack.Piers > 0 {
		l.Pier = float64(rack.SupportRows) * 2 * l.BeamEnd
	}
	return l
}

// option describes a new rack, and sets it against the existing one.
func (s *Study) option(label message.Value, d *objective.Design) *Option {
	o := s.describe(label, d, s.Site.Clogging)
	o.Doubts = append(o.Doubts, physics.Of(s.Site, d.Rack).Unbuildable()...)
	if s.Existing != nil {
		o.ExtraLoss, o.ExtraCost = d.EnergyLoss-s.Existing.EnergyLoss, d.EnergyCost-s.Existing.EnergyCost
		if o.ExtraLoss < 0 && d.Rack.Gap < s.Existing.Rack.Gap {
			o.warn(message.New("warning.finer_loses_less"))
		}
	}
	return o
}

func (o *Option) warn(m message.Message) { o.Doubts = append(o.Doubts, m) }

// found describes a design of the search, named after its family. Nil gives nil.
func (s *Study) found(d *objective.Design) *Option {
	if d == nil {
		return nil
	}
	return s.option(familyLabel(d.Rack.Family), d)
}

func familyLabel(of models.Family) message.Message {
	return message.New("family." + message.Code(of) + ".name")
}

func (s *Study) describe(label message.Value, d *objective.Design, clogging models.Monthly) *Option {
	site, rack := s.Site, d.Rack
	subject := physics.Of(site, rack)
	o := &Option{
		Design: d, Label: label, Name: message.English.Say(label), Clogging: slices.Max(clogging[:]),
		LossShare: d.EnergyLoss / s.Production, ExtraLoss: math.NaN(), ExtraCost: math.NaN(),
		RowShare: d.Loss.Rows / d.Loss.Total(), FormulaRange: s.Project.Risk.FormulaRange(rack.Family),
		Geometry: subject.Geometry(), Entrances: s.entrances(rack.Family), Runs: s.Runs, evaluator: s.evaluator,
	}
	o.Bars, o.Bill, o.Loads = subject.BarCount(), subject.Bill(), loads(site, rack, o.Geometry)
	o.Doubts = subject.Doubts(o.Clogging)
	spec := family.Named(rack.Family)
	o.Untested = !spec.Angles.Holds(rack.Angle) || !spec.GapRatios.Holds(rack.Gap/rack.Thickness) ||
		spec.Baseline && !physics.MeusburgerBlockage.Holds(o.Geometry.Blockage)
	o.NormalVelocity, o.Guidance = subject.Of("normal_velocity"), subject.Of("guidance")
	for _, c := range d.Checks {
		if opening := message.Size.Restore(c.Value, message.SI); c.Name == constraints.Gap && opening > rack.Gap*formula.Over {
			o.Opening = opening
		}
	}
	o.CloggedHeadLoss = site.HeadLoss(physics.CloggedLoss(site, rack, o.Clogging))
	if head := site.Plant.Head; o.CloggedHeadLoss > CredibleLoss*site.Channel.Depth || head > 0 && o.CloggedHeadLoss > CredibleLoss*head {
		o.warn(message.New("warning.incredible_loss"))
	}
	if e := o.Entrances; e.Narrow() && d.FishCompliant() {
		o.warn(message.New("warning.narrow_entrance").With("width", message.Length.Rounded(e.Width, 2).Down()).
			With("least", message.Length.Exact(leastEntrance)).With("flow", message.Flow.Rounded(e.LeastFlow, 2).Up().Typable()))
	}
	return o
}

// Identity tells options apart, whatever they are labelled. A bid is not the same design as we
// estimate it, nor another bid for the same rack.
type Identity struct {
	rack     models.Rack
	bid      *Bid
	standing bool
}

// Identity is the key for a map of options.
func (o *Option) Identity() Identity {
	return Identity{rack: o.Rack, bid: o.Bid, standing: o.Standing}
}

// Same reports whether two options, either of which may be nil, are one.
func (o *Option) Same(other *Option) bool {
	return o != nil && other != nil && o.Identity() == other.Identity()
}

// Distinct leaves out nil, and each option that stands earlier.
func Distinct(options ...*Option) []*Option {
	var kept []*Option
	for _, o := range options {
		if o != nil && !slices.ContainsFunc(kept, o.Same) {
			kept = append(kept, o)
		}
	}
	return kept
}

// Formulas gives the clean ξ of an option by the reference formulas and, if it clogs, the clogging factors.
func (s *Study) Formulas(o *Option) (clean, clogging []validation.Estimate) {
	if o.Clogging > 0 {
		clogging = validation.CloggingFactors(s.Site, o.Rack, o.Clogging)
	}
	return validation.References(s.Site, o.Rack), clogging
}

// Step is what going from one design to a more efficient one costs and saves.
type Step struct {
	Capital      float64 // extra
	EnergySaved  float64 // MWh a year
	CostSaved    float64 // a year
	Upkeep       float64 // extra, a year
	LifetimeCost float64 // extra
	Payback      float64 // years: the extra capital over the cost saved, without upkeep or interest
	// Outlasts says that the payback is longer than the plant's lifetime.
	Outlasts bool
}

func (s *Study) step(from, to *Option) *Step {
	step := &Step{
		Capital: to.Capital - from.Capital, LifetimeCost: to.LifetimeCost - from.LifetimeCost,
		EnergySaved: from.EnergyLoss - to.EnergyLoss, CostSaved: from.EnergyCost - to.EnergyCost, Payback: math.NaN(),
	}
	step.Upkeep = step.Capital * s.Site.Economics.Maintenance
	if step.CostSaved > 0 {
		step.Payback = max(0, step.Capital) / step.CostSaved
		step.Outlasts = step.Payback > s.Site.Economics.Lifetime
	}
	return step
}
