package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/fishrack/fishrack/internal/testsite"
)

func TestMain(m *testing.M) {
	testsite.CollectSeldom()
	testscript.Main(suite{m}, map[string]func(){"optimise": main})
}

// suite ends the browser that the tests have shared.
type suite struct{ *testing.M }

func (s suite) Run() int {
	guardSharedFlags()
	defer shared.end()
	return s.M.Run()
}

func TestScripts(t *testing.T) {
	t.Parallel()
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"), RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			return os.CopyFS(filepath.Join(env.WorkDir, "examples"), os.DirFS(examples))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

// exits runs "exits CODE ARGS..." as optimise, and checks the exit code.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	code := 0
	var exit *exec.ExitError
	if err := ts.Exec("optimise", args[1:]...); errors.As(err, &exit) {
		code = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}

const root = "../.."

var examples = filepath.Join(root, "examples")

func example(name string) string { return filepath.Join(examples, name+".yaml") }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	must(t, err)
	return string(text)
}

func write(t *testing.T, folder, name, text string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	must(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// optimise runs the command in this process, and returns its standard output.
func optimise(t *testing.T, code int, args ...string) string {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if got := run(t.Context(), args, &stdout, &stderr); got != code {
		t.Fatalf("optimise %v exits with %d, want %d:\n%s", args, got, code, &stderr)
	}
	return stdout.String()
}

// document holds the fields that the tests read, of any command's JSON.
type document struct {
	Format      int
	Search      struct{ Certified bool }
	Recommended *option
	Options     []option
	Front       []option
	ByGap       []option `json:"by_gap"`
	Knee        *option
	Rejected    []struct {
		Name, Reason          string
		Closest               *option
		Remedies, Combination []struct {
			Key   string
			Value float64
		}
	}
}

type option struct {
	Name      string
	Compliant bool
	Rack      json.RawMessage
	figures
}

type figures struct {
	Xi             float64
	HeadLoss       float64 `json:"head_loss_mm"`
	NormalVelocity float64 `json:"normal_velocity_ms"`
	Guidance       float64 `json:"guidance_ratio"`
	EnergyLoss     float64 `json:"energy_loss_mwh"`
	EnergyCost     float64 `json:"energy_cost"`
	Capital        float64 `json:"capital_cost"`
	LifetimeCost   float64 `json:"lifetime_cost"`
}

func (f figures) near(want figures, tolerance float64) bool {
	list := func(f figures) []float64 {
		return []float64{f.Xi, f.HeadLoss, f.NormalVelocity, f.Guidance, f.EnergyLoss, f.EnergyCost, f.Capital, f.LifetimeCost}
	}
	for i, w := range list(want) {
		if !(math.Abs(list(f)[i]-w) <= tolerance*w) {
			return false
		}
	}
	return true
}

func parse(t *testing.T, code int, args ...string) document {
	t.Helper()
	var d document
	must(t, json.Unmarshal([]byte(optimise(t, code, append(args, "--format", "json")...)), &d))
	if d.Format != 1 {
		t.Fatalf("format %d", d.Format)
	}
	return d
}
