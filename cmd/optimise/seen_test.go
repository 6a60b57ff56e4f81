package main

import "slices"

// These types read the JSON as a user's program would. A null reads as 0.

type seenRack struct {
	Family, Profile string
	Thickness       float64 `json:"thickness_mm"`
	BarDepth        float64 `json:"bar_depth_mm"`
	Gap             float64 `json:"gap_mm"`
	Angle           float64 `json:"angle_deg"`
	Spacers         float64 `json:"spacer_rows"`
	SpacerShape     string  `json:"spacer_shape"`
	Supports        float64 `json:"support_rows"`
	SupportShape    string  `json:"support_shape"`
}

type seenCosts struct {
	Energy     float64 `json:"energy_loss_mwh"`
	Share      float64 `json:"production_share"`
	EnergyCost float64 `json:"energy_cost"`
	Capital    float64 `json:"capital_cost"`
	Lifetime   float64 `json:"lifetime_cost"`
}

type seenOption struct {
	Name                     string
	Named, Proven, Compliant bool
	Rack                     seenRack
	Xi                       float64
	XiBars                   float64 `json:"xi_bars"`
	XiRows                   float64 `json:"xi_rows"`
	XiBehind                 float64 `json:"xi_behind"`
	HeadLoss                 float64 `json:"head_loss_mm"`
	Clogged                  float64 `json:"clogged_head_loss_mm"`
	Normal                   float64 `json:"normal_velocity_ms"`
	Guidance                 float64 `json:"guidance_ratio"`
	ExtraEnergy              float64 `json:"extra_loss_mwh"`
	ExtraCost                float64 `json:"extra_energy_cost"`
	Quoted                   bool    `json:"capital_quoted"`
	seenCosts
	Quantities seenQuantities
	Checks     []seenCheck
}

type seenQuantities struct {
	Bars      float64
	BarLength float64 `json:"bar_length_m"`
	RowLength float64 `json:"row_length_m"`
	Area      float64 `json:"area_m2"`
	Footprint float64 `json:"footprint_m"`
	Mass      float64 `json:"mass_kg"`
	Load      float64 `json:"support_load_kn"`
}

type seenCheck struct {
	Name, Unit           string
	Value, Limit, Margin float64
	AtLeast              bool `json:"at_least"`
	Pass                 bool
}

type seenCalibration struct {
	Xi        float64
	Predicted float64 `json:"predicted_xi"`
	Clogging  float64 `json:"implied_clogging"`
	Points    []seenReading
}

type seenReading struct {
	Discharge float64 `json:"discharge_m3s"`
	HeadLoss  float64 `json:"head_loss_mm"`
	Predicted float64 `json:"predicted_head_loss_mm"`
	Xi        float64
	Clogging  float64 `json:"implied_clogging"`
}

type seenSite struct {
	Name, Currency string
	Discharge      float64 `json:"discharge_m3s"`
	Head           float64 `json:"head_m"`
	Width          float64 `json:"width_m"`
	Depth          float64 `json:"depth_m"`
	Length         float64 `json:"length_m"`
	Velocity       float64 `json:"approach_velocity_ms"`
	MaxGap         float64 `json:"max_gap_mm"`
	MaxNormal      float64 `json:"max_normal_velocity_ms"`
	Production     float64 `json:"production_mwh"`
}

type seenStep struct {
	Capital     float64 `json:"extra_capital"`
	EnergySaved float64 `json:"energy_saved_mwh"`
	CostSaved   float64 `json:"energy_cost_saved"`
	Upkeep      float64 `json:"extra_upkeep"`
	Lifetime    float64 `json:"extra_lifetime_cost"`
	Payback     float64 `json:"payback_years"`
}

type seenBypass struct {
	Flow     float64 `json:"flow_m3s"`
	Velocity float64 `json:"entrance_velocity_ms"`
	Area     float64 `json:"entrance_area_m2"`
	Energy   float64 `json:"energy_loss_mwh"`
	Cost     float64 `json:"energy_cost"`
	Estimate bool
}

type seenInterval struct{ P10, P50, P90 float64 }

type seenEstimate struct {
	Formula string
	Value   float64
}

// seenEntry is an option with what any command adds to it.
type seenEntry struct {
	seenOption
	Beyond           seenCosts `json:"beyond_widest"`
	Step             seenStep
	Formulas         []seenEstimate
	Factors          []seenEstimate `json:"clogging_factors"`
	FormulaRange     float64        `json:"formula_range"`
	EnergyInterval   seenInterval   `json:"energy_cost_interval"`
	LifetimeInterval seenInterval   `json:"lifetime_cost_interval"`
	Best             float64        `json:"probability_best"`
}

type seenRegret struct {
	Option           seenOption
	Mean, P90, Worst float64
	Share            float64 `json:"mean_share"`
	Optimal          float64 `json:"probability_optimal"`
}

type seenChange struct {
	Key   string
	Value float64
}

type seenFlip struct {
	Clogging float64
	Rising   bool
	Winner   string
}

// seenAnswer is the JSON of any command about a site.
type seenAnswer struct {
	Objective    string
	Site         seenSite
	Measurements seenCalibration
	Assumptions  []seenChange
	Search       struct {
		Seed, Designs, Evaluations, Pruned int
		Certified                          bool
	}
	Existing, Recommended, Knee *seenEntry
	LeastEnergy                 *seenEntry `json:"least_energy_cost"`
	LeastLifetime               *seenEntry `json:"least_lifetime_cost"`
	Options, Front, Steps       []seenEntry
	ByGap                       []seenEntry `json:"by_gap"`
	Rivals                      []seenEntry `json:"advised_rivals"`
	Binding                     []string
	TooClose                    [][2]string `json:"too_close"`
	Upgrade                     seenStep
	Bypass                      seenBypass
	Rejected                    []struct {
		Name                  string
		Closest               *seenEntry
		Remedies, Combination []seenChange
	}
	Criteria []struct {
		Key, Step string
		From, To  float64
		Best      *seenEntry
		Change    seenCosts
	}
	Scenarios int
	Regret    struct {
		Scenarios          int
		Recommended, Least seenRegret
	}
	Tornado []struct {
		Key      string
		Range    float64
		Energy   [2]float64 `json:"energy_cost"`
		Lifetime [2]float64 `json:"lifetime_cost"`
	}
	Flips []seenFlip `json:"clogging_flips"`
}

// every lists the options wherever they stand.
func (a seenAnswer) every() []seenEntry {
	all := slices.Concat(a.Options, a.Front, a.Steps, a.ByGap)
	single := []*seenEntry{a.Existing, a.Recommended, a.Knee, a.LeastEnergy, a.LeastLifetime}
	for _, r := range a.Rejected {
		single = append(single, r.Closest)
	}
	for _, c := range a.Criteria {
		single = append(single, c.Best)
	}
	for _, o := range single {
		if o != nil {
			all = append(all, *o)
		}
	}
	return all
}
