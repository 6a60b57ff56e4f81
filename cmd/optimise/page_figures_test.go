package main

import (
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
)

// page is that of the risk command, so that its scenarios are those of that command's tables.
func (l ledger) page(t *testing.T) *goquery.Document {
	t.Helper()
	page, err := goquery.NewDocumentFromReader(strings.NewReader(l.output(t, "risk", "html")))
	must(t, err)
	return page
}

func numbersIn(text string) []float64 {
	var numbers []float64
	for _, shown := range shownNumber.FindAllString(text, -1) {
		number, _ := strconv.ParseFloat(strings.ReplaceAll(shown, ",", ""), 64) // the pattern admits nothing else
		numbers = append(numbers, number)
	}
	return numbers
}

// place reads a position, in per cent of a plot.
func place(s *goquery.Selection, attribute string) float64 {
	return numbersIn(s.AttrOr(attribute, "0"))[0]
}

// within reports whether a position lies on a rectangle.
func within(at float64, rect *goquery.Selection, slack float64) bool {
	return at >= place(rect, "x")-slack && at <= place(rect, "x")+place(rect, "width")+slack
}

// scaleOf reads an axis from its labels, as a reader does. It turns a position into a value.
func scaleOf(t *testing.T, figure *goquery.Selection, attribute string) func(float64) float64 {
	t.Helper()
	labels := figure.Find(map[string]string{"x": `text[text-anchor=middle]:not(.callout)`, "y": `text[text-anchor=end]`}[attribute])
	if labels.Length() < 2 {
		t.Fatalf("%q has no %s axis", figure.Find("h4").Text(), attribute)
	}
	value := func(label *goquery.Selection) float64 {
		text := label.Text()
		return numbersIn(text)[0] * max(1, map[string]float64{"k": 1e3, "M": 1e6}[text[len(text)-1:]])
	}
	first, last := labels.First(), labels.Last()
	slope := (value(last) - value(first)) / (place(last, attribute) - place(first, attribute))
	return func(at float64) float64 { return value(first) + slope*(at-place(first, attribute)) }
}

// curvesOf gives the points of each line, and a thousandth of the plot's height.
func curvesOf(t *testing.T, figure *goquery.Selection) (curves [][][2]float64, slack float64) {
	t.Helper()
	x, y := scaleOf(t, figure, "x"), scaleOf(t, figure, "y")
	for _, line := range figure.Find(".plot path.series").EachIter() {
		var curve [][2]float64
		for pair := range slices.Chunk(numbersIn(line.AttrOr("d", "")), 2) {
			curve = append(curve, [2]float64{x(pair[0]), y(pair[1])})
		}
		curves = append(curves, curve)
	}
	return curves, y(0) - y(0.1)
}

func chartsAlong(page *goquery.Document, word string) *goquery.Selection {
	return page.Find(`figure:has(.axis-name.along:contains("` + word + `"))`)
}

func TestPageCardsShowTheFiguresOfTheJSON(t *testing.T) {
	for _, l := range ledgers {
		a, shown := l.answer(t, "main"), map[seenRack]bool{}
		for _, card := range l.page(t).Find(".card").EachIter() {
			candidates := []*seenEntry{a.LeastLifetime} // which is advised
			role := strings.ToLower(card.Find("h3").Text())
			for word, o := range map[string]*seenEntry{"lifetime": a.LeastLifetime, "energy": a.LeastEnergy, "today": a.Existing} {
				if strings.Contains(role, word) {
					candidates = []*seenEntry{o}
				}
			}
			if i := slices.IndexFunc(candidates, func(o *seenEntry) bool { return o != nil && cardShows(card, o.seenOption) }); i >= 0 {
				shown[candidates[i].Rack] = true
			} else {
				t.Errorf("%v: the card %q is not of its rack", l, card.Text())
			}
		}
		for _, o := range []*seenEntry{a.LeastEnergy, a.LeastLifetime, a.Existing} {
			if o != nil && !shown[o.Rack] {
				t.Errorf("%v: no card shows %+v", l, o.Rack)
			}
		}
	}
}

// cardShows knows each fact by a word of its label and by its unit.
func cardShows(card *goquery.Selection, o seenOption) bool {
	known := 0
	for _, term := range card.Find("dt").EachIter() {
		label, text := strings.ToLower(term.Text()), term.Next().Text()
		if strings.Contains(label, "criteria") && strings.Contains(text, "not") == o.Compliant {
			return false
		}
		for _, fact := range []struct {
			word, unit string
			value      float64
		}{
			{word: "clogged", unit: "mm", value: o.Clogged}, {word: "head loss", unit: "mm", value: o.HeadLoss},
			{word: "today", unit: "EUR", value: o.ExtraCost}, {word: "energy", unit: "MWh", value: o.Energy},
			{word: "capital", unit: "EUR", value: o.Capital}, {word: "lifetime", unit: "EUR", value: o.Lifetime},
			{word: "a year", unit: "EUR", value: o.EnergyCost},
		} {
			if strings.Contains(label, fact.word) && strings.Contains(text, fact.unit) {
				if known++; !roundsTo(shownNumber.FindString(text), fact.value) {
					return false
				}
				break
			}
		}
	}
	return known >= 5
}

func TestPageGaugesGiveEachChecksVerdict(t *testing.T) {
	for _, l := range ledgers {
		var checks []seenCheck
		for _, o := range l.answer(t, "main").every() {
			checks = append(checks, o.Checks...)
		}
		gauges := l.page(t).Find(".gauge")
		for _, gauge := range gauges.EachIter() {
			value := gauge.Find("b").First()
			words := strings.TrimPrefix(value.Parent().Text(), value.Text())
			bar, limitAt := place(gauge.Find(".value"), "width"), place(gauge.Find(".tick"), "x1")
			if !slices.ContainsFunc(checks, func(c seenCheck) bool {
				return roundsTo(shownNumber.FindString(value.Text()), c.Value) && mentions(words, c.Limit) &&
					math.Abs(bar-min(100, limitAt*c.Value/c.Limit)) < 0.02 && within(bar, gauge.Find(".band"), 0.01) == c.Pass &&
					gauge.HasClass("failed") != c.Pass && strings.Contains(strings.ToLower(words), "fail") != c.Pass
			}) {
				html, _ := goquery.OuterHtml(gauge)
				t.Errorf("%v: no check is as shown by %s", l, html)
			}
		}
		if failed := gauges.Filter(".failed").Length(); gauges.Length() < 9 || l == ledgerSwamped && failed == 0 {
			t.Errorf("%v: %d gauges, of which %d fail", l, gauges.Length(), failed)
		}
	}
}

func TestPageShadesTheAnglesThatComply(t *testing.T) {
	for _, l := range []ledger{ledgerEnergy, ledgerSwamped} {
		s, racks, shaded := l.hand(), l.answer(t, "main").every(), 0
		charts := chartsAlong(l.page(t), "angle")
		for _, chart := range charts.EachIter() {
			title, x, y := chart.Find("h4").Text(), scaleOf(t, chart, "x"), scaleOf(t, chart, "y")
			curves, slack := curvesOf(t, chart)
			dot := chart.Find(".plot use")
			i := slices.IndexFunc(racks, func(o seenEntry) bool {
				return strings.Contains(title, o.Name) && math.Abs(x(place(dot, "x"))-o.Rack.Angle) < 0.05 && math.Abs(y(place(dot, "y"))-o.HeadLoss) < slack
			})
			if i < 0 || len(curves) != 1 || len(curves[0]) < 20 {
				t.Errorf("%v: %s has no curve, or its dot is no rack's", l, title)
				continue
			}
			for _, p := range curves[0] {
				r := racks[i].Rack
				r.Angle = math.Round(4*p[0]) / 4
				r = s.fewestRows(r)
				at := (r.Angle - x(0)) / (x(1) - x(0))
				inBand := chart.Find(".band").FilterFunction(func(_ int, band *goquery.Selection) bool { return within(at, band, 0.05) }).Length() > 0
				if want := s.millimetres(s.xi(r, 0)); math.Abs(p[1]-want) > slack || inBand == s.fails(r) {
					t.Errorf("%v: %s at %v° shows %.1f mm and shading %v, want %.1f and %v", l, title, r.Angle, p[1], inBand, want, !s.fails(r))
					break
				}
				if inBand {
					shaded++
				}
			}
		}
		if charts.Length() < 2 || shaded == 0 && l == ledgerEnergy {
			t.Errorf("%v: %d charts with %d shaded angles", l, charts.Length(), shaded)
		}
	}
}

func TestPageCloggingCurvesAreThoseByHand(t *testing.T) {
	s, racks := ledgerEnergy.hand(), ledgerEnergy.answer(t, "main").every()
	chart := chartsAlong(ledgerEnergy.page(t), "clog")
	curves, slack := curvesOf(t, chart)
	legend := chart.Find(".legend li")
	if len(curves) < 3 || legend.Length() != len(curves) {
		t.Fatalf("%d curves, and %d in the legend", len(curves), legend.Length())
	}
	for i, curve := range curves {
		name := legend.Eq(i).Text()
		follows := func(o seenEntry) bool {
			return strings.Contains(name, o.Name) && !slices.ContainsFunc(curve, func(p [2]float64) bool {
				want := s.millimetres(s.xi(o.Rack, max(0, p[0]/100)))
				return math.Abs(p[1]-want) > slack+0.002*want
			})
		}
		if !slices.ContainsFunc(racks, follows) || math.Abs(curve[0][0]) > 0.1 || math.Abs(curve[len(curve)-1][0]-64) > 0.1 {
			t.Errorf("%s: %.1f", name, curve)
		}
	}
}

func TestPageDurationCurveIsTheSites(t *testing.T) {
	curves, slack := curvesOf(t, chartsAlong(ledgerEnergy.page(t), "exceeded"))
	for _, p := range curves[0] {
		if want := 10.2 - 0.08*p[0]; math.Abs(p[1]-want) > slack {
			t.Fatalf("%.2f m³/s at %.0f %%, want %.2f", p[1], p[0], want)
		}
	}
}

func TestPagePlotsEachPointOfTheFront(t *testing.T) {
	plot := ledgerEnergy.page(t).Find("#front-plot")
	x, y := scaleOf(t, plot, "x"), scaleOf(t, plot, "y")
	for _, o := range ledgerEnergy.answer(t, "pareto").Front {
		if plot.Find("use[data-design]").FilterFunction(func(_ int, mark *goquery.Selection) bool {
			return closeTo(x(place(mark, "x")), o.Capital, 0.002) && closeTo(y(place(mark, "y")), o.EnergyCost, 0.002)
		}).Length() == 0 {
			t.Errorf("no point at %+v", o.seenCosts)
		}
	}
}

func TestPageRangesAreThoseOfTheRisk(t *testing.T) {
	a := ledgerEnergy.answer(t, "risk")
	var yearly, lifelong []seenInterval
	for _, o := range slices.Concat(a.Options, a.Rivals) {
		yearly, lifelong = append(yearly, o.EnergyInterval), append(lifelong, o.LifetimeInterval)
	}
	advised := ledgerLifetime.answer(t, "risk")
	for _, s := range advised.Tornado {
		lifelong = append(lifelong, seenInterval{P10: s.Lifetime[0], P50: advised.Recommended.Lifetime, P90: s.Lifetime[1]})
	}
	for _, s := range a.Tornado {
		yearly = append(yearly, seenInterval{P10: s.Energy[0], P50: a.Recommended.EnergyCost, P90: s.Energy[1]})
	}
	stated := pageOf(t, exitDone, "risk", "--site", filepath.Join("testdata", "ledger.yaml"), "--Q", "12", "--objective", "energy", "--scenarios", strconv.Itoa(ledgerScenarios))
	figures := ledgerEnergy.page(t).Find("figure:has(.bars)").AddSelection(stated.Find("figure:has(.bars)"))
	for _, figure := range figures.EachIter() {
		x, title, ranges := scaleOf(t, figure, "x"), figure.Find("h4").Text(), yearly
		if strings.Contains(title, "lifetime") {
			ranges = lifelong
		}
		for _, bar := range figure.Find(".range").EachIter() {
			from := place(bar, "x")
			got := seenInterval{P10: x(from), P50: x(place(bar.SiblingsFiltered(".tick"), "x1")), P90: x(from + place(bar, "width"))}
			if !slices.ContainsFunc(ranges, func(want seenInterval) bool {
				return max(math.Abs(got.P10-want.P10), math.Abs(got.P50-want.P50), math.Abs(got.P90-want.P90)) < x(0.1)-x(0)
			}) {
				t.Errorf("%s: %+v is no range of the JSON", title, got)
			}
		}
	}
	if figures.Find(".range").Length() < len(a.Options)+len(a.Rivals)+2*len(a.Tornado) || figures.Find(`h4:contains("lifetime")`).Length() != 2 {
		t.Error("the page lacks the ranges")
	}
}

func TestPageTablesRoundTheFiguresOfTheCSV(t *testing.T) {
	tables := map[string]seenTable{}
	for _, command := range siteCommands {
		for name, table := range exactTables(t, command) {
			tables[command+" "+name] = table
		}
	}
	page := ledgerEnergy.page(t)
	for _, name := range []string{"best-value", "least-energy", "by-gap", "water", "criteria", "intervals", "measurements"} {
		var shown seenTable
		for _, row := range page.Find("#table-" + name + " tbody tr").EachIter() {
			shown.headings = row.Find("td").Map(func(_ int, cell *goquery.Selection) string { return cell.AttrOr("data-label", "") })
			shown.rows = append(shown.rows, row.Find("td").Map(func(_ int, cell *goquery.Selection) string { return cell.Text() }))
		}
		if agreesWithCSV(t, name, shown, tables) == 0 {
			t.Errorf("the page's table %s has no figure of the CSV", name)
		}
	}
}
