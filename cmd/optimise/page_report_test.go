package main

import (
	"math"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	printing "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// twin is a made-up intake with two racks, and bids whose every part is stated.
const twin = `
report: {author: Example Engineering, client: Example Hydro, reference: EX-14, date: 2026-03-05}
plant: {discharge: 30, head: 4}
channel: {width: 15, depth: 3, freeboard: 1, drawdown: 0.4, racks: 2}
economics: {discount_rate: 0.035}
existing: {thickness: 10, gap: 80}
search: {angle_step: 5, thickness: [6, 8]}
options:
  - {name: Sloped, family: inclined, thickness: 8, bar_depth: 60, gap: 20, angle: 30, spacer_rows: 9, support_rows: 3, support_shape: round, beam_size: 250, piers: 2, capital: 500000}
  - {name: Wings, family: horizontal, thickness: 8, bar_depth: 60, gap: 20, angle: 30, spacer_rows: 5, support_rows: 4, support_shape: round, beam_size: 400}
  - {name: In line, family: streamwise, thickness: 8, bar_depth: 50, gap: 16, angle: 35, support_rows: 1, piers: 3}
`

func pageOf(t *testing.T, code int, args ...string) *goquery.Document {
	t.Helper()
	path := filepath.Join(t.TempDir(), "page.html")
	optimise(t, code, append(args, "--report", path)...)
	page, err := goquery.NewDocumentFromReader(strings.NewReader(read(t, path)))
	must(t, err)
	return page
}

func wordsOf(s *goquery.Selection) string { return strings.Join(strings.Fields(s.Text()), " ") }

func holds(t *testing.T, s *goquery.Selection, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if text := wordsOf(s); !strings.Contains(text, want) {
			t.Errorf("%q is not in %.600q", want, text)
		}
	}
}

func TestPageLeadsWithTheVerdictAndNamesNoFlags(t *testing.T) {
	flag := regexp.MustCompile(`--[a-zA-Z]\S*|⟦.*?⟧`)
	for _, c := range []struct {
		args                []string
		code                int
		advice, card, title string
	}{
		{args: []string{"--site", example("site")}, advice: "Build an angled rack", card: "330,000 EUR", title: "advised"},
		{args: []string{"--site", example("site"), "--objective", "energy"}, advice: "Build an inclined rack", card: "970,000 EUR", title: "advised"},
		{args: []string{"--site", example("halle-planena")}, advice: "Keep", card: "existing", title: "kept"},
		{args: []string{"--site", example("nothing-fits")}, code: exitNoAnswer, advice: "No rack", title: "nearest miss"},
		{args: []string{"--site", example("mill"), "--method", "hybrid", "--experimental"}, advice: "Build", card: "Advised", title: "advised"},
		{args: []string{"pareto", "--Q", "3", "--width", "4", "--depth", "2"}, advice: "Build", card: "Advised", title: "advised"},
	} {
		page := pageOf(t, c.code, c.args...)
		holds(t, page.Find("main p").First(), c.advice)
		holds(t, page.Find(".card.chosen"), c.card)
		holds(t, page.Find("#rack h2"), c.title)
		if found := flag.FindAllString(page.Find("body").Text(), -1); found != nil {
			t.Errorf("%v: the page says %q", c.args, found)
		}
		links := page.Find("nav a")
		for _, link := range links.EachIter() {
			if heading := page.Find(link.AttrOr("href", "") + " > h2"); heading.Text() != link.Text() {
				t.Errorf("%v: %q leads to %q", c.args, link.Text(), heading.Text())
			}
		}
		if links.Length() != page.Find("h2").Length() || (page.Find("#worked").Length() == 0) != (c.code == exitNoAnswer) {
			t.Errorf("%v: the contents are %q", c.args, links.Text())
		}
		if unproven := page.Find(`.sheet h3:contains("not proven")`).Length() > 0; unproven != slices.Contains(c.args, "--experimental") {
			t.Errorf("%v: drawings of unproven racks: %v", c.args, unproven)
		}
	}
}

func TestPageIsAReportForTheFile(t *testing.T) {
	site := write(t, t.TempDir(), "site.yaml", twin)
	page := pageOf(t, exitDone, "--site", site, "--Q", "28", "--seed", "7")
	holds(t, page.Find(".block"), "Example Engineering", "Example Hydro", "EX-14", "2026-03-05", "commit")
	holds(t, page.Find("#basis"), "may say: design discharge 28 m³/s.", "random numbers 7")
	holds(t, page.Find(`#inputs tr:contains("discount rate")`), "3.5 %", "given")
	holds(t, pageOf(t, exitDone, "--site", example("mill")).Find("#inputs"), "5/5/5/5/5/5/5/5/15/30/30/10 %, from January")
	if text := page.Find("#inputs").Text(); strings.Contains(text, "_") {
		t.Errorf("an input stands under its key: %s", text)
	}
	holds(t, page.Find("#rack"), "made of: bars", "Not designed: piers", "The bypass takes 1.1 m³/s")
	holds(t, page.Find("#front-plot .legend"), "Sloped (quoted)", "Wings (estimated)")
	holds(t, page.Find(".matrix thead"), "Sloped", "Wings", "In line", "existing")
	// 15 m of bar in 6 spans of 8 mm bars is 312.5 thicknesses.
	holds(t, page.Find(`.matrix tbody:contains("Sizing rules") tr:contains("free length") td`).Eq(2), "313, at most 70 FAILS")
	holds(t, page.Find(`.matrix tbody:contains("Fish criteria") .fails`), "80.0, at most 20 mm FAILS")

	// 28 m³/s through 15 m by 3 m, and by 2.6 m.
	worked := page.Find("#worked .worked")
	holds(t, worked, "V1 = Q/(Bc·Hw) = 28/(15 × 3) = 0.62222 m/s", "= 28/(15 × (3 − 0.4)) = 0.71795 m/s")
	us := pageOf(t, exitDone, "--site", site, "--Q", "28", "--units", "us")
	if holds(t, us.Find("#worked > p"), "in SI units"); us.Find("#worked .worked").Text() != worked.Text() {
		t.Error("the worked calculation changes with the units")
	}
}

// shapesOf gives the numbers of each closed or open shape of a class.
func shapesOf(drawing *goquery.Selection, class string) (shapes [][]float64) {
	number := regexp.MustCompile(`-?[\d.]+`)
	for _, path := range drawing.Find("path." + class).EachIter() {
		for _, shape := range strings.Split(path.AttrOr("d", ""), "M")[1:] {
			shapes = append(shapes, numbersIn(strings.Join(number.FindAllString(shape, -1), " ")))
		}
	}
	return shapes
}

func TestPageDrawsToScale(t *testing.T) {
	page := pageOf(t, exitDone, "--site", write(t, t.TempDir(), "site.yaml", twin))
	measures := func(what string, drawn, scale, metres float64) {
		t.Helper()
		if math.Abs(drawn-scale*metres) > 0.05 {
			t.Errorf("%s is drawn as %.3f m, want %.3f", what, drawn/scale, metres)
		}
	}
	counted := func(drawing *goquery.Selection, class string, want int) [][]float64 {
		t.Helper()
		shapes := shapesOf(drawing, class)
		if len(shapes) != want {
			t.Fatalf("%d of %s are drawn, want %d", len(shapes), class, want)
		}
		return shapes
	}
	// A polygon is its corners, anticlockwise from the lower left; a circle has its radius third.
	width := func(box []float64) float64 { return box[2] - box[0] }
	height := func(box []float64) float64 { return box[1] - box[7] }
	sloped := page.Find(`.sheet:has(h3:contains("Sloped")) .drawing`)
	section, face := sloped.Eq(0), sloped.Eq(1)
	water, rack := counted(section, "water", 1)[0], counted(section, "rack", 1)[0]
	scale := height(water) / 3
	measures("the footprint", width(rack), scale, 4*math.Sqrt(3))
	measures("the freeboard", water[7]-rack[3], scale, 1)
	measures("the drawdown", counted(section, "drawdown", 1)[0][1]-water[7], scale, 0.4)
	measures("a beam", 2*counted(section, "support", 3)[0][2], scale, 0.25)

	panels, piers := counted(face, "face", 2), counted(face, "pier", 4)
	scale = width(panels[0]) / 7.5
	measures("a bar", height(panels[0]), scale, 8)
	measures("a pier", width(piers[0]), scale, 0.2)
	measures("a bay", piers[1][0]-piers[0][0], scale, 2.5)
	measures("the dry part", counted(face, "surface", 1)[0][1]-panels[0][7], scale, 2)
	measures("an entrance", width(counted(face, "bypass", 4)[0]), scale, 0.04*45/1.25/4/0.5)
	measures("an upright bar", height(shapesOf(face, "bar")[0]), scale, 8)
	counted(face, "spacer", 18)
	holds(t, face, "3 × 2.5 m", "7.5 m", "4 × 2 m")

	angled := page.Find(`.sheet:has(h3:contains("Wings")) .drawing`)
	plan, face := angled.Eq(0), angled.Eq(1)
	water, wings := counted(plan, "water", 1)[0], counted(plan, "rack", 2)
	scale = height(water) / 15
	measures("the V's mouth", wings[0][1]-wings[1][1], scale, 15)
	measures("the V's point", wings[0][3]-wings[1][3], scale, 0)
	measures("the V's length", width(wings[1]), scale, 7.5*math.Sqrt(3))
	measures("a post", 2*counted(plan, "support", 8)[0][2], scale, 0.4)
	counted(plan, "bypass", 2)
	measures("a level bar", width(shapesOf(face, "bar")[0]), height(counted(face, "face", 1)[0])/4, 15)
}

func TestPageStaysSmallWithManyGaps(t *testing.T) {
	page := pageOf(t, exitDone, "--site", write(t, t.TempDir(), "site.yaml", `
plant: {discharge: 8}
channel: {width: 6, depth: 2}
search: {families: [horizontal], profiles: [rectangular], thickness: [8], bar_depth: [60], gap_step: 0.01, angle_step: 5}
`))
	rows := page.Find("#table-by-gap tbody tr")
	if html, _ := page.Html(); len(html) > 1e6 || rows.Length() < 15 || rows.Length() > 25 || rows.Last().Find("td").First().Text() != "20" {
		t.Errorf("%d bytes, and %d gaps up to %s", len(html), rows.Length(), wordsOf(rows.Last()))
	}
	holds(t, page.Find("#front"), "One gap in 48 is listed")
}

func TestPagePrintsTheVerdictOnPageOne(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext, of Poppler, is not on the PATH")
	}
	b := newBrowser(t)
	b.open(exitDone, "--site", write(t, t.TempDir(), "site.yaml", twin))
	pdf, err := chromedp.Call(b.ctx, printing.PrintToPDF, printing.PrintToPDFParams{PreferCSSPageSize: new(true)})
	must(t, err)
	text, err := exec.CommandContext(t.Context(), "pdftotext", "-l", "1", write(t, t.TempDir(), "page.pdf", string(pdf.Data)), "-").Output()
	must(t, err)
	for _, want := range []string{`Build an`, `pays\s+back`, `Lifetime cost`, `(?s)EX-14.*EX-14`, `1 ?/ ?\d+`} {
		if !regexp.MustCompile(want).Match(text) {
			t.Errorf("page one lacks %s:\n%s", want, text)
		}
	}
}
