package series

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/layout"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// flagColumn is a column that may say something about the flow beside it.
type flagColumn struct {
	column        int
	doubts, voids words.Pattern // the publisher's own codes for doubt and for no value, if it has any
	isFlag        bool          // by its heading, or for want of one

	last     string
	meanings map[string]flagMeaning
}

// flagMeaning holds a row's flags by what they say. A gap makes a 0 no value, and a void any number.
type flagMeaning struct{ doubt, doubtCode, dry, gap, void string }

// flagColumns lists those that do not follow another quantity, whose flags they would be.
func (s *scanner) flagColumns(flow int) (flags []flagColumn) {
	var others []flagColumn
	foreign := false
	for _, i := range s.Select(nil) {
		c := s.Columns[i]
		f := flagColumn{column: i, isFlag: c.Quantity == layout.Remark || c.Name == "",
			meanings: map[string]flagMeaning{}}
		if k := slices.IndexFunc(s.Agency.Doubts, func(d layout.Flag) bool { return d.Heading.In(c.Name) }); k != none {
			f.doubts = s.Agency.Doubts[k].Code
		}
		if s.HoldsQualityCodes(i) {
			f.voids = layout.NoValue
		}
		switch measures := c.Quantity != layout.Unknown && c.Quantity != layout.Remark; {
		case i == flow:
			foreign = false
		case s.keys.Has(i):
		case f.doubts == nil && f.voids == nil && (c.Numeric || c.Aside || measures && s.Agency.Column == nil):
			isTwin := i > flow && c.Name != "" && c.Name == s.Columns[flow].Name // another gauge's "Value"
			foreign = foreign || !c.Aside && (measures || isTwin)
		case !foreign:
			flags = append(flags, f)
		case !strings.HasPrefix(c.Name, s.Columns[i-1].Name):
			f.isFlag, f.voids = false, nil
			others = append(others, f)
		}
	}
	if flags == nil && len(others) == 1 { // one flag for the whole row
		return others
	}
	return flags
}

// readFlags gives what the flags of a row say. Most rows repeat those of the row before.
func (s *scanner) readFlags(r table.Row) *flagMeaning {
	all, changed := &s.flagsSay, false
	for i := range s.flags {
		f := &s.flags[i]
		f.last, changed = r.Cell(f.column), changed || f.last != r.Cell(f.column)
	}
	if changed {
		*all = flagMeaning{}
		for i := range s.flags {
			m := s.meaningOf(&s.flags[i], s.flags[i].last)
			all.doubt, all.doubtCode = cmp.Or(all.doubt, m.doubt), cmp.Or(all.doubtCode, m.doubtCode)
			all.dry, all.gap, all.void = cmp.Or(all.dry, m.dry), cmp.Or(all.gap, m.gap), cmp.Or(all.void, m.void)
		}
	}
	return all
}

func (s *scanner) meaningOf(f *flagColumn, text string) flagMeaning {
	m, known := f.meanings[text]
	// A cell with = in it is part of a legend beside the table. A column with many values is none of flags.
	if known || strings.Contains(text, "=") || len(f.meanings) >= mostLabels && f.voids == nil {
		return m
	}
	text = strings.Clone(text)
	switch {
	case f.voids.In(text):
		m.void = "quality code " + text
	case words.Doubt.In(text) && !cell.StartsWithDigit(text):
		m.doubt = text
	case f.doubts.In(text):
		m.doubtCode = s.WithHeading(f.column, text)
	case f.isFlag && words.Dry.In(text):
		m.dry = text
	case f.isFlag && words.Gap.In(text):
		m.gap = text
	}
	f.meanings[text] = m
	return m
}
