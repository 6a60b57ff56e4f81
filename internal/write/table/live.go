package table

import "github.com/fishrack/fishrack/internal/message"

// Live is a number that takes part in a workbook's own calculation. It is the one way for a formula
// into a workbook, and must hold no text of the user's.
type Live struct {
	// Figure is the stored value, for readers that do not calculate.
	message.Figure
	Name string // by which formulas refer to it; it may be empty
	// Formula comes without its equals sign. A cell with none is an input, and is shaded.
	Formula string
	Margin  bool // a share, shown in red where it is negative
}

// Strong is a heading among a workbook's rows.
type Strong struct{ message.Value }
