package site

import (
	"cmp"
	"slices"

	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/models"
)

func builtInProfiles() []models.Profile {
	return []models.Profile{models.RectangularBar(), models.HydrodynamicBar(), models.CircularBar()}
}

func builtInRowShapes() []models.RowShape {
	return []models.RowShape{models.RoundRow(), models.RectangularRow(), models.ProfiledRow()}
}

// factor is a coefficient or a cost factor. It is bounded here, and not left to the models,
// since they judge only the profiles that are in use.
func factor(name string, into *float64, doc string) *key.Key {
	return key.Optional(name, into, doc).UpTo(1000).Likely(0.1, 20)
}

func (r *reader) profileNames() choice {
	c := choice{noun: profileNoun, open: "profiles"}
	for _, p := range r.profiles {
		c.names = append(c.names, p.Name)
	}
	return c
}

func (r *reader) rowShapeNames() choice {
	c := choice{noun: "row shape", open: "row_shapes"}
	for _, s := range r.rowShapes {
		c.names = append(c.names, s.Name)
	}
	return c
}

// profile is the name of a bar profile.
func (r *reader) profile(into *models.Profile) form {
	c := r.profileNames()
	c.set = func(i int) { *into = r.profiles[i] }
	return c
}

// rowShape is the name of a row shape.
func (r *reader) rowShape(into *models.RowShape) form {
	c := r.rowShapeNames()
	c.set = func(i int) { *into = r.rowShapes[i] }
	return c
}

// overridden gives a built-in profile as the file has changed it.
func (r *reader) overridden(p models.Profile) models.Profile {
	return r.profiles[r.profileNames().find(p.Name)]
}

// overriddenRow gives a built-in row shape as the file has changed it.
func (r *reader) overriddenRow(s models.RowShape) models.RowShape {
	return r.rowShapes[r.rowShapeNames().find(s.Name)]
}

// profileDraft is an entry of `profiles`, before what it leaves out is filled in.
type profileDraft struct {
	key              keyPath
	index            int // in reader.profiles
	given            models.Profile
	like             string
	started, settled bool
}

func (d *profileDraft) isNew() bool { return d.index >= len(builtInProfiles()) }

func (r *reader) profileKeys(name string) (string, form) {
	d := &profileDraft{index: r.profileNames().find(name)}
	if d.index < 0 {
		d.index, r.profiles = len(r.profiles), append(r.profiles, models.Profile{Name: name})
	}
	p := &d.given
	p.Name = r.profiles[d.index].Name
	return p.Name, r.section(
		factor("A", &p.A, "Shape coefficient in inclined and horizontal racks."),
		factor("K", &p.K, "Shape coefficient in perpendicular and streamwise racks. Capital K."),
		factor("k", &p.Skew, "Coefficient of the angle term in perpendicular racks. Small k.").Or("skew"),
		factor("KF", &p.KF, "Kirschmer's coefficient, in conventional racks."),
		key.New("section", &p.Section, "The shape taken for mass and stiffness.").
			Among("section", key.Strings(models.Rectangle, models.Ellipse, models.Circle)...),
		factor("cost_factor", &p.CostFactor, "Multiplies the price of steel."),
		key.New("like", &d.like, "The profile that gives whatever this one leaves out."),
	).then(func(key keyPath) { d.key, r.ownProfiles = key, append(r.ownProfiles, d) })
}

// settleProfiles completes the file's profiles and puts them in place of the defaults.
func (r *reader) settleProfiles() {
	for _, d := range r.ownProfiles {
		r.settleProfile(d)
	}
	for i, p := range r.profiles {
		if r.failed[keyPath("profiles").child(p.Name)] {
			// A stand-in that suits every family keeps one slip from being reported at each use.
			r.profiles[i] = overlay(models.RectangularBar(), p)
		}
	}
	for i, p := range r.Space.Profiles {
		r.Space.Profiles[i] = r.overridden(p)
	}
	r.Space.Round, r.Rectangular = r.overridden(r.Space.Round), r.overridden(r.Rectangular)
	coarse := &r.Site.CoarseRack
	coarse.Profile = r.overridden(coarse.Profile)
	if coarse.Profile.Section == models.Circle {
		coarse.BarDepth = coarse.Thickness
	}
}

func (r *reader) settleProfile(d *profileDraft) {
	if d.started {
		return
	}
	d.started = true
	base, p := r.profiles[d.index], d.given
	switch {
	case d.like != "" && !d.isNew():
		r.fault(d.key.child("like"), "a built-in profile cannot be like another; give the new profile a name of its own")
	case d.like != "":
		base = r.likeness(d)
	case base.Section == models.Circle && cmp.Or(p.Section, models.Circle) != models.Circle:
		r.fault(d.key.child("section"), "the round profile is a circle; give the new profile a name of its own")
		p.Section = models.Circle
	case d.isNew():
		base.CostFactor = 1
		if p.Section == "" || p.A+p.K+p.Skew+p.KF == 0 {
			r.fault(d.key, "a new profile needs a section and at least one coefficient; give them, or add like: rectangular or another profile")
		}
	}
	r.profiles[d.index], d.settled = overlay(base, p), true
}

// likeness gives the completed profile that d is like.
func (r *reader) likeness(d *profileDraft) models.Profile {
	names := r.profileNames()
	index := names.find(d.like)
	if index < 0 {
		r.fault(d.key.child("like"), names.unknown(&node{kind: scalar, text: d.like}))
		return models.RectangularBar()
	}
	if i := slices.IndexFunc(r.ownProfiles, func(other *profileDraft) bool { return other.index == index }); i >= 0 {
		r.settleProfile(r.ownProfiles[i])
		if !r.ownProfiles[i].settled {
			r.fault(d.key.child("like"), "this leads back to the profile itself; start from a built-in profile")
			return models.RectangularBar()
		}
	}
	return r.profiles[index]
}

// overlay gives p, with what it leaves at zero taken from base.
func overlay(base, p models.Profile) models.Profile {
	return models.Profile{
		Name: p.Name, A: cmp.Or(p.A, base.A), K: cmp.Or(p.K, base.K), Skew: cmp.Or(p.Skew, base.Skew), KF: cmp.Or(p.KF, base.KF),
		Section: cmp.Or(p.Section, base.Section), CostFactor: cmp.Or(p.CostFactor, base.CostFactor),
	}
}

func (r *reader) rowShapeKeys(name string) (string, form) {
	index := r.rowShapeNames().find(name)
	isNew := index < 0
	if isNew {
		// The coefficient is a stand-in, which the file must replace.
		index, r.rowShapes = len(r.rowShapes), append(r.rowShapes, models.RowShape{Name: name, Coefficient: 1, CostFactor: 1})
	}
	s := &r.rowShapes[index]
	hollow := choice{noun: "beam section", names: []string{"tube", "box"}, set: func(i int) { s.Box = i == 1 }}
	coefficient := factor("coefficient", &s.Coefficient, "Shape coefficient of the row.")
	coefficient.Needed = isNew
	return s.Name, r.section(
		coefficient,
		factor("cost_factor", &s.CostFactor, "Multiplies the price of a metre of row."),
		key.New("section", hollow, "What a sized beam of this shape is: a tube, or a box twice as deep as wide."),
	)
}

// settleRowShapes puts the file's row shapes in place of the defaults.
func (r *reader) settleRowShapes() {
	for _, shapes := range [][]models.RowShape{r.Space.SpacerShapes, r.Space.SupportShapes} {
		for i, s := range shapes {
			shapes[i] = r.overriddenRow(s)
		}
	}
	r.Site.Structure.PierCoefficient = r.overriddenRow(models.ProfiledRow()).Coefficient
	coarse := &r.Site.CoarseRack
	coarse.SpacerShape, coarse.SupportShape = r.overriddenRow(coarse.SpacerShape), r.overriddenRow(coarse.SupportShape)
}

// warnOfUnused names the file's own profiles and row shapes that nothing uses.
func (r *reader) warnOfUnused() {
	profiles := slices.Clone(r.Space.Profiles)
	shapes := slices.Concat(r.Space.SpacerShapes, r.Space.SupportShapes)
	racks := []models.Rack{r.Site.TurbineRack()}
	for _, option := range r.Options {
		racks = append(racks, option.Rack)
	}
	for _, rack := range racks {
		profiles, shapes = append(profiles, rack.Profile), append(shapes, rack.SpacerShape, rack.SupportShape)
	}
	names := r.profileNames()
	for _, d := range r.ownProfiles {
		if d.like != "" {
			profiles = append(profiles, r.profiles[names.find(d.like)])
		}
	}
	for _, p := range r.profiles[len(builtInProfiles()):] {
		if !slices.Contains(profiles, p) {
			r.warn(about(keyPath("profiles").child(p.Name), "warning.unused_profile"))
		}
	}
	for _, s := range r.rowShapes[len(builtInRowShapes()):] {
		if !slices.Contains(shapes, s) {
			r.warn(about(keyPath("row_shapes").child(s.Name), "warning.unused_shape"))
		}
	}
}
