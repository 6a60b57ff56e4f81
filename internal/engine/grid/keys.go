package grid

import (
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/physics"
	"github.com/fishrack/fishrack/models"
)

// Keys declares the section `search` of the site file.
func (s *Spec) Keys() *key.Key {
	var (
		profiles    = []models.Profile{models.RectangularBar(), models.HydrodynamicBar()}
		thicknesses = []float64{0.005, 0.006, 0.008, 0.010, 0.012}
		depths      = []float64{0.040, 0.050, 0.060, 0.080, 0.100, 0.120}
		spacers     = []models.RowShape{models.RoundRow()}
		supports    = []models.RowShape{models.RectangularRow(), models.RoundRow()}
	)
	return key.Section("search", "The designs to search.",
		key.Assumed("families", &s.Families, Families(), "The rack families to search.").
			Among("rack family", key.Strings(Families()...)...).ListedIf(false).Term(),
		key.Assumed("profiles", &s.Profiles, profiles, "The bar profiles to search."),
		key.Assumed("thickness", &s.Thicknesses, thicknesses, "Bar thicknesses, in mm.").
			In(message.Size).Within(0.001, 0.5).Likely(0.001, 0.15).
			Noted("mm").KnownHereAs("thicknesses bar_thickness bar_width"),
		key.Assumed("bar_depth", &s.BarDepths, depths, "Bar depths, in mm.").
			In(message.Size).Within(0.001, 2).Likely(0.002, 0.5).Noted("mm"),
		key.Assumed("bay", &s.Bays, physics.Bays(), "Longest spans of a beam between piers, in m.").
			In(message.Length).Within(0.1, 1e4).Likely(0.5, 150).BareUpTo(200, "mm").
			Noted("m; the longest span of a beam").KnownHereAs("bays span spans"),
		key.Assumed("min_gap", &s.MinGap, 0.010, "Narrowest gap, in mm.").
			In(message.Size).Within(0.001, 0.5).Likely(0.001, 0.15).Noted("mm"),
		key.Assumed("gap_step", &s.GapStep, 0.001, "Step between gaps, in mm.").
			In(message.Size).Within(1e-6, 0.5).Likely(1e-6, 0.02).Noted("mm"),
		key.Assumed("angle_step", &s.AngleStep, 1, "Step between angles, in degrees.").
			In(message.Angle).Within(0.001, 90).Likely(0.001, 20).Noted("degrees"),
		key.Assumed("spacer_shapes", &s.SpacerShapes, spacers, "Shapes of spacer rows.").
			Noted("also rectangular, profiled"),
		key.Assumed("support_shapes", &s.SupportShapes, supports, "Shapes of support beams."),
		key.Assumed("extrapolate", &s.Extrapolate, false, "Search beyond the tested angles and gap ratios.").
			ListedIf(false).Noted("true searches beyond the tested ranges"),
	)
}
