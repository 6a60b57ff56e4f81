package layout

import (
	"cmp"
	"strings"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/words"
)

// Quantity is what a column or a parameter measures.
type Quantity uint8

// The quantities. Those from Runoff to OtherUnit are never read as discharge, whatever the settings say.
const (
	Unknown Quantity = iota
	Discharge
	Runoff // discharge per catchment area
	WaterLevel
	Rainfall
	Depth     // in mm, of no one knows what
	OtherUnit // in a unit of yet another dimension
	Other     // by its name alone
	Remark
)

// IsForeign reports a quantity that is surely no discharge.
func (q Quantity) IsForeign() bool { return q >= Runoff && q <= OtherUnit }

// setOff matches a unit that stands apart from the words before it, as a short one must to be told from a name.
func setOff(unit string) string { return `(?:^|[(\[_,]|\b<in> ) ?(?:` + unit + `) ?(?:$|[)\]])` }

var (
	// notAUnit is a size, such as a catchment's, or the minutes and months in the picture of a date.
	notAUnit = words.Part(`(?:^|[^a-z0-9-])\d[\d.,']* ?(?:<area_unit>|k?m|ft)\b|[dhjty]{2}\W?mm|mm\W?[djy]{2}`)
	pipeSize = words.Part(`\d ?[cm]m\b`)

	depthUnit  = words.Word(`<depth_unit>`)
	areaUnit   = words.Word(`<area_unit>`)
	lengthUnit = words.Part(setOff(`[cm]?m|<metre>|(?:m|ft) ?<datum>`) + `|[(\[](?:in[)\]]|m,|ft,)` +
		`|(?:^|[^a-z0-9])(?:<length_unit>|m <datum>)(?:$|[^a-z0-9])`)
	otherUnit = words.Part(setOff(`<other_unit>`) + `|(?:^|[^a-z0-9])<plain_other_unit>(?:$|[^a-z0-9])`)
	unitCell  = words.Whole(`[cm]?m(?:/[dh])?|<metre>|m ?<datum>|<other_unit>|<plain_other_unit>`)

	// levelLetter counts only on its own, perhaps with a unit.
	levelLetter = words.Part(`^[hw] ?(?:$|[(\[_])`)
	// townOfRain is a place, once a word for flow stands beside it.
	townOfRain = words.Word(`rain`)
	wordStart  = words.Part(`(\p{Ll})(\p{Lu})`)
	minutes    = words.Part(`(?:/|\d[ _-]?)min`) // are no minima
)

// measured gives the quantity that a text speaks of. A unit decides before any word does.
func measured(text string) Quantity {
	name := words.Place.Strip(text)
	named, hasUnit := words.Flow.In(name), cell.UnitsIn(text, false) != nil
	if named {
		name = townOfRain.Strip(name)
	}
	unit := notAUnit.Strip(name)
	if hasUnit {
		unit = pipeSize.Strip(unit)
	}
	isDepth, perArea := depthUnit.In(unit), areaUnit.In(unit)
	isLength := len(text) > 1 && lengthUnit.In(unit) ||
		!named && strings.HasSuffix(text, " m") && strings.HasSuffix(unit, " m")
	isOther := words.Rain.In(name) || words.Other.In(name) || words.Sensed.In(name)
	switch {
	case (named || hasUnit) && (isDepth || perArea):
		return Runoff
	case hasUnit:
		return Discharge
	case words.Rain.In(name) && !named:
		return Rainfall
	case otherUnit.In(unit), isOther && (isDepth || isLength):
		return OtherUnit
	case isOther:
		return Other
	case isLength, words.Level.In(name), levelLetter.In(name):
		return WaterLevel
	case isDepth:
		return Depth
	case named:
		return Discharge
	case perArea:
		return Other
	}
	return Unknown
}

// named classifies a heading.
func named(text string) Quantity {
	q := measured(text)
	if q != Runoff && words.Remark.In(text) && cell.UnitsIn(text, false) == nil {
		return Remark
	}
	return q
}

// OfUnit gives the quantity that is measured in a unit.
func OfUnit(unit string) Quantity { return measured("(" + unit + ")") }

// measuredByValue is measured for a cell, whose words may run together as in RiverLevel.
func measuredByValue(text string) Quantity {
	if words.Fold(text) == "pegel" { // beside a name it is the gauge, and alone its reading
		return WaterLevel
	}
	return cmp.Or(measured(text), measured(wordStart().ReplaceAllString(text, "$1 $2")))
}

// Chosen gives the quantity of a column that the user has chosen. "Flow at Stage Farm" is then
// discharge, and "Index (cm)" is not.
func (c Column) Chosen() Quantity {
	switch {
	case c.Quantity == WaterLevel && words.Flow.In(c.Text) && !lengthUnit.In(notAUnit.Strip(c.Text)):
		return Discharge
	case c.Quantity == Remark && (lengthUnit.In(c.Text) || depthUnit.In(c.Text) || otherUnit.In(c.Text)):
		return measured(c.Text)
	}
	return c.Quantity
}

// NamesExtremes reports a text that speaks of maxima or minima.
func NamesExtremes(text string) bool { return words.Extreme.In(minutes.Strip(text)) }

// Refuse refuses a quantity that is no discharge.
func (q Quantity) Refuse(line int, evidence string) *refusal.Error {
	const mend = "download the station's discharge instead"
	shown, quoted := refusal.Shown(evidence), refusal.Quote(evidence)
	switch {
	case q == Runoff:
		return refusal.At(line, quoted+" is runoff per catchment area, not discharge",
			"give a column in m3/s, l/s or cfs")
	case q == Rainfall:
		return refusal.At(line, "this is a record of rainfall ("+shown+"), not of discharge", mend)
	case q == Depth, q == WaterLevel && depthUnit.In(evidence) && !words.Level.In(evidence):
		return refusal.At(line, quoted+" is a depth, as of runoff per catchment area, rainfall or water levels, "+
			"and not discharge", mend)
	case q == WaterLevel:
		return refusal.At(line, "this is a record of water levels ("+shown+"), not of discharge", mend)
	}
	return refusal.At(line, quoted+" is not discharge, to judge by its unit", mend+", or correct the unit")
}
