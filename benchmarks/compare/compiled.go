package main

import (
	"debug/elf"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strconv"
	"strings"

	"golang.org/x/sys/cpu"
)

// flags are those of every C build. With -ffast-math, gcc calls glibc's vector maths.
const flags = "-O3 -march=native -ffast-math -funroll-loops -fno-plt"

// powers are the ways in which C can raise x to k.
var powers = []struct{ name, code string }{{"pow", "pow(x,k)"}, {"exp and log", "exp(k*log(x))"}, {"exp2 and log2", "exp2(k*log2(x))"}}

// blocks are how many candidates a C peer takes through each of its stages. With 1, it is a single loop.
var blocks = []int{1, 32, 128}

// widths lists the vector widths worth building for, in bits.
func widths() []int {
	switch {
	case cpu.X86.HasAVX512F:
		return []int{512, 256}
	case cpu.X86.HasAVX2:
		return []int{256}
	}
	return []int{128}
}

// compile builds one of the C peers, and gives its path.
func (b *bench) compile(source, name string, bits int, defines ...string) (string, error) {
	args := append(strings.Fields(flags), defines...)
	if runtime.GOARCH == "amd64" {
		args = append(args, fmt.Sprint("-mprefer-vector-width=", bits))
	}
	program := b.path(fmt.Sprint(name, "-", bits))
	_, _, err := command("gcc", append(args, "benchmarks/compare/peers/"+source, "-o", program, "-lm")...)
	return program, err
}

// loops builds a C loop in every way. There are none without gcc.
func (b *bench) loops(peer string) ([]*contestant, error) {
	if gcc, _ := exec.LookPath("gcc"); gcc == "" {
		return nil, nil
	}
	var loops []*contestant
	for _, bits := range widths() {
		for _, power := range powers {
			for _, block := range blocks {
				program, err := b.compile(peer+".c", fmt.Sprint(peer, len(loops)), bits,
					"-DPOWER(x,k)="+power.code, fmt.Sprint("-DBLOCK=", block))
				if err == nil {
					err = vectorised(program, bits)
				}
				if err != nil {
					return nil, err
				}
				shape := "in one loop"
				if block > 1 {
					shape = fmt.Sprint("in stages of ", block)
				}
				loop := b.external(fmt.Sprintf("%d-bit C with %s, %s", bits, power.name, shape), program)
				loop.bits, loop.staged = bits, block > 1
				loops = append(loops, loop)
			}
		}
	}
	return loops, nil
}

// vectorised checks that a program takes all its maths from glibc's vector functions of its width.
// They are called within the loop, so the loop is then vectorised as a whole.
func vectorised(program string, bits int) error {
	if runtime.GOOS != "linux" || runtime.GOARCH != "amd64" {
		return nil // noteCompiler says so
	}
	file, err := elf.Open(program)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // it was only read
	symbols, err := file.ImportedSymbols()
	if err != nil {
		return err
	}
	lanes, calls := fmt.Sprint("N", bits/64, "v"), 0
	for _, symbol := range symbols {
		switch {
		case strings.HasPrefix(symbol.Name, "_ZGV") && strings.Contains(symbol.Name, lanes):
			calls++
		case strings.HasPrefix(symbol.Library, "libm"):
			return fmt.Errorf("%s calls %s, so it is not vectorised in %d bits", program, symbol.Name, bits)
		}
	}
	if calls == 0 {
		return fmt.Errorf("%s calls no vector function", program)
	}
	return nil
}

func (b *bench) noteCompiler() error {
	if gcc, _ := exec.LookPath("gcc"); gcc == "" {
		return nil
	}
	version, _, err := command("gcc", "-dumpfullversion")
	b.notes = append(b.notes, fmt.Sprintf("C is built by gcc %s with `%s` and `-mprefer-vector-width`. "+
		"On Linux for amd64, each build is checked to call vector maths alone.", strings.TrimSpace(string(version)), flags))
	return err
}

// multiplications are the multiplications and multiply-adds of the formula on AVX-512, as docs/performance.md counts them.
const multiplications = 67

// limit times the processor: the nanoseconds for one candidate if its multipliers never rested.
func (b *bench) limit() (sample, error) {
	program, err := b.compile("peak.c", "peak", 512)
	if err != nil {
		return nil, err
	}
	var times sample
	for range b.rounds {
		printed, _, err := command(program)
		if err != nil {
			return nil, err
		}
		each, err := strconv.ParseFloat(strings.TrimSpace(string(printed)), 64)
		if err != nil {
			return nil, err
		}
		times = append(times, multiplications*each)
	}
	return times, nil
}

// fastest picks among the contestants whose vectors have at most so many bits.
func fastest(among []*contestant, bits int) *contestant {
	best := &contestant{name: "C"}
	for _, k := range among {
		if k.bits <= bits && (best.run == nil || k.times.least() < best.times.least()) {
			best = k
		}
	}
	return best
}

// processor names the processor as Linux does. A virtual machine may give only the maker, so the numbers follow.
func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // missing on other systems
	match := regexp.MustCompile(`cpu family\s*: (\d+)\nmodel\s*: (\d+)\nmodel name\s*: (.*)`).FindSubmatch(info)
	if match == nil {
		return "an unnamed processor"
	}
	return fmt.Sprintf("%s (family %s, model %s)", match[3], match[1], match[2])
}
