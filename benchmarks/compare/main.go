// Command compare times fishrack and its peers on the same inputs in the same run, checks
// that their answers agree, and prints the ratios as Markdown. From the repository's root:
//
//	go run ./benchmarks/compare
//
// The peers need gcc, and a Python with NumPy and SciPy. A missing one is reported as missing.
package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/write/table"
)

// bench is one run of the comparison.
type bench struct {
	rounds  int
	other   string // another build of the command, or ""
	scratch string
	rows    []row
	notes   []string
}

// sample holds one figure from each round. It is empty for a missing peer.
type sample []float64

func (s sample) least() float64 { return slices.Min(s) }

// over divides round by round, so that both sides of a ratio met the same load.
func (s sample) over(other sample) sample {
	var ratios sample
	for i := range min(len(s), len(other)) {
		ratios = append(ratios, s[i]/other[i])
	}
	return ratios
}

func (s sample) show(unit string) string {
	if len(s) == 0 {
		return "missing"
	}
	return rounded(s.least()) + " " + unit
}

func (s sample) most(unit string) string { return sample{slices.Max(s)}.show(unit) }

// row is one comparison.
type row struct {
	work, peer   string
	ours, theirs sample
	unit         string
	sense        sense
}

// sense says which way a ratio is read.
type sense string

const faster, asLong sense = "as fast", "as long"

func (r row) cells() []table.Cell {
	ratio := "missing"
	if len(r.theirs) > 0 {
		above, below := r.ours, r.theirs
		if r.sense == faster {
			above, below = below, above
		}
		best, rounds := above.least()/below.least(), above.over(below)
		ratio = fmt.Sprintf("%s× %s (%s–%s)", rounded(best), r.sense, rounded(slices.Min(rounds)), rounded(slices.Max(rounds)))
	}
	return []table.Cell{cell(r.work), cell(r.ours.show(r.unit)), cell(r.peer + ", " + r.theirs.show(r.unit)), cell(ratio)}
}

func main() {
	rounds := flag.Int("rounds", 9, "how often each side is timed")
	formula := flag.Bool("formula", false, "time the formula alone, and no search")
	other := flag.String("against", "", "the `path` of another build of the command, to time beside this one")
	flag.Parse()
	if err := run(&bench{rounds: max(1, *rounds), other: *other}, *formula); err != nil {
		fmt.Fprintln(os.Stderr, "compare:", err)
		os.Exit(1)
	}
}

func run(b *bench, formulaAlone bool) error {
	scratch, err := os.MkdirTemp("", "compare")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }() // a leftover in the temporary folder does no harm
	b.scratch = scratch
	if _, err := os.Stat(fineSite); err != nil {
		return fmt.Errorf("run this from the repository's root: %w", err)
	}
	err = b.formulas()
	if err == nil && !formulaAlone {
		err = b.commands()
	}
	if err != nil {
		return err
	}
	section := table.Sheet{Columns: []table.Heading{{Name: "work"}, {Name: "fishrack"}, {Name: "against"}, {Name: "ratio (range)"}}}
	for _, r := range b.rows {
		section.Rows = append(section.Rows, r.cells())
	}
	fmt.Printf("%s\n- The least of %d rounds; %s, %d cores, %s, %s/%s.\n- %s\n", section.Markdown(),
		b.rounds, processor(), runtime.NumCPU(), runtime.Version(), runtime.GOOS, runtime.GOARCH, strings.Join(b.notes, "\n- "))
	return nil
}

// commands builds the command, and times its searches.
func (b *bench) commands() error {
	if _, _, err := command("go", "build", "-o", b.scratch, "./cmd/optimise"); err != nil {
		return err
	}
	if err := b.processes(); err != nil {
		return err
	}
	return b.searches()
}

func (b *bench) path(name string) string { return filepath.Join(b.scratch, name) }

func (b *bench) add(r ...row) { b.rows = append(b.rows, r...) }

func rounded(value float64) string { return message.English.Say(message.Plain.Rounded(value, 3)) }

func exact(value float64) string { return message.English.Say(message.Plain.Exact(value)) }

func cell(text string) table.Cell {
	return table.Cell{Kind: table.Words, Shown: message.Shown{Text: text}}
}
