package report

import (
	"slices"

	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
)

// paretoJSON leaves its long lists to [paretoLists].
type paretoJSON struct {
	studyJSON
	Front            [0]optionJSON   `json:"front"`
	Knee             *optionJSON     `json:"knee"`
	LeastLifetime    *optionJSON     `json:"least_lifetime_cost"`
	ByGap            [0]gapJSON      `json:"by_gap"`
	ByGapLifetime    [0]gapJSON      `json:"by_gap_lifetime"`
	Steps            []rungJSON      `json:"steps"`
	Criteria         []criterionJSON `json:"criteria"`
	CriteriaLifetime []criterionJSON `json:"criteria_lifetime"`
	Water            *waterJSON      `json:"water"`
}

type gapJSON struct {
	*optionJSON
	Price priceJSON `json:"beyond_widest"`
}

type rungJSON struct {
	*optionJSON
	Step *stepJSON `json:"step"`
}

type criterionJSON struct {
	Key   string      `json:"key"`
	Step  string      `json:"step"`
	From  number      `json:"from"`
	To    number      `json:"to"`
	Best  *optionJSON `json:"best"`
	Price priceJSON   `json:"change"`
}

type priceJSON struct {
	EnergyLoss number `json:"energy_loss_mwh"`
	LossShare  number `json:"production_share"`
	EnergyCost number `json:"energy_cost"`
	Capital    number `json:"capital_cost"`
	Lifetime   number `json:"lifetime_cost"`
}

func newPriceJSON(p study.Price) priceJSON {
	return priceJSON{EnergyLoss: number(p.EnergyLoss), LossShare: number(p.LossShare), EnergyCost: number(p.EnergyCost), Capital: number(p.Capital), Lifetime: number(p.Lifetime)}
}

func newParetoJSON(t *study.Tradeoff, d *table.Document) paretoJSON {
	criterion := func(p study.CriterionPrice) criterionJSON {
		return criterionJSON{
			Key: p.Key, Step: english(direction(p.Stricter)), From: typed(si(p.Unit, p.From)), To: typed(si(p.Unit, p.To)),
			Best: newOptionJSON(p.Best), Price: newPriceJSON(p.Price),
		}
	}
	return paretoJSON{
		studyJSON: newStudyJSON(t.Study, d),
		Knee:      newOptionJSON(t.Knee), LeastLifetime: newOptionJSON(t.LeastLifetime),
		Steps: each(t.Steps, func(r study.Rung) rungJSON {
			return rungJSON{optionJSON: newOptionJSON(r.Option), Step: newStepJSON(r.Step)}
		}),
		Criteria: each(t.Criteria, criterion), CriteriaLifetime: each(t.Lifetime.Criteria, criterion),
		Water: newWaterJSON(t.Water),
	}
}

func paretoLists(t *study.Tradeoff) []longList {
	gap := func(g study.GapPrice) gapJSON {
		return gapJSON{optionJSON: newOptionJSON(g.Option), Price: newPriceJSON(g.Price)}
	}
	return []longList{
		streamed("front", t.Describe(t.Front), newFrontJSON),
		streamed("by_gap", slices.Values(t.ByGap), gap), streamed("by_gap_lifetime", slices.Values(t.Lifetime.ByGap), gap),
	}
}
