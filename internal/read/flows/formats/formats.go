// Package formats reads the kinds of file that only gauges have, each in the file of its name.
// They give rows as any table does. Each series starts with a row of headings, whose notes
// say what the format says of it, under keys that a plain table could use too.
package formats

import (
	"strconv"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/table"
)

// All lists the formats, in the order in which they are tried. warn takes their doubts.
func All(warn func(message.Message)) []table.Format {
	return []table.Format{
		{Name: "JSON", Start: jsonStart, Open: func(s table.Source) (table.Walk, error) { return openJSON(s, warn) }},
		{Name: "WaterML", Start: waterMLStart, Open: openWaterML},
		{Name: "UVF", Start: uvfStart, Open: func(s table.Source) (table.Walk, error) { return uvfRows(s, warn), nil }},
	}
}

// notes takes keys and values in turn.
func notes(pairs ...string) (all []table.Note) {
	for i := 0; i < len(pairs); i += 2 {
		all = append(all, table.Note{Key: pairs[i], Value: pairs[i+1]})
	}
	return all
}

// seriesCount counts a file's series by station and parameter.
type seriesCount map[[2]string]int

// numbered tells a parameter from earlier ones of its kind: two instruments at one station are two series.
func (c seriesCount) numbered(station, parameter string) string {
	c[[2]string{station, parameter}]++
	if n := c[[2]string{station, parameter}]; n > 1 && parameter != "" {
		return parameter + "_" + strconv.Itoa(n)
	}
	return parameter
}
