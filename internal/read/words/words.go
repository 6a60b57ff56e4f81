// Package words finds what headings and notes call things, in any of the listed languages.
//
// The words are data: lists/ has a file for each language, and codes.txt for symbols that belong to
// none. Each line names a list and adds to it some regular expressions for folded text, parted by
// ", ". lists.go says what each list means, and how it is matched.
package words

import (
	"embed"
	"regexp"
	"strings"
	"sync"
	"testing"
)

//go:embed lists
var files embed.FS

// lists holds the alternatives of each list, from all languages.
var lists = sync.OnceValue(func() map[string][]string {
	all := map[string][]string{}
	entries, _ := files.ReadDir("lists") // it is embedded
	for _, entry := range entries {
		content, _ := files.ReadFile("lists/" + entry.Name())
		for line := range strings.Lines(string(content)) {
			if name, items, ok := strings.Cut(strings.TrimSpace(line), ": "); ok && line[0] != '#' {
				all[name] = append(all[name], strings.Split(items, ", ")...)
			}
		}
	}
	return all
})

// Pattern gives a regular expression, which is compiled when it is first used. Compiling them
// all at start-up would cost every run of the command some milliseconds.
type Pattern func() *regexp.Regexp

var listName = regexp.MustCompile(`<[a-z_]+>`)

// Part is a regular expression, in which <name> stands for any entry of that list.
func Part(expression string) Pattern {
	p := sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(listName.ReplaceAllStringFunc(expression, func(name string) string {
			items := lists()[strings.Trim(name, "<>")]
			if items == nil {
				panic("words: there is no list " + name)
			}
			return "(?:" + strings.Join(items, "|") + ")"
		}))
	})
	if testing.Testing() {
		p() // so that a faulty expression cannot hide on a path that no test takes
	}
	return p
}

// Word matches an expression where no letter or digit adjoins it.
func Word(expression string) Pattern {
	return Part(`(?:^|[^a-z0-9])(` + expression + `)(?:$|[^a-z0-9])`)
}

// Whole matches a text that is the expression and no more.
func Whole(expression string) Pattern { return Part(`^(?:` + expression + `)$`) }

// In reports a match in a text, once that is folded. A nil pattern is in no text.
func (p Pattern) In(text string) bool { return p != nil && p().MatchString(Fold(text)) }

// Strip folds a text, and puts a space in the place of each match.
func (p Pattern) Strip(text string) string { return p().ReplaceAllString(Fold(text), " ") }

// folder drops accents, and evens out the ways to type a unit.
var folder = strings.NewReplacer(
	"â³", "3", // UTF-8 that was once opened as Windows-1252
	"ä", "a", "å", "a", "à", "a", "á", "a", "â", "a", "ã", "a", "é", "e", "è", "e", "ê", "e", "í", "i",
	"ö", "o", "ø", "o", "ó", "o", "ô", "o", "ü", "u", "û", "u", "ú", "u", "ß", "ss", "ñ", "n", "ç", "c",
	"\u0300", "", "\u0301", "", "\u0302", "", "\u0308", "", "\u030a", "",
	"³", "3", "²", "2", "¹", "1", "⁻", "-", "−", "-", "–", "-", "^", "", "**", "", "&#179;", "3",
	"·", ".", "⋅", ".", "’", "'", "\u00a0", " ", "\u202f", " ", "ℓ", "l",
)

// MostFolded bounds the work spent on one heading or note, in bytes.
const MostFolded = 600

// Fold gives text in lower case, without accents or superscripts.
func Fold(text string) string {
	return folder.Replace(strings.ToLower(text[:min(len(text), MostFolded)]))
}

// MonthNamed gives the one month that a word of three letters or more begins, or 0.
func MonthNamed(word string) int {
	if len(word) < 3 {
		return 0
	}
	word = Fold(word)
	found := 0
	for i, name := range lists()["months"] {
		if !strings.HasPrefix(name, word) {
			continue
		}
		if found != 0 && found != i%12+1 {
			return 0
		}
		found = i%12 + 1
	}
	return found
}
