// Package settings holds what the user says of a gauge file, for every stage of its reading.
package settings

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/words"
)

// Options settle what a file leaves open. The zero value settles nothing.
type Options struct {
	Unit       string  // such as m3/s, l/s or cfs
	Column     string  // a heading, a number from 1 or a spreadsheet letter
	Station    string  // one of several stations in the file
	Sheet      string  // a sheet's name, its number from 1, or "all"
	DateOrder  string  // "", "dmy" or "mdy"
	Decimal    string  // "", "point" or "comma"
	Exceedance string  // "", "percent", "fraction" or "days"
	Scale      float64 // multiplies every flow; 0 means 1

	Missing     []string // further marks for no value; "none" infers no mark from the values
	Where       []string // COLUMN=PATTERN, all of which a row must meet
	TimeColumns string   // such as "month=2,day=3,year=4"
	Start       string   // the date of the first of daily values that have none

	// InSiteFile makes messages name `flows.unit` rather than `--unit`.
	InSiteFile bool
}

// The settings, by the names of their flags.
const (
	Unit        refusal.Setting = "unit"
	Column      refusal.Setting = "column"
	Station     refusal.Setting = "station"
	Sheet       refusal.Setting = "sheet"
	DateOrder   refusal.Setting = "date-order"
	Decimal     refusal.Setting = "decimal"
	Exceedance  refusal.Setting = "exceedance"
	Scale       refusal.Setting = "scale"
	Missing     refusal.Setting = "missing"
	Where       refusal.Setting = "where"
	TimeColumns refusal.Setting = "time-columns"
	Start       refusal.Setting = "start"
)

// ExceedanceScales are the values of [Exceedance].
var ExceedanceScales = refusal.Keywords("percent", "fraction", "days")

// texts are the settings that hold one text.
func (o *Options) texts() map[refusal.Setting]*string {
	return map[refusal.Setting]*string{
		Unit: &o.Unit, Column: &o.Column, Station: &o.Station, Sheet: &o.Sheet, DateOrder: &o.DateOrder,
		Decimal: &o.Decimal, Exceedance: &o.Exceedance, TimeColumns: &o.TimeColumns, Start: &o.Start,
	}
}

// With gives the options with one setting made, as by its flag. Missing and Where gain
// the value, in place of one for the same column, and an empty value leaves the setting out.
func (o Options) With(s refusal.Setting, value string) (Options, error) {
	switch text, list := o.texts()[s], map[refusal.Setting]*[]string{Missing: &o.Missing, Where: &o.Where}[s]; {
	case text != nil:
		*text = value
	case list != nil && value == "":
		*list = nil
	case list != nil:
		column, _, _ := strings.Cut(value, "=")
		replaced := func(old string) bool { return strings.HasPrefix(old, column+"=") }
		*list = append(slices.DeleteFunc(splitFilters(*list), replaced), value)
	case s != Scale:
		return o, refusal.At(0, "there is no setting "+refusal.Quote(string(s)), "leave it out")
	case value == "":
		o.Scale = 0
	default:
		scale, err := strconv.ParseFloat(value, 64)
		if err != nil || !(scale > 0) || strings.ContainsAny(value, "xXiI_") {
			cause := o.Name(s) + ": " + refusal.Quote(value) + " is not possible"
			return o, refusal.At(0, cause, "give a number above 0 with a decimal point, such as 0.85").For(s)
		}
		o.Scale = scale
	}
	return o, nil
}

// Name spells a setting as the user would type it.
func (o Options) Name(s refusal.Setting) string {
	if o.InSiteFile {
		return s.Key()
	}
	return "--" + string(s)
}

var flagName = words.Part(
	`--(?:unit|column|station|sheet|date-order|decimal|exceedance|scale|missing|where|time-columns|start)\b`)

// Place gives a fault its file, and spells the settings in it as the user would type them.
func (o Options) Place(file string, err error) error {
	if bad := refusal.Of(err); bad != nil {
		spell := func(flag string) string { return o.Name(refusal.Setting(flag[2:])) }
		bad.File, bad.Cause = file, flagName().ReplaceAllStringFunc(bad.Cause, spell)
		bad.Mend = flagName().ReplaceAllStringFunc(bad.Mend, spell)
	}
	return err
}

// Job is one reading of a file: its checked options, and the warnings so far.
type Job struct {
	Options
	GivenMarks    []float64  // the numbers among Missing
	InfersNoMarks bool       // Missing says "none"
	FirstDay      cell.Stamp // what Start says
	Warnings      []message.Message
	Surveyed      int // rows, in all tables so far
}

// NewJob trims the options, and refuses values that mean nothing.
func NewJob(o Options) (*Job, error) {
	j := &Job{Options: o}
	texts := j.texts()
	for _, text := range texts {
		*text = strings.TrimSpace(*text)
	}
	allowed := [][]refusal.Choice{refusal.Keywords("dmy", "mdy"), refusal.Keywords("point", "comma"), ExceedanceScales}
	for i, s := range []refusal.Setting{DateOrder, Decimal, Exceedance} {
		*texts[s] = strings.ToLower(*texts[s])
		if value := *texts[s]; value != "" && !slices.Contains(allowed[i], refusal.Keywords(value)[0]) {
			return nil, refusal.Ask(0, o.Name(s)+" cannot be "+refusal.Quote(value), s, allowed[i])
		}
	}
	j.Where, j.Scale = splitFilters(j.Where), cmp.Or(j.Scale, 1)
	for _, text := range j.Where {
		if name, _, ok := strings.Cut(text, "="); !ok || cell.Trim(name) == "" {
			cause := "--where cannot be " + refusal.Quote(text)
			return nil, refusal.At(0, cause, "write COLUMN=PATTERN, in which * stands for any text").For(Where)
		}
	}
	start, isDate := cell.ParseDate(j.Start)
	switch {
	case j.Unit != "" && !cell.IsUnit(j.Unit):
		cause := refusal.Quote(j.Unit) + " is not a known unit of discharge"
		return nil, refusal.Ask(0, cause, Unit, refusal.Keywords(cell.Known.Names()...))
	case j.Start != "" && (!isDate || start.Form&(cell.EitherOrder|cell.ShortYear) != 0):
		cause := "--start cannot be " + refusal.Quote(j.Start)
		return nil, refusal.At(0, cause, "write the date of the first value as 2020-01-31").For(Start)
	case !(j.Scale > 0) || math.IsInf(j.Scale, 0):
		return nil, refusal.At(0, fmt.Sprintf("--scale cannot be %g", j.Scale), "give a factor above 0")
	}
	j.FirstDay = start
	j.readMarks()
	return j, nil
}

// splitFilters parts texts such as "a=1;b=2". A semicolon without a second = is part of a pattern.
func splitFilters(texts []string) (filters []string) {
	for _, text := range texts {
		for i, part := range strings.Split(text, ";") {
			if i == 0 || strings.Contains(part, "=") {
				filters = append(filters, part)
			} else {
				filters[len(filters)-1] += ";" + part
			}
		}
	}
	return filters
}

// readMarks takes Missing apart. A comma parts two marks, unless it is a decimal comma.
func (j *Job) readMarks() {
	var texts []string
	for _, item := range strings.FieldsFunc(strings.Join(j.Missing, ";"), func(r rune) bool { return r == ';' }) {
		parts := strings.Split(item, ",")
		if len(parts) == 2 && len(parts[1]) <= 3 && cell.IsNumber(cell.Trim(item)) {
			parts = []string{item}
		}
		for _, part := range parts {
			part = cell.Trim(part)
			if n, _ := cell.ParseNumber(part); cell.IsNumber(part) {
				j.GivenMarks = append(j.GivenMarks, n.Value)
			}
			texts, j.InfersNoMarks = append(texts, part), j.InfersNoMarks || strings.EqualFold(part, "none")
		}
	}
	j.Missing = texts
}

// Warn gives each kind of warning once, for its first cause.
func (j *Job) Warn(m message.Message) {
	if !slices.ContainsFunc(j.Warnings, func(w message.Message) bool { return w.Code == m.Code }) {
		j.Warnings = append(j.Warnings, m)
	}
}

// Digits is a line's number or a year in a warning, where digits are not grouped.
func Digits(n int) message.Text { return message.Text(strconv.Itoa(n)) }

// Quoted is text from the file in a warning.
func Quoted(text string) message.Text { return message.Text(refusal.Quote(text)) }
