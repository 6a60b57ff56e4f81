package study

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
)

// Live is a worked calculation whose formulas still hold when a given changes, for a spreadsheet.
type Live struct {
	Worked
	// Results are the lines of the head loss, the energy and the costs.
	Results []*formula.Line
	// Names gives each line a name for its cell. Symbols will not do: spreadsheets take V1 for an address, and b for B.
	Names map[*formula.Line]string
}

// WorkLive sets out an option's calculation with every term, and with the limits of its checks.
// The givens start with the rack's own.
func (s *Study) WorkLive(o *Option) Live {
	w := s.newWorksheet(o)
	w.working.Live = true
	declared := map[*formula.Line]*physics.Quantity{}
	names := map[*formula.Line]string{}
	w.working.Label = func(of *physics.Subject, q *physics.Quantity, l *formula.Line) {
		w.label(of, q, l)
		declared[l], names[l] = q, cellName(of, q, l)
	}
	w.setOut(o)

	live := Live{Worked: w.Worked, Names: map[*formula.Line]string{}}
	lines := slices.Concat(w.working.Given, w.working.Lines)
	taken := map[string]int{}
	for _, l := range lines {
		name := names[l]
		if check := limited(declared[l]); check != nil {
			name = "limit_of_" + check.Name
			nameLimit(l, check)
		}
		taken[name]++
		if taken[name] > 1 {
			name += "_" + strconv.Itoa(taken[name])
		}
		live.Names[l] = name
	}
	for _, symbol := range []string{"ΔH", "E", "Ce", "I", "Cl"} {
		i := slices.IndexFunc(lines, func(l *formula.Line) bool { return l.Symbol == symbol })
		if i >= 0 {
			live.Results = append(live.Results, lines[i])
		}
	}
	slices.SortStableFunc(live.Given, func(a, b Line) int {
		return cmp.Compare(inputOrder(declared[a.Line]), inputOrder(declared[b.Line]))
	})
	return live
}

// firstInputs are what an engineer varies.
var firstInputs = []formula.Symbol{"e", "θ", "b", "p", "ns", "nu", "np", "D"}

// inputOrder puts those first, and the limits last.
func inputOrder(q *physics.Quantity) int {
	switch place := slices.Index(firstInputs, q.Symbol); {
	case place >= 0:
		return place
	case limited(q) == nil:
		return len(firstInputs)
	default:
		return len(firstInputs) + 1
	}
}

// cellName is the last word of a quantity's key, or of its name in the catalogue, so it holds no text of the user's.
func cellName(of *physics.Subject, q *physics.Quantity, l *formula.Line) string {
	words := strings.Split(cmp.Or(string(q.Name), q.Key), ".")
	name := words[len(words)-1]
	switch {
	case q.Symbol == "I":
		name = "capital"
	case words[0] == "cost" || words[0] == "part":
		name += "_cost"
	}
	switch {
	case strings.HasSuffix(l.Symbol, "′"):
		return name + "_behind"
	case q.Scope == formula.Seasonal && len(of.Seasons) > 1:
		return name + "_in_season_" + strconv.Itoa(of.Season+1)
	default:
		return name
	}
}

// limited gives the check that a quantity is the limit of, or nil.
func limited(q *physics.Quantity) *physics.Check {
	for i := range physics.Checks {
		if _, limit, _ := physics.Checks[i].Symbols(); limit == q.Symbol {
			return &physics.Checks[i]
		}
	}
	return nil
}

func nameLimit(l *formula.Line, check *physics.Check) {
	l.Name = message.New("live.limit").With("name", l.Name)
	l.Symbol = ""
	if check.Symbol != "" {
		l.Symbol = "[" + check.Symbol + "]"
	}
}
