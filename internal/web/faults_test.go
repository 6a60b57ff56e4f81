package web

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
)

func (c client) faults(st state) []fault {
	return decode[answer](c, c.post("/answer", st, http.StatusOK)).Faults
}

func TestAFaultSpeaksInItsFieldsUnit(t *testing.T) {
	c := start(t)
	for _, tc := range []struct {
		st         state
		key        site.Key
		text, want string
	}{
		{key: "plant.efficiency", text: "0.85 %", want: "0.85 % is not possible; give a value from 5 % to 100 %. Did you mean 85 %?"},
		{key: "clogging", text: "120 %", want: "120 % is not possible; give a value from 0 % to 99 %."},
		{key: "risk.price", text: "-5 %", want: "-5 % is not possible; give a value from 0 %"},
		{st: state{Language: "de"}, key: "plant.efficiency", text: "0,85 %", want: "von 5 % bis 100 % an. Meinten Sie 85 %?"},
		// 1 mm and 500 mm, rounded inwards.
		{st: state{Units: message.US}, key: "fish.max_gap", text: "30 in", want: "30 in is not possible; give a value from 0.03938 in to 19.68 in."},
		{st: state{Units: message.US}, key: "plant.discharge", text: "5000 cfs", want: "5000 cfs in a channel 13.12 ft wide"},
	} {
		tc.st.papers = small(site.Draft{tc.key: tc.text})
		got := c.faults(tc.st)
		if len(got) != 1 || got[0].Key != tc.key ||
			!strings.Contains(strings.ReplaceAll(got[0].Text, message.Glue, " "), tc.want) {
			t.Errorf("%s of %s gives %+v", tc.key, tc.text, got)
		}
	}
}

// fileWord finds a key of the site file, or a flag.
var fileWord = regexp.MustCompile(
	`\b(plant|channel|flows|[Ff]ish|bypass|stops|structure|economics|search|existing)\.[a-z]\w+|\b[a-z]+_[a-z]+\b|--[a-z]+`,
)

func TestTheBoundsThatAFaultGivesAreAcceptedAndNoFaultNamesAKey(t *testing.T) {
	c := start(t)
	bounds := regexp.MustCompile(`give a value from (.+) to (.+?)\.( Did|$)`)
	tried := 0
	for _, system := range []message.System{message.SI, message.US} {
		b := newBuilder(&state{papers: small(nil), Units: system})
		for _, f := range b.fields.list {
			if f.Kind != site.Number && f.Kind != site.Monthly {
				continue
			}
			ask := func(text string) site.Faults {
				_, err := c.server.read(t.Context(), small(site.Draft{f.Key: text}))
				faults, _ := err.(site.Faults) //nolint:errorlint // it is never wrapped
				return faults
			}
			for _, got := range b.placed(ask("-7 " + f.Suffix(system))) {
				if fileWord.MatchString(got.Name + " " + got.Text) {
					t.Errorf("%s: %+v", f.Key, got)
				}
				offered := bounds.FindStringSubmatch(strings.ReplaceAll(got.Text, message.Glue, " "))
				if offered == nil || got.Key != f.Key {
					continue
				}
				tried++
				for _, bound := range offered[1:3] {
					for _, again := range ask(bound) {
						if again.Key == f.Key &&
							(again.Bounds != nil || strings.Contains(again.Text, "is not possible")) {
							t.Errorf("%s offers %s, and then says: %s", f.Key, bound, again.Text)
						}
					}
				}
			}
		}
	}
	if tried < 60 {
		t.Errorf("only %d faults gave their bounds", tried)
	}
}

func TestNoAnswerNamesAKeyOrAFlag(t *testing.T) {
	c := start(t)
	for _, given := range []papers{
		small(site.Draft{"fish.max_gap": "30", "fish.max_normal_velocity": "0.7", "economics.currency": "CHF", "search.families": "inclined\ncable"}),
		small(site.Draft{"search.thickness": "40"}),
		negotiated(site.Draft{"plant.head": ""}),
		negotiated(site.Draft{"bypass.capital": "20000", "bypass.flow": "320", "economics.price": "8", "plant.residual_flow": "0.1"}),
	} {
		for _, language := range message.Languages() {
			st := state{papers: given, Language: language}
			r, d := c.resultOf(st), c.details(st)
			text := parse(
				t,
				r.Verdict+r.Ledger+r.Fish+d.Fish+d.Positions+d.Front+d.Rack+d.Checks+d.Ranking+d.Runs+d.River+d.Notes,
			).Text()
			if words := fileWord.FindAllString(text, -1); words != nil || strings.Contains(text, "⟦") {
				t.Errorf("%s: %v in the answer for %v", language, words, given.Draft)
			}
		}
	}
}
