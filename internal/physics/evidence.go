package physics

import (
	"math"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
)

// TestedClogging is the most that R12 tested.
const TestedClogging = 0.64

// MeusburgerBlockage is the range of Og in Meusburger's tests (R13 §1).
var MeusburgerBlockage = formula.Range{Min: 0.19, Max: 0.55}

// testedSlenderness is the only p/b in Raynal et al. 2013 and Lemkecher et al. 2022.
const testedSlenderness = 8

// Doubts says where a valid rack, at its worst clogging, leaves the tests that its formula rests on.
func (s *Subject) Doubts(clogging float64) []message.Message {
	site, rack, spec := s.Site, s.Rack, s.Spec
	var doubts []message.Message
	add := func(m message.Message) { doubts = append(doubts, m) }
	if !spec.Proven {
		add(message.New("warning.not_proven").With("doubt", message.New(message.Code("family."+spec.Name+".doubt"))))
	}
	if !spec.Angles.Holds(rack.Angle) {
		add(Outside("warning.angle", "angle", message.Angle.Brief(rack.Angle, 4), spec.Angles))
	}
	if ratio := rack.Gap / rack.Thickness; !spec.GapRatios.Holds(ratio) {
		add(Outside("warning.gap_ratio", "ratio", message.Plain.Brief(ratio, 3), spec.GapRatios))
	}
	if spec.RangesAssumed {
		add(message.New("warning.ranges_assumed"))
	}
	if spec.Formula.Lumped && (spec.Baseline || clogging > 0) && !MeusburgerBlockage.Holds(s.Of("Og")) {
		add(Outside("warning.blockage", "blockage", message.Plain.Fixed(s.Of("Og"), 2), MeusburgerBlockage))
	}
	if !spec.Baseline && s.Of("S") > TestedRowShare*formula.Over {
		add(message.New("warning.row_share"))
	}
	if hasBeams(s) && !unsized(s) || rack.Piers > 0 {
		add(message.New("warning.beams_analogy"))
	}
	if spec.Sized && !spec.RoundOnly && rack.BarDepth > 0 && math.Abs(rack.BarDepth/rack.Thickness/testedSlenderness-1) > formula.Tolerance {
		add(message.New("warning.bar_depth"))
	}
	if tested := message.Plain.Exact(TestedClogging); clogging > tested.Value*formula.Over {
		add(message.New("warning.clogging_beyond").With("clogging", message.Plain.Brief(clogging, 3).Apart(tested)).With("tested", tested))
	}
	if clogging > 0 && !spec.CloggingTested {
		add(message.New("warning.clogging_analogy"))
	}
	if behind := site.CoarseRack; spec.Formula.Backed && (site.Existing == nil || family.Named(site.Existing.Family).Formula.Backed) {
		add(message.New("warning.rack_behind").With("thickness", message.Size.Exact(behind.Thickness)).With("gap", message.Size.Exact(behind.Gap)))
	}
	return append(doubts, velocityDoubts(s)...)
}

// Outside sets a figure beside the range that it has left, with the digits that show it.
func Outside(code message.Code, name string, figure message.Figure, tested formula.Range) message.Message {
	low, high := figure.Unit.Exact(tested.Min), figure.Unit.Exact(tested.Max)
	if figure = figure.Apart(high); figure.Value < tested.Min {
		figure = figure.Apart(low)
	}
	return message.New(code).With(name, figure).With("low", low).With("high", high)
}
