package main

import (
	"math"
	"slices"
)

// This file works out testdata/ledger.yaml by hand, from the formulas of docs/model.md and
// with none of the product's code.

// handSite holds the inputs that tests vary. The formulas have the others written in.
type handSite struct {
	q, width, depth, length         float64
	maxGap, maxNormal               float64
	minSloped, minAngled            float64
	shift, civilFactor, steelFactor float64 // of a scenario
}

func ledgerByHand(q float64) handSite {
	return handSite{q: q, width: 7, depth: 2.5, length: 12, maxGap: 18, maxNormal: 0.5, minSloped: 2, minAngled: 1, civilFactor: 1, steelFactor: 1}
}

const (
	handPrice, handUpkeep, handYears = 110.0, 0.02, 25.0
	handPressure                     = 9810 * 2.0
	// The turbine's flow falls evenly from 10 to 2 m³/s, so its mean is 6 and its mean cube (10⁴ − 2⁴)/32.
	handMeanCube   = 312.0
	handMWhPerFlow = 9.81 * 0.9 * 4 * 8766 / 1000
	handProduction = 6 * handMWhPerFlow
)

var (
	handAnnuity  = (1 - math.Pow(1.03, -handYears)) / 0.03
	handProfiles = map[string]struct{ a, upright, skew, kirschmer, cost float64 }{
		"rectangular":  {a: 3.85, upright: 2.89, skew: 1.69, kirschmer: 2.42, cost: 1},
		"hydrodynamic": {a: 2.10, upright: 1.70, skew: 2.78, kirschmer: 1.03, cost: 1.6},
		"round":        {kirschmer: 1.79, cost: 1},
	}
	handShapes = map[string]struct{ drag, cost float64 }{"round": {drag: 1.79, cost: 1.3}, "rectangular": {drag: 2.42, cost: 1}}
	// Of the existing rack, and of the two bids.
	handExisting = seenRack{Family: "vertical", Profile: "rectangular", Thickness: 10, Gap: 60, Angle: 75, SpacerShape: "round", SupportShape: "rectangular"}
	handQuoted   = seenRack{Family: "inclined", Profile: "rectangular", Thickness: 8, BarDepth: 70, Gap: 17, Angle: 24, Spacers: 12, SpacerShape: "round", Supports: 3, SupportShape: "rectangular"}
	handSteep    = seenRack{Family: "inclined", Profile: "hydrodynamic", Thickness: 9, BarDepth: 80, Gap: 22, Angle: 55, Spacers: 6, SpacerShape: "round", Supports: 2, SupportShape: "rectangular"}
)

func oddsOf(x float64) float64 { return x / (1 - x) }

func (r seenRack) sin() float64 { return math.Sin(r.Angle * math.Pi / 180) }
func (r seenRack) tan() float64 { return math.Tan(r.Angle * math.Pi / 180) }
func (r seenRack) sloped() bool { return r.Family == "inclined" || r.Family == "vertical" }
func (r seenRack) proven() bool { return r.sloped() || r.Family == "horizontal" }

// spacers is what all spacer rows show the flow, in m.
func (r seenRack) spacers() float64 {
	if r.Family == "vertical" || r.Family == "round-bar" {
		return 0.04 * r.Spacers
	}
	return min(0.04, r.BarDepth/2000) * r.Spacers
}

func (s handSite) velocity() float64 { return s.q / (s.width * s.depth) }

// millimetres is the head loss of a coefficient.
func (s handSite) millimetres(xi float64) float64 {
	return 1000 * xi * s.velocity() * s.velocity() / (2 * 9.81)
}

// handShape is L, W, R, Ob and S.
type handShape struct{ bar, spread, row, barShare, rowShare float64 }

func (s handSite) shape(r seenRack) handShape {
	g, section := handShape{bar: s.depth, spread: s.width}, s.depth
	switch r.Family {
	case "inclined":
		g.bar /= r.sin()
	case "vertical":
		g.bar /= r.sin()
		section = g.bar
	case "perpendicular":
		g.spread /= r.sin()
	case "horizontal", "round-bar", "cable":
		g.bar, g.spread, section = s.width/r.sin(), s.depth, s.width
	}
	if g.row = g.spread; r.Family == "streamwise" {
		g.row /= r.sin()
	}
	frame := 2 * 0.02 / g.spread
	g.barShare = frame + (1-frame)*r.Thickness/(r.Thickness+r.Gap)
	g.rowShare = (r.spacers() + 0.1*r.Supports) / section
	return g
}

func (s handSite) xi(r seenRack, clogging float64) float64 {
	g, p := s.shape(r), handProfiles[r.Profile]
	blocked, rows := g.barShare+(1-g.barShare)*g.rowShare, 0.0
	if g.rowShare > 0 {
		drag := r.spacers()*handShapes[r.SpacerShape].drag + 0.1*r.Supports*handShapes[r.SupportShape].drag
		drag /= r.spacers() + 0.1*r.Supports
		rows = drag * math.Pow(oddsOf(blocked-g.barShare), 0.77)
	}
	clogged := oddsOf(g.barShare + (1-g.barShare)*clogging)
	switch r.Family {
	case "inclined", "horizontal":
		return p.a*math.Pow(clogged, 1.65)*r.sin()*r.sin() + rows
	case "round-bar":
		return 1.8*math.Pow(clogged, 1.3)*math.Pow(r.sin(), 1.7) + rows
	case "cable":
		return 3.19*math.Pow(clogged, 1.44)*math.Pow(r.sin(), 1.96) + s.xi(handExisting, 0)
	}
	kc := 1 + 1.8*math.Pow(oddsOf(clogging)/blocked, 1.2)
	switch r.Family {
	case "vertical":
		return p.kirschmer * math.Pow(oddsOf(blocked), 1.5) * r.sin() * kc
	case "perpendicular":
		kc *= 1 + p.skew*math.Pow((90-r.Angle)/90, 2.35)*math.Pow(oddsOf(blocked), -3)
	}
	return p.upright * math.Pow(oddsOf(blocked), 1.6) * kc
}

// calibration fits ξ to the two measurements by least squares, and inverts Meusburger's factor.
func (s handSite) calibration() seenCalibration {
	clean := s.xi(handExisting, 0)
	implied := func(xi float64) float64 {
		odds := s.shape(handExisting).barShare * math.Pow((xi/clean-1)/1.8, 1/1.2)
		return odds / (1 + odds)
	}
	c := seenCalibration{Predicted: clean}
	var products, squares float64
	for _, m := range []struct{ q, loss, depth float64 }{{q: 8, loss: 4, depth: 2.5}, {q: 11, loss: 9, depth: 2.4}} {
		head := handSite{q: m.q, width: 7, depth: m.depth}.millimetres(1)
		c.Points = append(c.Points, seenReading{Discharge: m.q, HeadLoss: m.loss, Predicted: clean * head, Xi: m.loss / head, Clogging: implied(m.loss / head)})
		products, squares = products+m.loss*head, squares+head*head
	}
	c.Xi, c.Clogging = products/squares, implied(products/squares)
	return c
}

// clogging gives October's, and that of the other months.
func (s handSite) clogging(r seenRack) (worst, usual float64) {
	if r == handExisting {
		return s.calibration().Clogging, s.calibration().Clogging
	}
	return max(0, 0.25+s.shift), max(0, 0.1+s.shift)
}

func (s handSite) energy(r seenRack) float64 {
	worst, usual := s.clogging(r)
	area := s.width * s.depth
	return (744*s.xi(r, worst) + (8766-744)*s.xi(r, usual)) * 1000 * 0.9 / (2 * area * area) * handMeanCube / 1e6
}

func (s handSite) mass(r seenRack) float64 {
	g, section := s.shape(r), r.Thickness*r.BarDepth/1e6
	if r.Profile != "rectangular" {
		section *= math.Pi / 4
	}
	return 7850 * section * g.bar * g.spread / ((r.Thickness + r.Gap) / 1000)
}

func (s handSite) capital(r seenRack) float64 {
	switch r {
	case handExisting:
		return 0
	case handQuoted:
		return 260000
	}
	rows := 60*r.Spacers*handShapes[r.SpacerShape].cost + 400*r.Supports*handShapes[r.SupportShape].cost
	return s.civilFactor*(9000+2000*s.width*s.depth/r.sin()) + s.steelFactor*(6*handProfiles[r.Profile].cost*s.mass(r)+s.shape(r).row*rows)
}

func lifetimeByHand(capital, energyCost float64) float64 {
	return capital + (energyCost+handUpkeep*capital)*handAnnuity
}

func (s handSite) checks(r seenRack) []seenCheck {
	var list []seenCheck
	add := func(name string, value, limit float64, unit string, atLeast bool) {
		margin := 1 - value/limit
		if atLeast {
			margin = -margin
		}
		list = append(list, seenCheck{Name: name, Value: value, Limit: limit, Unit: unit, AtLeast: atLeast, Margin: margin, Pass: margin > -1e-9})
	}
	b, p, e, g := r.Thickness, r.BarDepth, r.Gap, s.shape(r)
	opening, guidance, along := e, s.minAngled, s.width
	if r.sloped() {
		guidance, along = s.minSloped, s.depth
	}
	if stagger := (b + e) / r.tan(); r.Family == "streamwise" {
		add("overlap", stagger, p, "mm", false)
		if r.Profile != "rectangular" {
			opening += b * (1 - math.Sqrt(max(0, 1-stagger*stagger/(p*p))))
		}
	}
	add("gap", opening, s.maxGap, "mm", false)
	add("normal_velocity", s.velocity()*r.sin(), s.maxNormal, "m/s", false)
	add("guidance", 1/r.tan(), guidance, "", true)
	add("footprint", along/r.tan(), s.length, "m", false)
	if r.Family == "cable" || r.Family == "vertical" {
		return list
	}
	radius, modulus := b/4, math.Pi*b*p*p/32
	if r.Profile == "rectangular" {
		radius, modulus = b/math.Sqrt(12), b*p*p/6
	}
	free, span := g.bar/(r.Spacers+1), g.bar/(r.Supports+1)
	natural := 22.4 / (2 * math.Pi) * radius / 1000 / (free * free) * math.Sqrt(210e9/(7850+1000*min(e, 0.7*p)/b))
	add("slenderness", p/b, 12, "", false)
	add("free_length", 1000*free/b, 70, "", false)
	add("vibration", natural/(0.2*s.velocity()/((1-g.barShare)*b/1000)), 1.5, "", true)
	add("bending", handPressure*(b+e)*span*span/8/modulus, 140, "MPa", false)
	add("row_share", g.rowShare, 0.5, "", false)
	return list
}

// fails reports whether one of the named checks fails, or any if none is named.
func (s handSite) fails(r seenRack, names ...string) bool {
	return slices.ContainsFunc(s.checks(r), func(c seenCheck) bool { return !c.Pass && (names == nil || slices.Contains(names, c.Name)) })
}

func (s handSite) fewestRows(r seenRack) seenRack {
	for r.Spacers = 0; s.fails(r, "free_length", "vibration"); {
		r.Spacers++
	}
	for r.Supports = 0; s.fails(r, "bending"); {
		r.Supports++
	}
	return r
}

// option gives every figure of a rack. What does not apply is 0.
func (s handSite) option(r seenRack) seenOption {
	bare, g := r, s.shape(r)
	bare.Spacers, bare.Supports = 0, 0
	worst, _ := s.clogging(r)
	o := seenOption{
		Rack: r, Proven: r.proven(), Compliant: !s.fails(r), Named: r == handQuoted || r == handSteep, Quoted: r == handQuoted,
		Xi: s.xi(r, 0), XiBars: s.xi(bare, 0), XiRows: s.xi(r, 0) - s.xi(bare, 0),
		HeadLoss: s.millimetres(s.xi(r, 0)), Clogged: s.millimetres(s.xi(r, worst)),
		Normal: s.velocity() * r.sin(), Guidance: 1 / r.tan(), Checks: s.checks(r),
		seenCosts: seenCosts{Energy: s.energy(r), Share: s.energy(r) / handProduction, EnergyCost: handPrice * s.energy(r), Capital: s.capital(r)},
		Quantities: seenQuantities{
			Bars: math.Ceil((1000*g.spread-40-r.Gap)/(r.Thickness+r.Gap) - 1e-9), BarLength: g.bar, RowLength: g.row,
			Area: s.width * s.depth / r.sin(), Footprint: s.width / r.tan(), Mass: s.mass(r),
		},
	}
	o.Lifetime = lifetimeByHand(o.Capital, o.EnergyCost)
	if r.sloped() {
		o.Quantities.Footprint = s.depth / r.tan()
	}
	if r.Supports > 0 {
		o.Quantities.Load = handPressure * o.Quantities.Area / (r.Supports + 1) / 1000
	}
	if r.Family == "cable" {
		o.XiBehind = s.xi(handExisting, 0)
		o.XiBars -= o.XiBehind
	}
	if r != handExisting {
		o.ExtraEnergy = o.Energy - s.energy(handExisting)
		o.ExtraCost = handPrice * o.ExtraEnergy
	}
	return o
}

// designs lists the compliant designs of some families, by brute force.
func (s handSite) designs(families ...string) []seenOption {
	gaps := []float64{s.maxGap}
	for gap := 12.0; gap < s.maxGap; gap += 3 {
		gaps = append(gaps, gap)
	}
	var list []seenOption
	for _, family := range families {
		from, to, ratio := 30.0, 90.0, 3.0
		switch family {
		case "inclined":
			from = 15
		case "horizontal":
			ratio = 4
		case "cable":
			from, to = 20, 40
		}
		for _, r := range barsByHand(family) {
			for _, r.Gap = range gaps {
				for r.Angle = from; r.Angle <= to && r.Gap <= ratio*r.Thickness; r.Angle += 5 {
					if built := s.fewestRows(r); !s.fails(built) {
						list = append(list, s.option(built))
					}
				}
			}
		}
	}
	return list
}

func barsByHand(family string) []seenRack {
	var bars []seenRack
	r := seenRack{Family: family, SpacerShape: "round", SupportShape: "round"}
	for _, r.Thickness = range []float64{6, 10} {
		if family == "cable" || family == "round-bar" {
			r.Profile, r.BarDepth = "round", r.Thickness
			bars = append(bars, r)
			continue
		}
		for _, r.Profile = range []string{"rectangular", "hydrodynamic"} {
			for _, r.BarDepth = range []float64{60, 100} {
				bars = append(bars, r)
			}
		}
	}
	return bars
}
