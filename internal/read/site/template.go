package site

import (
	_ "embed" // for the skeleton
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/fishrack/fishrack/internal/message"
)

// A skeleton has the made-up intake. A section that ends in otherKeys gains a line for each of its other keys.
var (
	//go:embed template.yaml
	skeletonSI string
	//go:embed template_us.yaml
	skeletonUS string
)

const otherKeys = "  # ..."

// Template is a commented site file for a made-up intake. It runs as it stands.
func Template(system message.System) string {
	skeleton := skeletonSI
	if system == message.US {
		skeleton = skeletonUS
	}
	table := newReader("", "").keys()
	blocks := strings.Split(strings.TrimSpace(skeleton), "\n\n")
	for i, block := range blocks {
		stated, open := strings.CutSuffix(block, "\n"+otherKeys)
		if !open {
			continue
		}
		name, _, _ := strings.Cut(block, ":")
		blocks[i] = stated + commentedOut(table.formOf(keyPath(name)).(section), stated, system)
	}
	return strings.Join(blocks, "\n\n") + "\n"
}

// commentedOut gives a line for each key that has a default or an example, and is not among the stated lines.
func commentedOut(s section, stated string, system message.System) string {
	var lines, notes []string
	column := 32
	for _, f := range s.fields {
		value, note := sample(f, system)
		if value == "" || strings.Contains(stated, "\n  "+f.Name+":") {
			continue
		}
		line := "  # " + f.Name + ": " + value
		for note != "" && utf8.RuneCountInString(line)+2 > column {
			column += 4
		}
		lines, notes = append(lines, line), append(notes, note)
	}
	var text strings.Builder
	for i, line := range lines {
		if notes[i] != "" {
			line = fmt.Sprintf("%-*s# %s", column, line, notes[i])
		}
		text.WriteString("\n" + line)
	}
	return text.String()
}

// metricUnit opens the note of a key whose bare number has one.
var metricUnit = regexp.MustCompile(`^(m³/s|m/s|mm|m|MPa|per m² of rack)([,;:]? |$)`)

// sample gives a key's example, or else its default, and the comment beside it.
func sample(f field, system message.System) (value, note string) {
	values, note := f.defaults(), f.Note
	if f.Example != "" {
		values = []string{f.Example}
	}
	shown := Field{Kind: Number, Unit: f.Unit}
	if suffix := shown.Suffix(system); suffix != "" && f.Unit != message.Share {
		for i := range values {
			values[i] = shown.Shown(values[i], &message.Voice{Units: system})
			if number, err := strconv.ParseFloat(values[i], 64); err == nil && f.Example != "" {
				values[i] = decimal(toDigits(number, 2)) // an example is a round number in any unit
			}
			values[i] += " " + suffix
		}
		note = metricUnit.ReplaceAllString(note, "")
	}
	value = strings.Join(values, ", ")
	switch {
	case f.Example != "":
		note = strings.TrimSuffix("e.g.; "+note, "; ")
	case f.IsList() && value != "":
		value = "[" + value + "]"
	}
	return value, note
}
