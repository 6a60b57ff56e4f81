package main

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"maps"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var releasedBinary = flag.String("released", "", "record testdata/release from this `binary`")

var releaseFolder = filepath.Join("testdata", "release")

// releaseRun is a command on one of the release's files.
type releaseRun struct {
	command, file string
	flags         []string
	// pinned says that the site states support_size and differential_head, and so keeps its figures.
	pinned bool
}

// releaseRuns between them give each field and each table.
var releaseRuns = func() []releaseRun {
	runs := []releaseRun{
		{command: "validate"}, {command: "flows", file: "mill-gauge.csv"}, {command: "flows", file: "curve.csv"},
		{command: "flows", file: "gaps.csv", flags: []string{"--station", "A1"}},
		{command: "main", file: "site-pinned.yaml", pinned: true},
		{command: "main", file: "nothing-fits-pinned.yaml", pinned: true},
		{command: "main", file: "mill.yaml", pinned: true},
		{command: "check", file: "mill.yaml", pinned: true},
		{command: "main", file: "ledger.yaml", flags: []string{"--Q", "40"}, pinned: true},
		{command: "risk", file: "ledger.yaml", flags: []string{"--objective", "lifetime"}, pinned: true},
		{command: "pareto", file: "ledger.yaml", flags: []string{"--all", "--experimental"}, pinned: true},
	}
	for _, command := range siteCommands {
		runs = append(runs, releaseRun{command: command, file: "ledger.yaml", pinned: true}, releaseRun{command: command, file: "every-key.yaml", pinned: true})
	}
	return runs
}()

func (r releaseRun) String() string {
	return strings.Join(slices.Concat([]string{r.command, r.file}, r.flags), " ")
}

func (r releaseRun) args(format string) []string {
	args, path := append([]string{"--format", format}, r.flags...), filepath.Join(releaseFolder, "sites", r.file)
	switch r.command {
	case "main":
		return append(args, "--site", path)
	case "validate":
		return append(args, r.command)
	case "flows":
		return append(args, r.command, path)
	case "risk":
		args = append(args, "--scenarios", "200", "--regret-scenarios", "5")
	}
	return append(args, r.command, "--site", path)
}

// releaseResult is the JSON of a run, with its exit code.
type releaseResult struct {
	Code int
	JSON json.RawMessage
}

// releaseRecord is what a program gives for the runs.
type releaseRecord struct {
	fields   map[string]bool     // "command path type"
	headings map[string][]string // by "command table"
	figures  map[string]releaseResult
}

func recordRuns(t *testing.T, program func(args []string) (int, string)) releaseRecord {
	t.Helper()
	record := releaseRecord{fields: map[string]bool{}, headings: map[string][]string{}, figures: map[string]releaseResult{}}
	for _, r := range releaseRuns {
		code, text := program(r.args("json"))
		if code != exitDone && code != exitNoAnswer {
			t.Fatalf("%v exits with %d", r, code)
		}
		treeOf(t, []byte(text)).addFields(r.command+" ", record.fields)
		if r.pinned {
			record.figures[r.String()] = releaseResult{Code: code, JSON: json.RawMessage(text)}
		}
		if r.file == "every-key.yaml" || slices.Contains(r.flags, "lifetime") {
			continue // the units of some headings go with the currency and the objective
		}
		_, text = program(r.args("csv"))
		for name, table := range tablesOfCSV(t, text) {
			key := r.command + " " + name
			if known, ok := record.headings[key]; ok && commonStart(known, table.headings) < min(len(known), len(table.headings)) {
				t.Errorf("%v: %s has the headings %q, and elsewhere %q", r, name, table.headings, known)
			} else if !ok || len(table.headings) < len(known) {
				record.headings[key] = table.headings
			}
		}
	}
	return record
}

func commonStart(a, b []string) (n int) {
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}

func TestRecordTheRelease(t *testing.T) {
	if *releasedBinary == "" {
		t.Skip("only with -released")
	}
	record := recordRuns(t, func(args []string) (int, string) {
		command := exec.CommandContext(t.Context(), *releasedBinary, args...)
		text, err := command.Output()
		if command.ProcessState == nil {
			t.Fatal(err)
		}
		return command.ProcessState.ExitCode(), string(text)
	})
	for field := range maps.Clone(record.fields) {
		if path := field[:strings.LastIndex(field, " ")]; field != path+" present" {
			delete(record.fields, path+" present") // a type says more
		}
	}
	write(t, releaseFolder, "fields.txt", strings.Join(slices.Sorted(maps.Keys(record.fields)), "\n")+"\n")

	var headings, figures bytes.Buffer
	var rows [][]string
	for _, key := range slices.Sorted(maps.Keys(record.headings)) {
		rows = append(rows, append([]string{key}, record.headings[key]...))
	}
	must(t, csv.NewWriter(&headings).WriteAll(rows))
	write(t, releaseFolder, "headings.csv", headings.String())

	packer := gzip.NewWriter(&figures)
	must(t, json.NewEncoder(packer).Encode(record.figures))
	must(t, packer.Close())
	write(t, releaseFolder, "figures.json.gz", figures.String())
}

func TestTheReleasesOutputIsKept(t *testing.T) {
	now := recordRuns(t, func(args []string) (int, string) {
		var stdout strings.Builder
		return run(t.Context(), args, &stdout, io.Discard), stdout.String()
	})
	t.Run("fields", func(t *testing.T) {
		for field := range strings.Lines(read(t, filepath.Join(releaseFolder, "fields.txt"))) {
			if !now.fields[strings.TrimSpace(field)] {
				t.Errorf("the JSON has lost %s", field)
			}
		}
	})
	t.Run("headings", func(t *testing.T) {
		reader := csv.NewReader(strings.NewReader(read(t, filepath.Join(releaseFolder, "headings.csv"))))
		reader.FieldsPerRecord = -1
		rows, err := reader.ReadAll()
		must(t, err)
		for _, row := range rows {
			if got, want := now.headings[row[0]], row[1:]; commonStart(got, want) < len(want) {
				t.Errorf("%s has the headings %q, which do not start with %q", row[0], got, want)
			}
		}
	})
	t.Run("figures", func(t *testing.T) {
		unpacker, err := gzip.NewReader(strings.NewReader(read(t, filepath.Join(releaseFolder, "figures.json.gz"))))
		must(t, err)
		var then map[string]releaseResult
		must(t, json.NewDecoder(unpacker).Decode(&then))
		for name, want := range then {
			got := now.figures[name]
			faults := treeOf(t, got.JSON).departures("", treeOf(t, want.JSON))
			if got.Code != want.Code {
				faults = append(faults, fmt.Sprintf("the exit code is %d, was %d", got.Code, want.Code))
			}
			if len(faults) > 0 {
				t.Errorf("%s has %d changes:\n%s", name, len(faults), strings.Join(faults[:min(10, len(faults))], "\n"))
			}
		}
	})
}

func TestTheReleasesSiteFilesStillRun(t *testing.T) {
	sites, err := filepath.Glob(filepath.Join(releaseFolder, "sites", "*.yaml"))
	if err != nil || len(sites) < 12 {
		t.Fatalf("%d sites: %v", len(sites), err)
	}
	for _, path := range sites {
		code := exitDone
		if name := filepath.Base(path); strings.HasPrefix(name, "nothing-fits") || name == "too-fast.yaml" {
			code = exitNoAnswer
		}
		if d := parse(t, code, "--site", path); len(d.Options)+len(d.Rejected) == 0 {
			t.Errorf("%s gives no rack", path)
		}
	}
}
