package report

import (
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/study/remedy"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/models"
)

// Rejections says why each family and named option is not ranked. Short of the full detail, it leaves out
// the families that could not be advised anyway, but names them where nothing can be.
func Rejections(r *study.Ranking, detail Detail) []message.Value {
	var words, others []message.Value
	for _, x := range r.Rejected {
		if x.Named() || x.Cheapest != nil || r.Eligible(models.Family(x.Name)) || detail == Full {
			words = append(words, Rejection(r.Study, x))
		} else if r.Recommended == nil {
			others = append(others, x.Label)
		}
	}
	return append(words, when(len(others) > 0, message.New("rejected.unproven").With("names", message.Commas(others...))))
}

// Rejection says why a family or a named option is not ranked, and what would mend it.
func Rejection(s *study.Study, r study.Rejection) message.Value {
	name := r.Label
	if r.Closest != nil {
		name = PlainName(r.Closest)
	}
	return About(name, message.Sentences(reason(s, r), mend(&r)))
}

func reason(s *study.Study, r study.Rejection) message.Value {
	switch {
	case r.Cause == study.NoDesigns:
		return message.New("rejected.no_designs")
	case r.Cause == study.Blocked:
		return message.New("rejected.blocked")
	case r.Cause == study.Missed:
		return message.New("rejected.missed")
	case r.Named():
		return Judgement(s, r.Closest)
	case r.Cheapest != nil:
		budget := message.Money.Exact(s.Site.Economics.Budget)
		return message.New("rejected.budget").With("rack", RackBrief(r.Cheapest)).
			With("capital", Capital(r.Cheapest).Apart(budget)).With("budget", budget)
	default:
		return message.New("rejected.closest").With("rack", RackBrief(r.Closest)).With("failures", Failures(r.Closest))
	}
}

// RaiseBudget words the remedy for a rack that only the budget shuts out, and gives a budget that is enough.
func RaiseBudget(o *study.Option) (words message.Value, enough message.Figure) {
	enough = message.Money.Rounded(o.Capital, fine).Up()
	return message.New("remedy.budget").With("budget", enough), enough
}

// mend is nil where there is nothing to advise.
func mend(r *study.Rejection) message.Value {
	switch {
	case r.Cheapest != nil: // a smaller plant is no answer to a budget
		raise, _ := RaiseBudget(r.Cheapest)
		return message.New("remedy.any").With("changes", raise)
	case len(r.Remedies) > 0:
		return message.New("remedy.any").With("changes", message.Or(each(r.Remedies, ChangeText)...))
	case len(r.Combination) > 0:
		return message.New("remedy.all").With("changes", message.And(each(r.Combination, ChangeText)...))
	default:
		return when(r.Cause == study.Blocked || r.Cause == study.FailsChecks && !r.Named(), message.New("remedy.none"))
	}
}

// ChangeText words a remedy.
func ChangeText(c remedy.Change) message.Value {
	to := c.Target()
	from := to.Unit.Exact(c.From).Apart(to).Bare().Typable()
	switch {
	case c.Key == remedy.SpacerSize:
		return message.New("remedy.spacers").With("to", to)
	case c.Key == remedy.PierSize:
		return message.New("remedy.piers").With("to", to)
	case c.Key == remedy.Thickness:
		return message.New("remedy.thickness").With("to", to)
	case c.Key == remedy.BarDepth:
		return message.New("remedy.bar_depth").With("to", to)
	case c.Key == remedy.Discharge:
		return message.New("remedy.lower").With("from", from).With("to", to)
	case c.Key == remedy.Racks:
		return either(c.To == 2, message.New("remedy.vee"), message.New("remedy.racks").With("from", from).With("to", to))
	case c.Key == remedy.Depth && c.To < c.From:
		return message.New("remedy.sill").With("from", from).With("to", to)
	case c.Key == remedy.Depth:
		return message.New("remedy.deepen").With("from", from).With("to", to)
	case c.Key == remedy.Length:
		return message.New("remedy.extend").With("from", from).With("to", to)
	case c.To > c.From:
		return message.New("remedy.widen").With("from", from).With("to", to)
	default:
		return message.New("remedy.narrow").With("from", from).With("to", to)
	}
}

func rejectedTable(r *study.Ranking) table.Section {
	return table.New("rejected", message.New("rejected.title"), r.Rejected,
		table.Col(message.New("column.option"), func(x study.Rejection) message.Value { return x.Label }),
		table.Col(message.New("column.reason"), func(x study.Rejection) message.Value { return reason(r.Study, x) }),
		table.Col(message.New("column.mend"), func(x study.Rejection) message.Value { return message.Sentences(mend(&x)) }),
	).For(table.Data)
}

func remediesTable(r *study.Ranking) table.Section {
	type row struct {
		remedy.Change
		name  message.Value
		alone bool
	}
	var rows []row
	for _, rejection := range r.Rejected {
		for _, change := range slices.Concat(rejection.Remedies, rejection.Combination) {
			rows = append(rows, row{Change: change, name: rejection.Label, alone: len(rejection.Remedies) > 0})
		}
	}
	return table.New("remedies", nil, rows,
		table.Col(message.New("column.family"), func(r row) message.Value { return r.name }),
		table.Col(message.New("column.key"), func(r row) message.Value { return message.Text(r.Key) }),
		table.Col(message.New("column.from"), func(r row) message.Value { return r.Target().Unit.Exact(r.From) }),
		table.Col(message.New("column.to"), func(r row) message.Value { return r.Target() }),
		table.Col(message.New("column.unit"), func(r row) message.Value { return r.Target().Unit }),
		table.Col(message.New("column.enough_alone"), func(r row) message.Value { return yesNo(r.alone) }),
	).For(table.Data)
}
