package report

import (
	"math"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
)

// WaterTable prices a step of the bypass flow. Without a head, it asks for one.
func WaterTable(t *study.Tradeoff) table.Section {
	type price = study.FlowPrice
	var rows []price
	if t.Water != nil {
		rows = t.Water.Flows
	}
	section := table.New("water", message.New("water.title"), rows,
		table.Col(message.New("column.term"), func(price) message.Value { return study.InputName("bypass.flow") }),
		table.Col(message.New("column.step"), func(p price) message.Value { return direction(p.To > p.From) }),
		table.Num(message.New("column.from"), message.Flow, briefly, func(p price) float64 { return p.From }),
		table.Num(message.New("column.to"), message.Flow, briefly, func(p price) float64 { return p.To }),
		table.Num(message.New("column.extra_energy_cost"), message.MoneyYear, roughly.Signed(),
			func(p price) float64 { return p.Yearly }),
		table.Num(message.New("column.extra_whole_cost"), message.Money, roughly.Signed(),
			func(p price) float64 { return p.WholeCost }),
	).Noted(message.Sentences(message.New("water.step"),
		when(!math.IsNaN(t.Bypass.BeyondCost), message.New("water.within_residual")),
		when(t.Bypass.Estimate, message.New("ledger.without_flows"))))
	section.Lead = []message.Value{when(t.Site.Plant.Head == 0 && len(t.Front) > 0, message.New("water.needs_head"))}
	return section
}

// MonthsTable prices each month of bypass, and of stops.
func MonthsTable(t *study.Tradeoff) table.Section {
	type price = study.MonthPrice
	var rows []price
	if t.Water != nil {
		rows = t.Water.Months
	}
	bypass, stop := message.New("water.bypass"), message.New("water.stop")
	whole := func(name message.Value) message.Value { return message.New("water.whole").With("term", name) }
	return table.New("water-months", message.New("water.months"), rows,
		table.Col(message.New("column.month"), func(p price) message.Value { return message.Month(p.Month) }),
		table.Col(message.New("water.open"), func(p price) message.Value { return yesNo(p.Open) }),
		table.Num(bypass, message.MoneyYear, roughly, func(p price) float64 { return p.Bypass.Yearly }),
		table.Num(whole(bypass), message.Money, roughly, func(p price) float64 { return p.Bypass.WholeCost }),
		table.Num(message.New("water.stopped"), message.Share, briefly, func(p price) float64 { return p.Stopped }),
		table.Num(stop, message.MoneyYear, roughly, func(p price) float64 { return p.Stop.Yearly }),
		table.Num(whole(stop), message.Money, roughly, func(p price) float64 { return p.Stop.WholeCost }),
	).Noted(message.Sentences(message.New("water.month_note"),
		either(len(t.Site.River.Curve) > 0 || t.Bypass.Estimate,
			message.New("water.months_alike"), message.New("water.mean_flow"))))
}

func briefly(unit message.Unit, value float64) message.Figure { return unit.Brief(value, fine) }

type waterJSON struct {
	Flows  []flowPriceJSON  `json:"bypass_flow"`
	Months []monthPriceJSON `json:"months"`
}

type waterPriceJSON struct {
	Yearly    number `json:"yearly_cost_change"`
	WholeCost number `json:"whole_cost_change"`
}

type flowPriceJSON struct {
	From number `json:"from_m3s"`
	To   number `json:"to_m3s"`
	waterPriceJSON
}

type monthPriceJSON struct {
	Month   int            `json:"month"`
	Open    bool           `json:"bypass_open"`
	Stopped number         `json:"share_stopped"`
	Bypass  waterPriceJSON `json:"bypass"`
	Stops   waterPriceJSON `json:"stops"`
}

func newWaterJSON(w *study.WaterPrices) *waterJSON {
	if w == nil {
		return nil
	}
	price := func(p study.WaterPrice) waterPriceJSON {
		return waterPriceJSON{Yearly: number(p.Yearly), WholeCost: number(p.WholeCost)}
	}
	return &waterJSON{
		Flows: each(w.Flows, func(p study.FlowPrice) flowPriceJSON {
			return flowPriceJSON{
				From: typed(number(p.From)), To: typed(number(p.To)), waterPriceJSON: price(p.WaterPrice),
			}
		}),
		Months: each(w.Months, func(p study.MonthPrice) monthPriceJSON {
			return monthPriceJSON{
				Month: int(p.Month), Open: p.Open, Stopped: number(p.Stopped),
				Bypass: price(p.Bypass), Stops: price(p.Stop),
			}
		}),
	}
}
