package page

import (
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
)

// pickerData is the type Data of assets/picker.js.
type pickerData struct {
	Labels  []string      `json:"labels"`
	Designs []pickerEntry `json:"designs"`
	Limits  []pickerLimit `json:"limits"`
	First   int           `json:"first"`
}

type pickerEntry struct {
	Name       string   `json:"name"`
	Gap        float64  `json:"gap"`
	EnergyCost float64  `json:"energy_cost"`
	Capital    float64  `json:"capital_cost"`
	Values     []string `json:"values"`
	Extras     []string `json:"extras"`
}

type pickerLimit struct {
	Label  string  `json:"label"`
	Gap    float64 `json:"gap"`
	Design int     `json:"design"`
}

// picker words every point of the plot, and sets it against the verdict's rack.
func (f *front) picker(advised *study.Option) pickerData {
	say := f.voice.Say
	data := pickerData{Labels: []string{
		say(report.WithUnit(message.New("page.picker.energy"), yearly(message.Energy))), say(f.Chart.Y.Label),
		say(f.Chart.X.Label), say(report.WithUnit(message.New("cost.lifetime"), message.Money)),
	}}
	for _, g := range f.limits {
		data.Limits = append(data.Limits, pickerLimit{Label: say(study.Gap(g.Rack.Gap)), Gap: g.Rack.Gap, Design: f.index[g.Within.Identity()]})
	}
	if advised != nil {
		data.First = f.index[advised.Identity()]
	}
	for _, o := range f.shown {
		extra := o.Beyond(advised)
		name := report.WithOpening(report.About(priced(o), message.Commas(report.RackBrief(o), report.RowsInWords(o))), o)
		if !o.Compliant() && !o.Standing {
			name = message.New("page.picker.failing").With("design", name)
		}
		e := pickerEntry{Name: say(name), Gap: o.Rack.Gap, EnergyCost: o.EnergyCost, Capital: o.Capital}
		row := func(value message.Figure, beyond float64) {
			e.Values = append(e.Values, f.voice.Show(value).Text)
			e.Extras = append(e.Extras, f.voice.Show(value.Unit.Rounded(beyond, 2).Signed()).Text)
		}
		row(message.Energy.Rounded(o.EnergyLoss, 2), extra.EnergyLoss)
		row(message.Money.Rounded(o.EnergyCost, 2), extra.EnergyCost)
		row(report.Capital(o), extra.Capital)
		row(report.LifetimeCost(o), extra.Lifetime)
		data.Designs = append(data.Designs, e)
	}
	return data
}
