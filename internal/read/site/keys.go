package site

import (
	"fmt"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
)

// keys is the whole table of keys, bound to the reader's project. Those of the site, of a rack, of the
// search and of the risk are declared beside their fields.
func (r *reader) keys() section {
	return r.section(slices.Concat([]*key.Key{
		key.New("format", new(int), "The version of the site-file format.").Within(1, newestFormat),
		key.New("name", &r.Site.Name, "The site's name, for headings."),
		key.New("objective", &r.Objective, "The cost to minimise. Stating energy makes that rack the advice.").
			Among("objective", key.Strings(objective.Energy, objective.Lifetime)...).
			SetBy("objective", "the `COST` to rank by: energy (the default) or lifetime; "+
				"the advice goes by lifetime cost unless you state energy"),
		key.New(rackKey, &r.Rack, "The rack that the verdict is for: a family, an option's name, or usual.").
			SetBy("rack", "make the verdict, the report and the files about this `RACK`: a family, an option's name, or usual").
			Term(),
		r.reportKeys(),
	}, r.withRuns(key.Of(r.Site)), []*key.Key{
		key.New("profiles", named{r.profileKeys, r.settleProfiles},
			"Bar profiles of your own, and overrides of the built-in ones."),
		key.New("row_shapes", named{r.rowShapeKeys, r.settleRowShapes},
			"Row shapes of your own, and overrides of the built-in ones."),
		(*grid.Spec)(&r.Space).Keys(),
		key.New("existing", later(r.existingKeys), "Today's rack, as the baseline.").
			KnownHereAs("baseline today current current_rack existing_rack"),
		key.New("options", list{r.optionKeys}, "Bids or ideas, ranked beside the search's own designs.").
			KnownHereAs("bids offers quotes alternatives variants"),
		r.Risk.Keys(),
		key.New(positionsKey, list{r.positionKeys}, "Each side's terms for this site, for `optimise compare`.").
			KnownHereAs("scenarios proposals"),
	})...)
}

func (r *reader) reportKeys() *key.Key {
	p := &r.Report
	return key.Section("report", "The language and units of results, and the report's title block.",
		key.New("language", &p.Language, "The language of sentences, tables and the page.").
			Among("language", key.Strings(message.Languages()...)...),
		key.New("units", &p.Units, "Their units. JSON and CSV stay in SI.").
			Among("system of units", key.Strings(message.SI, message.US)...),
		key.New("author", &p.Author, "Who made the report."),
		key.New("client", &p.Client, "Whom it is for."),
		key.New("reference", &p.Reference, "The project's or the file's reference."),
		key.New("date", &p.Date, "Its date. One written as 2026-03-31 is shown as the language writes dates."),
	)
}

// formOf gives the form that reads a key, by the type of its field. A new kind of value is a new case here.
func (r *reader) formOf(k *key.Key) form {
	if k.Keys != nil {
		s := r.section(k.Keys...)
		s.noneFits = k.NoneFits
		return s
	}
	if k.ByMonth != nil {
		return seasonal{monthly{(*models.Monthly)(k.ByMonth), k}}
	}
	if k.Choices != nil {
		return choices(k)
	}
	switch into := k.Into.(type) {
	case *float64:
		if k.Families != nil {
			return r.byFamily(k, into, func(name string) *float64 { return &k.Families[family.Index(name)].Value })
		}
		return number{into, k}
	case *int:
		return count{into, k}
	case *[]float64:
		return sizes(into, k)
	case *models.Monthly:
		if k.Unit == message.EnergyPrice {
			return prices{monthly{into, k}}
		}
		return monthly{into, k}
	case key.ByFamily:
		return r.byFamily(k, nil, into)
	case *[12]bool:
		return months(into)
	case *bool:
		return truth{into: into}
	case *key.Not:
		return truth{into: (*bool)(into), opposite: true}
	case *string:
		return words{into}
	case *[]string:
		return setOf(assign(into), func(text *string) form { return words{text} })
	case *models.Profile:
		return r.profile(into)
	case *[]models.Profile:
		return setOf(assign(into), r.profile)
	case *models.RowShape:
		return r.rowShape(into)
	case *[]models.RowShape:
		return setOf(assign(into), r.rowShape)
	case *models.River:
		return r.flowKeys()
	case form:
		return into
	default: // the tests walk every key
		panic(fmt.Sprintf("no form reads the %T of %s", into, k.Name))
	}
}
