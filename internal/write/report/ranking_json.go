package report

import (
	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/study/remedy"
	"github.com/fishrack/fishrack/internal/write/table"
	"github.com/fishrack/fishrack/search"
)

type rankingJSON struct {
	studyJSON
	Verdict       verdictJSON        `json:"verdict"`
	Ledger        *ledgerJSON        `json:"ledger"`
	Search        searchJSON         `json:"search"`
	Recommended   *optionJSON        `json:"recommended"`
	Binding       []constraints.Name `json:"binding"`
	LeastEnergy   *optionJSON        `json:"least_energy_cost"`
	LeastLifetime *optionJSON        `json:"least_lifetime_cost"`
	Upgrade       *stepJSON          `json:"upgrade"`
	Options       []*optionJSON      `json:"options"`
	BestValue     []*optionJSON      `json:"best_value"`
	Usual         *optionJSON        `json:"usual"`
	Close         [][2]string        `json:"too_close"`
	Rejected      []rejectionJSON    `json:"rejected"`
	Bypass        bypassJSON         `json:"bypass"`
}

type verdictJSON struct {
	Action   study.Action `json:"action"`
	Option   *optionJSON  `json:"option"`
	Text     string       `json:"text"`
	Cautions []string     `json:"cautions"`
	Chosen   text         `json:"chosen"`
	Advised  *optionJSON  `json:"advised"`
}

type searchJSON struct {
	Method      search.Method `json:"method"`
	Seed        uint64        `json:"seed"`
	Designs     int64         `json:"designs"`
	Evaluations int64         `json:"evaluations"`
	Pruned      int64         `json:"pruned"`
	Certified   bool          `json:"certified"`
}

type rejectionJSON struct {
	Name        string       `json:"name"`
	Cause       study.Cause  `json:"cause"`
	Reason      string       `json:"reason"`
	Closest     *optionJSON  `json:"closest"`
	Cheapest    *optionJSON  `json:"cheapest"`
	Remedies    []remedyJSON `json:"remedies"`
	Combination []remedyJSON `json:"combination"`
}

type remedyJSON struct {
	Key   remedy.Key `json:"key"`
	Value number     `json:"value"`
	Text  string     `json:"text"`
}

type bypassJSON struct {
	Flow       number `json:"flow_m3s"`
	Velocity   number `json:"entrance_velocity_ms"`
	Area       number `json:"entrance_area_m2"`
	EnergyLoss number `json:"energy_loss_mwh"`
	Cost       number `json:"energy_cost"`
	Estimate   bool   `json:"estimate"`
	Within     bool   `json:"within_residual"`
	BeyondLoss number `json:"beyond_residual_loss_mwh"`
	BeyondCost number `json:"beyond_residual_cost"`
}

func newSearchJSON(r *study.Ranking) searchJSON {
	return searchJSON{Method: r.Method, Seed: r.Seed, Designs: r.Search.Designs, Evaluations: r.Search.Evaluations, Pruned: r.Search.Pruned, Certified: r.Search.Certified}
}

func newVerdictJSON(r *study.Ranking, voice *message.Voice) verdictJSON {
	v := verdictJSON{
		Action: r.Verdict.Action, Option: newOptionJSON(r.Verdict.Option), Chosen: text(r.Verdict.Chosen),
		Text:     voice.Say(message.Sentences(Advice(r), FishLine(r), WholeCost(r.Ledger()), CautionText(r))),
		Cautions: each(values(Cautions(r)), voice.Say),
	}
	if r.Verdict.Chosen != "" {
		v.Advised = newOptionJSON(r.Advice.Option)
	}
	return v
}

func newRankingJSON(r *study.Ranking, d *table.Document) rankingJSON {
	b, entrances, voice := r.Bypass, entranceOf(r.Recommended), d.Voice(message.English)
	change := func(c remedy.Change) remedyJSON {
		return remedyJSON{Key: c.Key, Value: typed(si(c.Key.Unit(), c.To)), Text: english(ChangeText(c))}
	}
	return rankingJSON{
		studyJSON: newStudyJSON(r.Study, d), Search: newSearchJSON(r),
		Verdict: newVerdictJSON(r, voice), Ledger: newLedgerJSON(r.Ledger()),
		Recommended: newOptionJSON(r.Recommended), Binding: list(r.Binding(r.Recommended, r.Objective)),
		LeastEnergy: newOptionJSON(r.LeastEnergy), LeastLifetime: newOptionJSON(r.LeastLifetime), Upgrade: newStepJSON(r.Upgrade),
		Options: each(r.Options, newOptionJSON), BestValue: each(r.BestValue(), newOptionJSON), Usual: newOptionJSON(r.Usual),
		Close: each(r.Close, func(pair [2]option) [2]string { return [2]string{pair[0].Name, pair[1].Name} }),
		Rejected: each(r.Rejected, func(x study.Rejection) rejectionJSON {
			return rejectionJSON{
				Name: x.Name, Cause: x.Cause, Reason: voice.Say(reason(r.Study, x)), Closest: newOptionJSON(x.Closest), Cheapest: newOptionJSON(x.Cheapest),
				Remedies: each(x.Remedies, change), Combination: each(x.Combination, change),
			}
		}),
		Bypass: bypassJSON{
			Flow: number(b.Flow), Velocity: number(entrances.Velocity), Area: number(entrances.Area),
			EnergyLoss: number(b.EnergyLoss), Cost: number(b.Cost), Estimate: b.Estimate,
			Within: b.WithinResidual, BeyondLoss: number(b.BeyondLoss), BeyondCost: number(b.BeyondCost),
		},
	}
}
