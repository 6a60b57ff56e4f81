package report

import (
	"math"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
)

// Tender is the sheet that goes to fabricators. So it holds no price, no budget and no bidder's name.
type Tender struct {
	Scope, Failures message.Value
	Needs           []Need
	Loads           table.Section
	Reference       table.Section
	Theirs          message.Value
	Bid             []BidLine
}

// Need is one thing that a fabricator must meet.
type Need struct{ Name, Value message.Value }

// NewTender puts a new rack out to tender.
func NewTender(s *study.Study, o *study.Option, units message.System) Tender {
	channel := s.Site.Channel
	width, height := channel.RackSize()
	return Tender{
		Scope: message.Sentences(
			message.New("tender.scope").With("rack", familyRack(o.Rack.Family)).
				With("flow", message.Flow.Brief(s.Site.Plant.Discharge, 4)).
				With("width", message.Length.Brief(channel.Width, 4)).
				With("depth", message.Length.Brief(channel.Depth, 4)).
				With("height", message.Length.Brief(height, 4)),
			when(channel.RackCount() > 1,
				message.New("tender.racks").With("racks", message.Count(channel.RackCount())).
					With("width", message.Length.Brief(width, 4)))),
		Failures:  when(!o.Compliant(), message.New("tender.fails").With("failures", Failures(o))),
		Needs:     needs(s, o),
		Loads:     loadsTable([]*study.Option{o}, loadColumns()),
		Reference: referenceTable(o),
		Theirs: message.Sentences(message.New("tender.theirs"),
			when(family.Named(o.Rack.Family).Rowless, message.New("tender.theirs_cable"))),
		Bid: bidLines(o, units),
	}
}

func atMost(limit message.Value) message.Value {
	return message.New("limit.at_most").With("limit", limit)
}

func atLeast(limit message.Value) message.Value {
	return message.New("limit.at_least").With("limit", limit)
}

// needs gives the sizes that make the rack what it is, and then the limit of each check that a bid will meet.
func needs(s *study.Study, o option) []Need {
	var list []Need
	add := func(applies bool, name, value message.Value) {
		if applies {
			list = append(list, Need{Name: name, Value: value})
		}
	}
	angle, frame, rake := message.Angle.Exact(o.Rack.Angle), s.Site.Structure.Frame, rakeDepth(s, o)
	add(true, message.New("tender.gap"), atMost(WithOpening(o.Sizes().Gap, o)))
	add(true, message.New("tender.angle"), either(family.Named(o.Rack.Family).Sloped,
		message.New("specification.from_floor").With("angle", angle),
		message.New("specification.from_bank").With("angle", angle)))
	add(true, message.New("tender.area"), message.Area.Rounded(o.Geometry.Area, fine))
	add(frame > 0, message.New("tender.frame"), atMost(message.Size.Exact(frame).Down()))
	add(true, message.New("tender.pressure"), message.Pressure.Rounded(o.Loads.Pressure, fine))
	add(true, message.New("tender.stress"), atMost(message.Stress.Exact(s.Site.Structure.AllowableStress).Down()))
	add(o.Rack.SupportRows > 0, message.New("tender.modulus"),
		atLeast(message.Modulus.Rounded(o.Loads.Modulus, fine).Up()))
	add(o.Rack.SupportRows > 0 && o.Rack.SpacerRows > 0 && (o.Rack.SpacerRows+1)%(o.Rack.SupportRows+1) == 0,
		message.New("part.spacers"), message.New("tender.over_beams"))
	add(o.RakeDepth() >= 0 && rake.Value > 0, message.New("tender.rake"), atLeast(rake))

	for _, c := range o.Checks {
		switch c.Name {
		case constraints.Gap, constraints.Bending, constraints.SupportBending,
			constraints.RakeClearance, constraints.Budget:
			continue // said above, or not for bidders
		case constraints.RowShare:
			c.Limit = physics.MaxRowShare // the search holds only its own designs to less
		default:
		}
		add(true, CheckLabel(c.Name), CheckLimit(c))
	}
	return list
}

// rakeDepth is what the site's rake needs or, where that is not stated, what our design leaves.
func rakeDepth(s *study.Study, o option) message.Figure {
	needed := s.Site.Structure.RakeDepth
	if needed > 0 {
		return message.Size.Exact(needed).Up()
	}
	return message.Size.Exact(o.RakeDepth()).Down()
}

// referenceTable gives the quantities of our design, and how its members carry the load.
func referenceTable(o option) table.Section {
	type row struct {
		physics.Item
		study.Span
	}
	none := math.NaN()
	unloaded := study.Span{Length: none, Stress: none, Deflection: none}
	var rows []row
	for _, item := range o.Bill {
		r := row{Item: item, Span: unloaded}
		switch item.Part {
		case physics.Bars:
			r.Span = o.BarSpan()
		case physics.Beams:
			r.Span = o.BeamSpan()
		default:
		}
		if item.Count > 0 {
			rows = append(rows, r)
		}
	}
	return table.New("reference", message.New("tender.reference"), rows,
		table.Col(message.New("column.part"), func(r row) message.Value { return partName(o, r.Part) }),
		table.Num(message.New("column.count"), message.Plain, exactly, func(r row) float64 { return r.Count }),
		table.Col(message.New("column.section"), func(r row) message.Value { return partSection(o, r.Item) }).
			In(message.Size),
		table.Num(message.New("column.length"), message.Length, finely, func(r row) float64 { return r.Item.Length }),
		table.Num(message.New("tender.span"), message.Length, finely, func(r row) float64 { return r.Span.Length }),
		table.Num(message.New("tender.span_stress"), message.Stress, finely, func(r row) float64 { return r.Stress }),
		table.Num(message.New("tender.deflection"), message.Size, roughly, func(r row) float64 { return r.Deflection }),
		table.Num(message.New("column.mass"), message.Mass, finely, func(r row) float64 { return r.Mass }),
	).Noted(message.New("tender.reference_note").With("loss", message.Size.Rounded(o.HeadLoss, rough)))
}

// Estimate says what a new rack's capital is made of.
func Estimate(o *study.Option) message.Value {
	var parts []message.Value
	for _, item := range items(o) {
		if item.Cost != 0 && !math.IsNaN(item.Cost) {
			parts = append(parts, message.Sentences(partName(o, item.Part), message.Money.Rounded(item.Cost, fine)))
		}
	}
	return when(len(parts) > 0, message.New("tender.estimate").With("parts", message.Clauses(parts...)))
}
