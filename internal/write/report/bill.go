package report

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
)

// quotePart is the line that takes a bill from our estimate to the quote.
const quotePart physics.Part = "quote"

// items lists what adds up to a new rack's capital. Today's has none.
func items(o option) []physics.Item {
	if o.Standing {
		return nil
	}
	list := slices.Clone(o.Bill[:])
	if none := math.NaN(); o.Quoted() {
		list = append(list, physics.Item{Part: quotePart, Count: none, Size: none, Depth: none, Length: none, Mass: none, Cost: o.Capital - o.Bill.Capital()})
	}
	return list
}

// NotDesigned says what the capital and the checks leave out.
var NotDesigned = message.Sentences(message.New("limits.not_designed"), message.New("limits.no_budget"))

// BillTable gives the bill of quantities of each new rack.
func BillTable(options []*study.Option) table.Section {
	type row struct {
		option
		physics.Item
	}
	var rows []row
	var totals []message.Value
	for _, o := range options {
		for _, item := range items(o) {
			if item.Cost != 0 || item.Count > 0 {
				rows = append(rows, row{option: o, Item: item})
			}
		}
		total := message.Money.Fixed(o.Capital, 0)
		totals = append(totals, when(!o.Standing, either(len(options) == 1, total, message.New("name.with_unit").With("name", total).With("unit", o.Label))))
	}
	names := table.Via(func(r row) option { return r.option }, nameColumns()[:2]...)
	if len(options) == 1 {
		names = names[1:]
	}
	return table.New("bill", message.New("bill.title"), rows, append(names,
		table.Col(message.New("column.part"), func(r row) message.Value { return partName(r.option, r.Part) }),
		table.Num(message.New("column.count"), message.Plain, exactly, func(r row) float64 { return r.Count }),
		table.Col(message.New("column.section"), func(r row) message.Value { return partSection(r.option, r.Item) }).
			In(message.Size).For(table.Reading),
		table.Col(message.New("column.shape"), func(r row) message.Value { return partShape(r.option, r.Part) }).For(table.Data),
		table.Num(message.New("column.size"), message.Size, exactly, func(r row) float64 { return r.Size }).For(table.Data),
		table.Num(message.New("column.depth"), message.Size, exactly, func(r row) float64 { return r.Depth }).For(table.Data),
		table.Num(message.New("column.length"), message.Length, finely, func(r row) float64 { return r.Length }),
		table.Num(message.New("column.mass"), message.Mass, finely, func(r row) float64 { return r.Mass }),
		table.Num(message.New("column.cost"), message.Money, table.Decimals(0), func(r row) float64 { return r.Cost }),
	)...).Noted(message.New("bill.totals").With("totals", message.Clauses(totals...)), message.New("bill.note"))
}

func partName(o option, part physics.Part) message.Value {
	if part == physics.Beams && family.Named(o.Rack.Family).Posts {
		return message.New("part.posts")
	}
	return message.New("part." + message.Code(part))
}

// partSection gives a part's size and shape, and leaves the unit to the column.
func partSection(o option, item physics.Item) message.Value {
	if math.IsNaN(item.Size) {
		return nil
	}
	width, depth := message.Size.Exact(item.Size), message.Size.Exact(item.Depth)
	switch sizes := o.Sizes(); {
	case item.Part == physics.Bars:
		width, depth = sizes.Thickness, sizes.BarDepth
	case item.Part == physics.Spacers:
		width = sizes.Spacer
	case item.Part == physics.Beams && o.Geometry.Beam.Size > 0:
		width, depth = sizes.Beam, sizes.BoxDepth()
	}
	var size message.Value = width.Bare()
	if !math.IsNaN(item.Depth) && (item.Part != physics.Bars || hasDepth(o.Rack)) {
		size = message.New("rack.size_brief").With("thickness", size).With("depth", depth.Bare())
	}
	return message.Sentences(size, partShape(o, item.Part))
}

// wholeBill also says what the bill leaves out.
func wholeBill(options []option) table.Section { return BillTable(options).Noted(NotDesigned) }

func partShape(o option, part physics.Part) message.Value {
	switch part {
	case physics.Bars:
		return ProfileName(o.Rack.Profile)
	case physics.Spacers:
		return shapeName(o.Rack.SpacerShape)
	case physics.Beams:
		return beamShape(o)
	default:
		return nil
	}
}

// LoadsTable gives what the civil engineer needs of each new rack.
func LoadsTable(options []*study.Option) table.Section {
	options = slices.DeleteFunc(slices.Clone(options), func(o option) bool { return o.Standing })
	modulus := table.Num(message.New("column.modulus"), message.Modulus, finely, func(o option) float64 { return o.Loads.Modulus })
	return loadsTable(options, slices.Concat(nameColumns(), loadColumns(), []optionColumn{modulus}))
}

func loadsTable(options []*study.Option, columns []optionColumn) table.Section {
	section := table.New("loads", message.New("loads.title"), options, columns...)
	if len(options) > 0 {
		section = section.Noted(message.New("loads.note").With("pressure", message.Pressure.Rounded(options[0].Loads.Pressure, fine)))
	}
	return section
}

func loadColumns() []optionColumn {
	force := func(name message.Value, load func(study.Loads) float64) optionColumn {
		return table.Num(name, message.Force, finely, func(o option) float64 { return load(o.Loads) })
	}
	return []optionColumn{
		force(message.New("column.thrust"), func(l study.Loads) float64 { return l.Thrust }),
		force(message.New("column.edge_load"), func(l study.Loads) float64 { return l.Edge }),
		force(message.New("column.beam_load"), func(l study.Loads) float64 { return l.Beam }),
		force(message.New("column.beam_end_load"), func(l study.Loads) float64 { return l.BeamEnd }),
		force(message.New("column.pier_load"), func(l study.Loads) float64 { return l.Pier }),
		table.Num(message.New("column.beam_moment"), message.Moment, finely, func(o option) float64 { return o.Loads.Moment }),
	}
}

type itemJSON struct {
	Part   physics.Part `json:"part"`
	Count  number       `json:"count"`
	Size   number       `json:"size_mm"`
	Depth  number       `json:"depth_mm"`
	Length number       `json:"length_m"`
	Mass   number       `json:"mass_kg"`
	Cost   number       `json:"cost"`
}

func newItemJSON(i physics.Item) itemJSON {
	return itemJSON{
		Part: i.Part, Count: number(i.Count), Size: typed(si(message.Size, i.Size)), Depth: typed(si(message.Size, i.Depth)),
		Length: number(i.Length), Mass: number(i.Mass), Cost: number(i.Cost),
	}
}

type loadsJSON struct {
	Pressure number `json:"pressure_kpa"`
	Thrust   number `json:"rack_kn"`
	Edge     number `json:"edge_kn"`
	Beam     number `json:"beam_kn"`
	BeamEnd  number `json:"beam_end_kn"`
	Pier     number `json:"pier_kn"`
	Moment   number `json:"beam_moment_knm"`
	Modulus  number `json:"needed_modulus_cm3"`
	Least    number `json:"least_beam_size_mm"`
}

func newLoadsJSON(o option) loadsJSON {
	l := o.Loads
	return loadsJSON{
		Pressure: si(message.Pressure, l.Pressure), Thrust: si(message.Force, l.Thrust), Edge: si(message.Force, l.Edge),
		Beam: si(message.Force, l.Beam), BeamEnd: si(message.Force, l.BeamEnd), Pier: si(message.Force, l.Pier),
		Moment: si(message.Moment, l.Moment), Modulus: si(message.Modulus, l.Modulus), Least: typed(si(message.Size, stated(o.Geometry.Beam.Least))),
	}
}
