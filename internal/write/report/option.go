package report

import (
	"slices"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
)

type (
	option       = *study.Option
	optionColumn = table.Column[option]
)

// unproven explains the mark. It is nil if none of the options has it.
func unproven(s *study.Study, options []option) message.Value {
	return when(slices.ContainsFunc(options, func(o option) bool { return !o.Rack.Family.Proven() }),
		message.Sentences(either(s.Experimental, message.New("unproven.included"), message.New("unproven.excluded")),
			unchecked(options)))
}

// unchecked is nil unless the loss of one of the options rests on the coefficient k.
func unchecked(options []option) message.Value {
	skewed := func(o option) bool { return family.Named(o.Rack.Family).Formula.Skewed }
	return when(slices.ContainsFunc(options, skewed), message.New("unproven.unchecked"))
}

const quoteMark = "†"

// quoted explains the mark of a quote. It is nil if none of the options has it.
func quoted(options []option) message.Value {
	return when(slices.ContainsFunc(options, option.Quoted), message.New("ranking.quoted").With("mark", message.Text(quoteMark)))
}

func nameColumns() []optionColumn {
	return []optionColumn{
		table.Col(message.New("column.option"), Label).For(table.Reading),
		table.Col(message.New("column.option"), func(o option) message.Value { return o.Label }).For(table.Data),
		table.Col(message.New("column.proven"), func(o option) message.Value { return yesNo(o.Rack.Family.Proven()) }).For(table.Data),
	}
}

var (
	gapColumn = table.Col(message.New("column.gap"),
		func(o option) message.Value { return o.Sizes().Gap }).In(message.Size)
	spacersColumn = table.Whole(message.New("column.spacer_rows"), func(o option) int { return o.Rack.SpacerRows })
)

// rackColumns describe a rack briefly for readers, and in full for programs. Readers get
// the gap and the rows in the given media only, since not every table has room for them.
func rackColumns(gap, rows table.Medium) []optionColumn {
	columns := []optionColumn{
		table.Col(message.New("column.bars"), barsBrief).In(message.Size).For(table.Reading),
		table.Col(message.New("column.family"), func(o option) message.Value { return familyName(o.Rack.Family) }).For(table.Data),
		table.Col(message.New("column.profile"), func(o option) message.Value { return ProfileName(o.Rack.Profile) }).For(table.Data),
		table.Num(message.New("column.thickness"), message.Size, exactly, func(o option) float64 { return o.Rack.Thickness }).For(table.Data),
		table.Num(message.New("column.bar_depth"), message.Size, exactly, func(o option) float64 { return stated(o.Rack.BarDepth) }).For(table.Data),
		gapColumn.For(gap),
		table.Num(message.New("column.angle"), message.Angle, exactly, func(o option) float64 { return o.Rack.Angle }),
		spacersColumn.For(table.Data),
		table.Col(message.New("column.spacer_shape"), func(o option) message.Value { return shapeName(o.Rack.SpacerShape) }).For(table.Data),
		table.Whole(message.New("column.support_rows"), func(o option) int { return o.Rack.SupportRows }).For(table.Data),
		table.Col(message.New("column.support_shape"), func(o option) message.Value { return shapeName(o.Rack.SupportShape) }).For(table.Data),
		table.Num(message.New("column.beam_size"), message.Size, exactly, func(o option) float64 { return stated(o.Geometry.Beam.Size) }).For(table.Data).Last(),
		table.Whole(message.New("column.piers"), func(o option) int { return o.Rack.Piers }).For(table.Data).Last(),
	}
	if rows != table.Data {
		columns = append(columns, table.Col(message.New("column.rows"), rowsBrief).For(table.Reading))
	}
	return columns
}

// costs holds the columns of an option's figures, for each table to pick from.
type costs struct{ head, loss, extra, energy, capital, quoted, lifetime optionColumn }

// costColumns round each figure as every sentence does, so that no rack shows as two different ones.
func costColumns(s *study.Study) costs {
	c := costs{
		head: table.Num(message.New("column.head_loss"), message.Size, roughly,
			func(o option) float64 { return o.HeadLoss }),
		loss: table.Num(message.New("column.loss"), message.EnergyYear, roughly,
			func(o option) float64 { return o.EnergyLoss }),
		extra: table.Num(message.New("column.beyond_today"), message.EnergyYear, roughly.Signed(),
			func(o option) float64 { return o.ExtraLoss }),
		energy: table.Num(message.New("column.energy_cost"), message.MoneyYear, roughly,
			func(o option) float64 { return o.EnergyCost }),
		capital: table.Col(message.New("column.capital"), func(o option) message.Value {
			return either(o.Quoted(), table.Marked{Figure: Capital(o), Mark: quoteMark}, Capital(o))
		}).In(message.Money),
		quoted:   table.Col(message.New("column.quoted"), func(o option) message.Value { return yesNo(o.Quoted()) }).For(table.Data).Last(),
		lifetime: table.Num(message.New("column.lifetime_cost"), message.Money, finely, func(o option) float64 { return o.LifetimeCost }),
	}
	if s.Existing == nil {
		c.extra.Only = table.Data
	}
	return c
}
