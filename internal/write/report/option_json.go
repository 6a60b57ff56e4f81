package report

import (
	"cmp"
	"math"

	"github.com/fishrack/fishrack/constraints"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/models"
)

type optionJSON struct {
	Name          string   `json:"name"`
	Named         bool     `json:"named"`
	Proven        bool     `json:"proven"`
	Compliant     bool     `json:"compliant"`
	FishCompliant bool     `json:"fish_compliant"`
	Rack          rackJSON `json:"rack"`

	Xi              number `json:"xi"`
	XiBars          number `json:"xi_bars"`
	XiRows          number `json:"xi_rows"`
	XiBehind        number `json:"xi_behind"`
	HeadLoss        number `json:"head_loss_mm"`
	CloggedHeadLoss number `json:"clogged_head_loss_mm"`
	NormalVelocity  number `json:"normal_velocity_ms"`
	Guidance        number `json:"guidance_ratio"`

	EnergyLoss   number `json:"energy_loss_mwh"`
	EnergyCost   number `json:"energy_cost"`
	LossShare    number `json:"production_share"`
	ExtraLoss    number `json:"extra_loss_mwh"`
	ExtraCost    number `json:"extra_energy_cost"`
	Capital      number `json:"capital_cost"`
	Quoted       bool   `json:"capital_quoted"`
	Estimate     number `json:"capital_estimate"`
	CostFactor   number `json:"matching_cost_factor"`
	LifetimeCost number `json:"lifetime_cost"`

	Quantities quantitiesJSON `json:"quantities"`
	Bill       []itemJSON     `json:"bill"`
	Loads      loadsJSON      `json:"loads"`
	Entrances  entrancesJSON  `json:"bypass_entrances"`
	Filled     []string       `json:"filled_in"`
	Checks     []checkJSON    `json:"checks"`
	Warnings   []string       `json:"warnings"`
	Fish       []passageJSON  `json:"fish,omitzero"`
}

type rackJSON struct {
	Family       models.Family `json:"family"`
	Profile      string        `json:"profile"`
	Thickness    number        `json:"thickness_mm"`
	BarDepth     number        `json:"bar_depth_mm"`
	Gap          number        `json:"gap_mm"`
	Angle        number        `json:"angle_deg"`
	SpacerRows   int           `json:"spacer_rows"`
	SpacerShape  string        `json:"spacer_shape"`
	SupportRows  int           `json:"support_rows"`
	SupportShape string        `json:"support_shape"`
	BeamSize     number        `json:"beam_size_mm"`
	Piers        int           `json:"piers"`
	SpacerSize   number        `json:"spacer_size_mm"`
	SupportSize  number        `json:"support_size_mm,omitzero"`
}

type entrancesJSON struct {
	Count    int    `json:"count"`
	Width    number `json:"width_m"`
	Depth    number `json:"depth_m"`
	Velocity number `json:"velocity_ms"`
}

type quantitiesJSON struct {
	Bars        int    `json:"bars"`
	BarLength   number `json:"bar_length_m"`
	RowLength   number `json:"row_length_m"`
	Area        number `json:"area_m2"`
	Footprint   number `json:"footprint_m"`
	Mass        number `json:"mass_kg"`
	SupportLoad number `json:"support_load_kn"`
}

type checkJSON struct {
	Name    constraints.Name `json:"name"`
	Value   number           `json:"value"`
	Limit   number           `json:"limit"`
	Unit    string           `json:"unit"`
	AtLeast bool             `json:"at_least"`
	Margin  number           `json:"margin"`
	Pass    bool             `json:"pass"`
}

func newCheckJSON(c constraints.Check) checkJSON {
	return checkJSON{
		Name: c.Name, Value: typed(number(c.Value)), Limit: typed(number(c.Limit)), Unit: c.Unit,
		AtLeast: c.AtLeast, Margin: number(c.Margin()), Pass: c.Pass(),
	}
}

func newOptionJSON(o *study.Option) *optionJSON {
	if o == nil {
		return nil
	}
	r, g, e := o.Rack, o.Geometry, o.Entrances
	bid := cmp.Or(o.Bid, &study.Bid{Estimate: o.Capital, Factor: math.NaN()})
	size := func(metres float64) number { return typed(si(message.Size, metres)) }
	return &optionJSON{
		Name: o.Name, Named: o.Named(), Proven: r.Family.Proven(), Compliant: o.Compliant(), FishCompliant: o.FishCompliant(),
		Rack: rackJSON{
			Family: r.Family, Profile: r.Profile.Name, Thickness: size(r.Thickness), BarDepth: size(stated(r.BarDepth)),
			Gap: size(r.Gap), Angle: number(r.Angle),
			SpacerRows: r.SpacerRows, SpacerShape: r.SpacerShape.Name, SupportRows: r.SupportRows, SupportShape: r.SupportShape.Name,
			BeamSize: size(stated(g.Beam.Size)), Piers: r.Piers, SupportSize: size(r.SupportSize),
			SpacerSize: size(stated(g.SpacerSize * float64(min(1, r.SpacerRows)))),
		},
		Xi: number(o.Loss.Total()), XiBars: number(o.Loss.Bars), XiRows: number(o.Loss.Rows), XiBehind: number(stated(o.Loss.Behind)),
		HeadLoss: si(message.Size, o.HeadLoss), CloggedHeadLoss: si(message.Size, o.CloggedHeadLoss),
		NormalVelocity: number(o.NormalVelocity), Guidance: number(o.Guidance),
		EnergyLoss: number(o.EnergyLoss), EnergyCost: number(o.EnergyCost), LossShare: number(o.LossShare),
		ExtraLoss: number(o.ExtraLoss), ExtraCost: number(o.ExtraCost),
		Capital: number(o.Capital), Quoted: o.Quoted(), Estimate: number(bid.Estimate), CostFactor: number(bid.Factor), LifetimeCost: number(o.LifetimeCost),
		Quantities: quantitiesJSON{
			Bars: o.Bars, BarLength: number(g.BarLength), RowLength: number(g.RowLength), Area: number(g.Area), Footprint: number(g.Footprint),
			Mass: number(o.Bill[0].Mass), SupportLoad: si(message.Force, o.Loads.Share),
		},
		Bill: each(items(o), newItemJSON), Loads: newLoadsJSON(o), Filled: list(bid.Filled),
		Entrances: entrancesJSON{Count: e.Count, Width: number(e.Width), Depth: number(e.Depth), Velocity: number(e.Velocity)},
		Checks:    each(o.Checks, newCheckJSON),
		Warnings:  list(message.Strings(o.Doubts)),
		Fish:      newFishJSON(o),
	}
}

type stepJSON struct {
	Capital      number `json:"extra_capital"`
	EnergySaved  number `json:"energy_saved_mwh"`
	CostSaved    number `json:"energy_cost_saved"`
	Upkeep       number `json:"extra_upkeep"`
	LifetimeCost number `json:"extra_lifetime_cost"`
	Payback      number `json:"payback_years"`
}

func newStepJSON(s *study.Step) *stepJSON {
	if s == nil {
		return nil
	}
	return &stepJSON{
		Capital: number(s.Capital), EnergySaved: number(s.EnergySaved), CostSaved: number(s.CostSaved),
		Upkeep: number(s.Upkeep), LifetimeCost: number(s.LifetimeCost), Payback: number(s.Payback),
	}
}
