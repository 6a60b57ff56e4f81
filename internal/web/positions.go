package web

import (
	"cmp"
	"context"
	"fmt"
	"html/template"
	"math"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/page"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/internal/write/table"
)

// side is a position with its answer. Each has its own voice, as it may have its own currency.
type side struct {
	position
	ranking *study.Ranking
	voice   *message.Voice
}

func (s *Server) sides(ctx context.Context, st *state) ([]side, error) {
	var sides []side
	for _, p := range st.Positions {
		found, err := s.solve(ctx, p.terms)
		if err != nil {
			return nil, fmt.Errorf("position %q: %w", p.Name, err)
		}
		sides = append(sides, side{position: p, ranking: found.ranking, voice: st.voice(p.terms)})
	}
	return sides, nil
}

func (s *Server) positions(ctx context.Context, st *state) (template.HTML, error) {
	sides, err := s.sides(ctx, st)
	if err != nil || len(sides) == 0 {
		return "", err
	}
	var b builder
	view := positionsView{Table: b.keep(page.NewParts(sides[0].ranking.Study, sides[0].voice).Table(compare(sides)[0]))}
	for _, s := range sides {
		view.Names = append(view.Names, s.Name)
	}
	return b.keep(render(sides[0].voice, "positions", view)), b.err
}

type positionsView struct {
	Table template.HTML
	Names []string
}

// comparison is one thing, as each position has it.
type comparison struct {
	name  message.Value
	cells []string
}

// compare sets the positions side by side: the terms in which they differ, and then what follows from them.
func compare(sides []side) []table.Section {
	if len(sides) == 0 {
		return nil
	}
	columns := []table.Column[comparison]{table.Col(message.New("column.item"), func(c comparison) message.Value { return c.name })}
	for i, s := range sides {
		columns = append(columns, table.Col(message.Text(s.Name), func(c comparison) message.Value { return message.Text(c.cells[i]) }))
	}
	differences := differences(sides)
	section := table.New("positions", nil, append(differences, outcomes(sides)...), columns...)
	switch {
	case len(sides) == 1:
	case len(differences) == 0:
		section = section.Noted(message.New("web.positions.same"))
	default:
		section = section.Noted(message.New("web.positions.note").With("first", message.Text(sides[0].Name)))
	}
	return []table.Section{section}
}

func outcomes(sides []side) []comparison {
	rows := []comparison{{name: message.New("web.positions.rack")}}
	for _, name := range factNames {
		rows = append(rows, comparison{name: name})
	}
	rows = append(rows, comparison{name: message.New("web.positions.bypass")})
	first := sides[0]
	for i, s := range sides {
		cells := slices.Repeat([]message.Value{message.Text("–")}, len(rows))
		cells[0] = message.New("web.verdict.none")
		compared := i > 0 && s.voice.Currency == first.voice.Currency
		if o := s.ranking.Verdict.Option; o != nil {
			var base *study.Option
			if compared {
				base = first.ranking.Verdict.Option
			}
			cells[0] = report.About(report.PlainName(o), report.WithOpening(report.RackBrief(o), o))
			for i, f := range facts(o, base) {
				if cells[i+1] = f.Value; f.Beyond != nil {
					cells[i+1] = report.WithUnit(f.Value, f.Beyond)
				}
			}
		}
		cells[len(cells)-1] = bypassCost(s.ranking.Bypass, first.ranking.Bypass, compared)
		for i, cell := range cells {
			rows[i].cells = append(rows[i].cells, s.voice.Say(cell))
		}
	}
	return rows
}

// bypassCost stands apart, since no rack's figures hold it.
func bypassCost(b, base study.Bypass, compared bool) message.Value {
	switch cost := message.MoneyYear.Rounded(b.Cost, 2); {
	case math.IsNaN(b.Cost):
		return message.New("web.positions.needs_head")
	case compared && !math.IsNaN(base.Cost):
		return report.WithUnit(cost, message.MoneyYear.Rounded(b.Cost-base.Cost, 2).Signed())
	default:
		return cost
	}
}

// differences compares what holds, so a default and the same value typed in do not differ.
func differences(sides []side) []comparison {
	var rows []comparison
	places := map[site.Key]int{}
	set := func(key site.Key, name message.Value, side int, text string) {
		if _, ok := places[key]; !ok {
			places[key] = len(rows)
			rows = append(rows, comparison{name: name, cells: slices.Repeat([]string{"–"}, len(sides))})
		}
		rows[places[key]].cells[side] = cmp.Or(text, "–")
	}
	for i, s := range sides {
		fields := s.Draft.Fields()
		holds := inForce(s.ranking, fields, s.voice)
		for _, f := range fields {
			name := keyName(f.Key)
			switch topic := topicOf(f.Key); {
			case topic == "report" || topic == "format" || f.Key == "bypass.share": // the bypass flow says it
				continue
			case topic == "existing":
				name = report.About(message.New("web.topic.existing"), name)
			}
			set(f.Key, name, i, s.holds(f, holds))
			for n, entry := range f.Entries {
				var texts []message.Value
				for _, inner := range entry {
					if s.Draft[inner.Key] != "" {
						texts = append(texts, report.About(keyName(inner.General()), message.Text(s.holds(inner, nil))))
					}
				}
				set(entry[0].Key, entryTitle(f.Key, n), i, s.voice.Say(message.Clauses(texts...)))
			}
		}
		if file := s.Draft[site.FileKey]; slices.ContainsFunc(sides, func(other side) bool { return other.Draft[site.FileKey] == file && other.Gauge != s.Gauge }) {
			set(site.FileKey, nil, i, s.voice.Say(report.FlowLine(s.ranking.Study))) // two files of one name
		}
	}
	return slices.DeleteFunc(rows, func(c comparison) bool { return len(slices.Compact(slices.Clone(c.cells))) == 1 })
}

// holds words a field's value, stated or not, with its unit.
func (s side) holds(f site.Field, inForce site.Draft) string {
	in := newInput(f, s.Draft, s.voice)
	text := cmp.Or(strings.TrimSpace(in.Value), inForce[f.Key], in.Placeholder)
	if text == "" || text == site.NoEntries {
		return ""
	}
	parts := strings.Split(text, "\n")
	for i, part := range parts {
		if slices.Contains(f.Choices, part) {
			parts[i] = s.voice.Say(choiceName(f.Key, part))
		}
	}
	text = strings.Join(parts, " / ")
	if last := text[len(text)-1]; in.Symbol != "" && '0' <= last && last <= '9' {
		return text + message.Glue + in.Symbol
	}
	return text
}
