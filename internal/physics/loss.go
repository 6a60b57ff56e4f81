package physics

import (
	"strings"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// laws gives each family's head-loss coefficient when it is clean. ξ′ is that of the turbine's own rack.
var laws = []Quantity{
	{If: is(models.Inclined), Source: equation("R13", "11"), Formula: "A·odds(Ob)^1.65·sin(θ)^2 + ξr"},
	{If: is(models.Horizontal), Source: equation("L22", "3"), Formula: "A·odds(Ob)^1.65·sin(θ)^2 + ξr"},
	{If: is(models.Perpendicular), Source: equation("L22", "6"), Formula: "K·odds(Og)^1.6·ks"},
	{If: is(models.Streamwise), Source: equation("L22", "7"), Formula: "K·odds(Og)^1.6"},
	{If: is(models.RoundBar), Source: equation("B19", "11"), Formula: "1.80·odds(Ob)^1.30·sin(θ)^1.70 + ξr"},
	{If: is(models.Cable), Source: equation("B19", "11"), Formula: "3.19·odds(Ob)^1.44·sin(θ)^1.96 + ξ′"},
	{If: is(models.Vertical), Source: equation("R13", "5"), Formula: "KF·odds(Og)^1.5·sin(θ)"},
}

var loss = []Quantity{
	{Symbol: "ξ", Name: "worked.xi", Cases: laws},
	{Symbol: "ξr", Name: "worked.xi_rows", Source: equation("R13", "11"), Formula: "c·odds(Or)^0.77"},
	{Symbol: "ks", Name: "worked.skew", Source: equation("L22", "6"), Formula: "1 + k·((90° − θ)/90°)^2.35/odds(Og)^3"},
	{Symbol: "ΔH", Name: "worked.head_loss", Unit: message.Size, Formula: "1000·ξ·V1²/(2·g)"},
	{
		Symbol: "ξ′", Name: "worked.xi",
		Value: func(s *Subject) float64 { return newSubject(s.Book, s.Site, s.Site.TurbineRack()).Of("ξ") },
	},

	// Clogging.
	{Symbol: "ξc", Name: "worked.xi_clogged", Cases: cloggedLaws(), SameAs: "ξ"},
	{Symbol: "Oc", Name: "worked.clogged_blockage", Source: equation("R12", "8"), Formula: "Ob + (1 − Ob)·C"},
	{Symbol: "Kc", Display: inline, Formula: "1 + 1.8·(C/(1 − C)/Og)^1.2"},
	{
		Symbol: "C", Key: "clogging", Scope: seasonal,
		Value: func(s *Subject) float64 { return s.season().Clogging },
		Cases: []Quantity{{If: standing, Key: "existing.clogging"}},
	},

	// The tuned odds spare divisions, and bound tightly, since each rises or falls with every term.
	{Symbol: "odds(Ob)", Display: inline, Formula: "Ob/(1 − Ob)", Tuned: "(b + f·e)/((1 − f)·e)"},
	{Symbol: "odds(Oc)", Display: inline, Formula: "Oc/(1 − Oc)", Tuned: "odds(Ob)/(1 − C) + C/(1 − C)"},
	{Symbol: "odds(Or)", Display: inline, Formula: "Or/(1 − Or)", Tuned: "below1(S)/(1 − below1(S) + odds(Ob))"},
	{Symbol: "odds(Og)", Display: inline, Formula: "Og/(1 − Og)", Tuned: "(odds(Ob) + below1(S))/(1 − below1(S))"},

	// The coefficients of the shapes.
	barCoefficient("A", message.Text("R13"), func(s *Subject) float64 { return s.Rack.Profile.A }),
	barCoefficient("K", message.Text("R13"), func(s *Subject) float64 { return s.Rack.Profile.K }),
	barCoefficient("KF", message.Text("R12, B19"), func(s *Subject) float64 { return s.Rack.Profile.KF }),
	barCoefficient("k", message.New("worked.unchecked"), func(s *Subject) float64 { return s.Rack.Profile.Skew }),
	{
		Symbol: "c", Name: "worked.row_coefficient", Source: assumed,
		Formula: "(cs·Ss + cu·Su + cp·Sp)/S if S else 0",
		Tuned:   "(cs·Ss + cu·Su + cp·Sp)/max(below1(S); 1/10^30)",
	},
	{
		Symbol: "cs", Name: "worked.spacer_coefficient", Key: "row_shapes.SPACER.coefficient", Scope: own,
		Cases: rowCoefficient(func(s *Subject) float64 { return s.Rack.SpacerShape.Coefficient }),
	},
	{
		Symbol: "cu", Name: "worked.beam_coefficient", Key: "row_shapes.SUPPORT.coefficient", Scope: own,
		Cases: rowCoefficient(func(s *Subject) float64 { return s.Rack.SupportShape.Coefficient }),
	},
	{
		Symbol: "cp", Name: "worked.pier_coefficient", Source: assumed,
		Value: func(s *Subject) float64 {
			_, coefficient := s.Site.Structure.Pier()
			return coefficient
		},
	},
}

// cloggedLaws follows R12. Where bars and rows are lumped, debris multiplies the loss (eq. 7).
// Elsewhere it acts as more bars, so that Oc takes the place of Ob (eq. 9).
func cloggedLaws() []Quantity {
	cases := []Quantity{{If: lumped, Source: equation("R12", "7"), Formula: "ξ·Kc"}}
	for _, law := range laws {
		law.Formula = strings.ReplaceAll(law.Formula, "Ob", "Oc")
		cases = append(cases, law)
	}
	return cases
}

func lumped(s *Subject) bool { return s.Spec.Formula.Lumped }

func standing(s *Subject) bool { return s.Standing }

func barCoefficient(symbol formula.Symbol, source message.Value, value func(*Subject) float64) Quantity {
	key := "profiles.PROFILE." + string(symbol)
	return Quantity{Symbol: symbol, Name: "worked.bar_coefficient", Key: key, Source: source, Scope: own, Value: value}
}

// rowCoefficient gives the cases of one: R13 tested round rows, and suggests Kirschmer's for the others.
func rowCoefficient(value func(*Subject) float64) []Quantity {
	tested := func(s *Subject) bool { return value(s) == models.RoundRow().Coefficient }
	return []Quantity{
		{If: tested, Source: message.Text("R13"), Value: value},
		{If: always, Source: message.Text("Kirschmer"), Value: value},
	}
}

// Loss splits the clean ξ by cause.
func (s *Subject) Loss() models.Loss {
	xi := s.Of("ξ")
	var rest float64
	switch {
	case s.Spec.Formula.Backed:
		rest = s.Of("ξ′")
	case lumped(s):
		bare := s.Rack
		bare.SpacerRows, bare.SupportRows, bare.Piers = 0, 0, 0
		rest = xi - Of(s.Site, bare).Of("ξ")
	default:
		rest = s.Of("ξr")
	}
	// Each part is what the other leaves, so that they add up to ξ to the last bit.
	bars := xi - rest
	if s.Spec.Formula.Backed {
		return models.Loss{Bars: bars, Behind: xi - bars}
	}
	return models.Loss{Bars: bars, Rows: xi - bars}
}

// CloggedLoss gives a rack's ξ when a share of it is clogged.
func CloggedLoss(site *models.Site, rack models.Rack, clogging float64) float64 {
	s := Of(site, rack)
	s.Seasons = []Season{{Clogging: clogging}}
	return s.Of("ξc")
}
