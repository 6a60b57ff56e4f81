package series

import (
	"cmp"
	"slices"

	"github.com/fishrack/fishrack/internal/read/cell"
	"github.com/fishrack/fishrack/internal/read/flows/layout"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/table"
	"github.com/fishrack/fishrack/internal/read/words"
)

var (
	// toConvert is a volume, or a rate that is not among the known units.
	toConvert = words.Part(`\b<foreign_unit>\b|[(\[](?:m3|ft3|ml)[)\]]|(?:m3|l) ?/ ?(?:a|y|yr|year|month)\b`)
	// anyRate is a rate in brackets, known or not.
	anyRate = words.Part(`[(\[][^)\]]*(?:/|-1)[^)\]]*[)\]]`)
)

// namedUnits gathers the units that the file gives for a column. own is the
// row's own unit, and implied those of its parameter.
func (s *scanner) namedUnits(flow int, own string, implied cell.Units) (cell.Units, error) {
	c, line, stated := s.Columns[flow], s.HeadingLine(), cmp.Or(own, s.Facts.Unit.Value)
	named := c.Units.With(implied...)
	if err := s.checkQuantity(c, own, named != nil); err != nil {
		return nil, err
	}
	if layout.OfUnit(stated) == layout.Discharge {
		named = named.With(cell.UnitsIn(stated, false)...)
	}
	if i := slices.IndexFunc(s.Sample, func(r table.Row) bool { return cell.HasDigit(r.Cell(flow)) }); i != none {
		n, _ := cell.ParseNumber(s.Sample[i].Cell(flow))
		named = named.With(cell.ParseUnit(n.Suffix)...)
	}
	if named != nil {
		return named, nil
	}
	for _, text := range []string{c.Text, stated} {
		if (cell.Multiplier.In(text) || toConvert.In(text)) && (s.job.Unit == "" || s.job.Scale == 1) {
			bad := refusal.Ask(line, quote(text)+" is in a unit that needs converting", settings.Unit,
				refusal.Keywords("m3/s"))
			bad.Mend += " and --scale to the m³/s in one of the file's units"
			if s.job.Unit != "" {
				bad.Setting, bad.Choices = settings.Scale, nil
			}
			return nil, bad
		}
	}
	if anyRate.In(c.Text) || stated != "" {
		return nil, nil // a unit is given, but not one that is known
	}
	// A heading over no data, as in GKD files, speaks for the whole table.
	for _, other := range s.Columns {
		switch {
		case other.Numeric || other.Aside || s.Agency.Column == nil:
		case other.Quantity.IsForeign():
			return nil, other.Quantity.Refuse(line, other.Text)
		default:
			named = named.With(other.Units...)
		}
	}
	return named.With(s.Facts.Units...), nil
}

// checkQuantity refuses a column that its row's own unit, or the notes, show to be no discharge.
// A unit of another dimension outweighs any word, but not a unit of discharge that is nearer the values.
func (s *scanner) checkQuantity(c layout.Column, own string, hasUnit bool) error {
	f, line, stated := &s.Facts, s.HeadingLine(), cmp.Or(own, s.Facts.Unit.Value)
	q, alone := layout.OfUnit(stated), len(s.open(isNumeric)) <= 1
	unnamed := c.Quantity != layout.Discharge
	byNotes := unnamed && !f.Flow && f.Units == nil && (s.column == "" || alone)
	switch {
	case hasUnit || q == layout.Discharge:
	case q.IsForeign() && own != "",
		q.IsForeign() && f.UnitIsOfValues() && (unnamed || alone || q == layout.Runoff || q == layout.Depth):
		return q.Refuse(line, "unit "+stated)
	case f.Level && byNotes:
		return layout.WaterLevel.Refuse(line, "by its notes")
	case f.Rain && byNotes:
		return layout.Rainfall.Refuse(line, "by its notes")
	case f.Runoff && f.Units == nil && (unnamed || alone):
		return layout.Runoff.Refuse(line, cmp.Or(f.ForeignTitle, c.Text))
	case s.Dated && f.ForeignTitle != "" && f.Units == nil && unnamed && (s.column == "" || alone):
		return layout.OtherUnit.Refuse(line, f.ForeignTitle)
	case q == layout.Other && unnamed:
		return layout.OtherUnit.Refuse(line, "unit "+stated)
	}
	return nil
}

// settleUnit squares the units that the file names for a column with the user's.
func (s *scanner) settleUnit(named cell.Units, column string, line int) (u cell.Unit, err error) {
	given, choices := cell.ParseUnit(s.job.Unit), refusal.Keywords(named.Names()...)
	switch {
	case given != nil && (named == nil || len(named.With(given...)) == len(named)):
		return given[0], nil
	case given != nil:
		cause := "--unit says " + given[0].Name + ", but the file gives " + quote(column) + " in " +
			refusal.Spell(choices)
		bad := refusal.Needless(line, cause, settings.Unit)
		bad.Mend += ", and if the file's label is wrong correct it or use --scale"
		return u, bad
	case len(named) == 1:
		return named[0], nil
	case named == nil:
		choices = refusal.Keywords("m3/s", "l/s", "cfs")
		return u, refusal.Ask(line, "the file gives no known unit for "+quote(column), settings.Unit, choices)
	}
	return u, refusal.Ask(line, "the file names more than one unit for "+quote(column), settings.Unit, choices)
}

func (s *scanner) unitChanged(line int, u cell.Unit) error {
	return refusal.At(line, "the unit changes from "+s.unit.Name+" to "+u.Name, "convert the record to one unit")
}
