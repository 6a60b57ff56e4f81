package main

import (
	"bytes"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/PuerkitoBio/goquery"
	"github.com/xuri/excelize/v2"
	"go.yaml.in/yaml/v4"

	"github.com/fishrack/fishrack/internal/message"
)

var (
	// typed matches what a user types, and so stays as it is: keys, flags, and the names of values in a catalogue.
	typed = regexp.MustCompile(`[a-zA-Z]+(\[\d+\])?([._][a-zA-Z_]+)+|[(|]clogging\b|\|(stops|together)\||--[a-z-]+|\{[a-z_]+\}`)
	word  = regexp.MustCompile(`\pL{3,}`)
	// english holds words that no French or German sentence has.
	english = strings.Fields("the and with from that this than which its are not for year years rack racks gap loss cost bars flow")
	// universal holds units, symbols, and the names of authors and of profiles.
	universal = strings.Fields("eur mwh kpa mpa gpa cfs ksi kip sin cos tan min max vmax clark kirschmer meusburger osborn office français biodiversité")
)

func wordsIn(text string) map[string]bool {
	words := map[string]bool{}
	for _, w := range word.FindAllString(strings.ToLower(typed.ReplaceAllString(text, " ")), -1) {
		words[w] = true
	}
	return words
}

// vocabulary gives the words of a language's catalogue.
func vocabulary(t *testing.T, language message.Language) map[string]bool {
	parts, err := filepath.Glob(filepath.Join("..", "..", "internal", "message", "catalogue", string(language), "*.yaml"))
	must(t, err)
	var source string
	for _, part := range parts {
		source += read(t, part)
	}
	var file yaml.Node
	must(t, yaml.Unmarshal([]byte(source), &file))
	var texts []string
	var collect func(*yaml.Node)
	collect = func(n *yaml.Node) {
		texts = append(texts, n.Value)
		for i, inner := range n.Content {
			if n.Kind != yaml.MappingNode || i%2 == 1 {
				collect(inner)
			}
		}
	}
	collect(&file)
	return wordsIn(strings.Join(texts, " "))
}

// spoken gives all that the commands say of a site: on the terminal, and in the workbook and the page.
func spoken(t *testing.T, site string, flags ...string) (terminal, files string) {
	book, page := filepath.Join(t.TempDir(), "tables.xlsx"), filepath.Join(t.TempDir(), "page.html")
	var printed, written bytes.Buffer
	commands := [][]string{
		{"--full", "--report", page}, {"pareto"}, {"check", "--full"},
		{"risk", "--scenarios", "100", "--regret-scenarios", "2"},
	}
	if strings.Contains(read(t, site), "\npositions:") {
		commands = append(commands, []string{"compare", "--full"})
	}
	for _, command := range commands {
		if code := run(t.Context(), slices.Concat(command, flags, []string{"--site", site, "--xlsx", book}), &printed, &printed); code != exitDone && code != exitNoAnswer {
			t.Fatalf("%v exits with %d:\n%s", command, code, &printed)
		}
		file, err := excelize.OpenFile(book)
		must(t, err)
		for _, sheet := range file.GetSheetList() {
			rows, err := file.GetRows(sheet)
			must(t, err)
			written.WriteString(sheet + " " + strings.Join(slices.Concat(rows...), "|") + "\n")
		}
		must(t, file.Close())
	}
	document, err := goquery.NewDocumentFromReader(strings.NewReader(strings.ReplaceAll(read(t, page), "<", " <")))
	must(t, err)
	document.Find("script, style, #site-file, #bid-form code").Remove()
	return printed.String(), written.String() + document.Text()
}

func TestOtherLanguagesLeaveNoEnglishAndFit100Columns(t *testing.T) {
	t.Parallel()
	for _, language := range message.Languages()[1:] {
		known := vocabulary(t, language)
		for _, w := range english {
			if known[w] {
				t.Errorf("the catalogue %s holds the word %q", language, w)
			}
		}
		for i, site := range []string{example("site"), example("nothing-fits"), example("mill")} {
			terminal, files := spoken(t, site, "--lang", string(language), "--units", []string{"si", "us"}[i%2])
			names := wordsIn(strings.Join(append(regexp.MustCompile(`(name|file): [^,}\n]*`).FindAllString(read(t, site), -1), version()), " "))
			foreign := wordsIn(strings.ReplaceAll(terminal+files, "discharge (m3/s)", "")) // the heading in a gauge file
			maps.DeleteFunc(foreign, func(w string, _ bool) bool { return known[w] || names[w] || slices.Contains(universal, w) })
			if len(foreign) > 0 {
				t.Errorf("%s in %s has words from elsewhere: %v", site, language, slices.Sorted(maps.Keys(foreign)))
			}
			for line := range strings.SplitSeq(terminal, "\n") {
				if utf8.RuneCountInString(line) > 100 {
					t.Errorf("%s in %s has a long line: %s", site, language, line)
				}
			}
		}
	}
}

func TestJSONAndCSVAreTheSameInAnyLanguageAndUnits(t *testing.T) {
	t.Parallel()
	for _, command := range [][]string{nil, {"pareto"}, {"check"}, {"risk", "--scenarios", "100", "--regret-scenarios", "2"}} {
		for _, format := range []string{"json", "csv"} {
			args := slices.Concat(command, []string{"--site", example("mill"), "--format", format})
			want := optimise(t, exitDone, args...)
			for _, language := range message.Languages() {
				if optimise(t, exitDone, append(args, "--lang", string(language), "--units", "us")...) != want {
					t.Errorf("%v differs in %s and US units", args, language)
				}
			}
		}
	}
}
