package site

import (
	_ "embed" // for the skeleton
	"fmt"
	"strings"
	"unicode/utf8"
)

// skeleton has the made-up intake. A section that ends in otherKeys gains a line for each of its other keys.
//
//go:embed template.yaml
var skeleton string

const otherKeys = "  # ..."

// Template is a commented site file for a made-up intake. It runs as it stands.
func Template() string {
	table := newReader("", "").keys()
	blocks := strings.Split(strings.TrimSpace(skeleton), "\n\n")
	for i, block := range blocks {
		stated, open := strings.CutSuffix(block, "\n"+otherKeys)
		if !open {
			continue
		}
		name, _, _ := strings.Cut(block, ":")
		blocks[i] = stated + commentedOut(table.formOf(keyPath(name)).(section), stated)
	}
	return strings.Join(blocks, "\n\n") + "\n"
}

// commentedOut gives a line for each key that has a default or an example, and is not among the stated lines.
func commentedOut(s section, stated string) string {
	var lines, notes []string
	column := 32
	for _, f := range s.fields {
		value, note := sample(f)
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

// sample gives a key's example, or else its default, and the comment beside it.
func sample(f field) (value, note string) {
	if f.Example != "" {
		return f.Example, strings.TrimSuffix("e.g.; "+f.Note, "; ")
	}
	value = strings.Join(f.defaults(), ", ")
	if f.IsList() && value != "" {
		value = "[" + value + "]"
	}
	return value, f.Note
}
