package formula

import (
	"strconv"
	"strings"
)

// cellFunctions holds each function as spreadsheets write it, with its arguments at the @.
var cellFunctions = map[string]string{
	"sin": "SIN(RADIANS(@))", "cos": "COS(RADIANS(@))", "tan": "TAN(RADIANS(@))",
	"√": "SQRT(@)", "ceil": "ROUNDUP(@,0)", "min": "MIN(@)", "max": "MAX(@)",
}

// Cell gives the line's formula as a workbook's file holds it, without the equals sign.
// The function gives the name or the address of another line's cell. The line must be no given.
func (l *Line) Cell(name func(*Line) string) string {
	return l.formula.cell(name)
}

func (n *node) cell(name func(*Line) string) string {
	operands := make([]string, len(n.operands))
	for i, o := range n.operands {
		operands[i] = o.cell(name)
		if n.kind != call && n.kind != choice && o.bracketed(n.kind) {
			operands[i] = "(" + operands[i] + ")"
		}
	}
	joined := func(between, beforeInverse string) string {
		text := operands[0]
		for i := 1; i < len(operands); i++ {
			if n.operands[i].inverse {
				text += beforeInverse + operands[i]
			} else {
				text += between + operands[i]
			}
		}
		return text
	}
	switch n.kind {
	case number:
		if n.text == "π" {
			return "PI()"
		}
		return strconv.FormatFloat(n.value, 'G', -1, 64)
	case symbol:
		return name(n.line)
	case sum:
		return joined("+", "-")
	case product:
		return joined("*", "/")
	case power:
		return joined("^", "")
	case choice:
		return "IF(" + operands[1] + "=0," + operands[2] + "," + operands[0] + ")"
	default:
		return strings.Replace(cellFunctions[n.text], "@", joined(",", ""), 1)
	}
}
