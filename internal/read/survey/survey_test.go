package survey

import (
	"cmp"
	"math"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/models"
)

func readText(t *testing.T, text string, o Options) (*Survey, error) {
	t.Helper()
	o.Of = cmp.Or(o.Of, models.SilverEel)
	return ReadBytes(t.Context(), "eels.csv", []byte(text), o)
}

// Each file holds four eels, of 45.5, 50, 50 and 70 cm.
func TestFilesAsPeopleSaveThem(t *testing.T) {
	for name, c := range map[string]struct {
		text string
		Options
	}{
		"plain":                {text: "length (cm)\n45.5\n50\n50\n70\n"},
		"metres":               {text: "0.455\n0.5\n0.5\n0.7"},
		"decimal commas":       {text: "Länge in cm\n45,5\n50,0\n50,0\n70,0\n"},
		"one decimal comma":    {text: "Länge in cm\n45,5\n50\n50\n70\n"},
		"no headings":          {text: "45,5\n50,0\n50,0\n70,0\n", Options: Options{Unit: "cm", Decimal: "comma"}},
		"title":                {text: "Eel lengths at the 20 mm rack\nYear;2024\n\nNo;TL_mm;Weight (g)\n1;455;200\n2;500;250\n3;500;260\n4;700;610\n"},
		"unit in the title":    {text: "Survey, lengths in cm\nid,length\n7,45.5\n8,50\n9,50\n12,70\n"},
		"row of units":         {text: "tag\tlength\tmass\n\tmm\tg\nE1\t455\t200\nE2\t500\t9\nE3\t500\t9\nE4\t700\t9\n"},
		"units in cells":       {text: "size\n45.5 cm\n500 mm\n0.5 m\n70cm\n"},
		"column of units":      {text: "length,unit\n45.5,cm\n500,mm\n50,cm\n70,cm\n"},
		"counts":               {text: "Taille (cm);Effectif\n45,5;1\n50;2\n60;0\n70;1\nTotal;4\n"},
		"classes":              {text: "class (cm),number\n45.5-50,1\n50 to <60,2\n60–70,\n>70,1\n"},
		"other species":        {text: "Espèce;Longueur (mm)\nAnguille;455\nTruite;210\nANG;500\nanguille;500\nChevesne;n.m.\nAnguilla anguilla;700\n"},
		"species unheaded":     {text: "what,length_cm\nsilver_eel,45.5\nsmolt,17\nEel,50\nEel,50\nyellow eel,30\nEel,70\n"},
		"species side by side": {text: "Length (cm);Trout;Eel\n20;5;0\n45,5;1;1\n50;0;2\n70;0;1\n"},
		"lengths side by side": {text: "Trout (cm);Eel (cm)\n20;45,5\n21;50\n22;50\n23;70\n24;\n"},
		"total before fork":    {text: "fork length (mm),total length (mm)\n1,455\n2,500\n3,500\n4,700\n"},
		"unmeasured and notes": {text: "Art;Länge [cm]\nAal;\nAal;45,5\nAal;50\nAal;k.A.\nAal;50\nAal;70\nMittelwert;53,9\nQuelle: erfunden\n"},
		"wide letters":         {text: "#,species,length (cm)\n#1,ｅｅｌ,４５．５\n#2,eel.,50\n#3,eel,50\n#4,eel,70\nn,,4\n"},
		"repeated headings":    {text: "id;length cm\n1;45,5\n\nid;length cm\n2;50\n3;50\n4;70\n"},
		"sex is no unit":       {text: "length (mm),sex\n455,M\n500,M\n500,F\n700,F\n"},
		"spaces in one column": {text: "total length\n45.5 cm\n50 cm\n50 cm\n70 cm\n"},
		"aligned columns":      {text: "id length_cm\n1 45.5\n2 50\n3 50\n4 70\n"},
		"counts and shares":    {text: "length (cm);frequency (%);count\n45,5;25;1\n50;50;2\n70;25;1\n"},
		"two fish in a title":  {text: "Eels at Trout Creek\nlength (cm)\n45.5\n50\n50\n70\n"},
		"all named":            {text: "sp,a,b\nX,1,45.5\nY,1,20\nX,2,50\nX,1,70\n", Options: Options{Column: "C", Counts: "a", Species: "x", Unit: "cm"}},
		"own species":          {text: "Fischart;Länge (cm)\nNase;45,5\nAal;80\nNase;50\nNase;50\nNase;70\n", Options: Options{Of: "nase"}},
	} {
		s, err := readText(t, c.text, c.Options)
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if l := s.Lengths; l.Size() != 4 || math.Abs(l.Mean()-0.53875) > 1e-12 || l.ShareFrom(0.5) != 0.75 {
			t.Errorf("%s: got %+v", name, s)
		}
	}
}

func TestWhatIsOpenOrWrongIsRefused(t *testing.T) {
	for _, c := range []struct {
		text, says string
		setting    refusal.Setting
	}{
		{text: "", says: "empty"},
		{text: "length (cm)\n", says: "no lengths"},
		{text: "length\n45\n50\n", says: `eels.csv:2: the file does not say in which unit "45" is; set the run's lengths.unit to`, setting: setUnit},
		{text: "Lengths at the 20 mm rack\nlength\n45\n50\n", says: "which unit", setting: setUnit},
		{text: "length (cm)\n45\n500\n", says: `:3: "500" in cm is 5 m`, setting: setUnit},
		{text: "length (cm)\n45\n-99\n", says: ":3:", setting: setUnit},
		{text: "length (cm)\n45\n5o\n", says: `"5o" is not a length`},
		{text: "length (cm);n\n2024-10-15;3\n20-25;4\n", says: "not a length"},
		{text: "Eel lengths (cm)\nid;girth (cm)\n1;12\n2;14\n", says: `"id" or "girth (cm)"`, setting: setColumn},
		{text: "length 2023 (cm);length 2024 (cm)\n45;50\n", says: "several columns", setting: setColumn},
		{text: "trout length (cm)\n25\n", says: "no heading", setting: setColumn},
		{text: "45,5\n50,2\n", says: "decimal comma", setting: setDecimal},
		{text: "id,length (cm)\n1,45,5\n2,50,0\n", says: "more cells"},
		{text: "length (cm);2023;2024\n40;1;5\n50;7;2\n60;3;3\n", says: "counts the run's fish", setting: setCounts},
		{text: "length (cm);seen\n40;1\n45;7\n60;3\n", says: "counts the run's fish", setting: setCounts},
		{text: "length_m\ninf\n0.5\n0.6\n", says: `"inf" is not a length`},
		{text: "length_m\n0.4\n#DIV/0!\n0.5\n0.6\n", says: "#DIV/0!"},
		{text: "length (cm),count\n40,\n45,\n60,\n", says: "counts the run's fish", setting: setCounts},
		{text: "girth (cm)\n12\n14\n", says: "no heading", setting: setColumn},
		{text: "length (cm);spring;autumn\n40;1;5\n50;7;2\n60;3;3\n", says: "counts the run's fish", setting: setCounts},
		{text: "number;length (cm)\n12;45\n17;61\n23;50\n", says: "counts the run's fish", setting: setCounts},
		{text: "length (cm);trout\n20;4\n25;2\n", says: "counts the run's fish", setting: setCounts},
		{text: "length (cm);count\n40;0,25\n50;0,75\n", says: "number of fish", setting: setCounts},
		{text: "species,length (cm)\ntrout,25\nyellow eel,30\n", says: `"trout", "yellow eel" or all`, setting: setSpecies},
		{text: "species,length (cm)\neel,55\n,60\ntrout,25\n", says: "no species"},
		{text: "length (cm)\n45, 50, 70\n", says: "one below the other", setting: setColumn},
		{text: "length (cm)\n45;50;70\n", says: "one below the other", setting: setColumn},
		{text: "length (cm)\nabout 45\n50\n70\n", says: `"about 45" is not a length`},
		{text: "length (cm),percent\n40,10\n50,40\n60,50\n", says: "have shares", setting: setCounts},
		{text: "length (cm),frequency (%)\n40,10\n50,40\n70,50\n", says: "have shares", setting: setCounts},
		{text: "Trout survey\nlength (cm)\n25\n44\n", says: "no row is said to be", setting: setSpecies},
		{text: "species,length (cm)\n,25\n,44\n", says: "no row is said to be", setting: setSpecies},
		{text: "id;length (cm)\n1;55\n2;60\nChub\n3;25\n", says: "other fish"},
		{text: "length (cm)\n55\n60\n\nlength (mm)\n550\n600\n610\n", says: "another table"},
	} {
		s, err := readText(t, c.text, Options{})
		bad := refusal.Of(err)
		if bad == nil || !strings.Contains(bad.Error(), c.says) || c.setting != "" && bad.Setting != c.setting {
			t.Errorf("%q gives %+v and %v, want %q", c.text, s, err, c.says)
		}
	}
}

func TestFeetAreNotTakenForMetres(t *testing.T) {
	s, err := readText(t, "length (ft)\n0.5\n2\n", Options{})
	if err != nil || math.Abs(s.Lengths.Mean()-0.381) > 1e-12 {
		t.Errorf("got %+v and %v", s, err)
	}
}

func TestTheSurveySaysWhatItLeftOut(t *testing.T) {
	s, err := readText(t, "species;fork length (cm);count\neel;<30;2\neel;NA;1\npike;60;1\neel;60-70;1200\n", Options{Unit: "mm"})
	if err != nil || s.Lengths.Size() != 1202 || s.Unmeasured != 1 || len(s.Others) != 1 || !s.Classed || !s.Partial || s.Overruled != "cm" {
		t.Errorf("got %+v and %v", s, err)
	}
}

func TestTheSurveyDoubtsWhichFishAreTheRuns(t *testing.T) {
	for label, alike := range map[string]bool{"<b>eel</b>": true, "eel (tagged)": true, "eal": true, "yellow eel": false, "pike": false} {
		s, err := readText(t, "species;length (cm);stage\neel;60;silver\neel;35;yellow\n"+label+";50;\n", Options{})
		if err != nil || s.Lengths.Size() != 2 || (s.Alike != "") != alike || s.OtherStage != "yellow" {
			t.Errorf("%s gives %+v and %v", label, s, err)
		}
	}
}

func TestAWorkbookHasASheetForEachSpecies(t *testing.T) {
	book := excelize.NewFile()
	for sheet, length := range map[string]float64{"Sheet1": 0.125, "Aal": 0.625} {
		_, err := book.NewSheet(sheet)
		if err := cmp.Or(err, book.SetCellStr(sheet, "B2", "Länge (m)"), book.SetCellFloat(sheet, "B3", length, -1, 64)); err != nil {
			t.Fatal(err)
		}
	}
	content, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	if s, err := readText(t, content.String(), Options{}); err != nil || s.Lengths.Mean() != 0.625 {
		t.Errorf("got %+v and %v", s, err)
	}
	if _, err := readText(t, content.String(), Options{Of: models.Smolt}); refusal.Of(err) == nil || refusal.Of(err).Setting != setSheet {
		t.Errorf("got %v", err)
	}
}
