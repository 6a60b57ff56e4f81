package physics

import (
	"github.com/fishrack/fishrack/internal/message"
)

// Checks lists the checks in the order in which results show them.
var Checks = []Check{
	{
		Name: "gap", Purpose: ProtectsFish, DependsOn: Bar | Gap | Angle, Key: "fish.max_gap", Unit: message.Size,
		Value: (*Subject).opening,
		Limit: func(s *Subject) float64 { return s.Site.Fish.GapLimit() },
	},
	{
		Name: "normal_velocity", Purpose: ProtectsFish, DependsOn: Angle, Mend: Slower, Key: "fish.max_normal_velocity", Unit: message.Velocity,
		Value: func(s *Subject) float64 { normal, _ := s.Velocities(s.Site); return normal },
		Limit: func(s *Subject) float64 { return s.Site.Fish.NormalVelocityLimit() },
	},
	{
		Name: "guidance", Purpose: ProtectsFish, DependsOn: Angle, Unit: message.Plain, AtLeast: true,
		Value: func(s *Subject) float64 { _, guidance := s.Velocities(s.Site); return guidance },
		Limit: func(s *Subject) float64 { return s.Site.Fish.GuidanceLimit(s.Family) },
	},
	{
		Name: "approach_velocity", Purpose: ProtectsFish, Mend: Slower, Key: "fish.max_approach_velocity", Unit: message.Velocity,
		Applies: func(s *Subject) bool { return s.Site.Fish.MaxApproachVelocity != 0 },
		Value:   func(s *Subject) float64 { return s.Site.MaxVelocity() },
		Limit:   func(s *Subject) float64 { return s.Site.Fish.MaxApproachVelocity },
	},
	{
		Name: "footprint", Purpose: FitsSite, DependsOn: Angle, Mend: Roomier, Key: "channel.length", Unit: message.Length,
		Applies: func(s *Subject) bool { return s.Site.Channel.Length != 0 },
		Value:   func(s *Subject) float64 { return s.Footprint },
		Limit:   func(s *Subject) float64 { return s.Site.Channel.Length },
	},
	{
		Name: "overlap", Purpose: ProtectsFish, DependsOn: Bar | Gap | Angle, Unit: message.Size,
		Applies: func(s *Subject) bool { return s.Spec.Staggered },
		Value:   (*Subject).stagger,
		Limit:   func(s *Subject) float64 { return s.BarDepth },
	},
	{
		Name: "budget", Purpose: FitsSite, DependsOn: Everything, Key: "economics.budget", Unit: message.Money,
		Applies: func(s *Subject) bool { return s.Site.Economics.Budget != 0 },
		Value:   func(s *Subject) float64 { return BillOf(s.Site, &s.Rack, &s.Geometry).Capital() },
		Limit:   func(s *Subject) float64 { return s.Site.Economics.Budget },
	},
	{
		Name: "reach", Purpose: SizesSteel, DependsOn: Angle, Mend: Shorter, Key: "structure.max_reach", Unit: message.Length,
		Applies: func(s *Subject) bool { return s.Site.Structure.MaxReach != 0 },
		Value:   (*Subject).reach,
		Limit:   func(s *Subject) float64 { return s.Site.Structure.MaxReach },
	},
	{
		Name: "slenderness", Purpose: SizesSteel, DependsOn: Bar, Key: "structure.max_slenderness", Unit: message.Plain,
		Value: func(s *Subject) float64 { return s.BarDepth / s.Thickness },
		Limit: func(s *Subject) float64 { return s.Site.Structure.MaxSlenderness },
	},
	{
		Name: "free_length", Purpose: SizesSteel, DependsOn: Everything, Sizes: true, Key: "structure.max_free_length", Unit: message.Plain,
		Value: func(s *Subject) float64 { return s.freeLength() / s.Thickness },
		Limit: func(s *Subject) float64 { return s.Site.Structure.MaxFreeLength },
	},
	{
		Name: "vibration", Purpose: SizesSteel, DependsOn: Everything, Sizes: true, Key: "structure.vibration_margin", Unit: message.Plain, AtLeast: true,
		Value: func(s *Subject) float64 { return s.frequencyRatio(s.freeLength()) },
		Limit: func(s *Subject) float64 { return s.Site.Structure.VibrationMargin },
	},
	{
		Name: "bending", Purpose: SizesSteel, DependsOn: Everything, Sizes: true, Key: "structure.allowable_stress", Unit: message.Stress,
		Value: func(s *Subject) float64 { return s.stress(s.span()) },
		Limit: func(s *Subject) float64 { return s.Site.Structure.AllowableStress },
	},
	{
		Name: "support_bending", Purpose: SizesSteel, DependsOn: Everything, Sizes: true, Key: "structure.allowable_stress", Unit: message.Stress,
		Applies: func(s *Subject) bool { return s.Beam.Size != 0 },
		Value:   (*Subject).beamStress,
		Limit:   func(s *Subject) float64 { return s.Site.Structure.AllowableStress },
	},
	{
		Name: "row_share", Purpose: SizesSteel, DependsOn: Everything, Unit: message.Plain,
		Value: func(s *Subject) float64 { return s.RowShare },
		Limit: func(s *Subject) float64 { return s.MaxRowShare },
	},
}
