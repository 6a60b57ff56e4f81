package site

import (
	"errors"
	"fmt"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/objective"
)

// numbered repeats a format with the numbers from 1 to n.
func numbered(format string, n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i+1)
	}
	return text.String()
}

const optionLine = "- {name: bid %d, family: inclined, thickness: 8, bar_depth: 60, gap: 20, angle: 25}\n"

func TestLimits(t *testing.T) {
	doubling := "a0: &a0 [x, x]\n"
	for i := range 17 {
		doubling += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i+1, i)
	}
	for name, c := range map[string][2]string{
		"flow nesting":  {"name: " + strings.Repeat("[", 100_000), "limit of 20 levels"},
		"block nesting": {"name:\n" + strings.Repeat("- ", 100_000), "limit of 20 levels"},
		"alias nesting": {"a: &a " + strings.Repeat("[", 15) + strings.Repeat("]", 15) + "\nb: [[[[[[[[*a]]]]]]]]", "limit of 20 levels"},
		"alias count":   {doubling, "limit of 100000 keys and values"},
		"alias bytes":   {"a: &a " + strings.Repeat("x", 500_000) + "\nb: [" + strings.Repeat("*a, ", 10) + "]", "or 4 MiB"},
		"alias loop":    {"fish: &a {<<: *a}", "within the value that it names"},
		"options":       {"options:\n" + numbered(optionLine, 1001), "limit of 1000"},
		"points":        {"flows:\n  duration_curve:\n" + numbered("  - [%de-3, 5]\n", 10_001), "limit of 10000"},
		"profiles":      {"profiles:\n" + numbered("  p%d: {like: PR}\n", 201), "limit of 200"},
		"profile name":  {"profiles: {" + strings.Repeat("p", 61) + ": {like: PR}}", "limit of 60"},
		"text":          {"name: " + strings.Repeat("é", 1001), "limit of 1000"},
		"list":          {"search:\n  bar_depth:\n" + numbered("  - %d\n", 201), "give 1 to 200"},
		// Inclined alone: 2·5·6·2 bars and rows, 10 001 gaps and 75 001 angles make 9·10¹⁰.
		"design space": {"search: {gap_step: 0.001, angle_step: 0.001}", "limit of 1e+11"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := load(t.Context(), "site.yaml", least+c[0], Overrides{})
			wantProblems(t, err, "site.yaml:…"+c[1])
		})
	}
}

func TestAFileAtTheLimitsIsRead(t *testing.T) {
	p := mustLoad(t, least+"options:\n"+numbered(optionLine, 1000)+"profiles:\n"+numbered("  p%d: {like: PR}\n", 200)+
		"flows:\n  duration_curve:\n"+numbered("  - [%de-2, 5]\n", 10_000))
	equal(t, "counts", []int{len(p.Options), len(p.Site.River.Curve)}, []int{1000, 10_000})
}

// FuzzLoad holds that any text gives either a project that the models accept, the same each
// time, or problems with a place and no control characters.
func FuzzLoad(f *testing.F) {
	f.Add(Template(message.SI), "")
	f.Add(contentOf(f, "testdata/format1.yaml"), "1765 cfs")
	f.Add(least+"options:\n- &a {name: a, family: FFF, thickness: 7,5, gap: 3/4 in, angle: 30°}\n- {<<: *a, name: b}", "7,5")
	f.Add(least+"profiles: {a: {like: b}, b: {like: round, A: 1}}\nsearch: {thickness: [10,12], profiles: a, families: HB}", "")
	f.Add(least+"economics: {price: 8 ct/kWh, fixed: €1.500,5}\nflows: {duration_curve: [[365,1],[0,9]], exceedance: days, scale: 2}", "")
	path := filepath.Join(f.TempDir(), "site.yaml")
	f.Fuzz(func(t *testing.T, text, discharge string) {
		// Keep to this process's own files.
		if root, err := parse(path, text); err == nil && namesFile(root) {
			t.Skip()
		}
		p, err := load(t.Context(), path, text, Overrides{"plant.discharge": discharge})
		if err != nil {
			bad, ok := errors.AsType[*Error](err)
			if !ok || len(bad.Problems) == 0 {
				t.Fatalf("got %v, want bad input", err)
			}
			for _, problem := range bad.Problems {
				if problem.Source == "" || strings.ContainsFunc(problem.String(), isControl) {
					t.Fatalf("malformed problem %q", problem)
				}
			}
			return
		}
		err = errors.Join(p.Site.Validate(), p.Space.Validate(p.Site))
		evaluator, _ := objective.New(p.Site) // the site is valid
		for _, option := range p.Options {
			err = errors.Join(err, option.Build(p.Site, evaluator, p.Space.Bays).Validate(p.Site))
		}
		if err != nil {
			t.Fatalf("accepted, but %v", err)
		}
		if again, _ := load(t.Context(), path, text, Overrides{"plant.discharge": discharge}); !reflect.DeepEqual(p, again) {
			t.Fatal("a second reading differs")
		}
	})
}

func namesFile(n *node) bool {
	for _, p := range n.pairs {
		if foldKey(p.key.text) == "file" || namesFile(p.value) {
			return true
		}
	}
	return false
}
