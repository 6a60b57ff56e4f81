package formula_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/engine/vecmath"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
)

// pond is a made-up subject: two numbers, and one more in each season.
type pond struct {
	x, y   float64
	rain   []float64
	season int
}

func (p *pond) SeasonCount() int  { return len(p.rain) }
func (p *pond) TurnTo(season int) { p.season = season }

type quantity = formula.Quantity[*pond]

// sheet declares z, and any others, over the pond's numbers.
func sheet(p *pond, z string, others ...quantity) *formula.Sheet[*pond] {
	return formula.NewBook([]quantity{
		{Symbol: "x", Value: func(p *pond) float64 { return p.x }},
		{Symbol: "y", Display: formula.UnlessNil, Value: func(p *pond) float64 { return p.y }},
		{Symbol: "rain", Scope: formula.Seasonal, Value: func(p *pond) float64 { return p.rain[p.season] }},
		{Symbol: "odds(x)", Display: formula.Inline, Formula: "x/(1 − x)"},
		{Symbol: "z", Formula: z},
	}, others).Sheet(p)
}

// byHand holds formulas at x = 0.25, y = 30 and rain of 2 and 5.
var byHand = map[string]float64{
	"1 − x − 2·x":                         0.25,
	"1 - x*y/3/5":                         0.5,
	"y/(x·y)·x":                           1,
	"2·x² + y³/1000":                      27.125,
	"(1/x)^1.5":                           8,
	"odds(x)·3":                           1,
	"sin(y)·cos(2·y)·π":                   math.Pi / 4,
	"1/tan(y + 15°)":                      1,
	"√(x)·√(4/x)":                         2,
	"ceil(y/7) + min(x; 2) + max(1; y)":   35.25,
	"interpolate(y; 10; 1; 20; 3; 40; 4)": 3.5,
	"interpolate(y; 40; 7; 50; 9)":        7,
	"interpolate(y; 10; 7; 20; 9)":        9,
	"x if ceil(x) else y":                 0.25,
	"2·x if 1 − ceil(x) else 3·x":         0.75,
	"x if 0 else y":                       30,
	"Σ(rain·x + y)":                       61.75,
	"Σ(x^rain)/x²":                        1 + 1.0/64,
	"(y − x)/(y + x) − (y − x)·1/(x + y)": 0,
}

func TestValueVectorAndFloorAgreeWithTheHand(t *testing.T) {
	for text, want := range byHand {
		p := &pond{x: 0.25, y: 30, rain: []float64{2, 5}}
		s, builder := sheet(p, text), new(vecmath.Builder)
		expr := s.Vector(builder, func(of formula.Symbol) (vecmath.Expr, bool) {
			position := slices.Index([]formula.Symbol{"x", "y"}, of)
			return builder.Input(max(position, 0)), position >= 0
		}).Of("z")
		run := func(program *vecmath.Program) float64 {
			out := []float64{0}
			program.Machine().Run(1, [][]float64{{p.x}, {p.y}}, [][]float64{out})
			return out[0]
		}
		point := func(position int) vecmath.Range { return vecmath.Range{Low: position, High: position} }

		value, vector, floor := s.Of("z"), run(builder.Compile(expr)), run(builder.Floors(point, expr))
		if math.Abs(value-want) > 1e-14*(1+want) || math.Abs(vector-want) > 1e-12*(1+want) {
			t.Errorf("%s gives %v, and %v as a vector; want %v", text, value, vector, want)
		}
		if !(floor <= vector && floor > vector-1e-9) {
			t.Errorf("%s has the floor %v under its %v", text, floor, vector)
		}
	}
}

func TestAWorkingSetsOutWhatMatters(t *testing.T) {
	for _, c := range []struct {
		text, symbols, numbers, cell string
	}{
		{"odds(x)^1.5·sin(x)", "(x/(1 − x))^1.5·sin(x)", "(0.25/(1 − 0.25))^1.5 × sin(0.25)", "(x/(1-x))^1.5*SIN(RADIANS(x))"},
		{"x + y·x²", "x", "0.25", "x+y*x^2"},
		{"π/(2·x) if x else 1", "π/(2·x)", "π/(2 × 0.25)", "IF(x=0,1,PI()/(2*x))"},
		{"ceil(max(x; 2))", "ceil(max(x; 2))", "ceil(max(0.25; 2))", "ROUNDUP(MAX(x,2),0)"},
	} {
		line := func(live bool) *formula.Line {
			w := formula.Working[*pond]{Live: live, Label: func(*pond, *quantity, *formula.Line) {}}
			return w.Result(sheet(&pond{x: 0.25}, c.text), "z")
		}
		text := func(pieces []message.Value) string { return strings.Join(message.Strings(pieces), "") }
		symbols, numbers := text(line(false).InSymbols()), text(line(false).InNumbers())
		cell := line(true).Cell(func(l *formula.Line) string { return l.Symbol })
		if symbols != c.symbols || numbers != c.numbers || cell != c.cell {
			t.Errorf("%s is set out as %s = %s, and as the cell %s", c.text, symbols, numbers, cell)
		}
	}
}

func TestTheFirstCaseThatHoldsReplacesTheFormula(t *testing.T) {
	over := func(limit float64) func(*pond) bool { return func(p *pond) bool { return p.x > limit } }
	p := new(pond)
	s := sheet(p, "w + 1", quantity{Symbol: "w", Formula: "x", Cases: []quantity{
		{If: over(2), Formula: "10·x"},
		{If: over(1), Formula: "100·x"},
	}})
	for x, want := range map[float64]float64{1: 2, 2: 201, 3: 31} {
		p.x = x
		s.Clear()
		if got := s.Of("z"); got != want {
			t.Errorf("at x = %v, z = %v; want %v", x, got, want)
		}
	}
}

func TestAFaultyDeclarationStopsTheProgramAtOnce(t *testing.T) {
	for _, text := range []string{"x +", "x y", "(x", "w", "min(x)", "odds(y)", "x if y", "1.2.3"} {
		func() {
			defer func() {
				if recover() == nil {
					t.Errorf("%q is taken", text)
				}
			}()
			sheet(new(pond), text)
		}()
	}
}
