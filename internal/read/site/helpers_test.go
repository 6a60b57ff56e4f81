package site

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// least is the least that a site file holds. What a test adds to it starts on line 3.
const least = "plant: {discharge: 50}\nchannel: {width: 16, depth: 4}\n"

func write(t *testing.T, dir, name, content string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func contentOf(t testing.TB, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(content), "\r\n", "\n")
}

func mustLoad(t *testing.T, text string) *project.Project {
	t.Helper()
	p, err := load(t.Context(), "site.yaml", text, Overrides{})
	if err != nil {
		t.Fatalf("%v\nin:\n%s", err, text)
	}
	return p
}

// linesOf gives the lines of an *Error.
func linesOf(t *testing.T, err error) []string {
	t.Helper()
	bad, ok := errors.AsType[*Error](err)
	if !ok {
		t.Fatalf("got %v, want bad input", err)
	}
	return strings.Split(bad.Error(), "\n")
}

// wantProblems checks each line of an error against a pattern, in which … stands for any text.
func wantProblems(t *testing.T, err error, patterns ...string) {
	t.Helper()
	lines := linesOf(t, err)
	if len(lines) != len(patterns) {
		t.Fatalf("got %d problems, want %d:\n%v", len(lines), len(patterns), err)
	}
	for i, pattern := range patterns {
		if !matches(lines[i], pattern) {
			t.Errorf("got  %s\nwant %s", lines[i], pattern)
		}
	}
}

func matches(line, pattern string) bool {
	for i, part := range strings.Split(pattern, "…") {
		before, after, found := strings.Cut(line, part)
		if !found || (i == 0 && before != "") {
			return false
		}
		line = after
	}
	return true
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

// sameProject compares all but the source text.
func sameProject(t *testing.T, got, want *project.Project) {
	t.Helper()
	equal(t, "site", *got.Site, *want.Site)
	a, b := *got, *want
	a.Site, a.Source, b.Site, b.Source = nil, "", nil, ""
	a.Base, a.Positions, b.Base, b.Positions = nil, nil, nil, nil
	equal(t, "project", a, b)
	if len(got.Positions) != len(want.Positions) {
		t.Fatalf("got %d positions, want %d", len(got.Positions), len(want.Positions))
	}
	for i, position := range got.Positions {
		sameProject(t, position.Project, want.Positions[i].Project)
	}
}

// built gives an option with all that was left out filled in.
func built(t *testing.T, p *project.Project, option int) models.Rack {
	t.Helper()
	evaluator, err := objective.New(p.Site)
	if err != nil {
		t.Fatal(err)
	}
	return p.Options[option].Build(p.Site, evaluator, p.Space.Bays)
}
