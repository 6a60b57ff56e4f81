package benchmarks

import (
	"fmt"
	"testing"

	"github.com/fishrack/fishrack/benchmarks/internal/work"
	"github.com/fishrack/fishrack/internal/engine/vecmath"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/search"
)

// measure reports the rate of a function that returns how many evaluations it made.
func measure(b *testing.B, name string, run func() int64) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		var evaluations int64
		for b.Loop() {
			evaluations += run()
		}
		b.ReportMetric(float64(evaluations)/b.Elapsed().Seconds(), "evals/s")
		b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(evaluations), "ns/eval")
	})
}

func batch(run func()) func() int64 {
	return func() int64 { run(); return work.Count }
}

// measurePaths measures each way in which this processor can run a program. The fastest is the kernel's,
// and its twin is in plain Go.
func measurePaths(b *testing.B, prepare func(*vecmath.Path, []float64) func(), out []float64) {
	paths := vecmath.Paths()
	measure(b, "kernel", batch(prepare(paths[0], out)))
	for _, path := range paths[1:] {
		if path.Bits > 0 {
			measure(b, path.Name, batch(prepare(path, out)))
		}
	}
	measure(b, "twin", batch(prepare(paths[len(paths)-1], out)))
}

func BenchmarkLossFormula(b *testing.B) {
	c, out := work.New(), make([]float64, work.Count)
	measurePaths(b, c.Loss, out)
	measure(b, "math.Pow", batch(func() { c.PlainLoss(out) }))
}

func BenchmarkWholeCandidate(b *testing.B) {
	c, out := work.New(), make([]float64, work.Results*work.Count)
	measurePaths(b, c.Whole, out)
	whole := c.Whole(vecmath.Paths()[0], out)
	for _, n := range []int{128, 1} {
		c.Batch.Len = n
		measure(b, fmt.Sprint("batch of ", n), func() int64 { whole(); return int64(n) })
	}
	measure(b, "readable", batch(func() {
		for _, rack := range c.Racks {
			work.Must(c.Evaluator.Evaluate(rack))
		}
	}))
}

func BenchmarkMethod(b *testing.B) {
	for _, method := range []search.Method{search.Auto, search.Hybrid, search.Genetic, search.NelderMead, search.Exhaustive} {
		measure(b, string(method), func() int64 {
			return work.Must(search.Optimise(b.Context(), work.Site(), search.DefaultSpace(), search.Settings{Method: method})).Evaluations
		})
	}
}

func BenchmarkFineSweep(b *testing.B) {
	p := work.Must(site.Load(b.Context(), "testdata/fine.yaml", site.Overrides{}))
	measure(b, "exhaustive", func() int64 {
		return work.Must(search.Optimise(b.Context(), p.Site, p.Space, search.Settings{Method: search.Exhaustive})).Evaluations
	})
}

func BenchmarkRisk(b *testing.B) {
	s := work.Must(study.New(project.New(work.Site()), study.Settings{}))
	ranking := work.Must(s.Rank(b.Context()))
	for b.Loop() {
		work.Must(ranking.Risk(b.Context(), study.DefaultScenarios, study.DefaultRegretScenarios))
	}
}
