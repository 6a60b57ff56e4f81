package page

import (
	"slices"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
)

// group is the rows of the checks that have one purpose.
type group[Row any] struct {
	Title message.Value
	Rows  []Row
}

// byPurpose keeps the fish criteria apart from the others. row says whether a check has one.
func byPurpose[Row any](row func(constraints.Name) (Row, bool)) []group[Row] {
	groups := []group[Row]{
		physics.ProtectsFish: {Title: message.New("page.criteria.fish")},
		physics.FitsSite:     {Title: message.New("page.criteria.site")},
		physics.SizesSteel:   {Title: message.New("page.criteria.steel")},
	}
	for _, rule := range physics.Checks {
		if r, ok := row(constraints.Name(rule.Name)); ok {
			groups[rule.Purpose].Rows = append(groups[rule.Purpose].Rows, r)
		}
	}
	return slices.DeleteFunc(groups, func(g group[Row]) bool { return len(g.Rows) == 0 })
}

func checkOf(o *study.Option, name constraints.Name) (constraints.Check, bool) {
	if i := slices.IndexFunc(o.Checks, func(c constraints.Check) bool { return c.Name == name }); i >= 0 {
		return o.Checks[i], true
	}
	return constraints.Check{}, false
}

func passing(c constraints.Check) message.Value {
	if c.Pass() {
		return message.New("page.gauge.met")
	}
	return message.New("page.gauge.fails")
}

// gauge is one check as a bar. The limit stands at the same place in every gauge.
type gauge struct {
	Label, Value, Limit, Verdict message.Value
	Bar, LimitAt                 percent
	Allowed                      span
	Pass                         bool
}

func gauges(o *study.Option, binding []constraints.Name) []group[gauge] {
	return byPurpose(func(name constraints.Name) (gauge, bool) {
		const limitAt = 60
		c, ok := checkOf(o, name)
		if !ok {
			return gauge{}, false
		}
		g := gauge{
			Label: report.CheckLabel(name), Value: report.CheckValue(c).Bare(), Limit: report.CheckLimit(c), Verdict: passing(c),
			Bar: 100, Allowed: span{Width: limitAt}, Pass: c.Pass(),
		}
		if c.Limit > 0 {
			g.Bar, g.LimitAt = percent(min(100, limitAt*c.Value/c.Limit)), limitAt
		}
		if c.AtLeast {
			g.Allowed = span{From: g.LimitAt, Width: 100 - g.LimitAt}
		}
		if g.Pass && slices.Contains(binding, name) {
			g.Verdict = message.New("page.gauge.binds")
		}
		return g, true
	})
}

// matrix sets the checks of a few racks side by side.
type matrix struct {
	Names  []message.Value
	Groups []group[matrixRow]
}

type matrixRow struct {
	Label message.Value
	Cells []*gauge // nil where the check does not apply
}

func matrices(options []*study.Option) []matrix {
	const columns = 3
	var list []matrix
	for few := range slices.Chunk(options, columns) {
		m := matrix{Groups: byPurpose(func(name constraints.Name) (matrixRow, bool) {
			row, applies := matrixRow{Label: report.CheckLabel(name), Cells: make([]*gauge, len(few))}, false
			for i, o := range few {
				if c, ok := checkOf(o, name); ok {
					row.Cells[i], applies = &gauge{Value: report.CheckValue(c).Bare(), Limit: report.CheckLimit(c), Verdict: passing(c), Pass: c.Pass()}, true
				}
			}
			return row, applies
		})}
		for _, o := range few {
			m.Names = append(m.Names, report.PlainName(o))
		}
		list = append(list, m)
	}
	return list
}
