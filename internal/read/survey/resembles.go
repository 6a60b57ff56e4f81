package survey

import (
	"context"
	"slices"

	"github.com/fishrack/fishrack/internal/read/table"
)

// Resembles reports whether a file has values under a heading of lengths, near the top of any sheet.
func Resembles(ctx context.Context, content []byte) bool {
	tables, _ := table.Open(ctx, table.InMemory(content), limits) // a file that cannot be opened has none
	return slices.ContainsFunc(tables, func(t table.Table) bool {
		head, _ := t.Head()
		return slices.ContainsFunc(findBlocks(head, Options{}), func(b block) bool { return b.fits })
	})
}
