package units

import (
	"regexp"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
)

// FlowUnit is a unit of discharge, with the ways in which people and gauge files write it.
type FlowUnit struct {
	Unit
	Plain     string // the symbol in ASCII
	Spellings string // a regular expression for text in lower case, with superscripts as plain digits
}

// Size is the unit in m³/s.
func (u FlowUnit) Size() float64 { return u.size }

// Parts of the spellings. A ³ that went through the wrong encoding is ? or U+FFFD.
const (
	per       = `(?: ?/ ?| per | pro | par |_per_)`
	cubicM    = `(?:m[3?\x{fffd}]|cbm|cubic[ _]met(?:er|re)s?|cu\.? ?m|kubikmeter)`
	cubicFt   = `(?:ft[3?\x{fffd}]|cubic[ _]f(?:ee|oo)t|cu\.? ?ft)`
	litres    = `(?:l|lit(?:er|re)s?)`
	perSecond = `(?:` + per + `(?:seconde?|sekunde|sec|sek|s)|[ ._*]?s(?:ec)? ?-1)`
	perHour   = `(?:` + per + `(?:hour|hr|h)|[ ._*]?h ?-1)`
	perDay    = `(?:` + per + `(?:day|tag|jour|d|j)|[ ._*]?d(?:ay)? ?-1)`
)

const cubicFoot, day = message.Foot * message.Foot * message.Foot, 86400

// Flows is the one table of units of discharge, for the site file and for gauge files.
var Flows = []FlowUnit{
	{Unit: Flow, Plain: "m3/s", Spellings: cubicM + perSecond + `|m3[_p ]?s|cms|cumecs?|mc/s|м3/с`},
	{Unit: Unit{"l/s", flow, 1e-3}, Plain: "l/s", Spellings: litres + perSecond + `|lps|l_s|ls`},
	{Unit: Unit{"cfs", flow, cubicFoot}, Plain: "ft3/s", Spellings: cubicFt + perSecond + `|ft3_?s|cfs|cusecs?`},
	{Unit: Unit{"m³/h", flow, 1.0 / 3600}, Plain: "m3/h", Spellings: cubicM + perHour + `|m3_?h`},
	{Unit: Unit{"m³/d", flow, 1.0 / day}, Plain: "m3/d", Spellings: cubicM + perDay + `|m3_?d`},
	{Unit: Unit{"l/min", flow, 1e-3 / 60}, Plain: "l/min", Spellings: litres + per + `min(?:ute)?`},
	{Unit: Unit{"Ml/d", flow, 1e3 / day}, Plain: "Ml/d", Spellings: `(?:ml|megalit(?:er|re)s?)` + perDay},
	{Unit: Unit{"kcfs", flow, 1000 * cubicFoot}, Plain: "kcfs", Spellings: `kcfs`},
}

// speltFlow finds a unit of discharge that is written in another way than by its symbol.
func speltFlow(symbol string) (Unit, bool) {
	words := strings.Fields(symbol)
	for i, word := range words {
		words[i] = fold(word)
	}
	for _, u := range Flows {
		whole := regexp.MustCompile(`^(?:` + u.Spellings + `)$`)
		if whole.MatchString(fold(symbol)) || whole.MatchString(strings.Join(words, " ")) {
			return u.Unit, true
		}
	}
	return Unit{}, false
}
