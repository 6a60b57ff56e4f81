package kernel

import (
	"github.com/fishrack/fishrack/internal/engine/vecmath"
	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

// columns says which quantities a batch holds.
var columns = map[formula.Symbol]Column{
	"b": Thickness, "p": BarDepth, "e": Gap, "θ": Angle,
	"A": Coefficient, "K": Coefficient, "KF": Coefficient, "k": Skew, "elliptic": Elliptic, "round": Round, "xb": BarCost,
	"cs": SpacerCoefficient, "xs": SpacerCost,
	"cu": SupportCoefficient, "xu": SupportCost, "box": Box,
	"bay": Bay,
	"ns":  SpacerRows, "nu": SupportRows, "np": Piers, "D": BeamSize, "Du": SupportFace, "Ds": SpacerSize,
}

// program is a kernel's expressions while they are written.
type program struct {
	*vecmath.Builder
	subject *physics.Subject
	mode    Mode
	// stated is at the site's own costs and clogging, and priced at those of a scenario, if there are any.
	stated, priced *formula.Vector[*physics.Subject]
}

func newProgram(site *models.Site, of models.Family, mode Mode, seasons []physics.Season) *program {
	s := physics.Of(site, models.Rack{Family: of})
	s.Seasons, s.Counted = seasons, !mode.GivenRows
	if mode.Tested {
		s.MaxRowShare = physics.TestedRowShare
	}
	p := &program{Builder: new(vecmath.Builder), subject: s, mode: mode}
	p.stated = s.Vector(p.Builder, p.column)
	p.priced = p.stated
	if mode.Scenarios {
		p.priced = s.Vector(p.Builder, p.scenario)
	}
	return p
}

// column gives the quantities that a batch holds.
func (p *program) column(of formula.Symbol) (vecmath.Expr, bool) {
	c, held := columns[of]
	if !held || c >= SpacerRows && !p.mode.GivenRows {
		return vecmath.Expr{}, false
	}
	return p.Input(int(c)), true
}

// scenario gives those too that a scenario changes.
func (p *program) scenario(of formula.Symbol) (vecmath.Expr, bool) {
	switch of {
	case "I0", "pa", "pp":
		return p.Input(int(CivilFactor)).Times(p.subject.Of(of)), true
	case "pk", "ps", "pu":
		return p.Input(int(SteelFactor)).Times(p.subject.Of(of)), true
	case "C":
		stated := p.subject.Of(of)
		return p.Input(int(CloggingShift)).Plus(stated).AtLeast(0).AtMost(max(stated, MaxShiftedClogging)), true
	default:
		return p.column(of)
	}
}

func (p *program) cost(of formula.Symbol) vecmath.Expr {
	if p.mode.Unpriced {
		return p.Const(0)
	}
	return p.priced.Of(of)
}

// violation is physics.Violation, at the stated costs in any scenario. Where the kernel counts
// the rows, it leaves out the checks that they are counted to pass.
func (p *program) violation() vecmath.Expr {
	sum := p.Const(0)
	for i := range physics.Checks {
		c := &physics.Checks[i]
		if c.ForFamily(p.subject) && (p.mode.GivenRows || !c.Sizes) {
			sum = sum.Add(p.excess(c))
		}
	}
	full := p.stated.Of("S").Plus(-formula.Under).Ceil()
	return sum.Add(full.Times(Blocked))
}

func (p *program) excess(c *physics.Check) vecmath.Expr {
	value, limit, where := c.Symbols()
	if c.AtLeast && c.Limit != nil && c.Limit(p.subject) == 0 {
		return p.Const(0) // a minimum of 0 asks for nothing
	}
	share := p.stated.Of(value).Mul(p.Const(1).Div(p.stated.Of(limit)))
	excess := share.Plus(-formula.Over)
	if c.AtLeast {
		excess = share.From(formula.Under)
	}
	// Where a check does not apply, its value may be infinite or not a number. Max passes over the second,
	// and Min over the first.
	excess = p.Const(0).Max(excess)
	if c.Where == "" {
		return excess
	}
	return excess.Min(p.stated.Of(where).Times(1e300))
}
