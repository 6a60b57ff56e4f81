package project

import (
	"slices"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// Risk holds how uncertain each input is. A range r puts the 90th percentile at 1+r times
// the stated value and the 10th at 1/(1+r) times it. Clogging moves by ±r instead.
type Risk struct {
	Formula  []FormulaRange // one for each family
	Clogging float64
	Price    float64
	Flow     float64 // the energy of a wet or a dry year
	Civil    float64 // the fixed cost, the cost per area and the piers
	Steel    float64 // the costs of bars, spacers and supports
}

// FormulaRange is the range of one family's head-loss formula.
type FormulaRange struct {
	Family models.Family
	Range  float64
}

// Keys declares the section `risk`, with the ranges that docs/trust.md explains.
func (r *Risk) Keys() *key.Key {
	// The widest range is four times the value, or a quarter.
	wide := func(k *key.Key) *key.Key { return k.In(message.Share).UpTo(3).BareUpTo(3, "%").Likely(0.01, 3) }
	formulas := key.ByFamily(func(name string) *float64 { return r.formula(models.Family(name)) })
	return key.Section("risk", "How uncertain each input is, for `optimise risk`.",
		wide(key.New("formula", formulas, "Range of the head-loss formulas: one for all, or one by family.")).
			Like("0.25").Noted("otherwise by family"),
		key.Assumed("clogging", &r.Clogging, 0.10, "How far the clogged share moves either way.").
			In(message.Share).UpTo(0.5).Likely(0.01, 0.5),
		wide(key.Assumed("price", &r.Price, 0.30, "Range of the price of energy.")),
		wide(key.Assumed("flow", &r.Flow, 0.20, "Range of the energy of a wet or a dry year.")),
		wide(key.Assumed("civil", &r.Civil, 0.30, "Range of the fixed cost, the cost per area and the piers.")),
		wide(key.Assumed("steel", &r.Steel, 0.30, "Range of the costs of bars, spacers and supports.")),
	)
}

// DefaultRisk gives the assumed ranges.
func DefaultRisk() Risk {
	var r Risk
	key.Reset(r.Keys())
	for _, spec := range family.All {
		r.Formula = append(r.Formula, FormulaRange{models.Family(spec.Name), spec.Error})
	}
	return r
}

// FormulaRange gives the range of a family's formula.
func (r Risk) FormulaRange(of models.Family) float64 { return *r.formula(of) }

func (r Risk) formula(of models.Family) *float64 {
	i := slices.IndexFunc(r.Formula, func(f FormulaRange) bool { return f.Family == of })
	if i < 0 {
		return new(float64)
	}
	return &r.Formula[i].Range
}
