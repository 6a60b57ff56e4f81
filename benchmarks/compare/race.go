package main

import (
	"encoding/binary"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/fishrack/fishrack/benchmarks/internal/work"
)

// agreement is how closely every contestant must match the readable formulas, relative.
const agreement = 1e-12

// contestant computes its results into out, and gives the nanoseconds for one candidate.
type contestant struct {
	name   string
	bits   int // in its vectors
	staged bool
	run    func(out []float64) (float64, error)
	times  sample
	worst  float64 // error against the readable formulas
}

func inProcess(name string, prepare func(out []float64) func()) *contestant {
	return &contestant{name: name, run: func(out []float64) (float64, error) { return nanoseconds(prepare(out)), nil }}
}

// nanoseconds gives the least of many timings, as the peers do, so that other work on the machine counts little.
func nanoseconds(run func()) float64 {
	least := time.Duration(math.MaxInt64)
	for begin := time.Now(); time.Since(begin) < 100*time.Millisecond; {
		start := time.Now()
		run()
		least = min(least, time.Since(start))
	}
	return float64(least.Nanoseconds()) / work.Count
}

// external runs a peer, which is missing if its program is "".
func (b *bench) external(name, program string, args ...string) *contestant {
	if program == "" {
		return &contestant{name: name}
	}
	args = append(args, b.path("in"), b.path("out"))
	return &contestant{name: name, run: func(out []float64) (float64, error) {
		printed, _, err := command(program, args...)
		if err != nil {
			return 0, err
		}
		results, err := os.ReadFile(b.path("out"))
		if err == nil {
			_, err = binary.Decode(results, binary.NativeEndian, out)
		}
		if err != nil {
			return 0, err
		}
		return strconv.ParseFloat(strings.TrimSpace(string(printed)), 64)
	}}
}

// writeInput writes the columns that the peers read.
func (b *bench) writeInput(c *work.Candidates) error {
	input, err := binary.Append(nil, binary.NativeEndian, c.PeerInput())
	if err != nil {
		return err
	}
	return os.WriteFile(b.path("in"), input, 0o600)
}

// race times the contestants in turn, round after round, and notes each one's time and error.
// An error is relative to the wanted value, or to the floor where that is more.
func (b *bench) race(what string, want []float64, floor float64, contestants []*contestant) error {
	out := make([]float64, len(want))
	for range b.rounds {
		for _, k := range contestants {
			if k.run == nil {
				continue
			}
			clear(out)
			ns, err := k.run(out)
			if err != nil {
				return err
			}
			k.times = append(k.times, ns)
			for i := range want {
				k.worst = max(k.worst, math.Abs(out[i]-want[i])/max(want[i], floor))
			}
			if !(k.worst <= agreement) {
				return fmt.Errorf("%s, %s, is off by %g, relative", what, k.name, k.worst)
			}
		}
	}
	var all []string
	for _, k := range contestants {
		all = append(all, fmt.Sprintf("%s %s (%.0e)", k.name, k.times.show("ns"), k.worst))
	}
	b.notes = append(b.notes, fmt.Sprintf("The %s, with the worst relative error: %s.", what, strings.Join(all, "; ")))
	return nil
}
