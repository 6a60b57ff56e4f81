package physics

import (
	"slices"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// Short names for the declarations.
const (
	own      = formula.Own
	seasonal = formula.Seasonal

	inline    = formula.Inline
	listed    = formula.Listed
	unlessOne = formula.UnlessOne
	unlessNil = formula.UnlessNil
	count     = formula.Count
)

var assumed = message.New("origin.assumed")

func equation(paper, number string) message.Value {
	return message.New("cite.equation").With("paper", message.Text(paper)).With("number", message.Text(number))
}

func is(families ...models.Family) func(*Subject) bool {
	return func(s *Subject) bool { return slices.Contains(families, s.Rack.Family) }
}

func fixed(value float64) func(*Subject) float64 {
	return func(*Subject) float64 { return value }
}

// Flag is the number of a condition.
func Flag(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func always(*Subject) bool { return true }
