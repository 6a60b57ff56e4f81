package site

import "strings"

// ReadBid reads the tender sheet's table as it is pasted, and gives the values by an option's keys: "gap".
// It gives nil if no line starts with such a key.
//
// A line is "key: value", or has cells parted by tabs or bars: the key and its value, or the sheet's
// four. Of those the bidder's is the last. Our design's column is taken only if the bidder has filled in nothing,
// since a value of ours in a gap of theirs would pass for part of their bid.
func ReadBid(text string) Draft {
	const ours, theirs = 2, 3
	option, _ := newReader("", "").optionKeys().(section)
	stated, reference := Draft{}, Draft{}
	for line := range strings.Lines(text) {
		cells := bidCells(line)
		i := option.find(strings.Trim(cells[0], "`- "))
		if i < 0 || len(cells) < 2 {
			continue
		}
		note := func(into Draft, column int) {
			if column < len(cells) && cells[column] != "" {
				into[Key(option.fields[i].Name)] = cells[column]
			}
		}
		if len(cells) == 2 {
			note(stated, 1)
		}
		note(reference, ours)
		note(stated, theirs)
	}
	if len(stated) > 0 {
		return stated
	}
	if len(reference) > 0 {
		return reference
	}
	return nil
}

func bidCells(line string) []string {
	line = strings.TrimRight(line, "\r\n")
	var cells []string
	switch {
	case strings.Contains(line, "\t"):
		cells = strings.Split(line, "\t")
	case strings.Contains(line, "|"):
		cells = strings.Split(strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(line), "|"), "|"), "|")
	default:
		cells = strings.SplitN(line, ":", 2)
	}
	for i := range cells {
		cells[i] = strings.TrimSpace(cells[i])
	}
	return cells
}
