package formats

import (
	"strconv"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

func holdsRecords(v jsonValue, depth int) bool {
	if isRecordArray(v) || alternates(v) {
		return true
	}
	for _, child := range v.children() {
		if depth < mostJSONDepth && holdsRecords(child, depth+1) {
			return true
		}
	}
	return false
}

// isRecordArray reports an array whose first element has a date and a place for
// a value, and no further records inside it.
func isRecordArray(v jsonValue) bool {
	for _, first := range v.children() {
		if !v.isArray() || first.end-first.start > mostDescription {
			return false
		}
		dated, valued := false, false
		for key, field := range first.fields() {
			switch text := field.cell(); {
			case field.isArray() && nestsRecords(field):
				return false
			case cell.IsDate(text):
				dated = dated || !cell.AllDigits(text) || key == "" || words.Date.In(key)
			default:
				valued = valued || cell.IsNumber(text) || words.Value.In(key) || words.Flow.In(key)
			}
		}
		return dated && valued
	}
	return false
}

// nestsRecords reports an array of objects with dates in them.
func nestsRecords(v jsonValue) bool {
	for _, first := range v.children() {
		for _, field := range first.fields() {
			if cell.IsDate(field.cell()) {
				return true
			}
		}
		break
	}
	return false
}

// alternates reports an array in which dates and values take turns, as the NRFA writes it.
func alternates(v jsonValue) bool {
	i := 0
	for _, child := range v.children() {
		isDate := child.text[child.start] == '"' && cell.IsDate(child.cell())
		if !v.isArray() || child.isObject() || isDate != (i%2 == 0) {
			return false
		}
		i++
		if i == 4 {
			break
		}
	}
	return i > 0 && i%2 == 0
}

// jsonHeadings gives the keys of all records. Records that are arrays get the numbers of their places.
func jsonHeadings(array jsonValue) (headings []string) {
	known := map[string]bool{}
	for _, record := range array.children() {
		i := 0
		for key := range record.fields() {
			i++
			if key == "" {
				key = "field " + strconv.Itoa(i)
			}
			if !known[key] && len(headings) <= table.MaxColumns {
				known[key], headings = true, append(headings, key)
			}
		}
	}
	return headings
}
