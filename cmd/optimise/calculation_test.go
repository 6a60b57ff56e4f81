package main

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// liveSite has a bid whose name would be a formula, if it were taken for one.
const liveSite = `
plant: {discharge: 20, head: 4}
channel: {width: 12, depth: 3, length: 25, freeboard: 0.5, drawdown: 0.2, racks: 2}
structure: {frame: 30, rake_depth: 20}
existing: {thickness: 10, gap: 80}
%s
options:
  - {name: "=1+1", family: %s, thickness: 8, gap: %v, angle: %v, %s}
`

// liveCase is a bid whose workbook is edited.
type liveCase struct{ family, rack, site, language, units string }

const (
	heldRack = "bar_depth: 60, spacer_rows: 15, support_rows: 3"
	curve    = "flows: {duration_curve: [[0, 90], [30, 25], [100, 3]]}"
	seasons  = "clogging: [0, 0, 0.1, 0.1, 0, 0, 0, 0, 0, 0.3, 0.3, 0]\n" +
		"economics: {discount_rate: 0, price: [90, 90, 90, 60, 60, 60, 60, 60, 60, 90, 90, 90]}"
)

var liveCases = []liveCase{
	{"inclined", heldRack + ", piers: 1, beam_size: 150", "fish: {velocities: measured}\n" + seasons, "en", "si"},
	{"horizontal", heldRack + ", profile: hydrodynamic, support_shape: round, beam_size: 300", curve, "de", "us"},
	{"perpendicular", "bar_depth: 60, spacer_rows: 5, support_rows: 0, capital: 400000", seasons, "fr", "si"},
	{"streamwise", heldRack + ", profile: hydrodynamic, support_size: 90", curve + "\nclogging: 0.2", "en", "us"},
	{"round-bar", "spacer_rows: 30, support_rows: 10, beam_size: 80", "stops: {months: [10]}\n" + curve, "fr", "us"},
	{"cable", "spacer_rows: 0", seasons, "de", "si"},
	{"vertical", "bar_depth: 60", "clogging: 0.1", "en", "si"},
}

// check runs the command on the bid, whether it complies or not.
func (c liveCase) check(t *testing.T, gap, angle float64, args ...string) string {
	t.Helper()
	site := write(t, t.TempDir(), "site.yaml", fmt.Sprintf(liveSite, c.site, c.family, gap, angle, c.rack))
	var stdout, stderr strings.Builder
	code := run(t.Context(), append([]string{"check", "--site", site}, args...), &stdout, &stderr)
	if code != exitDone && code != exitNoAnswer {
		t.Fatalf("%s: %s", c.family, &stderr)
	}
	return stdout.String()
}

// liveBook is a workbook, with the sheet that calculates.
type liveBook struct {
	*excelize.File
	sheet string
	cells map[string]string // addresses by name
}

func openLive(t *testing.T, path string) liveBook {
	t.Helper()
	file, err := excelize.OpenFile(path, excelize.Options{RawCellValue: true})
	must(t, err)
	t.Cleanup(func() { must(t, file.Close()) })
	book := liveBook{File: file, cells: map[string]string{}}
	for _, name := range file.GetDefinedName() {
		sheet, address, _ := strings.Cut(name.RefersTo, "!")
		book.sheet, book.cells[name.Name] = strings.Trim(sheet, "'"), strings.ReplaceAll(address, "$", "")
	}
	return book
}

func (b liveBook) number(t *testing.T, address string) float64 {
	t.Helper()
	text, err := b.GetCellValue(b.sheet, address, excelize.Options{RawCellValue: true})
	must(t, err)
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatalf("%s: %s holds %q", b.Path, address, text)
	}
	return value
}

// saveUncalculated saves a workbook without the values of its formulas.
func (b liveBook) saveUncalculated(t *testing.T, path string) string {
	t.Helper()
	must(t, b.UpdateLinkedValue())
	must(t, b.SaveAs(path))
	return path
}

// recalculate has LibreOffice open workbooks, and gives the folder in which it saved them.
func recalculate(t *testing.T, paths []string) string {
	t.Helper()
	if _, err := exec.LookPath("soffice"); err != nil && os.Getenv("FISHRACK_NEED_LIBREOFFICE") == "" {
		t.Skip("soffice, of LibreOffice, is not on the PATH")
	}
	folder := t.TempDir()
	profile := "-env:UserInstallation=file://" + filepath.ToSlash(t.TempDir())
	args := append([]string{profile, "--headless", "--convert-to", "xlsx", "--outdir", folder}, paths...)
	must(t, exec.CommandContext(t.Context(), "soffice", args...).Run())
	return folder
}

func TestLibreOfficeRecalculatesTheWorkbook(t *testing.T) {
	t.Parallel()
	const gap, angle = 12.7, 32 // as edited; half an inch
	folder := t.TempDir()
	var paths []string
	for _, c := range liveCases {
		path := filepath.Join(folder, c.family+".xlsx")
		c.check(t, 20, 24, "--xlsx", path, "--lang", c.language, "--units", c.units)
		book := openLive(t, path)
		paths = append(paths, book.saveUncalculated(t, filepath.Join(folder, c.family+"-same.xlsx")))
		typed := map[string]float64{"si": gap, "us": 0.5}[c.units]
		must(t, book.SetCellValue(book.sheet, book.cells["gap"], typed))
		must(t, book.SetCellValue(book.sheet, book.cells["angle"], angle))
		paths = append(paths, book.saveUncalculated(t, filepath.Join(folder, c.family+"-edited.xlsx")))
	}
	recalculated := recalculate(t, paths)

	for _, c := range liveCases {
		stored := openLive(t, filepath.Join(folder, c.family+".xlsx"))
		same := openLive(t, filepath.Join(recalculated, c.family+"-same.xlsx"))
		rows, err := stored.GetRows(stored.sheet)
		must(t, err)
		for i, row := range rows[1:] {
			for column, letter := range map[int]string{2: "C", 4: "E"} {
				address := letter + strconv.Itoa(i+2)
				if column >= len(row) || row[column] == "" {
					continue
				}
				if got, want := same.number(t, address), stored.number(t, address); math.Abs(got-want) > 1e-11*math.Abs(want) {
					t.Errorf("%s: %s is stored as %v, and calculates as %v", c.family, row[1], want, got)
				}
			}
		}

		var answer struct {
			Options []struct {
				figures
				Checks []struct{ Pass bool }
			}
		}
		must(t, json.Unmarshal([]byte(c.check(t, gap, angle, "--format", "json")), &answer))
		bid, failing := answer.Options[0], 0.0
		for _, check := range bid.Checks {
			if !check.Pass {
				failing++
			}
		}
		headLoss := bid.HeadLoss / map[string]float64{"si": 1, "us": 25.4}[c.units]
		edited := openLive(t, filepath.Join(recalculated, c.family+"-edited.xlsx"))
		for i, want := range []float64{headLoss, bid.EnergyLoss, bid.EnergyCost, bid.Capital, bid.LifetimeCost, failing} {
			if got := edited.number(t, "C"+strconv.Itoa(i+3)); math.Abs(got-want) > 1e-11*want {
				t.Errorf("%s: result %d is %v once edited, want %v", c.family, i+1, got, want)
			}
		}
	}
}

func TestTheCalculationHoldsOnlyNamesThatExcelTakes(t *testing.T) {
	// No name may look like an address, and Excel does not tell capitals apart.
	name, address := regexp.MustCompile(`^[a-z][a-z0-9_]+$`), regexp.MustCompile(`^([a-z]{1,3}\d+|r\d*c\d*)$`)
	for _, c := range liveCases {
		path := filepath.Join(t.TempDir(), "book.xlsx")
		c.check(t, 20, 24, "--xlsx", path, "--lang", c.language, "--units", c.units)
		book := openLive(t, path)
		for cell := range book.cells {
			if !name.MatchString(cell) || address.MatchString(cell) {
				t.Errorf("%s: a cell is named %q", c.family, cell)
			}
		}
		title, err := book.GetCellValue(book.sheet, "B2")
		must(t, err)
		formula, err := book.GetCellFormula(book.sheet, "B2")
		must(t, err)
		if !strings.Contains(title, "=1+1") || formula != "" || len(book.cells) < 50 {
			t.Errorf("%s: %d names, under the title %q with the formula %q", c.family, len(book.cells), title, formula)
		}
	}
}
