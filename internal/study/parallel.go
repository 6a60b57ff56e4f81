package study

import (
	"cmp"
	"runtime"
	"sync"
	"sync/atomic"
)

// sideBySide does one job for each item, on all cores. The results keep the items' order,
// and the error is the earliest item's, so neither depends on the number of cores.
func sideBySide[Item, Result any](items []Item, do func(Item) (Result, error)) ([]Result, error) {
	results, errs := make([]Result, len(items)), make([]error, len(items))
	var taken atomic.Int64
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(items)) {
		workers.Go(func() {
			for i := int(taken.Add(1)) - 1; i < len(items); i = int(taken.Add(1)) - 1 {
				results[i], errs[i] = do(items[i])
			}
		})
	}
	workers.Wait()
	return results, cmp.Or(errs...)
}
