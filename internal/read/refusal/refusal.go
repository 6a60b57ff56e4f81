// Package refusal says why a user's file cannot be read: the place, the cause, the mend, and the
// setting that would settle it. Text from the file goes through [Quote] or [Shown] on its way in.
package refusal

import (
	"errors"
	"strconv"
	"strings"
	"unicode"
)

// Error is a fault in the user's file or settings.
type Error struct {
	File  string
	Line  int    // line or spreadsheet row, from 1; 0 for the file as a whole
	Cause string // what is wrong
	Mend  string // what to do about it

	// Setting would settle the fault, if any would, and Choices are values for it.
	// Without choices, the value is the user's to type.
	Setting Setting
	Choices []Choice

	own, offer string // the mend before its offer, and the offer's words before the choices
}

// Setting is an option of a reader, by the name of its flag.
type Setting string

// Key is the key in a site file of a gauge file's setting.
func (s Setting) Key() string { return "flows." + strings.ReplaceAll(string(s), "-", "_") }

// Choice is one value for a setting.
type Choice struct {
	Value string // empty to leave the setting out
	Note  string // what tells it from the others, such as a column's period; may be empty
	Bare  bool   // a keyword or a number, which a message does not quote
	Apart bool   // the last choice, and unlike the others, so that a message always names it
}

// MostChoices bounds the choices of one error.
const MostChoices = 2000

// MostListed bounds the names in a message.
const MostListed = 8

// At is a fault whose File is left for the caller to fill in.
func At(line int, cause, mend string) *Error { return &Error{Line: line, Cause: cause, Mend: mend} }

// Ask is a fault that one of some values of a setting would settle.
func Ask(line int, cause string, s Setting, choices []Choice) *Error {
	return At(line, cause, "").Offer("", s, choices)
}

// Needless is a fault that leaving a setting out would settle.
func Needless(line int, cause string, s Setting) *Error {
	return &Error{Line: line, Cause: cause, Mend: "leave out --" + string(s), Setting: s, Choices: []Choice{{}}}
}

// For names the setting that would settle a fault, whose value is the user's to type.
func (e *Error) For(s Setting) *Error {
	e.Setting = s
	return e
}

// Offer adds a setting to a fault, if it has choices. lead is the mend's words before "set".
func (e *Error) Offer(lead string, s Setting, choices []Choice) *Error {
	e.Setting, e.own, e.offer = s, e.Mend, lead+"set --"+string(s)+" to "
	e.Keep(choices[:min(len(choices), MostChoices)])
	return e
}

// Keep narrows an offer down to some choices. It reports whether the fault still has a mend.
func (e *Error) Keep(choices []Choice) bool {
	switch {
	case e.offer == "":
	case len(choices) == 0:
		e.Setting, e.Choices, e.Mend = "", nil, e.own
	default:
		e.Choices, e.Mend = choices, e.own+e.offer+Spell(choices)
	}
	return e.Mend != ""
}

// Error gives the place, the cause and the mend on one line.
func (e *Error) Error() string {
	place := printable(e.File)
	if e.Line > 0 {
		place += ":" + strconv.Itoa(e.Line)
	}
	return strings.TrimPrefix(place+": ", ": ") + strings.TrimSuffix(e.Cause+"; "+e.Mend, "; ")
}

// Of gives the fault in err, or nil if err is not the user's.
func Of(err error) *Error {
	bad, _ := errors.AsType[*Error](err)
	return bad
}

// Among offers names from the file.
func Among(names ...string) []Choice { return choices(names, false) }

// Keywords offers words of our own, or numbers.
func Keywords(words ...string) []Choice { return choices(words, true) }

func choices(values []string, bare bool) (all []Choice) {
	for _, value := range values {
		all = append(all, Choice{Value: value, Bare: bare})
	}
	return all
}

// Spell lists choices as a mend does.
func Spell(choices []Choice) string {
	var texts []string
	for _, c := range choices {
		text := c.Value
		if !c.Bare {
			text = Quote(text)
		}
		if c.Apart && texts != nil {
			return List(texts, "or") + ", or to " + text + " " + c.Note
		}
		if c.Note != "" {
			text += " (" + c.Note + ")"
		}
		texts = append(texts, text)
	}
	return List(texts, "or")
}

// List writes "a, b or c".
func List(items []string, conjunction string) string {
	if len(items) > MostListed {
		items = append(items[:MostListed:MostListed], "others")
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// Quote is [Shown] in quotation marks.
func Quote(text string) string { return `"` + Shown(text) + `"` }

// Shown makes text from a file short and safe enough to print.
func Shown(text string) string {
	const most = 80
	if letters := []rune(text[:min(len(text), 4*most+1)]); len(letters) > most {
		text = string(letters[:most]) + "…"
	}
	return printable(text)
}

// printable replaces the characters that could steer a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case !unicode.IsGraphic(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
