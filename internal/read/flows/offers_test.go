package flows

import (
	"slices"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
)

// leadsOn reports whether some way through the questions that follow a choice ends in a record,
// or in a value that only the user can type. A setting that is asked for again was refused.
func leadsOn(t *testing.T, content string, o Options, asked []refusal.Setting, c refusal.Choice) bool {
	o, err := o.With(asked[len(asked)-1], c.Value)
	if err != nil {
		t.Fatal(err)
	}
	_, err = ReadBytes(t.Context(), "gauge", []byte(content), o)
	bad := refusal.Of(err)
	switch {
	case err == nil:
		return true
	case bad.Setting == "", len(asked) > 12:
		return false
	case slices.Contains(asked, bad.Setting) && bad.Setting != settings.Where && bad.Setting != settings.Missing:
		return false
	}
	return bad.Choices == nil || slices.ContainsFunc(bad.Choices, func(next refusal.Choice) bool {
		return leadsOn(t, content, o, append(asked, bad.Setting), next)
	})
}

// Each file is read with its own settings, with none, and with wrong ones.
func TestEveryChoiceWorks(t *testing.T) {
	files := slices.Concat(allOutcomes(), deadEnds)
	for _, c := range refusals {
		files = append(files, outcome{name: c.name, content: c.content, options: c.options})
	}
	for _, c := range layouts {
		files = append(files, outcome{name: c.name, content: c.content, options: c.options})
	}
	for _, c := range curves {
		files = append(files, outcome{name: c.name, content: c.content, options: c.options})
	}
	tried := 0
	for _, f := range files {
		for _, o := range []Options{f.options, {}, {Column: "absent"}, {Station: "absent"}, {Sheet: "absent"}} {
			_, err := ReadBytes(t.Context(), "gauge", []byte(f.content), o)
			if _, badSetting := settings.NewJob(o); err == nil || badSetting != nil {
				continue
			}
			bad := refusal.Of(err)
			for i, c := range bad.Choices {
				if c.Value == "" { // leaving a setting out is no promise that the file is sound
					continue
				}
				tried++
				if i < refusal.MostListed && !strings.Contains(bad.Mend, c.Value) {
					t.Errorf("%s: %q does not spell %q", f.name, bad, c.Value)
				}
				if !leadsOn(t, f.content, o, []refusal.Setting{bad.Setting}, c) {
					t.Errorf("%s: %q offers %q, which is then refused", f.name, bad, c.Value)
				}
			}
		}
	}
	if tried < 500 {
		t.Errorf("only %d choices were offered", tried)
	}
}

var deadEnds = []outcome{
	{name: "an empty column", says: `--column to "A (m3/s)"|!B (m3/s)`, content: "date,A (m3/s),B (m3/s)\n" + days(0, 5, "@,%,")},
	{name: "a station without flows", says: `"A" or "C"`, content: "station,date,Q m3/s\n" + days(0, 5, "A,@,%\nB,@,\nC,@,%")},
	{name: "a file of levels", says: `"q.csv"|!h.csv|!all`, content: zipped("h.csv", "date,level (m)\n"+days(5, 5, "@,%"), "q.csv", flowing)},
	{name: "too small a scale", says: "percent or days|!fraction", content: "exceedance,Q (m3/s)\n10,5\n50,1\n"},
	{name: "a fault behind every choice", says: "twice", content: "date,flow\n2021-01-01,1\n2021-01-01,2\n"},
	{name: "a long address", options: Options{Column: "absent"}, says: `--column to "0a1b-77cd-flow-m-86400-m3s-qualified"`, content: agencyJSON},
	{name: "a long heading", options: inM3s, says: "--column to 2 (", content: "date," + strings.Repeat("long ", 20) + "one,B\n" + days(0, 5, "@,%,%")},
}

func TestDeadEndsAreNotOffered(t *testing.T) { checkOutcomes(t, deadEnds) }
