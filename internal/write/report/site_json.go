package report

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/objective"
)

// studyJSON opens every document about a site.
type studyJSON struct {
	envelope
	Site         siteJSON            `json:"site"`
	Objective    objective.Objective `json:"objective"`
	Experimental bool                `json:"experimental"`
	Existing     *optionJSON         `json:"existing"`
	Measurements *calibrationJSON    `json:"measurements"`
	BidNotes     []string            `json:"bid_notes"`
	Assumptions  []assumptionJSON    `json:"assumptions"`
}

// siteJSON is an object whose fields follow from the declared keys.
type siteJSON []member

type member struct {
	name  string
	value json.Marshaler
}

// releasedOrder is that of the released fields. Later ones follow them.
var releasedOrder = strings.Fields(`name discharge_m3s head_m width_m depth_m length_m freeboard_m drawdown_m racks budget
	approach_velocity_ms max_gap_mm max_normal_velocity_ms production_mwh currency flows`)

// unitSuffixes end the names of fields.
var unitSuffixes = map[message.Unit]string{
	message.Flow: "_m3s", message.Length: "_m", message.Size: "_mm", message.Velocity: "_ms", message.Angle: "_deg",
}

func newSiteJSON(s *study.Study, voice *message.Voice) siteJSON {
	site := siteJSON{
		{"name", text(s.Site.Name)},
		{"approach_velocity_ms", number(s.Site.ApproachVelocity())},
		{"production_mwh", number(s.Production)},
		{"currency", text(s.Site.Economics.Currency)},
		{"flows", text(voice.Say(flowBasis(s)))},
	}
	for _, k := range key.All(key.Of(s.Site)...) {
		if !k.Echoed {
			continue
		}
		value := k.Numbers()[0]
		if k.NoZero {
			value = stated(value)
		}
		if k.Unit != message.Share {
			value = k.Unit.Convert(value, message.SI)
		}
		site = append(site, member{k.Name + unitSuffixes[k.Unit], typed(number(value))})
	}
	place := func(m member) uint { return uint(slices.Index(releasedOrder, m.name)) } // −1 comes last
	slices.SortStableFunc(site, func(a, b member) int { return cmp.Compare(place(a), place(b)) })
	return site
}

func (site siteJSON) MarshalJSON() ([]byte, error) {
	var members []string
	for _, m := range site {
		value, err := m.value.MarshalJSON()
		if err != nil {
			return nil, err
		}
		members = append(members, fmt.Sprintf("%q:%s", m.name, value))
	}
	return []byte("{" + strings.Join(members, ",") + "}"), nil
}

type assumptionJSON struct {
	Key    string       `json:"key"`
	Value  number       `json:"value"`
	Unit   string       `json:"unit"`
	Text   string       `json:"text"`
	Origin study.Origin `json:"origin"`
	Source text         `json:"source"`
}

type calibrationJSON struct {
	Xi       number        `json:"xi"`
	CleanXi  number        `json:"predicted_xi"`
	Clogging number        `json:"implied_clogging"`
	Points   []readingJSON `json:"points"`
}

type readingJSON struct {
	Discharge number `json:"discharge_m3s"`
	HeadLoss  number `json:"head_loss_mm"`
	Predicted number `json:"predicted_head_loss_mm"`
	Xi        number `json:"xi"`
	Clogging  number `json:"implied_clogging"`
}

func newStudyJSON(s *study.Study, d *table.Document) studyJSON {
	voice := d.Voice(message.English)
	j := studyJSON{
		envelope: newEnvelope(d), Objective: s.Objective, Experimental: s.Experimental,
		Existing: newOptionJSON(s.Existing), Assumptions: []assumptionJSON{}, BidNotes: each(Bids(s), voice.Say),
		Site: newSiteJSON(s, voice),
	}
	for _, in := range s.Inputs {
		if in.Origin != study.Given {
			value := number(math.NaN())
			if f, ok := in.Value.(message.Figure); ok {
				value = typed(si(f.Unit, f.Value))
			}
			j.Assumptions = append(j.Assumptions, assumptionJSON{
				Key: voice.Say(inputKey(in.Key, in)), Value: value, Unit: voice.Say(in.Unit),
				Text: voice.Say(InputText(in)), Origin: in.Origin, Source: text(in.Source),
			})
		}
	}
	if c := s.Calibration; c != nil {
		j.Measurements = &calibrationJSON{Xi: number(c.Xi), CleanXi: number(c.CleanXi), Clogging: number(c.Clogging), Points: each(c.Points, func(r study.Reading) readingJSON {
			return readingJSON{
				Discharge: number(r.Discharge), HeadLoss: typed(si(message.Size, r.HeadLoss)), Predicted: si(message.Size, r.Predicted),
				Xi: number(r.Xi), Clogging: number(r.Clogging),
			}
		})}
	}
	return j
}
