package report

import (
	"math"
	"strconv"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/models"
)

// The formulas support two digits of a loss. Capital, and tables whose point is the small
// difference between rows, get three.
const rough, fine = 2, 3

// The ways to round a column.
var (
	exactly table.Style = message.Unit.Exact
	roughly             = table.Digits(rough)
	finely              = table.Digits(fine)
)

func percent(share float64) message.Figure { return message.Share.Rounded(share, rough) }

// Capital is a quote as given, or an estimate rounded.
func Capital(o *study.Option) message.Figure {
	if o.Quoted() {
		return message.Money.Exact(o.Capital)
	}
	return message.Money.Rounded(o.Capital, fine)
}

// LifetimeCost is rounded as capital is.
func LifetimeCost(o *study.Option) message.Figure { return message.Money.Rounded(o.LifetimeCost, fine) }

func hasDepth(r models.Rack) bool { return r.Profile.Section != models.Circle && r.BarDepth != 0 }

func barSize(o option) message.Value {
	sizes := o.Sizes()
	return either(hasDepth(o.Rack),
		message.New("rack.size").With("thickness", sizes.Thickness.Bare()).With("depth", sizes.BarDepth), sizes.Thickness)
}

// barsBrief leaves the unit to the column.
func barsBrief(o option) message.Value {
	sizes := o.Sizes()
	thickness := sizes.Thickness.Bare()
	size := either(hasDepth(o.Rack),
		message.New("rack.size_brief").With("thickness", thickness).With("depth", sizes.BarDepth.Bare()), thickness)
	return message.New("rack.bars_brief").With("profile", shortProfile(o.Rack.Profile)).With("size", size)
}

// rowsBrief is spacer rows, supports and any piers. It names the spacers' shape only if it is not the usual one.
func rowsBrief(o option) message.Value {
	r := o.Rack
	count := func(n int) message.Value { return message.Text(strconv.Itoa(n)) }
	rows := message.New("rack.rows_brief").With("first", message.Sentences(count(r.SpacerRows),
		when(r.SpacerRows > 0 && r.SpacerShape.Name != models.RoundRow().Name, shortShape(r.SpacerShape)))).With("next", count(r.SupportRows))
	return message.Sentences(either(r.Piers == 0, rows, message.New("rack.rows_brief").With("first", rows).With("next", count(r.Piers))),
		when(r.SupportRows > 0, shortShape(r.SupportShape)))
}

// RowsInWords counts a rack's spacer rows, beams and piers, and gives the beams' size.
func RowsInWords(o *study.Option) message.Value {
	r := o.Rack
	return message.And(
		either(r.SpacerRows == 0, message.New("rack.no_spacers"), message.New("rack.spacers").With("count", message.Count(r.SpacerRows))),
		either(r.SupportRows == 0, message.New("rack.no_supports"), beamsInWords(o)),
		when(r.Piers > 0, message.New("rack.piers").With("count", message.Count(r.Piers))))
}

func beamsInWords(o option) message.Value {
	count, beam := message.Count(o.Rack.SupportRows), o.Geometry.Beam
	if beam.Size == 0 {
		return message.New("rack.supports").With("count", count).With("shape", beamShape(o)).With("size", message.Size.Exact(beam.Face))
	}
	size := either(o.Rack.SupportShape.Box,
		message.New("rack.size").With("thickness", o.Sizes().Beam.Bare()).With("depth", o.Sizes().BoxDepth()), o.Sizes().Beam)
	return either(family.Named(o.Rack.Family).Posts,
		message.New("rack.posts").With("count", count).With("shape", beamShape(o)).With("size", size),
		message.New("rack.beams").With("count", count).With("shape", beamShape(o)).With("size", size))
}

var rackLegend = message.New("rack.legend")

// RackBrief names a rack in a few words.
func RackBrief(o *study.Option) message.Value {
	r := o.Rack
	return message.New("rack.brief").With("profile", ProfileName(r.Profile)).With("size", barSize(o)).
		With("gap", o.Sizes().Gap).With("angle", message.Angle.Exact(r.Angle))
}

// WithOpening adds to a text how wide staggered bars open, if that is more than their gap.
func WithOpening(text message.Value, o *study.Option) message.Value {
	return either(o.Opening == 0, text, message.New("rack.opening").With("text", text).With("opening", message.Size.Rounded(o.Opening, fine)))
}

// Specification describes a rack so that a fabricator could quote for it.
func Specification(s *study.Study, o *study.Option) message.Value {
	r, g, channel := o.Rack, o.Geometry, s.Site.Channel
	spec := family.Named(r.Family)
	n, profile, angle := message.Count(o.Bars), ProfileName(r.Profile), message.Angle.Exact(r.Angle)
	bars := either(spec.Rowless,
		message.New("specification.cables").With("count", n).With("profile", profile).With("size", barSize(o)),
		message.New("specification.bars").With("count", n).With("profile", profile).With("size", barSize(o)))
	pier, _ := s.Site.Structure.Pier()
	parts := message.And(
		when(r.SpacerRows > 0, message.New("specification.spacers").With("count", message.Count(r.SpacerRows)).
			With("shape", shapeName(r.SpacerShape)).With("size", o.Sizes().Spacer)),
		when(r.SupportRows > 0, beamsInWords(o)),
		when(r.Piers > 0, message.New("specification.piers").With("count", message.Count(r.Piers)).
			With("size", message.Size.Exact(pier)).With("bay", message.Length.Rounded(g.Beam.Span, fine))))
	width, _ := channel.RackSize()
	area, mass := message.Area.Rounded(g.Area, fine), o.Bill.Steel()
	return message.Sentences(
		message.New("specification.whole").With("rack", familyRack(r.Family)).
			With("angle", either(spec.Sloped, message.New("specification.from_floor").With("angle", angle), message.New("specification.from_bank").With("angle", angle))).
			With("bars", bars).With("length", message.Length.Rounded(g.BarLength, fine)).
			With("gap", WithOpening(o.Sizes().Gap, o)),
		when(r.SpacerRows+r.SupportRows > 0, message.New("specification.parts").With("parts", parts)),
		when(channel.Freeboard > 0, message.New("specification.freeboard").With("height", message.Length.Exact(channel.Freeboard))),
		when(channel.RackCount() > 1, message.New("specification.racks").With("racks", message.Count(channel.RackCount())).With("width", message.Length.Brief(width, fine))),
		either(math.IsNaN(mass), message.New("specification.area").With("area", area),
			message.New("specification.area_mass").With("area", area).With("mass", message.Tonnage.Rounded(mass, rough))))
}

// Performance says what a rack loses and costs.
func Performance(s *study.Study, o *study.Option) message.Value {
	clean, lost, cost := message.Size.Rounded(o.HeadLoss, rough), message.Energy.Rounded(o.EnergyLoss, rough), message.Money.Rounded(o.EnergyCost, rough)
	head := either(o.Clogging > 0,
		message.New("performance.head_clogged").With("clean", clean).With("clogged", message.Size.Rounded(o.CloggedHeadLoss, rough)).With("clogging", percent(o.Clogging)),
		message.New("performance.head").With("clean", clean))
	energy := either(s.Production > 0,
		message.New("performance.energy_share").With("energy", lost).With("share", percent(o.LossShare)),
		message.New("performance.energy").With("energy", lost))
	if o.Standing {
		return message.New("performance.existing").With("head", head).With("energy", energy).With("cost", cost)
	}
	return message.Sentences(
		message.New("performance.new").With("head", head).With("energy", energy).With("cost", cost).With("range", percent(o.FormulaRange)),
		either(o.Quoted(), message.New("performance.quoted").With("capital", Capital(o)), message.New("performance.estimated").With("capital", Capital(o))))
}
