package formats

import (
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

// A UVF series is a line "*Z", three lines of header in fixed columns, and then lines of yymmddhhmm
// and a value. Lines that start with $ may come before it, and say how its values are meant.
var (
	uvfStart   = words.Part(`^\s*(?:\$.*\n\s*)*\*[Zz]\s*\n`)
	uvfCentury = words.Part(`\b(1[789]|20)\d\d\b`)
	uvfTime    = words.Part(`^(?:[\d ]\d){5}`) // a space may stand for a leading 0
)

func uvfRows(s table.Source, warn func(message.Message)) table.Walk {
	return func(visit func(table.Row) error) error {
		var header []string
		var year int       // of the row before
		var meaning string // of the next series' values: a line, blocks, or a running sum
		count := seriesCount{}
		return s.Lines(func(r table.Row) error {
			text := strings.TrimSpace(r.Raw)
			switch at := uvfTime().FindString(r.Raw); {
			case text == "" && len(header) != 2:
				return nil
			case strings.HasPrefix(text, "$"):
				if key, value, _ := strings.Cut(text, ":"); strings.Contains(words.Fold(key), "interpretation") {
					meaning = value
				}
				return nil
			case strings.EqualFold(text, "*Z"):
				header = []string{text}
				return nil
			case len(header) < 3:
				header = append(header, r.Raw)
				return nil
			case len(header) == 3:
				header = append(header, r.Raw)
				r.Cells, r.Notes = []string{"date", "value"}, uvfNotes(header, meaning, count)
				year, meaning = uvfYear(header, warn), ""
			case len(text) >= 10 && cell.AllDigits(text[:10]):
				r.Cells = uvfCells(text[:10], text[10:], &year)
			case at != "":
				r.Cells = uvfCells(strings.ReplaceAll(at, " ", "0"), r.Raw[10:], &year)
			default:
				r.Cells = []string{text}
			}
			r.Raw = ""
			return visit(r)
		})
	}
}

// uvfCells gives a time its century. Times ascend, so a much smaller year is in the next.
func uvfCells(at, value string, year *int) []string {
	short := cell.Integer(at[:2])
	if short+50 < *year%100 {
		*year += 100
	}
	*year += short - *year%100
	return []string{strconv.Itoa(*year) + at[2:], cell.Plain(cell.Trim(value))}
}

func uvfNotes(header []string, meaning string, count seriesCount) []table.Note {
	const width = 15
	field := func(line string, i int) string {
		letters := []rune(line)
		return cell.Trim(string(letters[min(i*width, len(letters)):min((i+1)*width, len(letters))]))
	}
	parameter, unit := field(header[1], 0), field(header[1], 1)
	if parts := strings.Fields(header[1]); len(parts) > 1 && strings.Contains(parameter, " ") && cell.IsUnit(parts[1]) {
		parameter, unit = parts[0], parts[1] // the columns have slipped
	}
	station, _, _ := strings.Cut(field(header[2], 0), "  ")
	return notes("station id", station, "parameter", count.numbered(station, parameter), "unit", unit,
		"statistic", meaning, "missing", "-777")
}

// uvfYear gives the year in which a series starts.
func uvfYear(header []string, warn func(message.Message)) int {
	period := strings.TrimSpace(header[3])
	if uvfTime().MatchString(header[3]) {
		period = header[3]
	}
	if len(period) > 20 && period[10] == ' ' && cell.AllDigits(period[11:21]) {
		period = period[:10] + period[11:] // a space parts the two times
	}
	period = strings.ReplaceAll(period, " ", "0") + strings.Repeat("0", 12)
	first, last := max(0, cell.Integer(period[:2])), max(0, cell.Integer(period[10:12]))
	if match := uvfCentury().FindStringSubmatch(header[1]); match != nil {
		return 100*cell.Integer(match[1]) + first
	}
	start := cell.FullYear(last) - (last+100-first)%100
	warn(message.New("flows.no_century").With("year", settings.Digits(start)))
	return start
}
