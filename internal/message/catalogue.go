package message

import (
	"embed"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/nicksnyder/go-i18n/v2/i18n/template"
	"go.yaml.in/yaml/v4"
	"golang.org/x/text/language"
)

//go:embed catalogue
var files embed.FS

// Language is a language's code, which is also the name of its folder.
type Language string

// DefaultLanguage is that of JSON and CSV, and of all else unless the user asks for another.
const DefaultLanguage Language = "en"

// catalogues reads each language when it is first spoken.
var catalogues = func() map[Language]func() *i18n.Localizer {
	all := map[Language]func() *i18n.Localizer{}
	folders, _ := files.ReadDir("catalogue") // it is embedded
	for _, folder := range folders {
		l := Language(folder.Name())
		all[l] = sync.OnceValue(l.load)
	}
	return all
}()

// Languages lists those of the catalogue, the default first.
func Languages() []Language {
	var others []Language
	for l := range catalogues {
		if l != DefaultLanguage {
			others = append(others, l)
		}
	}
	slices.Sort(others)
	return append([]Language{DefaultLanguage}, others...)
}

// files lists the language's part of the catalogue, which has one file for each subject.
func (l Language) files() []string {
	names, _ := fs.Glob(files, "catalogue/"+string(l)+"/*.yaml") // the pattern is sound
	return names
}

// load panics on a broken file: the files are part of the program, and its tests read them all.
func (l Language) load() *i18n.Localizer {
	bundle := i18n.NewBundle(language.Make(string(l)))
	bundle.RegisterUnmarshalFunc("yaml", yaml.Unmarshal)
	for _, name := range l.files() {
		source, _ := files.ReadFile(name) // it is embedded
		// The bundle takes the language from the file's name.
		if _, err := bundle.ParseMessageFileBytes(source, string(l)+".yaml"); err != nil {
			panic(name + ": " + err.Error())
		}
	}
	return i18n.NewLocalizer(bundle, string(l))
}

// braces parses entries such as "a gap of {gap}". Values are filled in as they are, so that
// braces in a user's text stay text.
type braces struct{}

// entry alternates between text and the name of a value, and starts with text.
type entry []string

func (braces) Cacheable() bool { return true }

func (braces) Parse(source, _, _ string) (template.ParsedTemplate, error) {
	return entry(strings.Split(strings.ReplaceAll(source, "}", "{"), "{")), nil
}

// Execute takes a function from a value's name to its words.
func (e entry) Execute(data any) (string, error) {
	if len(e) == 1 {
		return e[0], nil
	}
	value, _ := data.(func(string) string)
	var text strings.Builder
	for i, part := range e {
		if i%2 == 1 {
			part = value(part)
		}
		text.WriteString(part)
	}
	return text.String(), nil
}
