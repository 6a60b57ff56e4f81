package vecmath

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSharedValuesAndConstantsSurviveRegisterReuse(t *testing.T) {
	var b Builder
	x := b.Input(0)
	square := x.Mul(x)
	m := b.Compile(square, square.Plus(1).Mul(square.From(10)).Add(x), b.Const(9).Sqrt().Times(2), x).Machine()
	in, out := [][]float64{{2, 3}}, [][]float64{{0, 0}, {0, 0}, {0, 0}, {0, 0}}
	if allocations := testing.AllocsPerRun(5, func() { m.Run(2, in, out) }); allocations != 0 {
		t.Errorf("Run allocates %v times", allocations)
	}
	for i, want := range [][2]float64{{4, 9}, {5*6 + 2, 10*1 + 3}, {6, 6}, {2, 3}} {
		if [2]float64(out[i]) != want {
			t.Errorf("output %d = %v, want %v", i, out[i], want)
		}
	}
}

// term is an expression with the values that plain loops give it.
type term struct {
	Expr
	want []float64
}

// tangle makes up expressions that read each other at random. All values stay positive, so errors stay small.
func tangle(rng *rand.Rand, b *Builder, inputs [][]float64) []term {
	terms := []term{{Expr: b.Const(1.5), want: slices.Repeat([]float64{1.5}, len(inputs[0]))}}
	for position, input := range inputs {
		terms = append(terms, term{Expr: b.Input(position), want: input})
	}
	choices := []operation{
		{build: Expr.Add, want: func(x, y float64) float64 { return x + y }},
		{build: Expr.Mul, want: func(x, y float64) float64 { return x * y }},
		{build: Expr.Div, want: func(x, y float64) float64 { return x / y }},
		{build: Expr.Min, want: math.Min},
		{build: Expr.Max, want: math.Max},
		{build: func(x, y Expr) Expr { return x.Sub(x.Min(y).Times(0.25)) }, want: func(x, y float64) float64 { return x - min(x, y)/4 }},
		{build: func(x, _ Expr) Expr { return x.Sqrt() }, want: func(x, _ float64) float64 { return math.Sqrt(x) }},
		power(0.77),
	}
	for range 30 {
		o, x, y := choices[rng.IntN(len(choices))], terms[rng.IntN(len(terms))], terms[len(terms)-1-rng.IntN(3)]
		if rng.IntN(2) == 0 {
			x, y = y, x
		}
		next := term{Expr: o.build(x.Expr, y.Expr), want: make([]float64, len(x.want))}
		for i := range next.want {
			next.want[i] = o.want(x.want[i], y.want[i])
		}
		terms = append(terms, next)
	}
	return terms
}

func TestRandomProgramsWithAnyInputsShared(t *testing.T) {
	const n, inputCount = maxBlock + 3, 3
	eachPath(t, func(t *testing.T, path *Path) {
		for seed := range uint64(300) {
			rng := rand.New(rand.NewPCG(seed, 7))
			var full, shortened [inputCount][]float64
			for k := range full {
				full[k] = make([]float64, n)
				for i := range n {
					full[k][i] = 0.5 + rng.Float64()
				}
				if shortened[k] = full[k]; seed>>k&1 == 1 {
					fill(full[k], full[k][0])
					shortened[k] = full[k][:1]
				}
			}
			var b Builder
			terms := tangle(rng, &b, full[:])
			outputs := []term{terms[len(terms)-1], terms[rng.IntN(len(terms))], terms[rng.IntN(len(terms))]}
			m := path.Machine(b.Compile(outputs[0].Expr, outputs[1].Expr, outputs[2].Expr))
			run := func(count int, inputs ...[]float64) [][]float64 {
				got := [][]float64{make([]float64, count), make([]float64, count), make([]float64, count)}
				m.Run(count, inputs, got)
				return got
			}
			got := run(n, full[:]...)
			for k, output := range outputs {
				if !slices.EqualFunc(got[k], output.want, func(a, b float64) bool { return near(a, b, 1e-12) }) {
					t.Fatalf("seed %d: output %d = %v, want %v", seed, k, got[k], output.want)
				}
			}

			// An element gets the same bits with inputs shared, alone, and elsewhere in a shorter batch.
			for start, other := range map[int][][]float64{
				0:     run(n, shortened[:]...),
				n - 1: run(1, full[0][n-1:], full[1][n-1:], full[2][n-1:]),
				n - 9: run(9, full[0][n-9:], full[1][n-9:], full[2][n-9:]),
			} {
				for k := range outputs {
					if !slices.Equal(other[k], got[k][start:]) {
						t.Fatalf("seed %d: output %d from %d on = %v, but was %v", seed, k, start, other[k], got[k][start:])
					}
				}
			}
		}
	})
}

func TestConstantFactorsMergeAndAnAddendCancels(t *testing.T) {
	m := plain.compile(func(x, y Expr) Expr { return x.Times(2).Times(3).Add(y).Sub(y) })
	if got, want := m.apply(2, []float64{1, 5}, []float64{1e100, 7}), []float64{6, 30}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if steps := len(m.plans[0].each); steps != 4 {
		t.Errorf("%d steps, want a load, a product, a store and the end", steps)
	}
}

func TestForceChoosesThePathUntilRestored(t *testing.T) {
	var b Builder
	program := b.Compile(b.Input(0))
	for _, path := range Paths() {
		restore := path.Force()
		during := program.Machine().path
		restore()
		if after := program.Machine().path; during != path || after != Paths()[0] {
			t.Errorf("forcing %s gave %s, and then %s", path.Name, during.Name, after.Name)
		}
	}
}

func TestConstantsMergeInASumAndAQuotientTurnsOver(t *testing.T) {
	m := plain.compile(func(x, y Expr) Expr {
		one := x.b.Const(1)
		return one.Div(x.Plus(-1).Plus(1).Mul(one.Div(y)))
	})
	if got, want := m.apply(2, []float64{0x1p-70, 4}, []float64{1, 6}), []float64{0x1p70, 1.5}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if steps := len(m.plans[0].each); steps != 4 {
		t.Errorf("%d steps, want a load, a quotient, a store and the end", steps)
	}
}
