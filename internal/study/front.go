package study

import (
	"iter"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/front"
	"github.com/fishrack/fishrack/internal/message"
)

// Describe gives designs of the front one by one, and keeps none. It ends early at one
// that the readable formulas refuse; [Tradeoff.Err] then says so.
func (t *Tradeoff) Describe(places []front.Place) iter.Seq[*Option] {
	return func(yield func(*Option) bool) {
		for _, place := range places {
			design, err := t.whole.Design(place)
			if err != nil {
				t.fault.Store(&err)
			}
			if err != nil || !yield(t.found(design)) {
				return
			}
		}
	}
}

// Err is the fault of the program, if any, that describing a design has met.
func (t *Tradeoff) Err() error {
	if err := t.fault.Load(); err != nil {
		return *err
	}
	return nil
}

func placesOf(stairs []front.Stair) []front.Place {
	places := make([]front.Place, len(stairs))
	for i, s := range stairs {
		places[i] = s.Place
	}
	return places
}

// describeAll is [Tradeoff.Describe] for designs that are all kept. It gives none if one is refused.
func (t *Tradeoff) describeAll(places []front.Place) []*Option {
	options, err := sideBySide(places, func(place front.Place) (*Option, error) {
		design, err := t.whole.Design(place)
		return t.found(design), err
	})
	if err != nil {
		t.fault.Store(&err)
		return nil
	}
	return options
}

func every[T any](stride int, items []T) []T {
	var some []T
	for i := 0; i < len(items); i += stride {
		some = append(some, items[i])
	}
	return some
}

// Thinned gives about the given number of the front's designs at most, and one in how many that is.
func (t *Tradeoff) Thinned(most int) (points []*Option, stride int) {
	stride = max(1, (len(t.Front)+most-1)/most)
	return t.describeAll(every(stride, t.Front)), stride
}

// Edge gives the costs of about the given number of designs at most, along the front at the permitted gap.
func (t *Tradeoff) Edge(most int) []front.Stair { return every(len(t.Permitted)/most+1, t.Permitted) }

// Rungs goes along the whole front at the permitted gap.
func (t *Tradeoff) Rungs() iter.Seq[Rung] { return t.rungs(t.Describe(placesOf(t.Permitted))) }

func (s *Study) rungs(options iter.Seq[*Option]) iter.Seq[Rung] {
	return func(yield func(Rung) bool) {
		var before *Option
		for o := range options {
			rung := Rung{Option: o}
			if before != nil {
				rung.Step = s.step(before, o)
			}
			if before = o; !yield(rung) {
				return
			}
		}
	}
}

// Unproven gives a design of the front whose family is not proven, if there is one.
func (t *Tradeoff) Unproven() []*Option {
	for i, place := range t.Front {
		if (i == 0 || t.whole.Family(place) != t.whole.Family(t.Front[i-1])) && !t.whole.Family(place).Proven() {
			return t.describeAll(t.Front[i : i+1])
		}
	}
	return nil
}

// FrontWarnings is [Study.Warnings] for the whole front.
func (t *Tradeoff) FrontWarnings() []message.Warning {
	const batch = 1024
	warnings, done := t.Warnings(), 0
	for places := range slices.Chunk(t.Front, batch) {
		for _, o := range t.describeAll(places) {
			warnings = append(warnings, message.About(o.Doubts, o.Label)...)
		}
		warnings = message.Group(warnings)
		if done += len(places); t.Progress != nil {
			t.Progress("describing the front", int64(done), int64(len(t.Front)))
		}
	}
	return warnings
}
