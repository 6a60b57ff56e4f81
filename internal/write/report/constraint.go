package report

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
)

// CheckLabel says what a check limits.
func CheckLabel(name constraints.Name) message.Value {
	return message.New("check." + message.Code(name))
}

// checkFigures gives a check's value and limit, with the digits that show which is the larger.
func checkFigures(c constraints.Check) (value, limit message.Figure) {
	unit := physics.CheckNamed(c.Name).Unit
	value, limit = unit.Rounded(unit.Restore(c.Value, message.SI), fine), unit.Exact(unit.Restore(c.Limit, message.SI))
	if c.Name == constraints.RowShare {
		limit = unit.Brief(limit.Value, fine) // a third
	}
	if c.Name == constraints.Gap {
		value, limit = value.Converted(study.Narrower), limit.Converted(study.Narrower)
	}
	if math.Abs(c.Margin()) <= formula.Tolerance {
		same := limit
		same.Value = value.Value
		return same, limit
	}
	return value.Apart(limit), limit.Apart(value)
}

// CheckValue is the value that a check found.
func CheckValue(c constraints.Check) message.Figure {
	value, _ := checkFigures(c)
	return value
}

func limitOf(c constraints.Check) message.Figure {
	_, limit := checkFigures(c)
	return limit
}

// CheckLimit is the limit with its sense and unit.
func CheckLimit(c constraints.Check) message.Value {
	return either(c.AtLeast, message.New("limit.at_least").With("limit", limitOf(c)), message.New("limit.at_most").With("limit", limitOf(c)))
}

func failed(o *study.Option) []constraints.Check {
	return slices.DeleteFunc(slices.Clone(o.Checks), constraints.Check.Pass)
}

// Failures says which checks an option fails, and by how much.
func Failures(o *study.Option) message.Value { return failures(failed(o)) }

// failures says by how much each check fails.
func failures(checks []constraints.Check) message.Value {
	return message.Clauses(each(checks, func(c constraints.Check) message.Value {
		value, limit := checkFigures(c)
		name, by := CheckLabel(c.Name), percent(-c.Margin())
		return either(c.AtLeast,
			message.New("limit.under").With("check", name).With("value", value).With("share", by).With("limit", limit.Bare()),
			message.New("limit.over").With("check", name).With("value", value).With("share", by).With("limit", limit.Bare()))
	})...)
}

// margin is a share of the limit.
func margin(c constraints.Check) message.Value {
	return either(c.Pass(), message.Share.Fixed(max(0, c.Margin()), 0), percent(c.Margin()))
}

var checkColumns = []table.Column[constraints.Check]{
	table.Col(message.New("column.check"), func(c constraints.Check) message.Value { return CheckLabel(c.Name) }),
	table.Col(message.New("column.value"), func(c constraints.Check) message.Value { return CheckValue(c) }),
	table.Col(message.New("column.must_be"), CheckLimit).For(table.Reading),
	table.Col(message.New("column.must_be"), func(c constraints.Check) message.Value {
		return either(c.AtLeast, message.New("limit.least"), message.New("limit.most"))
	}).For(table.Data),
	table.Col(message.New("column.limit"), func(c constraints.Check) message.Value { return limitOf(c) }).For(table.Data),
	table.Col(message.New("column.unit"), func(c constraints.Check) message.Value { return limitOf(c).Unit }).For(table.Data),
	table.Col(message.New("column.margin"), margin).In(message.Share),
}

// StructureNote goes wherever structural checks are shown.
var StructureNote = message.New("checks.structure")

// BindingNote defines a binding check.
var BindingNote = message.New("checks.binding")

// RowsNote says how much rests on the assumed rows.
func RowsNote(o *study.Option) message.Value {
	return message.Sentences(
		when(o.Loss.Rows > 0, message.New("checks.rows").With("share", percent(o.RowShare))),
		StructureNote)
}
