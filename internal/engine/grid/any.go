package grid

import (
	"context"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/kernel"
	"github.com/fishrack/fishrack/models"
)

type finder struct {
	runner *kernel.Runner
	stop   context.CancelFunc
	found  bool
	point  Point
}

func (f *finder) Visit(chunk *Chunk) {
	if i := slices.Index(f.runner.Run(chunk.Batch).Violation, 0); i >= 0 {
		f.found, f.point = true, chunk.Point(i)
		f.stop()
	} else if len(chunk.Keep) > 0 {
		for i, violation := range f.runner.Floors(chunk.Batch).Violation {
			chunk.Keep[i] = !(violation > 0)
		}
	}
}

// FirstCompliant sweeps until it meets a compliant design, and reports whether it did.
func (g *Grid) FirstCompliant(ctx context.Context) (p Point, found bool, err error) {
	region := g.Within(0)
	if region.Size() == 0 {
		return Point{}, false, ctx.Err()
	}
	untilFound, stop := context.WithCancel(ctx)
	defer stop()
	checker := kernel.New(g.Site, models.Monthly{}, g.Family, kernel.Mode{Tested: g.Tested, Unpriced: true})
	f := &finder{runner: checker.Runner(ChunkSize), stop: stop}
	_, _ = region.Sweep(untilFound, nil, f) // its only error is that it was stopped
	return f.point, f.found, ctx.Err()
}
