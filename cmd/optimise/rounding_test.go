package main

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var shownNumber = regexp.MustCompile(`[-−]?\d+(,\d{3})*(\.\d+)?`)

// roundsTo reports whether a number, as a reader sees it, is the value to the digits shown.
// Zeros at the end of a whole number may be rounding, down to two digits.
func roundsTo(shown string, value float64) bool {
	shown = strings.NewReplacer(",", "", "−", "-").Replace(shown)
	number, err := strconv.ParseFloat(shown, 64)
	whole, decimals, _ := strings.Cut(strings.TrimPrefix(shown, "-"), ".")
	place := -len(decimals)
	if decimals == "" {
		place = max(0, len(whole)-max(2, len(strings.TrimRight(whole, "0"))))
	}
	return err == nil && math.Abs(number-value) <= 0.500001*math.Pow10(place) && (number != 0 || math.Abs(value) < 0.5)
}

// standsFor knows that a payback past the plant's lifetime reads "never", and that no chance reads 100 %.
func standsFor(cell string, value float64) bool {
	if cell == "never" {
		return value > handYears
	}
	if cell == "99+" {
		return value > 99
	}
	return roundsTo(shownNumber.FindString(cell), value)
}

func mentions(text string, value float64) bool {
	return slices.ContainsFunc(shownNumber.FindAllString(text, -1), func(shown string) bool { return roundsTo(shown, value) })
}

// agreesWithCSV holds each row of a table for readers to some row of the CSV's table that
// has most of its headings. It returns how many numbers it compared.
func agreesWithCSV(t *testing.T, what string, shown seenTable, tables map[string]seenTable) (compared int) {
	t.Helper()
	var twins []seenTable
	most := 2
	for _, table := range tables {
		shared := len(slices.DeleteFunc(slices.Clone(shown.headings), func(h string) bool { return !slices.Contains(table.headings, h) }))
		if shared > most {
			twins, most = nil, shared
		}
		if shared == most {
			twins = append(twins, table)
		}
	}
	if most == 2 {
		return 0
	}
	for _, row := range shown.rows {
		agrees := func(twin seenTable) bool {
			return slices.ContainsFunc(twin.rows, func(exact []string) bool {
				numbers := 0
				for i, heading := range shown.headings {
					if value, err := strconv.ParseFloat(twin.cell(exact, heading), 64); err == nil {
						if numbers++; !standsFor(row[i], value) {
							return false
						}
					}
				}
				named := !slices.Contains(shown.headings, "option") || strings.Contains(shown.cell(row, "option"), twin.cell(exact, "option")) ||
					strings.HasSuffix(shown.cell(row, "option"), "‡") && twin.cell(exact, "option") == "usual"
				if named {
					compared += numbers
				}
				return named
			})
		}
		if !slices.ContainsFunc(twins, agrees) {
			t.Errorf("%s: the CSV has no row %q under %q", what, row, shown.headings)
		}
	}
	return compared
}

func exactTables(t *testing.T, command string) map[string]seenTable {
	t.Helper()
	return tablesOfCSV(t, ledgerEnergy.output(t, command, "csv"))
}

func TestMarkdownRoundsTheFiguresOfTheCSV(t *testing.T) {
	for _, command := range siteCommands {
		tables, compared := exactTables(t, command), 0
		for _, block := range regexp.MustCompile(`(?m)(^\|.*\n)+`).FindAllString(ledgerEnergy.output(t, command, "markdown"), -1) {
			var rows [][]string
			for line := range strings.Lines(strings.ReplaceAll(block, `\`, "")) {
				rows = append(rows, strings.Split(strings.TrimSuffix(strings.TrimPrefix(line, "| "), " |\n"), " | "))
			}
			compared += agreesWithCSV(t, command, seenTable{headings: rows[0], rows: rows[2:]}, tables)
		}
		if compared < 20 {
			t.Errorf("%s: only %d numbers were compared", command, compared)
		}
	}
}

func TestTheAnswerOpensWithTheFiguresOfBothWinners(t *testing.T) {
	a := ledgerEnergy.answer(t, "main")
	for form, rule := range map[string]string{"table": "\n---", "markdown": "\n| ---"} {
		opening, _, _ := strings.Cut(ledgerEnergy.output(t, "main", form), rule) // up to the first table
		if a.Upgrade.Payback < handYears || !strings.Contains(strings.Join(strings.Fields(opening), " "), "never pays back") {
			t.Errorf("%s does not say that a payback of %v years is none:\n%s", form, a.Upgrade.Payback, opening)
		}
		for what, value := range map[string]float64{
			"the extra capital of least energy cost": a.Upgrade.Capital, "its saving": a.Upgrade.CostSaved,
			"the capital of least lifetime cost": a.LeastLifetime.Capital, "its energy cost": a.LeastLifetime.EnergyCost,
		} {
			if !mentions(opening, value) {
				t.Errorf("%s lacks %s, %v:\n%s", form, what, value, opening)
			}
		}
	}
}
