package main

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"

	printing "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// tendered is a made-up site at which only the quoted rack is within the budget.
const tendered = `
rack: Secret
plant: {discharge: 10}
channel: {width: 6, depth: 3}
structure: {spacer_size: 25}
economics: {budget: 7777}
search: {families: [inclined], angle_step: 10}
options:
  - {name: Secret, family: inclined, thickness: 10, bar_depth: 80, gap: 20, angle: 30, spacer_rows: 11, support_rows: 1, beam_size: 150, piers: 1, capital: 6543}
fish: {min_guidance_inclined: 1}
`

func TestTenderSheetHasTheFiguresByHand(t *testing.T) {
	sheet := pageOf(t, exitDone, "--site", write(t, t.TempDir(), "site.yaml", tendered)).Find("#tender")
	// 19.62 kPa on 36 m². The beam bears 1.25 × 19.62 × 3 = 73.6 kN/m over 3 m, so 82.8 kN·m, which at 140 MPa takes 591.2 cm³.
	holds(t, sheet.Find(".needs"), "at most 20 mm", "30° from the floor", "36.0 m²", "19.6 kPa", "at most 140 MPa", "at least 592 cm³", "at least 55 mm")
	holds(t, sheet.Find("#table-loads"), "706", "82.8")
	cells := func(part string) string {
		var texts []string
		for _, cell := range sheet.Find(`#table-reference tr:contains("` + part + `") td`).EachIter() {
			texts = append(texts, wordsOf(cell))
		}
		return strings.Join(texts[3:], " ")
	}
	// A bar bears 588.6 N/m, and has I = 10 × 80³/12 mm⁴. So 5·w·l⁴/(384·E·I) is 6.93 mm.
	if got := cells("bars"); got != "6.00 3.00 62.1 6.9 7,540" {
		t.Errorf("the bars have %s", got)
	}
	// The box has I = (150 × 300³ − 131.25 × 281.25³)/12 = 9.417e7 mm⁴, and 8,086 mm² of steel.
	if got := cells("beams"); got != "6.00 3.00 132 3.9 381" {
		t.Errorf("the beam has %s", got)
	}
	for _, secret := range []string{"Secret", "6,543", "7,777", "EUR"} {
		if strings.Contains(sheet.Text(), secret) {
			t.Errorf("the bidders would read %q", secret)
		}
	}
}

func TestTenderSheetAsksWhatABidIsCheckedBy(t *testing.T) {
	const intake = "plant: {discharge: 12}\nchannel: {width: 7, depth: 3}\n" +
		"search: {families: [horizontal], angle_step: 15, thickness: [8], bar_depth: [60]}\n"
	// Bars 60 mm deep have spacers of 30 mm, which leave 30 mm.
	for structure, rake := range map[string]string{"": "at least 30 mm", "structure: {rake_depth: 22}": "at least 22 mm"} {
		sheet := pageOf(t, exitDone, "--site", write(t, t.TempDir(), "site.yaml", intake+structure)).Find("#tender")
		holds(t, sheet.Find(".needs"), "one over each beam")
		holds(t, sheet.Find(`.needs div:contains("share blocked")`), "at most 0.5")
		holds(t, sheet.Find(`#bid-form tr:contains("spacer_size")`), "30 mm")
		rakes := sheet.Find(`.needs div:contains("rake")`)
		if rakes.Length() != 1 || wordsOf(rakes.Find("dd")) != rake {
			t.Errorf("%q asks for %q", structure, wordsOf(rakes))
		}
	}
}

func TestTenderSheetsOwnBidPassesAsPrinted(t *testing.T) {
	t.Parallel()
	const intake = "plant: {discharge: 12}\nchannel: {width: 7, depth: 3}\n"
	for _, c := range []struct{ more, language, units string }{
		{more: "search: {families: [horizontal], angle_step: 2.5}", language: "de", units: "si"},
		{more: "search: {families: [inclined], angle_step: 5}", language: "fr", units: "us"},
		{more: "search: {angle_step: 5, thickness: [0.3125 in], bar_depth: [2.125 in]}\nfish: {max_gap: 0.625 in}", language: "en", units: "us"},
		{more: "search: {angle_step: 5}\nstructure: {support_size: 120}", language: "en", units: "si"},
	} {
		site := write(t, t.TempDir(), "site.yaml", intake+c.more)
		bid := "\noptions:\n  - name: Ours\n"
		for _, row := range pageOf(t, exitDone, "--site", site, "--lang", c.language, "--units", c.units).Find("#bid-form tbody tr").EachIter() {
			cells := row.Find("td")
			if cells.Eq(2).Text() != "" {
				bid += fmt.Sprintf("    %s: %s\n", cells.Eq(0).Text(), cells.Eq(2).Text())
			}
		}
		advised := parse(t, exitDone, "--site", site, "--objective", "lifetime").Recommended
		checked := parse(t, exitDone, "check", "--site", write(t, t.TempDir(), "bid.yaml", intake+c.more+bid)).Options[0]
		if !closeTo(checked.Capital, advised.Capital, 1e-9) || !closeTo(checked.EnergyCost, advised.EnergyCost, 1e-9) {
			t.Errorf("%s gives %+v, want %+v", bid, checked.figures, advised.figures)
		}
	}
}

func TestExamplePrintsOnTwelvePagesWithTheTenderSheetLast(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext, of Poppler, is not on the PATH")
	}
	b := newBrowser(t)
	for language, title := range map[string]string{"en": "tender sheet", "fr": "fiche de consultation", "de": "Ausschreibungsblatt"} {
		b.open(exitDone, "--site", example("site"), "--lang", language)
		pdf, err := chromedp.Call(b.ctx, printing.PrintToPDF, printing.PrintToPDFParams{PreferCSSPageSize: new(true)})
		must(t, err)
		text, err := exec.CommandContext(t.Context(), "pdftotext", write(t, t.TempDir(), "page.pdf", string(pdf.Data)), "-").Output()
		must(t, err)
		pages := strings.Split(strings.TrimSuffix(string(text), "\f"), "\f")
		if !strings.Contains(pages[len(pages)-1], title) {
			t.Errorf("%s: the tender sheet is not the last page alone", language)
		}
		if language == "en" && len(pages) > 12 {
			t.Errorf("the report has %d pages", len(pages))
		}
	}
}
