package report

import (
	"math"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
)

// BidLine is one thing that a bid must state, under the key that an option has in the site file.
type BidLine struct {
	Key     string
	Meaning message.Value
	Ours    string // the reference design's value as it is typed; empty where it has none
}

func bidLines(o option, units message.System) []BidLine {
	var lines []BidLine
	add := func(key string, applies bool, value string) {
		if !applies {
			value = ""
		}
		lines = append(lines, BidLine{Key: key, Meaning: message.New("tender.key." + message.Code(key)), Ours: value})
	}
	r, beam := o.Rack, o.Geometry.Beam
	add("name", false, "")
	add("family", true, string(r.Family))
	add("profile", true, r.Profile.Name)
	add("thickness", true, typedSize(r.Thickness, units))
	add("bar_depth", hasDepth(r), typedSize(r.BarDepth, units))
	add("gap", true, typedSize(r.Gap, units))
	add("angle", true, typedNumber(r.Angle))
	add("spacer_rows", true, strconv.Itoa(r.SpacerRows))
	add("spacer_shape", r.SpacerRows > 0, r.SpacerShape.Name)
	add("spacer_size", r.SpacerRows > 0, typedSize(o.Geometry.SpacerSize, units))
	add("support_rows", true, strconv.Itoa(r.SupportRows))
	add("support_shape", r.SupportRows > 0, r.SupportShape.Name)
	add("beam_size", beam.Size > 0, typedSize(beam.Size, units))
	add("support_size", beam.Size == 0 && beam.Face > 0, typedSize(beam.Face, units))
	add("piers", r.SupportRows > 0, strconv.Itoa(r.Piers))
	add("capital", false, "")
	return lines
}

// typedSize gives a size that reads back as the very same. So it is in inches only if it has an exact value in them.
func typedSize(size float64, units message.System) string {
	const exactTo = 1e5 // 1/32 in has five decimals
	inches := message.Size.Convert(size, message.US)
	if units == message.US && math.Abs(inches*exactTo-math.Round(inches*exactTo)) < 1e-6 {
		return typedNumber(inches) + " in"
	}
	return typedNumber(message.Size.Convert(size, message.SI)) + " mm"
}

// typedNumber keeps clear of three decimals, which a site file could take for thousands.
func typedNumber(value float64) string {
	text := strconv.FormatFloat(float64(typed(number(value))), 'f', -1, 64)
	_, decimals, _ := strings.Cut(text, ".")
	if len(decimals) == 3 && value >= 1 {
		return text + "0"
	}
	return text
}
