package site

import (
	"fmt"
	"strings"
	"testing"
)

// Each case adds to the least file, from line 3, and has exactly one problem.
func TestOneSlipGivesOneProblem(t *testing.T) {
	const bid = "options: [{name: a, family: inclined, thickness: 8, bar_depth: 60, gap: 20, angle: 25"
	const fence = "{name: a, family: cable, thickness: 8, gap: 20, angle: 25"
	const existing = "existing: {thickness: 10, gap: 80"
	for _, c := range [][2]string{
		// Keys.
		{"fish: {max_gab: 20}", `3:8: fish: the key "max_gab" is unknown; did you mean max_gap?`},
		{"fish: {colour: red}", "3:8: fish: …unknown; use species, length"},
		{"max_gap: 20", "3:1: …move it under fish"},
		{"fish: {clogging: 0.1}", "3:8: …to the top level"},
		{"fish.max_gap: 20", "3:1: …write max_gap under fish"},
		{"clogging: 0.1\nClogging: 0.2", "4:1: clogging: this is given twice, first on line 3"},
		{existing + ", gap_mm: 80}", "3:36: existing.gap: this is given twice"},
		{"fish: {max_gap:20}", `3:8: …write "max_gap: 20"`},
		{"fish:\n  max_gap:20", `4:3: …write "max_gap: 20"`},
		{"fish:\n  max_gap = 20 # mm\n  length: 0.2", `4:3: …write "max_gap: 20"`},
		{"fish: 20", "3:7: fish: this takes keys"},
		{"fish: {[a]: 1}", "3:8: fish: a key is a word"},
		{"fish: {max_gap: 7, 5}", "3:20: …decimal point"},
		{"existing: {thickness: 10, gapp: 80}", "3:27: …did you mean gap?"},
		{"existing: {thickness: 10}", "3:1: existing.gap: this is missing"},
		{"format: 0", "3:9: format: …whole number from 1"},
		// YAML.
		{"name: Mill: upper", "3:11: …quotes around text that holds a colon"},
		{`name: "Mill`, "3:7: the quote that opens here is not closed"},
		{"fish: {max_gap: 20\nclogging: 0", "3:7: the bracket that opens here is not closed"},
		{`flows: {file: "C:\users\q.csv"}`, "3:…backslash"},
		{"fish:\n  length: 0.2\n\tmax_gap: 20", "5:1: tabs and spaces are mixed"},
		{"fish:\n    length: 0.2\n  max_gap: 20", "5:3: this does not line up"},
		{"remark\nname: x", "3:1: this line has no key"},
		{"```", "3:1: …fence"},
		{"---\nname: x", "4:1: a second document"},
		{"name: *x", "3:…no anchor"},
		{"name: !x y", "3:7: the tag"},
		{"fish: {<<: 3}", "3:12: << takes in a set of keys"},
		{"name: a\x1b[2J", "3:8: there is a control character, U+001B"},
		// Numbers.
		{"fish: {max_gap: 0.02}", "3:17: fish.max_gap: …meant in metres?…write 0.02 m, or 20"},
		{"fish: {length: 15}", "3:16: …write 15 cm, or 0.15"},
		{"fish: {max_gap: 20 m/s}", "3:17: …unit of a velocity"},
		{"fish: {max_gap: .nan}", "3:17: …not a number"},
		{"fish: {max_gap: [20]}", "3:17: …one number, not a list"},
		{"fish: {max_gap: 900}", "3:17: fish.max_gap: 900 mm is not possible"},
		{"fish: {max_gap: 0}", "3:17: …leave the key out"},
		{"fish: {length: 0}", "3:16: …leave the key out"},
		{"fish: {max_normal_velocity: 0}", "3:29: …leave the key out"},
		{"fish: {max_approach_velocity: 0}", "3:31: …leave the key out"},
		{"bypass: {velocity_factor: 0}", "3:27: …leave the key out"},
		{existing + ", bar_depth: 0}", "3:47: …leave the key out"},
		{"clogging: 10", "3:11: clogging: …meant in %?…write 10 %, or 0.1"},
		{"clogging: 1", "3:11: clogging: 1 is not possible"},
		{"bypass: {share: 1}", "3:17: …write 1 %, or 0.01"},
		{"economics: {discount_rate: 4}", "3:28: …write 4 %, or 0.04"},
		{"economics: {maintenance: 0.5}", "3:26: …write 0.5 %, or 0.005"},
		{"economics: {price: 0.08}", "3:20: …write 0.08 /kWh, or 80"},
		{"economics: {fixed: 1,500}", "3:20: …ambiguous…write 1500 or 1.5"},
		{"economics: {fixed: 1.500}", "3:20: …ambiguous…write 1500 or 1.5"},
		{"economics: {fixed: $1500}", "3:20: …not the site's currency"},
		{"economics: {fixed: 610k}", "3:20: …in full"},
		{"structure: {frame: 2000}", "3:20: structure.frame: two frames"},
		{"risk: {price: 30}", "3:15: …write 30 %"},
		{"risk: {steel: 301 %}", "3:15: risk.steel: …from 0 to 3"},
		{"risk: {clogging: 60 %}", "3:18: …from 0 to 0.5"},
		{"risk: {formula: -0.1}", "3:17: risk.formula: …not possible"},
		{"risk: {formula: {inclned: 0.1}}", "3:18: …did you mean inclined?"},
		// Lists and names.
		{"search: {thickness: [0,5, 1,5]}", `3:22: search.thickness: "0,5" is ambiguous`},
		{"search: {thickness: [7,5]}", "3:22: …ambiguous"},
		{"search: {thickness: [7,5; 8,5]}", "3:22: …ambiguous"},
		{"search:\n  thickness: 5, 6, 8", "4:14: …square brackets"},
		{"search: {thickness: [8, 0.8 cm]}", "3:25: …listed twice"},
		{"search: {thickness: [8, 0.01]}", "3:25: …meant in metres?"},
		{"search: {thickness: []}", "3:10: search.thickness: the list has 0 entries"},
		{"search: {families: [cable, FFF]}", "3:28: …listed twice"},
		{"search: {families: [vertical]}", "3:21: …use inclined"},
		{"search: {profiles: [round]}", "3:10: search.profiles: …no coefficient A"},
		{"search: {profiles: [drop]}", "3:21: …define it under profiles"},
		{"search: {extrapolate: maybe}", "3:23: …neither true nor false"},
		{"clogging: [" + strings.Repeat("0.1, ", 11) + "]", "3:1: clogging: there are 11 values"},
		{"clogging: [0,1, " + strings.Repeat("0.1, ", 10) + "]", "3:12: …ambiguous"},
		{"fish: {species: [smolts]}", "3:18: …did you mean smolt?"},
		{"fish: {species: []}", "3:8: fish.species: nothing sets the gap"},
		{"bypass: {months: [13]}", "3:19: …not a month"},
		{"bypass: {months: [5, May]}", "3:22: …listed twice"},
		{"bypass: {months: []}", "3:10: …the list is empty"},
		{`flows: {file: "C:\temp\new.csv"}`, "3:15: flows.file: …use single quotes"},
		{`name: "a\nb"`, "3:7: name: …control character"},
		{"name: [a]", "3:7: name: this takes text"},
		{`economics: {currency: "\e[0m"}`, "3:23: …control character"},
		// Profiles and row shapes.
		{`profiles: {"a\tb": {like: PR}}`, "3:12: …control character"},
		{"profiles: [drop]", "3:11: profiles: this takes names"},
		{"profiles: {drop: {A: 1}}\nsearch: {profiles: [drop]}", "3:12: profiles.drop: a new profile needs a section"},
		{"profiles: {drop: {section: ellipse}}", "3:12: …at least one coefficient"},
		{"profiles: {drop: {like: hydrodinamic}}", "3:25: …did you mean hydrodynamic?"},
		{"profiles: {a: {like: b}, b: {like: a}}", "3:36: …leads back"},
		{"profiles: {PH: {like: PR}}", "3:23: …built-in"},
		{"profiles: {PH: {A: 0}}", "3:20: profiles.hydrodynamic.A: 0 is not possible"},
		{"profiles: {PH: {A: 2}, hydrodynamic: {K: 2}}", "3:24: …given twice"},
		{"profiles: {round: {section: ellipse}}", "3:29: …is a circle"},
		{"row_shapes: {oval: {cost_factor: 2}}", "3:14: row_shapes.oval.coefficient: this is missing"},
		// Racks.
		{"options:\n- " + fence + "}\n- " + strings.Replace(fence, "a,", "A,", 1) + "}", "5:10: options[2].name: …line 4"},
		{"options:\n- " + strings.Replace(fence, "a,", `"",`, 1) + "}", "4:10: …empty"},
		{"options:\n- " + fence + ", spacer_rows: 1}", "4:75: options[1].spacer_rows: cables have no rows"},
		{"options:\n- " + fence + ", profile: PR}", "4:71: …has round bars"},
		{"options:\n- " + fence + ", bar_depth: 60}", "4:73: …as deep as it is thick"},
		{"options:\n- {name: a, family: cable, thickness: 8, gap: 20}", "4:3: options[1].angle: this is missing"},
		{"options:\n- {name: a, family: HB, thickness: 8, gap: 20, angle: 30}", "4:3: options[1].bar_depth: this is missing"},
		{"options:\n- {name: a, family: vertical, thickness: 8, gap: 20}", "4:3: options[1].bar_depth: …or give capital"},
		{"options:\n- {name: a, family: slanted, thickness: 8, gap: 20}", "4:21: options[1].family"},
		{"options:\n-", "4:2: options[1]: the entry is empty"},
		{bid + ", capital: -1}]", "3:97: options[1].capital: -1 is not possible"},
		{bid + ", spacer_rows: 2.5}]", "3:101: …whole number"},
		{bid + ", spacer_rows: 140}]", "3:101: …block the whole section"},
		{bid + "}]\nstructure: {spacer_size: 900}", "3:11: options[1].spacer_rows: …block the whole section"},
		{existing + ", family: sloping}", "3:44: existing.family: …use inclined, horizontal"},
		{existing + ", angle: 0}", "3:43: existing.angle: 0° is not possible"},
		{existing + ", measurements: [{discharge: 60, head_loss: 60, depth: 1}]}", "3:63: existing.measurements[1].discharge: …supercritical"},
		{existing + ", measurements: [{discharge: 40, head_loss: 4 m}]}", "3:78: …not possible in 4 m of water"},
		{existing + ", measurements: [{discharge: 40, head_loss: 0.06}]}", "3:78: …meant in metres?"},
		{existing + ", measurements: [{discharge: 40, head_loss: -5}]}", "3:78: …not possible"},
		{existing + ", measurements: [{discharge: 40, head_loss: 60, depth: -1}]}", "3:89: existing.measurements[1].depth"},
		{existing + ", measurements: [{head_loss: 60}]}", "3:51: existing.measurements[1].discharge: this is missing"},
		// Flows.
		{"flows: {duration_curve: [[0, 90], [0.5, 40], [1, 9]]}", "3:9: …probably fractions; …flows.exceedance: fraction"},
		{"flows: {duration_curve: [[40, 0], [5, 50], [1, 100]]}", "3:9: …wrong way round"},
		{"flows: {duration_curve: [[210, 0], [9, 100]]}", "3:26: …outside 0 to 100"},
		{"flows: {duration_curve: [[0, 90], [50, 95], [100, 9]]}", "3:35: …out of order"},
		{"flows: {duration_curve: [[0, 90], [100, 9,5]]}", "3:41: …ambiguous"},
		{"flows: {duration_curve: [[0,90], [100,9,5]]}", "3:34: …two numbers"},
		{"flows: {duration_curve: [[0, 90], [100, -9]]}", "3:9: …-9 m³/s is not possible"},
		{"flows: {duration_curve: curve.csv}", "3:25: …flows.file"},
		{"flows: {duration_curve: [[0, 90], [100, 9]], unit: m}", "3:52: flows.unit: …unit of a length"},
		{"flows: {duration_curve: [[0, 90], [100, 9]], sheet: 2}", "3:53: flows.sheet: this applies to a file"},
		{"flows: {duration_curve: [[0, 90], [100, 9]], file: q.csv}", "3:52: …keep one"},
		{"flows: {unit: l/s}", "3:1: flows: there are settings but no flows"},
		{"flows: {file: absent.csv}", "3:15: flows.file: there is no file"},
		{"flows: {file: absent.csv, scale: 0}", "3:34: flows.scale: 0 is not possible"},
	} {
		t.Run(c[0], func(t *testing.T) {
			_, err := load(t.Context(), "site.yaml", least+c[0], Overrides{})
			wantProblems(t, err, "site.yaml:"+c[1])
			if !strings.Contains(err.Error(), "; ") {
				t.Errorf("no mend in %v", err)
			}
		})
	}
}

func TestSlipsInWhatIsAlwaysNeeded(t *testing.T) {
	const channel = "\nchannel: {width: 16, depth: 4}"
	for text, want := range map[string][]string{
		"name: x":                                                              {"1:1: plant.discharge: …--Q", "1:1: channel.width: …--width", "1:1: channel.depth: …--depth"},
		"plant: {dischrage: 50}" + channel:                                     {"1:9: …did you mean discharge?"},
		"plant: {design_discharge: 50}" + channel:                              {"1:9: …did you mean discharge?"},
		"plant:\ndischarge: 50" + channel:                                      {"2:1: …move it under plant"},
		"plant: {discharge: 50}\nchanel: {width: 16, depth: 4}":                {"2:1: …did you mean channel?"},
		"plant: {discharge: 500}" + channel:                                    {"1:20: plant.discharge: …supercritical"},
		"plant: {discharge: 50, head: 0, efficiency: 85}" + channel:            {"1:30: plant.head: 0 is not possible", "1:45: …write 85 %, or 0.85"},
		"plant: {discharge: 50}\nchannel: {width: 16000, depth: 4, length: 0}": {"2:18: …write 16000 mm, or 16", "2:43: channel.length: 0"},
		"date,flow\n2020-01-01,5":                                              {"1:1: this is not a site file"},
	} {
		for i := range want {
			want[i] = "site.yaml:" + want[i]
		}
		_, err := load(t.Context(), "site.yaml", text, Overrides{})
		wantProblems(t, err, want...)
	}
}

func TestAllProblemsComeAtOnceInOrder(t *testing.T) {
	_, err := load(t.Context(), "site.yaml", `options:
  - {name: a, family: inclined, thickness: 8, bar_depth: 60, gap: 20, angle: 95}
search: {min_gap: 900}
existing: {thickness: 10, gap: 2000}
plant: {discharge: 50, hed: 5, efficiency: 0}
channel: {width: 16, depth: 4 l/s}
clogging: 10
`, Overrides{})
	wantProblems(t, err,
		"site.yaml:2:78: options[1].angle", "site.yaml:3:19: search.min_gap", "site.yaml:4:32: existing.gap",
		"site.yaml:5:24: …did you mean head?", "site.yaml:5:44: plant.efficiency", "site.yaml:6:29: channel.depth", "site.yaml:7:11: clogging")
}

func TestALongListOfProblemsIsCapped(t *testing.T) {
	text := least
	for i := range 100 {
		text += fmt.Sprintf("key%d: 1\n", i)
	}
	_, err := load(t.Context(), "site.yaml", text, Overrides{})
	lines := linesOf(t, err)
	equal(t, "last lines", lines[40:], []string{"and 60 more; mend those above first"})
}
