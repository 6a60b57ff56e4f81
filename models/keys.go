package models

import (
	"cmp"
	"slices"

	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
)

// This file declares each key of the site file that lands in a Site or a Rack. Package key says what
// the words mean. Keys are read, listed and shown in the order in which they stand here.

func init() {
	key.Register((*Site).keys)
	key.Register((*Rack).keys)
}

// Bounds that several keys share.
const (
	leastSize    = 0.001 // m
	mostBarDepth = 2     // m
	mostFlow     = 1e5   // m³/s
	mostMoney    = 1e15
	mostRows     = 1e6
)

func (s *Site) keys() []*key.Key {
	return []*key.Key{
		s.plantKeys().KnownHereAs("turbine powerhouse power_plant station"),
		s.channelKeys().KnownHereAs("intake canal headrace forebay"),
		key.New("flows", &s.River, "The river: a duration curve or a file.").
			In(message.Flow).LikelyHere(s.likelyRiver).Measuring(s.River.mean).KnownHereAs("river hydrology gauge"),
		key.Assumed("clogging", &s.Clogging, Monthly{}, "Clogged share of a new rack: one value, or twelve from January.").
			In(message.Share).Term().KnownHereAs("blockage debris fouling").Likely(0.005, 1),
		s.fishKeys(),
		s.bypassKeys(),
		s.stopsKeys().OrNone().Term().KnownHereAs("shutdown shutdowns turbine_stops"),
		s.structureKeys(),
		s.economicsKeys().KnownHereAs("costs cost finance prices"),
	}
}

func (s *Site) plantKeys() *key.Key {
	p := &s.Plant
	return key.Section("plant", "The power station.",
		key.Needed("discharge", &p.Discharge, "Design turbine discharge Q, in m³/s. Needed, unless --Q is given.").
			In(message.Flow).Within(0.001, mostFlow).LikelyHere(s.likelyDischarge).InJSON().
			SetBy("Q discharge", "design `DISCHARGE`, in m³/s or with its unit; overrides the file's").
			KnownAs("design_flow design_discharge turbine_flow turbine_discharge rated_flow rated_discharge").
			KnownHereAs("flow q qmax q_max max_flow max_discharge flow_rate"),
		key.Optional("head", &p.Head, "Head, in m. Gives production and the bypass loss.").
			In(message.Length).Within(0.1, 3000).LikelyHere(s.likelyHead).InJSON().
			SetBy("head", "the plant's `HEAD`, in m or with its unit; overrides the file's").
			KnownAs("gross_head net_head rated_head").KnownHereAs("fall drop"),
		key.Assumed("efficiency", &p.Efficiency, 0.85, "Efficiency from water to wire.").
			In(message.Share).Within(0.05, 1).Likely(0.2, 1).KnownAs("turbine_efficiency").KnownHereAs("eta"),
		key.Assumed("residual_flow", &p.ResidualFlow, 0,
			"Flow that must stay in the river, in m³/s: one value, twelve from January, or as Q95.").
			In(message.Flow).Within(0, mostFlow).LikelyHere(s.likelyResidual).
			OrSeasonal((*[12]float64)(&p.ResidualByMonth), &p.ResidualExceedance).
			Term().Noted("m³/s that must stay in the river; or twelve values, or Q95").KnownHereAs("residual").
			KnownAs("environmental_flow ecological_flow reserved_flow compensation_flow instream_flow "+
				"hands_off_flow eflow e_flow"),
		key.Optional("take_share", &p.TakeShare, "Share of the flow above the residual one that the plant may take.").
			In(message.Share).Within(0.001, 1).Likely(0.02, 1).Term().
			Like("0.5").Noted("of the flow above the residual one").KnownAs("abstraction_share flow_split"),
		key.Assumed("min_turbine_share", &p.MinTurbineShare, 0, "Share of Q below which the turbine stands still.").
			In(message.Share).Within(0, 1).Likely(0.01, 0.9).
			ListedIf(s.River.Known()).Noted("of Q, below which the turbine stands still"),
		key.Assumed("full_load_hours", &p.FullLoadHours, 4500, "Full-load hours a year. Used only without flows.").
			In(message.Hours).Within(1, HoursPerYear).Likely(200, HoursPerYear).ListedIf(!s.River.Known()).
			Noted("used only without flows").KnownHereAs("hours load_hours"),
	)
}

func (s *Site) channelKeys() *key.Key {
	c := &s.Channel
	return key.Section("channel", "The intake channel at the rack.",
		key.Needed("width", &c.Width, "Width, in m. Needed, unless --width is given.").
			In(message.Length).Within(0.05, 5000).LikelyHere(s.likelyWidth).BareUpTo(1000, "mm").InJSON().
			SetBy("width", "channel `WIDTH`, in m or with its unit; overrides the file's").
			KnownAs("channel_width intake_width").KnownHereAs("b breadth"),
		key.Needed("depth", &c.Depth, "Water depth, in m. Needed, unless --depth is given.").
			In(message.Length).Within(0.05, 200).LikelyHere(s.likelyDepth).BareUpTo(200, "mm").InJSON().
			SetBy("depth", "water `DEPTH`, in m or with its unit; overrides the file's").
			KnownAs("water_depth channel_depth").KnownHereAs("h"),
		key.Optional("length", &c.Length, "Length that is free for the rack along the channel, in m.").
			In(message.Length).Within(0.01, 1e5).LikelyHere(s.likelyLength).
			BareUpTo(5000, "mm").Else("input.unlimited").InJSON().
			KnownAs("channel_length").KnownHereAs("max_length available_length"),
		key.Assumed("freeboard", &c.Freeboard, 0, "Height of the rack above the water, in m.").
			In(message.Length).Within(0, 200).Likely(0.02, 8).
			BareUpTo(20, "mm").InJSON().Noted("m of rack above the water"),
		key.Assumed("drawdown", &c.Drawdown, 0, "How far the level can fall while the plant takes Q, in m.").
			In(message.Length).Within(0, 200).Likely(0.02, 20).BareUpTo(20, "mm").InJSON().
			Noted("m that the level can fall while the plant takes Q"),
		key.New("racks", &c.Racks, "Number of equal racks side by side; 2 for the wings of a V.").
			Within(1, 100).OrZero().Holding(float64(c.RackCount())).InJSON().
			Like("2").Noted("side by side, or the wings of a V").KnownAs("number_of_racks rack_count").KnownHereAs("wings").
			Likely(1, 40),
	)
}

func (s *Site) fishKeys() *key.Key {
	const raynal, lemkecher, agency = "Raynal et al. 2013", "Lemkecher et al. 2022", "Office français de la biodiversité"
	f := &s.Fish
	gapSource, velocitySource := raynal, raynal
	if f.GapLimit() < (Fish{Species: f.Species}).GapLimit() || slices.Contains(f.Species, SilverEel50cm) {
		gapSource = agency
	}
	if f.NormalVelocityLimit() < (Fish{}).NormalVelocityLimit() {
		velocitySource = agency
	}
	return key.Section("fish", "The fish criteria.",
		key.Assumed("species", &f.Species, []Species{SilverEel}, "The fish to protect. The strictest gap holds.").
			Among("species", key.Strings(SilverEel, Smolt, SilverEel50cm, Trout)...).ListedIf(f.MaxGap == 0).
			Term("max_gap", "max_normal_velocity"),
		key.Optional("length", &f.Length, "Body length of the smallest fish to stop, in m.").
			In(message.Length).Within(0.01, 3).Likely(0.02, 1.5).
			BareUpTo(3, "cm").Like("0.15").Noted("m, of the smallest fish to stop").
			Term("max_gap", "max_normal_velocity").KnownAs("fish_length body_length").KnownHereAs("size"),
		key.Optional("max_gap", &f.MaxGap, "Widest clear gap, in mm. Holds as given, whatever the species.").
			In(message.Size).Within(leastSize, 0.5).Likely(0.001, 0.15).
			Holding(f.GapLimit()).PublishedIn(gapSource).InJSON().
			SetBy("max-gap", "the widest `GAP`, in mm or with its unit; overrides the file's").
			Term().Like("20").Noted("mm; otherwise from the species").
			KnownAs("max_spacing max_bar_spacing").KnownHereAs("gap spacing bar_spacing clear_spacing clearance"),
		key.Optional("max_normal_velocity", &f.MaxNormalVelocity,
			"Highest velocity normal to the rack, in m/s. Holds as given.").
			In(message.Velocity).Within(0.01, 10).Likely(0.03, 2).
			Holding(f.NormalVelocityLimit()).PublishedIn(velocitySource).InJSON().
			Term().Like("0.5").Noted("m/s").KnownAs("max_vn").KnownHereAs("vn normal_velocity"),
		key.Optional("max_approach_velocity", &f.MaxApproachVelocity, "Highest mean velocity in the channel, in m/s.").
			In(message.Velocity).Within(0.01, 10).Likely(0.05, 4).
			Term().Like("0.7").Noted("m/s").KnownHereAs("approach_velocity"),
		key.Assumed("min_guidance_inclined", &f.MinGuidanceInclined, 2, "Least Vt/Vn of inclined and vertical racks.").
			Within(0.01, 20).OrZero().PublishedIn(raynal).Term().Noted("Vt/Vn").Likely(0.1, 10),
		key.Assumed("min_guidance_angled", &f.MinGuidanceAngled, 1, "Least Vt/Vn of angled racks.").
			Within(0.01, 20).OrZero().PublishedIn(lemkecher).Term().Likely(0.1, 10),
		key.Assumed("velocities", &f.Velocities, Measured, "How the velocities at the rack follow from the channel's.").
			Among("velocity model", key.Strings(Measured, Geometric)...).
			PublishedIn(raynal+", "+lemkecher).Noted("or geometric"),
	)
}

func (s *Site) bypassKeys() *key.Key {
	const underOne = 1 - 1e-13 // a bare 1 is more likely 1 % than all of Q
	allYear := [12]bool{true, true, true, true, true, true, true, true, true, true, true, true}
	b := &s.Bypass
	capital := *cmp.Or(b.Capital, new(float64))
	return key.Section("bypass", "The way past the turbine.",
		key.Assumed("share", &b.Share, 0.04, "Bypass flow, as a share of Q.").
			In(message.Share).Within(0, 1).Likely(0.002, 0.7).
			BareUpTo(underOne, "%").ListedIf(b.Flow == 0).Term("flow").Noted("of Q"),
		key.Optional("flow", &b.Flow, "Bypass flow, in m³/s, in place of the share.").
			In(message.Flow).Within(0, mostFlow).LikelyHere(s.likelyBypassFlow).InPlaceOf("share").Term("share").
			Like("0.8").Noted("m³/s, in place of the share").
			KnownAs("bypass_flow bypass_discharge").KnownHereAs("discharge q"),
		key.Assumed("within_residual", (*key.Not)(&b.BeyondResidual), false,
			"Whether the bypass flow counts towards the residual flow.").
			ListedIf(s.Plant.leavesWater()).Term().Noted("it counts towards the residual flow"),
		key.Assumed("months", &b.Open, allYear, "Months in which the bypass is open, as numbers or English names.").
			Term().Like("[3, 4, 5, 10, 11]").Noted("otherwise all year"),
		key.Optional("velocity_factor", &b.VelocityFactor, "Entrance velocity over the channel's.").
			Within(0.1, 10).Else("input.one_if_angled").Term(),
		key.New("capital", &capital, "What the bypass costs to build. Left out, it is not priced.").
			In(message.Money).Within(0, mostMoney).LikelyHere(s.likelyCapital(150, 200_000)).
			Then(func() { b.Capital = &capital }).Term().
			Like("40000").Noted("to build it").KnownHereAs("cost price capex capital_cost"),
	)
}

// stopsKeys leaves the upper bounds to Stops.validate, since that of the days rests on the months.
func (s *Site) stopsKeys() *key.Key {
	stops := &s.Stops
	return key.Section("stops", "When the turbine stands still for the fish, or none.",
		key.New("months", &stops.Months, "Months of the stops, as numbers or English names.").
			ListedIf(stops.Months != [12]bool{}),
		key.Optional("hours", &stops.Hours, "Hours of one day's stop. Left out, it is all day.").
			In(message.Hours).KnownHereAs("hours_per_day hours_a_day").Likely(0.5, 24),
		key.Optional("days", &stops.Days, "Days with a stop, in all those months together. Left out, it is every day.").
			KnownHereAs("nights").Likely(1, 366),
	)
}

func (s *Site) structureKeys() *key.Key {
	r := &s.Structure
	pier, _ := r.Pier()
	return key.Section("structure", "Rules that size bars and rows. They replace no structural design.",
		key.Assumed("differential_head", &r.DifferentialHead, min(assumedHead, s.Channel.Depth),
			"Head across a blocked rack, in m. Left out, it is no more than the rack's height.").
			In(message.Length).Within(0, 200).LikelyHere(s.likelyDifferentialHead).
			Holding(s.Pressure()/(WaterDensity*Gravity)).Then(func() { r.AssumedHead = 0 }).
			Like("2").Noted("m across a blocked rack; otherwise 2 m, or the rack's height if less").
			KnownAs("head_difference").KnownHereAs("head design_head"),
		key.Assumed("allowable_stress", &r.AllowableStress, 140e6, "Allowable bending stress, in MPa.").
			In(message.Stress).Within(1e6, 3000e6).Likely(5e6, 1000e6).
			Noted("MPa").KnownAs("permissible_stress").KnownHereAs("stress max_stress"),
		key.Assumed("max_slenderness", &r.MaxSlenderness, 12, "Highest bar depth over thickness.").
			Within(1, 1000).Noted("bar depth over thickness").Likely(2, 200),
		key.Assumed("max_free_length", &r.MaxFreeLength, 70, "Longest bar between spacer rows, in bar thicknesses.").
			Within(5, 1e6).Noted("bar thicknesses between spacer rows").Likely(10, 1500),
		key.Assumed("vibration_margin", &r.VibrationMargin, 1.5, "Least natural frequency over shedding frequency.").
			Within(0, 100).Likely(0.5, 10),
		key.Assumed("strouhal", &r.Strouhal, 0.2, "Strouhal number of a bar.").Within(0.01, 2).Likely(0.05, 1),
		key.Optional("spacer_size", &r.SpacerSize,
			"Size of a spacer row facing the flow, in mm. Left out, it is half the bar's depth, up to 40 mm.").
			In(message.Size).Within(leastSize, 2).Likely(0.002, 0.3).Holding(r.StatedSpacerSize()).Else("input.by_the_bar").
			Like("30").Noted("mm facing the flow; without it, by the bar's depth"),
		key.Optional("rake_depth", &r.RakeDepth, "How far the rake's teeth reach between the bars, in mm.").
			In(message.Size).Within(leastSize, mostBarDepth).Likely(0.003, 0.3).
			Like("25").Noted("mm that the rake's teeth reach between the bars").KnownAs("tine_depth rake_clearance"),
		key.Optional("support_size", &r.SupportSize,
			"Size of a support facing the flow, in mm. Left out, the beams are sized and checked.").
			In(message.Size).Within(leastSize, 5).Likely(0.01, 2).Else("input.sized").
			Like("100").Noted("mm facing the flow; without it the beams are sized"),
		key.Assumed("pier_size", &r.PierSize, assumedPierSize, "Size of a pier facing the flow, in mm.").
			In(message.Size).Within(leastSize, 10).Likely(0.02, 4).
			OrZero().NeverTypedZero().Holding(pier).Noted("mm facing the flow"),
		key.Optional("max_reach", &r.MaxReach, "How far down the rack the cleaning machine reaches, in m.").
			In(message.Length).Within(0.01, 1e4).Likely(1, 100).BareUpTo(200, "mm").
			Like("10").Noted("m that the cleaning machine reaches down the rack").KnownHereAs("reach rake_reach"),
		key.Assumed("frame", &r.Frame, 0, "Width of the frame at each side, in mm.").
			In(message.Size).Within(0, 5).Likely(0.005, 1).Noted("mm, each side"),
	)
}

func (s *Site) economicsKeys() *key.Key {
	e := &s.Economics
	return key.Section("economics", "Prices and unit costs, all in one currency.",
		key.Assumed("currency", &e.Currency, "EUR", "The currency of every amount. Nothing is converted."),
		key.Assumed("price", &e.Price, AllYear(80), "Price of energy per MWh: one value, or twelve from January.").
			In(message.EnergyPrice).Within(0, mostMoney).LikelyHere(s.likelyCost(10, 1500)).
			Noted("per MWh; one value, or twelve").
			KnownAs("energy_price electricity_price power_price tariff feed_in_tariff").KnownHereAs("price_per_mwh per_mwh"),
		key.Assumed("discount_rate", &e.DiscountRate, 0.04, "Discount rate, a year.").
			In(message.Share).Within(0, 0.5).Likely(0.002, 0.3).
			BareUpTo(0.4, "%").KnownAs("interest_rate wacc").KnownHereAs("interest discount"),
		key.Assumed("lifetime", &e.Lifetime, 30, "Life of the rack, in years.").
			In(message.Years).Within(1, 200).Likely(3, 200).Noted("years").
			KnownAs("service_life design_life").KnownHereAs("life years horizon"),
		key.Assumed("maintenance", &e.Maintenance, 0.015, "Maintenance, as a share of the capital a year.").
			In(message.Share).Within(0, 0.5).Likely(0.001, 0.2).BareUpTo(0.2, "%").Noted("of capital, a year").
			KnownAs("upkeep").KnownHereAs("o&m om"),
		key.Assumed("fixed", &e.Fixed, 0, "Capital that does not depend on the design.").
			In(message.Money).Within(0, mostMoney).LikelyHere(s.likelyCapital(150, 200_000)),
		key.Assumed("per_area", &e.PerArea, 2000,
			"Civil works and cleaning machine, per m² of rack: one value, or one by family.").OrByFamily(e.ownPerArea[:]).
			In(message.AreaPrice).Within(0, mostMoney).LikelyHere(s.likelyCost(100, 40_000)).
			Noted("per m² of rack: civil works and cleaning machine").
			KnownAs("cost_per_m2 price_per_m2").KnownHereAs("per_m2"),
		key.Assumed("per_kg", &e.PerKg, 6, "Bars and sized beams, per kg.").
			In(message.MassPrice).Within(0, mostMoney).LikelyHere(s.likelyCost(0.5, 100)).
			KnownAs("steel_price steel_cost price_per_kg cost_per_kg").KnownHereAs("steel"),
		key.Assumed("per_spacer_metre", &e.PerSpacerMetre, 60, "Spacer rows, per m.").
			In(message.LengthPrice).Within(0, mostMoney).LikelyHere(s.likelyCost(3, 1500)).Or("per_spacer_meter"),
		key.Assumed("per_support_metre", &e.PerSupportMetre, 400, "Support beams, per m, beside their steel.").
			In(message.LengthPrice).Within(0, mostMoney).LikelyHere(s.likelyCost(20, 10_000)).Or("per_support_meter"),
		key.Assumed("per_pier_metre", &e.PerPierMetre, 1500, "Piers, per m along the bars.").
			In(message.LengthPrice).Within(0, mostMoney).LikelyHere(s.likelyCost(75, 40_000)).Or("per_pier_meter"),
		key.Optional("budget", &e.Budget, "The most capital that a rack may take.").
			In(message.Money).Within(0.01, mostMoney).LikelyHere(s.likelyCapital(500, 500_000)).
			InJSON().SetBy("budget", "the most `CAPITAL`; overrides the file's").
			Term().Like("450000").Noted("the most capital").KnownAs("max_capital capital_limit").KnownHereAs("max_cost"),
	)
}

// keys are those that an option and today's rack share. They have the names of the JSON output as
// aliases, so that a rack can be pasted back. Their bounds may not depend on the rack: see boundRack.
func (r *Rack) keys() []*key.Key {
	return []*key.Key{
		key.New("profile", &r.Profile, "The bar profile.").KnownHereAs("shape bar_shape bar_profile"),
		key.Needed("thickness", &r.Thickness, "Bar thickness, in mm.").
			In(message.Size).Within(leastSize, 0.5).Likely(0.001, 0.15).Or("thickness_mm").
			KnownHereAs("bar_thickness bar_width diameter bar_diameter"),
		key.Optional("bar_depth", &r.BarDepth, "Bar depth, in mm. A round bar needs none.").
			In(message.Size).Within(leastSize, mostBarDepth).Likely(0.002, 0.5).Or("bar_depth_mm").KnownHereAs("depth"),
		key.Needed("gap", &r.Gap, "Clear gap, in mm.").
			In(message.Size).Within(leastSize, 1).Likely(0.0015, 0.4).
			Or("gap_mm").KnownHereAs("clear_gap clear_spacing clearance opening"),
		key.Assumed("angle", &r.Angle, 90, "Angle in degrees, with 90 square to the flow: "+
			"from the floor for inclined and vertical racks, from the bank for the rest.").
			In(message.Angle).Within(5, 90).Or("angle_deg").KnownHereAs("inclination alpha beta theta"),
		key.New("spacer_rows", &r.SpacerRows, "Number of spacer rows.").Within(0, mostRows).Likely(1, 99).
			KnownHereAs("spacers"),
		key.Assumed("spacer_shape", &r.SpacerShape, RoundRow(), "Shape of the spacer rows."),
		key.Optional("spacer_size", &r.SpacerSize, "Size of a spacer row facing the flow, in mm; otherwise the site's.").
			In(message.Size).Within(leastSize, 2).Likely(0.002, 0.3).Or("spacer_size_mm"),
		key.New("support_rows", &r.SupportRows, "Number of support beams.").
			Within(0, mostRows).KnownHereAs("supports beams").Likely(1, 99),
		key.Assumed("support_shape", &r.SupportShape, RectangularRow(), "Shape of the support beams."),
		key.Optional("beam_size", &r.BeamSize, "Size D of a hollow beam, in mm, which is checked and weighed.").
			In(message.Size).Within(leastSize, 1000).Likely(0.01, 3).Or("beam_size_mm"),
		key.Optional("support_size", &r.SupportSize,
			"What a supplier's own support shows the flow, in mm. It is not checked.").
			In(message.Size).Within(leastSize, 5).Likely(0.01, 2).Or("support_size_mm"),
		key.New("piers", &r.Piers, "Number of piers under the beams of one rack.").Within(0, mostRows).Likely(1, 99),
	}
}
