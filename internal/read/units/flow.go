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
	per       = `(?: ?/ ?| p(?:er|ro|ar|or) |_per_)`
	cubicM    = `(?:m[3?\x{fffd}]|cbm|cubic[ _]met(?:er|re)s?|cu\.? ?m|kubikmeter|metros cubicos|metres cubes)`
	cubicFt   = `(?:ft[3?\x{fffd}]|cubic[ _]f(?:ee|oo)t|cu\.? ?ft|\[?ft_(?:i|us)\]3|\[?cft_i\])`
	litres    = `(?:l|lts?|lit(?:er|re|ro)s?|dm3)`
	gallons   = `(?:(?:us )?gal(?:lons?)?|\[?gal_us\])`
	perSecond = `(?:` + per + `(?:second[eo]?|sekunde?|segundo|se[ckg]|sg|sn|s)|[ ._*]?s(?:e[ckg])? ?-1)`
	perMinute = `(?:` + per + `min(?:ut[eo])?|[ ._*]?min ?-1)`
	perHour   = `(?:` + per + `(?:hour|heure|hora|std|hr|h)|[ ._*]?h ?-1)`
	perDay    = `(?:` + per + `(?:day|tag|jour|dia|d|j)|[ ._*]?d(?:ay)? ?-1)`
)

// The US gallon is 231 cubic inches, and the imperial one 4.54609 litres, both exactly.
const (
	cubicFoot, day           = message.Foot * message.Foot * message.Foot, 86400
	usGallon, imperialGallon = 231 * cubicFoot / 1728, 4.54609e-3
)

// Flows is the one table of units of discharge, for the site file and for gauge files.
var Flows = []FlowUnit{
	{Unit: Flow, Plain: "m3/s", Spellings: cubicM + perSecond + `|m3[_p ]?s|cms|cumecs?|mc/s|м3/с(?:ек)?`},
	{Unit: Unit{"l/s", flow, 1e-3}, Plain: "l/s", Spellings: litres + perSecond + `|lps|l_s|ls|л/с`},
	{Unit: Unit{"cfs", flow, cubicFoot}, Plain: "ft3/s", Spellings: cubicFt + perSecond + `|ft3_?s|cfs|cusecs?`},
	{Unit: Unit{"m³/h", flow, 1.0 / 3600}, Plain: "m3/h", Spellings: cubicM + perHour + `|m3_?h`},
	{Unit: Unit{"m³/d", flow, 1.0 / day}, Plain: "m3/d", Spellings: cubicM + perDay + `|m3_?d`},
	{Unit: Unit{"l/min", flow, 1e-3 / 60}, Plain: "l/min", Spellings: litres + perMinute},
	{Unit: Unit{"Ml/d", flow, 1e3 / day}, Plain: "Ml/d", Spellings: `(?:ml|megalit(?:er|re)s?)` + perDay},
	{Unit: Unit{"kcfs", flow, 1000 * cubicFoot}, Plain: "kcfs", Spellings: `kcfs`},
	{Unit: Unit{"m³/min", flow, 1.0 / 60}, Plain: "m3/min", Spellings: cubicM + perMinute},
	{Unit: Unit{"gpm", flow, usGallon / 60}, Plain: "gpm", Spellings: gallons + perMinute + `|(?:us ?)?gpm`},
	{
		Unit: Unit{"MGD", flow, 1e6 * usGallon / day}, Plain: "MGD",
		Spellings: `(?:m|million )` + gallons + perDay + `|(?:us ?)?mgd`,
	},
	{
		Unit: Unit{"IMGD", flow, 1e6 * imperialGallon / day}, Plain: "IMGD",
		Spellings: `imgd|migd|mgd[ (]+(?:imp(?:erial)?|uk)\)?|(?:imp(?:erial|\.)?|uk) mgd`,
	},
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
