package report

import (
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/study/validation"
)

// checkJSONDocument shadows the study's existing rack with a fuller one.
type checkJSONDocument struct {
	studyJSON
	Existing *checkedJSON   `json:"existing"`
	Options  []*checkedJSON `json:"options"`
	Cautions []string       `json:"cautions"`
}

type checkedJSON struct {
	*optionJSON
	Judgement string         `json:"judgement"`
	Formulas  []estimateJSON `json:"formulas"`
	Clogging  []estimateJSON `json:"clogging_factors"`
}

type estimateJSON struct {
	Formula string `json:"formula"`
	Source  string `json:"source"`
	Value   number `json:"value"`
	Outside text   `json:"outside_range"`
}

func newEstimateJSON(e validation.Estimate) estimateJSON {
	return estimateJSON{Formula: e.Formula, Source: e.Source, Value: number(e.Value), Outside: text(english(e.Outside))}
}

func newCheckedJSON(s *study.Study, o option) *checkedJSON {
	if o == nil {
		return nil
	}
	voice := message.Voice{Currency: s.Site.Economics.Currency}
	clean, clogging := s.Formulas(o)
	return &checkedJSON{
		optionJSON: newOptionJSON(o), Judgement: voice.Say(Judgement(s, o)),
		Formulas: each(clean, newEstimateJSON), Clogging: each(clogging, newEstimateJSON),
	}
}
