package main

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// cadDrawing is the type Drawing of testdata/dxf.py.
type cadDrawing struct {
	Faults, Texts []string
	Units         int
	Outlines      map[string]map[string][][2]float64
	Dimensions    map[string][]cadMeasure
}

type cadMeasure struct {
	Value float64
	Label string
}

// readDXF has ezdxf, which shares no code with us, read and audit the files.
func readDXF(t *testing.T, paths ...string) []cadDrawing {
	t.Helper()
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.CommandContext(t.Context(), python, "-c", "import ezdxf").Run() != nil {
			continue
		}
		reader := exec.CommandContext(t.Context(), python, append([]string{filepath.Join("testdata", "dxf.py")}, paths...)...)
		reader.Stderr = os.Stderr
		out, err := reader.Output()
		must(t, err)
		var drawings []cadDrawing
		must(t, json.Unmarshal(out, &drawings))
		for i, d := range drawings {
			if len(d.Faults) > 0 || d.Units != 4 {
				t.Errorf("%s has the units %d, and the faults %q", paths[i], d.Units, d.Faults)
			}
		}
		return drawings
	}
	if os.Getenv("FISHRACK_NEED_EZDXF") != "" {
		t.Fatal("Python has no ezdxf, and FISHRACK_NEED_EZDXF is set")
	}
	t.Skip("Python has no ezdxf; install python3-ezdxf to test the DXF files")
	return nil
}

// measures wants a view to dimension these lengths or angles, and to label each dimension with what it measures.
func (d cadDrawing) measures(t *testing.T, view string, wanted ...float64) {
	t.Helper()
	for _, want := range wanted {
		if !slices.ContainsFunc(d.Dimensions[view], func(m cadMeasure) bool { return math.Abs(m.Value-want) < 1e-3 }) {
			t.Errorf("%s does not measure %.1f, but %v", view, want, d.Dimensions[view])
		}
	}
	for _, m := range d.Dimensions[view] {
		numbers := numbersIn(m.Label)
		if math.Abs(numbers[len(numbers)-1]-m.Value) > 0.5 {
			t.Errorf("%s labels %.1f as %q", view, m.Value, m.Label)
		}
	}
}

// shows wants a view to have so many outlines on a layer, and the first to be of a size.
func (d cadDrawing) shows(t *testing.T, view, layer string, count int, width, height float64) {
	t.Helper()
	got := d.Outlines[view][layer]
	if len(got) != count || math.Abs(got[0][0]-width) > 0.1 || math.Abs(got[0][1]-height) > 0.1 {
		t.Errorf("%s has %d on %s, such as %.1f; want %d of %.1f by %.1f", view, len(got), layer, got[:min(1, len(got))], count, width, height)
	}
}

// cadSite has two racks, each 3 m wide and 2 m high.
const cadSite = `
name: "50%%u ^J off"
plant: {discharge: 1}
channel: {width: 6, depth: 1.5, freeboard: 0.5, drawdown: 0.2, racks: 2}
fish: {min_guidance_inclined: 0, min_guidance_angled: 0}
structure: {frame: 50, spacer_size: 25}
rack: Bid
search: {families: [inclined], angle_step: 15, thickness: [8], bar_depth: [60]}
options:
  - {name: Bid, gap: 20, thickness: 10, angle: 30, %s}
`

func writeDXF(t *testing.T, rack string, args ...string) string {
	t.Helper()
	dir := t.TempDir()
	path := filepath.Join(dir, "rack.dxf")
	site := write(t, dir, "site.yaml", strings.Replace(cadSite, "%s", rack, 1))
	optimise(t, exitDone, append(args, "--site", site, "--experimental", "--dxf", path)...)
	return path
}

func TestDXFHasEveryFamilyAtFullSize(t *testing.T) {
	t.Parallel()
	const sized = ", bar_depth: 60, spacer_rows: 9, support_rows: 1, support_shape: round, beam_size: 200"
	drawings := readDXF(t,
		writeDXF(t, "family: inclined, piers: 1"+sized),
		writeDXF(t, "family: horizontal, profile: hydrodynamic, bar_depth: 100, spacer_rows: 14, support_rows: 2, beam_size: 150"),
		writeDXF(t, "family: perpendicular, piers: 2"+sized),
		writeDXF(t, "family: streamwise, piers: 2"+sized),
		writeDXF(t, "family: round-bar, support_size: 20"),
		writeDXF(t, "family: cable"),
		writeDXF(t, "family: vertical, support_rows: 1, capital: 50000"))
	inclined, horizontal, perpendicular, streamwise := drawings[0], drawings[1], drawings[2], drawings[3]
	const section = "Section square to the rack"
	root3 := math.Sqrt(3)

	// Within the frame, 2,900 mm take 96 bars at a pitch of 30 mm, and 1,900 mm take 63.
	inclined.measures(t, "Plan", 6000, 2000*root3)
	inclined.measures(t, "Long section", 30, 1500, 500, 2000*root3)
	inclined.measures(t, "Face", 3000, 4000)
	inclined.measures(t, "Bar section", 10, 20, 60, 25, 35)
	inclined.measures(t, "Beam section", 200)
	inclined.shows(t, "Face", "BARS", 2*96, 10, 4000)
	inclined.shows(t, "Face", "SPACERS", 2*9, 3000, 25)
	inclined.shows(t, "Face", "FRAME", 4, 50, 4000)
	inclined.shows(t, "Face", "PIERS", 2, 200, 4000)
	inclined.shows(t, "Long section", "BEAMS", 1, 200, 200)
	inclined.shows(t, "Long section", "SPACERS", 9, 25, 25)

	horizontal.shows(t, "Face", "BARS", 63, 6000, 10)
	horizontal.shows(t, "Face", "BEAMS", 2, 150, 2000)
	horizontal.shows(t, section, "BARS", 63, 100, 10)
	horizontal.shows(t, section, "BEAMS", 1, 300, 2000)
	horizontal.measures(t, "Post section", 150, 300)

	perpendicular.shows(t, "Face", "BARS", 196, 10, 2000)
	perpendicular.shows(t, "Plan", "BARS", 2*196, 5*root3+30, 5+30*root3)
	streamwise.shows(t, "Plan", "BARS", 2*96, 60, 10)
	streamwise.shows(t, section, "BEAMS", 1, 200, 200)

	for _, angled := range drawings[1:6] {
		angled.measures(t, "Plan", 30, 6000, 3000*root3)
		angled.measures(t, section, 1500, 500)
		angled.measures(t, "Face", 6000, 2000)
		angled.measures(t, "Bar section", 10, 20)
	}
	drawings[5].shows(t, section, "BARS", 63, 10, 10)
	drawings[6].measures(t, "Face magnified", 20)
	if title := inclined.Texts[0]; !strings.HasPrefix(title, "50% %u ^J off") {
		t.Errorf("the site's name is read as %q", title)
	}
}

func TestDXFSpeaksTheReadersLanguage(t *testing.T) {
	t.Parallel()
	d := readDXF(t, writeDXF(t, "family: inclined, bar_depth: 62.5", "--lang", "de", "--units", "us"))[0]
	d.shows(t, "Stabquerschnitt", "STAEBE", 3, 62.5, 10)
	if labels := fmt.Sprint(d.Dimensions["Stabquerschnitt"]); !strings.Contains(labels, "62,5 [2,461 in]") || !slices.Contains(d.Texts, "Längsschnitt") {
		t.Errorf("the labels are %s, and the texts %q", labels, d.Texts)
	}
}

func TestDXFSaysThatTheNearestMissFails(t *testing.T) {
	path := filepath.Join(t.TempDir(), "rack.dxf")
	optimise(t, exitNoAnswer, "--site", example("nothing-fits"), "--dxf", path)
	if !strings.Contains(read(t, path), "This rack does not comply: ") {
		t.Error("the drawing does not say so")
	}
}

func TestDXFIsNeverWrittenOverAnInput(t *testing.T) {
	const text = "plant: {discharge: 3}\nchannel: {width: 4, depth: 2}\n"
	for _, name := range []string{"site.dxf", "site.yaml"} {
		site := write(t, t.TempDir(), name, text)
		optimise(t, exitBadInput, "--site", site, "--dxf", site)
		if read(t, site) != text {
			t.Errorf("%s was changed", name)
		}
	}
}
