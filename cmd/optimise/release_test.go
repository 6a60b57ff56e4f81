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
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var (
	recordedRelease = flag.String("release", "", "record the folder of testdata/release for this `commit`")
	releasedBinary  = flag.String("binary", "", "the `program` of that release")
)

// release is a folder of testdata/release, with runs that between them give each field and each table.
type release struct {
	commit string
	runs   []releaseRun
}

func (r release) folder() string { return filepath.Join("testdata", "release", r.commit) }

// releaseRun is a command on one of a release's files.
type releaseRun struct {
	command, file string
	flags         []string
	// pinned says that the site states enough to keep its figures.
	pinned bool
}

func everyCommand(file string) (runs []releaseRun) {
	for _, command := range siteCommands {
		runs = append(runs, releaseRun{command: command, file: file, pinned: true})
	}
	return runs
}

var releases = []release{
	{commit: "2c3b87b", runs: slices.Concat([]releaseRun{
		{command: "validate"}, {command: "flows", file: "mill-gauge.csv"}, {command: "flows", file: "curve.csv"},
		{command: "flows", file: "gaps.csv", flags: []string{"--station", "A1"}},
		{command: "main", file: "site-pinned.yaml", pinned: true},
		{command: "main", file: "nothing-fits-pinned.yaml", pinned: true},
		{command: "main", file: "mill.yaml", pinned: true},
		{command: "check", file: "mill.yaml", pinned: true},
		{command: "main", file: "ledger.yaml", flags: []string{"--Q", "40"}, pinned: true},
		{command: "risk", file: "ledger.yaml", flags: []string{"--objective", "lifetime"}, pinned: true},
		{command: "pareto", file: "ledger.yaml", flags: []string{"--all", "--experimental"}, pinned: true},
	}, everyCommand("ledger.yaml"), everyCommand("every-key.yaml"))},
	{commit: "dcc3203", runs: slices.Concat([]releaseRun{
		{command: "validate"}, {command: "flows", file: "mill-gauge.csv"},
		{command: "main", file: "halle-planena.yaml"},
		{command: "main", file: "halle-planena.yaml", flags: []string{"--Q", "150"}}, // which takes a combination
		{command: "main", file: "ledger.yaml", flags: []string{"--Q", "40"}, pinned: true},
		{command: "main", file: "intake.yaml", pinned: true},
		{command: "pareto", file: "intake.yaml", flags: []string{"--objective", "energy"}, pinned: true},
		{command: "check", file: "beams.yaml", pinned: true},
	}, everyCommand("ledger.yaml"))},
}

func (r releaseRun) String() string {
	return strings.Join(slices.Concat([]string{r.command, r.file}, r.flags), " ")
}

func (r releaseRun) args(sites, format string) []string {
	args, path := append([]string{"--format", format}, r.flags...), filepath.Join(sites, r.file)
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

func (r release) record(t *testing.T, sites string, program func(args []string) (int, string)) releaseRecord {
	t.Helper()
	record := releaseRecord{fields: map[string]bool{}, headings: map[string][]string{}, figures: map[string]releaseResult{}}
	for _, run := range r.runs {
		code, text := program(run.args(sites, "json"))
		if code != exitDone && code != exitNoAnswer {
			t.Fatalf("%v exits with %d", run, code)
		}
		treeOf(t, []byte(text)).addFields(run.command+" ", record.fields)
		if run.pinned {
			record.figures[run.String()] = releaseResult{Code: code, JSON: json.RawMessage(text)}
		}
		if run.file == "every-key.yaml" || slices.Contains(run.flags, "lifetime") {
			continue // the units of some headings go with the currency and the objective
		}
		_, text = program(run.args(sites, "csv"))
		for name, table := range tablesOfCSV(t, text) {
			key := run.command + " " + name
			if known, ok := record.headings[key]; ok && commonStart(known, table.headings) < min(len(known), len(table.headings)) {
				t.Errorf("%v: %s has the headings %q, and elsewhere %q", run, name, table.headings, known)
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

// releaseToRecord is the one that the flags name.
func releaseToRecord(t *testing.T) release {
	t.Helper()
	i := slices.IndexFunc(releases, func(r release) bool { return r.commit == *recordedRelease })
	if i < 0 || *releasedBinary == "" {
		t.Skip("only with -release and -binary")
	}
	return releases[i]
}

func TestRecordTheRelease(t *testing.T) {
	r := releaseToRecord(t)
	record := r.record(t, filepath.Join(r.folder(), "sites"), func(args []string) (int, string) {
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
	write(t, r.folder(), "fields.txt", strings.Join(slices.Sorted(maps.Keys(record.fields)), "\n")+"\n")

	var headings, figures bytes.Buffer
	var rows [][]string
	for _, key := range slices.Sorted(maps.Keys(record.headings)) {
		rows = append(rows, append([]string{key}, record.headings[key]...))
	}
	must(t, csv.NewWriter(&headings).WriteAll(rows))
	write(t, r.folder(), "headings.csv", headings.String())

	packer := gzip.NewWriter(&figures)
	must(t, json.NewEncoder(packer).Encode(record.figures))
	must(t, packer.Close())
	write(t, r.folder(), "figures.json.gz", figures.String())
}

// withOldSpacers copies the release's sites, and states the spacers that it took in those that have no size for them.
func (r release) withOldSpacers(t *testing.T) (folder string) {
	t.Helper()
	folder = t.TempDir()
	must(t, os.CopyFS(folder, os.DirFS(filepath.Join(r.folder(), "sites"))))
	for _, run := range r.runs {
		if !run.pinned {
			continue
		}
		text := read(t, filepath.Join(folder, run.file))
		if !strings.Contains(text, "spacer_size") {
			write(t, folder, run.file, strings.Replace(text, "structure: {", "structure: {spacer_size: 40, ", 1))
		}
	}
	return folder
}

func TestTheReleasesOutputIsKept(t *testing.T) {
	t.Parallel()
	for _, r := range releases {
		t.Run(r.commit, r.isKept)
	}
}

func (r release) isKept(t *testing.T) {
	now := r.record(t, r.withOldSpacers(t), func(args []string) (int, string) {
		var stdout strings.Builder
		return run(t.Context(), args, &stdout, io.Discard), stdout.String()
	})
	t.Run("fields", func(t *testing.T) {
		for field := range strings.Lines(read(t, filepath.Join(r.folder(), "fields.txt"))) {
			if !now.fields[strings.TrimSpace(field)] {
				t.Errorf("the JSON has lost %s", field)
			}
		}
	})
	t.Run("headings", func(t *testing.T) {
		reader := csv.NewReader(strings.NewReader(read(t, filepath.Join(r.folder(), "headings.csv"))))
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
		unpacker, err := gzip.NewReader(strings.NewReader(read(t, filepath.Join(r.folder(), "figures.json.gz"))))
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
	t.Parallel()
	sites, err := filepath.Glob(filepath.Join("testdata", "release", "*", "sites", "*.yaml"))
	if err != nil || len(sites) < 22 {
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
