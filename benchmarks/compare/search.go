package main

import (
	"context"
	"fmt"
	"time"

	"github.com/fishrack/fishrack/benchmarks/internal/work"
	"github.com/fishrack/fishrack/search"
)

const largeSite = "benchmarks/testdata/large.yaml"

// rival is one side of the race between the hybrid search and SciPy's.
type rival struct {
	process, search sample // ms
	optimal         int
}

// score counts the families in which a search came within 0.1 % of the proof. A cost of 0 is no design.
func (r *rival) score(found, proven []float64) error {
	for i, cost := range found {
		if cost > 0 && (proven[i] == 0 || cost < proven[i]*(1-1e-9)) {
			return fmt.Errorf("a search found the costs %v, which beat the proof's %v", found, proven)
		}
		if cost > 0 && cost <= 1.001*proven[i] {
			r.optimal++
		}
	}
	return nil
}

// searches gives both sides a new seed each round.
func (b *bench) searches() error {
	proof, hybrid := &timed{args: []string{"--site", largeSite, "--method", "exhaustive"}}, &timed{args: []string{"--site", largeSite, "--method", "hybrid"}}
	if err := b.optimise(proof); err != nil {
		return err
	}
	var ours, theirs rival
	interpreter := python("scipy")
	for round := range b.rounds {
		seed := fmt.Sprint(round + 1)
		if err := b.optimise(hybrid, "--seed", seed); err != nil {
			return err
		}
		if err := ours.score(hybrid.answer.costs(), proof.answer.costs()); err != nil {
			return err
		}
		start := time.Now()
		if _, err := search.Optimise(context.Background(), work.Site(), search.DefaultSpace(), search.Settings{Method: search.Hybrid, Seed: uint64(round + 1)}); err != nil {
			return err
		}
		ours.search = append(ours.search, time.Since(start).Seconds()*1e3)
		if interpreter != "" {
			if err := theirs.runSciPy(interpreter, seed, proof.answer.costs()); err != nil {
				return err
			}
		}
	}
	if ours.optimal < theirs.optimal {
		return fmt.Errorf("hybrid found %d optima, and SciPy %d", ours.optimal, theirs.optimal)
	}
	b.add(
		row{work: "hybrid, the search alone", ours: ours.search, peer: "SciPy without its start", theirs: theirs.search, unit: "ms", sense: faster},
		row{work: "hybrid, whole process", ours: hybrid.time, peer: "SciPy", theirs: theirs.process, unit: "ms", sense: faster},
	)
	note := fmt.Sprintf("Of %d searches of a family that can comply, hybrid came within 0.1 %% of the optimum in %d", b.rounds*len(proof.answer.Options), ours.optimal)
	if interpreter != "" {
		note += fmt.Sprintf(" and SciPy in %d", theirs.optimal)
	}
	b.notes = append(b.notes, note+".")
	return nil
}

func (r *rival) runSciPy(interpreter, seed string, proven []float64) error {
	out, used, err := command(interpreter, "benchmarks/compare/peers/design.py", seed)
	if err != nil {
		return err
	}
	printed, err := numbers(out)
	if err != nil || len(printed) != len(proven)+1 {
		return fmt.Errorf("SciPy printed %q", out)
	}
	r.process, r.search = append(r.process, used.milliseconds), append(r.search, printed[len(proven)])
	return r.score(printed[:len(proven)], proven)
}
