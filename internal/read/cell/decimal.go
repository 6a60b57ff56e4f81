package cell

import (
	"cmp"
	"fmt"
	"math"

	"github.com/fishrack/fishrack/internal/read/refusal"
)

// Witness is the first cell that showed something.
type Witness struct {
	Line int
	Text string
}

// Note keeps a cell, unless one came before it.
func (w *Witness) Note(line int, text string) {
	if w.Line == 0 {
		*w = Witness{line, text}
	}
}

// Seen reports whether a cell was noted.
func (w Witness) Seen() bool { return w.Line > 0 }

// Quoted is the cell's text for a message.
func (w Witness) Quoted() string { return refusal.Quote(w.Text) }

// Decimals gathers what the numbers of a column say about its decimal mark.
type Decimals struct {
	point, comma                 Witness // cells that prove the mark
	doubtfulPoint, doubtfulComma Witness
}

// Note takes one number of the column, with its place and its spelling.
func (d *Decimals) Note(n Number, line int, text string) {
	switch {
	case n.Doubt == '.':
		d.doubtfulPoint.Note(line, text)
	case n.Doubt == ',':
		d.doubtfulComma.Note(line, text)
	case n.Mark == '.':
		d.point.Note(line, text)
	case n.Mark == ',':
		d.comma.Note(line, text)
	}
}

// Settle gives the column's decimal mark, or 0 if it has none. given is the user's setting: "point",
// "comma" or "". usual is the mark of the file's format, if any. It can confirm that 1.500 is one and
// a half, but never makes a thousand of it: the file may have been saved again in another locale.
func (d Decimals) Settle(given string, usual byte) (byte, error) {
	switch against := map[string]Witness{"point": d.comma, "comma": d.point}[given]; {
	case against.Seen():
		cause := against.Quoted() + " does not have a decimal " + given
		return 0, refusal.At(against.Line, cause, "correct the value or --decimal")
	case d.point.Seen() && d.comma.Seen():
		cause := fmt.Sprintf("%s on line %d has a decimal point, but %s on line %d has a decimal comma",
			d.point.Quoted(), d.point.Line, d.comma.Quoted(), d.comma.Line)
		return 0, refusal.At(max(d.point.Line, d.comma.Line), cause, "use one decimal mark throughout")
	case given == "point", d.point.Seen():
		return '.', nil
	case given == "comma", d.comma.Seen():
		return ',', nil
	case usual != '.' && d.doubtfulPoint.Seen(), usual != ',' && d.doubtfulComma.Seen():
		doubt := cmp.Or(d.doubtfulPoint, d.doubtfulComma)
		cause := doubt.Quoted() + " is ambiguous: its mark may be a decimal mark or may separate thousands"
		return 0, refusal.Ask(doubt.Line, cause, "decimal", refusal.Keywords("point", "comma"))
	}
	return usual, nil
}

// Thousands gives the first cell that a mark makes thousands of, if any, and the cell that proved the mark.
func (d Decimals) Thousands(mark byte) (grouped, proof Witness) {
	if mark == ',' {
		return d.doubtfulPoint, d.comma
	}
	return d.doubtfulComma, d.point
}

// Under gives a [Number]'s value once the column's decimal mark is known.
func Under(mark byte, value float64, doubt byte) float64 {
	if doubt != 0 && doubt != mark {
		return math.Round(value * 1000)
	}
	return value
}
