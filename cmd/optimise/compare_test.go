package main

import (
	"encoding/json"
	"math"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// comparedSide is the base or a position in the JSON of compare, and the main command's JSON too.
type comparedSide struct {
	Name    string
	Verdict struct {
		Action, Text string
		Cautions     []string
		Option       struct {
			Rack struct {
				Gap float64 `json:"gap_mm"`
			}
		}
	}
	Ledger *struct {
		Lines []struct {
			Name     string
			Lifetime float64 `json:"lifetime_cost"`
		}
		wholeFigures
	}
	Terms []comparedTerm
}

type comparedTerm struct {
	Key    string
	Change float64 `json:"whole_cost_change"`
}

type wholeFigures struct {
	Whole   float64 `json:"whole_cost"`
	Revenue float64
	Share   float64 `json:"share_of_revenue"`
}

func dealCase(name string) string { return filepath.Join("testdata", "cases", "deal-"+name+".yaml") }

func decoded[T any](t *testing.T, code int, args ...string) (document T) {
	t.Helper()
	must(t, json.Unmarshal([]byte(optimise(t, code, append(args, "--format", "json")...)), &document))
	return document
}

// compared gives the base, and then the positions.
func compared(t *testing.T, site string) []comparedSide {
	t.Helper()
	c := decoded[struct {
		Base      comparedSide
		Positions []comparedSide
	}](t, exitDone, "compare", "--site", site)
	return append([]comparedSide{c.Base}, c.Positions...)
}

func TestBruteForceDeals(t *testing.T) {
	for _, name := range []string{"curve", "record"} {
		var answers map[string]struct {
			Gap   float64            `json:"gap_mm"`
			Lines map[string]float64 `json:"lifetime_cost_by_line"`
			wholeFigures
		}
		site := dealCase(name)
		must(t, json.Unmarshal([]byte(read(t, strings.TrimSuffix(site, "yaml")+"json")), &answers))
		sides := compared(t, site)
		if len(sides) != len(answers) {
			t.Fatalf("%s has %d sides, want %d", name, len(sides), len(answers))
		}
		for i, side := range sides {
			args := []string{"--site", site}
			if i > 0 {
				args = append(args, "--position", side.Name)
			}
			want := answers[side.Name]
			for _, got := range []comparedSide{side, decoded[comparedSide](t, exitDone, args...)} {
				l := got.Ledger
				if got.Verdict.Option.Rack.Gap != want.Gap || len(l.Lines) != 6 ||
					!closeTo(l.Whole, want.Whole, 1e-4) ||
					!closeTo(l.Revenue, want.Revenue, 1e-4) || !closeTo(l.Share, want.Share, 1e-4) {
					t.Errorf("%s, %s: got %+v at %v, want %+v", name, side.Name, l, got.Verdict.Option, want)
				}
				for _, line := range l.Lines {
					if cost, ok := want.Lines[line.Name]; !ok || math.Abs(line.Lifetime-cost) > 1e-4*want.Whole {
						t.Errorf("%s, %s: %+v, want %v", name, side.Name, line, cost)
					}
				}
			}
		}
	}
}

func TestTheStopsAreDearestAndTheGapIsCheap(t *testing.T) {
	sides := compared(t, dealCase("curve"))
	base, authority := sides[0], sides[2]
	terms, sum := authority.Terms, 0.0
	for _, term := range terms {
		sum += term.Change
	}
	gap := terms[slices.IndexFunc(terms, func(t comparedTerm) bool { return t.Key == "fish.max_gap" })]
	if terms[0].Key != "stops" || terms[0].Change < 4e6 || terms[len(terms)-1].Key != "together" ||
		!closeTo(gap.Change, 18000, 0.05) || !closeTo(sum, authority.Ledger.Whole-base.Ledger.Whole, 1e-9) {
		t.Errorf("the terms are %+v", terms)
	}
}

func TestTheComparisonIsTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	args := []string{"compare", "--site", dealCase("record"), "--format", "json"}
	alone := optimise(t, exitDone, args...)
	runtime.GOMAXPROCS(7)
	if optimise(t, exitDone, args...) != alone {
		t.Error("it differs")
	}
}

func TestEveryFormatHoldsTheComparison(t *testing.T) {
	site, book := dealCase("curve"), filepath.Join(t.TempDir(), "tables.xlsx")
	page := pageOf(t, exitDone, "--site", site, "--xlsx", book)
	holds(t, page.Find("#verdict"),
		"1,300,000 EUR", "6.5 % of revenue", "bypass water, 558,000 EUR", "Not priced: dewatering")
	holds(t, page.Find("#comparison"), "Authority", "7,620,000", "973,000", "together")
	one, each := page.Find("#verdict .ledger b").Length(), page.Find("#comparison .ledger b").Length()
	if one != 1 || each != 3 {
		t.Errorf("the verdict has %d bars, and the comparison %d", one, each)
	}

	file, err := excelize.OpenFile(book)
	must(t, err)
	csv := tablesOfCSV(t, optimise(t, exitDone, "compare", "--site", site, "--format", "csv"))
	check := func(name string, row wantedRow) {
		t.Helper()
		sheet, err := file.GetRows(name, excelize.Options{RawCellValue: true})
		must(t, err)
		if !row.isIn(csv[name]) || !row.isIn(seenTable{headings: sheet[0], rows: sheet[1:]}) {
			t.Errorf("the table %s lacks %v", name, row)
		}
	}
	for _, side := range compared(t, site)[1:] {
		named := map[string]string{"position": side.Name}
		check("positions", wantedRow{words: named, numbers: byHeading{"whole cost (EUR)": side.Ledger.Whole}})
		for _, line := range side.Ledger.Lines {
			check("ledgers", wantedRow{words: named, numbers: byHeading{"lifetime cost (EUR)": line.Lifetime}})
		}
		for _, term := range side.Terms {
			check("terms", wantedRow{
				words:   map[string]string{"position": side.Name, "key": term.Key},
				numbers: byHeading{"extra whole cost (EUR)": term.Change},
			})
		}
	}
	must(t, file.Close())
}
