package drawing

import (
	"bytes"
	"fmt"
	"math"
	"regexp"
	"slices"
	"testing"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
)

// eachRack visits a random bid of every family at each of some random sites.
func eachRack(t *testing.T, sites int, visit func(what string, s *study.Study, o *study.Option)) {
	t.Helper()
	visited := 0
	for seed := range sites {
		source := testsite.New(seed)
		site := source.Site()
		for _, spec := range family.All {
			p := project.New(site)
			p.Options = []project.Option{{Name: "Bid", Rack: source.Bid(site, models.Family(spec.Name))}}
			s, err := study.New(p, study.Settings{})
			if err == nil { // otherwise its rows fill the section
				visited++
				visit(fmt.Sprint(spec.Name, " at site ", seed), s, s.Named[0])
			}
		}
	}
	if visited < 4*sites {
		t.Fatalf("only %d racks could be built", visited)
	}
}

func TestTheFaceLeavesNoOpeningWiderThanTheGap(t *testing.T) {
	eachRack(t, 40, func(what string, s *study.Study, o *study.Option) {
		face, spec := New(s.Site, o).Face, family.Named(o.Rack.Family)
		row := face.shapes[slices.IndexFunc(face.shapes, func(s shape) bool { return s.layer == bars })]
		across := right
		if spec.Posts {
			across = above
		}
		if spec.Staggered { // as the flow sees them
			across = across.times(math.Sin(o.Rack.Angle * math.Pi / 180))
		}
		first, last := extent(polygon, row.points), extent(polygon, row.at(row.count-1))
		frame, thickness := s.Site.Structure.Frame, first.size().dot(across)
		near, far := first.low.dot(across)-frame, o.Geometry.Spread-frame-last.high.dot(across)
		gap := row.step.dot(across) - thickness
		if math.Abs(thickness-o.Rack.Thickness)+math.Abs(gap-o.Rack.Gap) > 1e-9 || max(near, far) > o.Rack.Gap+1e-9 {
			t.Errorf("%s: bars of %v at a gap of %v leave %v and %v at the edges", what, thickness, gap, near, far)
		}
	})
}

func TestLabelsStayApartAndEveryNumberIsFinite(t *testing.T) {
	broken := regexp.MustCompile(`NaN|Inf|⟦`)
	voice := &message.Voice{Language: "fr", Units: message.US}
	eachRack(t, 12, func(what string, s *study.Study, o *study.Option) {
		sheet := New(s.Site, o)
		for _, v := range append(sheet.Details, sheet.Plan, sheet.Section, sheet.Face) {
			svg := v.SVG(voice)
			if broken.MatchString(fmt.Sprint(svg.Paths, svg.Labels, voice.Say(svg.Caption))) || svg.Width > 1.2*viewWidth || svg.Height > 300 {
				t.Errorf("%s: %s is broken, or %d by %d", what, voice.Say(v.Title), svg.Width, svg.Height)
			}
			marks := annotate(v, v.grain, newDXF(voice).wording(v)).marks
			for i, m := range marks {
				if slices.ContainsFunc(marks[:i], func(other mark) bool { return m.label.room(v.grain).meets(other.label.room(v.grain)) }) {
					t.Errorf("%s: %s overlaps another label", what, m.label.text)
				}
			}
		}
	})
}

func TestDXFGivesEachHandleOnce(t *testing.T) {
	eachRack(t, 2, func(what string, s *study.Study, o *study.Option) {
		lines := bytes.Split(DXF(s, o, message.English), []byte("\r\n"))
		seen := map[string]bool{}
		for pair := range slices.Chunk(lines[:len(lines)-1], 2) {
			code, value := string(bytes.TrimSpace(pair[0])), string(pair[1])
			isHandle := code == "5" || code == "105"
			if isHandle && seen[value] || value == "NaN" {
				t.Fatalf("%s: the group %s has %s", what, code, value)
			}
			seen[value] = seen[value] || isHandle
		}
	})
}

func TestWrapKeepsEveryLetterAndNoLineBreak(t *testing.T) {
	got := wrap("one two\r\nthree  Längsschnitt x", 7)
	want := []string{"one two", "three", "Längssc", "hnitt x"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
