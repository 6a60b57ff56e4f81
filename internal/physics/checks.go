package physics

import (
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// The most of the section that rows may block. The first is assumed; the second is about
// the most in R13's tests: 20 mm every 250 mm, at 15°.
const (
	MaxRowShare    = 0.5
	TestedRowShare = 1.0 / 3
)

// Checks lists them in the order in which results show them.
var Checks = []Check{
	{
		Name: "gap", Purpose: ProtectsFish, DependsOn: Bar | Gap | Angle, Key: "fish.max_gap",
		Unit: message.Size, Formula: "1000·opening",
		Limit: func(s *Subject) float64 { return s.Site.Fish.GapLimit() },
	},
	{
		Name: "normal_velocity", Purpose: ProtectsFish, DependsOn: Angle, Mend: Slower, Key: "fish.max_normal_velocity",
		Symbol: "Vn", Unit: message.Velocity, Formula: "kn·sin(θ)·Vmax",
		Limit: func(s *Subject) float64 { return s.Site.Fish.NormalVelocityLimit() },
	},
	{
		Name: "guidance", Purpose: ProtectsFish, DependsOn: Angle,
		Symbol: "Vt/Vn", Unit: message.Plain, Formula: "kr/tan(θ)", AtLeast: true,
		Limit: func(s *Subject) float64 { return s.Site.Fish.GuidanceLimit(s.Rack.Family) },
	},
	{
		Name: "approach_velocity", Purpose: ProtectsFish, Mend: Slower, Key: "fish.max_approach_velocity",
		Unit: message.Velocity, Formula: "Vmax", Optional: true,
		Limit: func(s *Subject) float64 { return s.Site.Fish.MaxApproachVelocity },
	},
	{
		Name: "footprint", Purpose: FitsSite, DependsOn: Angle, Mend: Roomier, Key: "channel.length",
		Unit: message.Length, Formula: "(H if sloped else B)/tan(θ)", Optional: true,
		Limit: func(s *Subject) float64 { return s.Site.Channel.Length },
	},
	{
		// Beyond this, the gap opens on the diagonal.
		Name: "overlap", Purpose: ProtectsFish, DependsOn: Bar | Gap | Angle,
		Unit: message.Size, Formula: "1000·stagger", LimitFormula: "1000·p",
		Applies: staggered,
	},
	{
		Name: "budget", Purpose: FitsSite, DependsOn: Everything, Key: "economics.budget",
		Unit: message.Money, Formula: "I", Optional: true,
		Limit: func(s *Subject) float64 { return s.Site.Economics.Budget },
	},
	{
		Name: "reach", Purpose: SizesSteel, DependsOn: Angle, Mend: Shorter, Key: "structure.max_reach",
		Unit: message.Length, Formula: "descent", Optional: true,
		Limit: func(s *Subject) float64 { return s.Site.Structure.MaxReach },
	},
	{
		Name: "rake_clearance", Purpose: SizesSteel, DependsOn: Everything, Key: "structure.rake_depth",
		Unit: message.Size, Formula: "1000·(p − Ds)", AtLeast: true, Optional: true, Where: "ns·(1 − round)",
		Limit: func(s *Subject) float64 { return s.Site.Structure.RakeDepth },
	},
	{
		Name: "slenderness", Purpose: SizesSteel, DependsOn: Bar, Key: "structure.max_slenderness",
		Unit: message.Plain, Formula: "p/b",
		Limit: func(s *Subject) float64 { return s.Site.Structure.MaxSlenderness },
	},
	{
		Name: "free_length", Purpose: SizesSteel, DependsOn: Everything, Sizes: true, Key: "structure.max_free_length",
		Unit: message.Plain, Formula: "L/(ns + 1)/b",
		Limit: func(s *Subject) float64 { return s.Site.Structure.MaxFreeLength },
	},
	{
		Name: "vibration", Purpose: SizesSteel, DependsOn: Everything, Sizes: true, Key: "structure.vibration_margin",
		Unit: message.Plain, Formula: "fn/fs", AtLeast: true,
		Limit: func(s *Subject) float64 { return s.Site.Structure.VibrationMargin },
	},
	{
		Name: "bending", Purpose: SizesSteel, DependsOn: Everything, Sizes: true, Key: "structure.allowable_stress",
		Symbol: "σ", Unit: message.Stress, Formula: "P·(b + e)·(L/(nu + 1))²/8/M/1000",
		Limit: func(s *Subject) float64 { return s.Site.Structure.AllowableStress },
	},
	{
		Name: "support_bending", Purpose: SizesSteel, DependsOn: Everything, Sizes: true, Key: "structure.allowable_stress",
		Symbol: "σb", Unit: message.Stress, Formula: "Mb/(z·D³)/1000", Where: "nu·D",
		Limit: func(s *Subject) float64 { return s.Site.Structure.AllowableStress },
	},
	{
		Name: "row_share", Purpose: SizesSteel, DependsOn: Everything,
		Unit: message.Plain, Formula: "S",
		Limit: func(s *Subject) float64 { return s.MaxRowShare },
	},
}

var table1 = message.New("cite.table").With("paper", message.Text("R13")).With("number", message.Text("1"))

// checked holds what only the checks need.
var checked = []Quantity{
	{
		// The gap that a fish meets. Staggered elliptic bars do not face each other where they are thickest.
		Symbol: "opening", Display: inline, Formula: "e",
		Cases: []Quantity{{
			If:      staggered,
			Formula: "e + b·(1 − √(1 − min(1; stagger/p)²)) if elliptic else e",
			Tuned:   "e + elliptic·b·(1 − √(max(1 − (stagger/p)²; 0)))", // no rounding stays under the root
		}},
	},
	{
		// How far down the rack the cleaning machine must go.
		Symbol: "descent", Display: inline,
		Cases: extent(func(f *family.Spec) family.Extent { return f.Reach }),
	},
	{Symbol: "sloped", Display: inline, Value: func(s *Subject) float64 { return Flag(s.Spec.Sloped) }},

	// Factors on the projected velocities. R13's table gives Vn/V1 and Vt/Vn at four angles; at 90° both factors are 1.
	{
		Symbol: "kn", Name: "worked.normal_factor", Source: equation("L22", "8"),
		Value: func(s *Subject) float64 { return s.Spec.NormalFactor },
		Cases: []Quantity{
			{If: projected, Display: inline, Formula: "1"},
			{If: func(s *Subject) bool { return s.Spec.RoundOnly }, Source: assumed},
			{If: func(s *Subject) bool { return s.Spec.Sloped }, Source: table1, Formula: `interpolate(θ;
				15°; 0.35/sin(15°);
				25°; 0.55/sin(25°);
				35°; 0.70/sin(35°);
				45°; 0.85/sin(45°);
				90°; 1)`},
		},
	},
	{
		Symbol: "kr", Name: "worked.guidance_factor", Source: table1, Display: unlessOne,
		Formula: `interpolate(θ;
			15°; 3.35·tan(15°);
			25°; 2·tan(25°);
			35°; 1.4·tan(35°);
			45°; 0.9·tan(45°);
			90°; 1)`,
		Cases: []Quantity{{If: func(s *Subject) bool { return projected(s) || !s.Spec.Sloped }, Display: inline, Formula: "1"}},
	},
}

func staggered(s *Subject) bool { return s.Spec.Staggered }

func projected(s *Subject) bool { return s.Site.Fish.Velocities != models.Measured }
