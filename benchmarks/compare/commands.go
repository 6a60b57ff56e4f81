package main

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/search"
)

const fineSite = "benchmarks/testdata/fine.yaml"

// answer is the part of the command's JSON that is compared.
type answer struct {
	Search  struct{ Designs, Pruned float64 }
	Options []option
}

type option struct {
	Name models.Family
	Cost float64 `json:"energy_cost"`
}

// costs gives the least energy cost of each family in turn, or 0 where none complies.
func (a answer) costs() []float64 {
	families := search.DefaultSpace().Families
	costs := make([]float64, len(families))
	for _, o := range a.Options {
		costs[slices.Index(families, o.Name)] = o.Cost
	}
	return costs
}

// timed is a command line of fishrack's, with what its runs took and the last answer.
type timed struct {
	args         []string
	time, memory sample
	answer       answer
}

func (t *timed) run(program string, args []string) ([]byte, error) {
	out, used, err := command(program, args...)
	t.time, t.memory = append(t.time, used.milliseconds), append(t.memory, used.megabytes)
	return out, err
}

func (b *bench) optimise(t *timed, extra ...string) error {
	out, err := t.run(b.path("optimise"), slices.Concat(t.args, extra, []string{"--format", "json"}))
	if err != nil {
		return err
	}
	t.answer = answer{}
	return json.Unmarshal(out, &t.answer)
}

// processes times whole runs of the command, in turn with those of another build if one is given.
func (b *bench) processes() error {
	sweep := &timed{args: []string{"--site", fineSite, "--method", "exhaustive"}}
	if err := b.optimise(sweep); err != nil {
		return err
	}
	counts := sweep.answer.Search
	b.notes = append(b.notes,
		fmt.Sprintf("The fine sweep evaluated %s of %s designs.", exact(counts.Designs-counts.Pruned), exact(counts.Designs)))

	for _, c := range []struct {
		name string
		args []string
	}{
		{name: "start-up", args: []string{"--version"}},
		{name: "first answer", args: []string{"--site", largeSite}},
		{name: "fine sweep", args: sweep.args},
		{name: "fine front", args: []string{"pareto", "--site", fineSite}},
		{name: "fine report", args: []string{"--site", fineSite, "--report", b.path("report.html")}},
	} {
		ours, theirs, err := b.inTurn(c.args)
		if err != nil {
			return err
		}
		b.add(row{
			work: fmt.Sprintf("%s, in %s", c.name, ours.memory.most("MB")), ours: ours.time,
			peer: "the other build", theirs: theirs.time, unit: "ms", sense: asLong,
		})
	}
	return nil
}

func (b *bench) inTurn(args []string) (ours, theirs timed, err error) {
	for range b.rounds {
		if _, err = ours.run(b.path("optimise"), args); err != nil {
			break
		}
		if b.other == "" {
			continue
		}
		if _, err = theirs.run(b.other, args); err != nil {
			break
		}
	}
	return ours, theirs, err
}
