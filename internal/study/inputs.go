package study

import (
	"slices"
	"time"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// Origin says whose figure an input is.
type Origin string

// The origins.
const (
	Given     Origin = "given"
	Published Origin = "published"
	Assumed   Origin = "assumed"
)

// Input is one value that the results rest on, under its key in the site file.
type Input struct {
	Key    string
	When   message.Value // tells apart the values of one key, as in "in May"; nil if it has one
	Value  message.Value // an exact Figure, or words
	Unit   message.Unit
	Origin Origin
	Source string // of a published value
}

// inputList collects inputs, each key once.
type inputList struct {
	states func(key string) bool
	list   []Input
}

// inputs walks the declared keys. Those whose values are not simply their fields' follow below.
func (s *Study) inputs() []Input {
	l := &inputList{states: s.Project.States}
	for name, k := range key.All(key.Of(s.Site)...) {
		if name == "plant.residual_flow" {
			s.residualInputs(l, name)
			continue
		}
		l.declared(name, k)
		switch name {
		case "flows":
			s.flowInputs(l)
		case "clogging":
			s.existingInputs(l)
		}
	}
	s.shapeInputs(l)
	for name, k := range key.All((*grid.Spec)(&s.Project.Space).Keys()) {
		l.declared(name, k)
	}
	return l.list
}

// assumes reports whether a key's value, or one of its values, is our own.
func (s *Study) assumes(key string) bool {
	return slices.ContainsFunc(s.Inputs, func(in Input) bool { return in.Key == key && in.Origin == Assumed })
}

func (l *inputList) add(in Input) {
	same := func(known Input) bool {
		return known.Key == in.Key && message.English.Say(known.When) == message.English.Say(in.When)
	}
	switch {
	case slices.ContainsFunc(l.list, same):
		return
	case in.Origin == Given || l.states(in.Key):
		in.Origin, in.Source = Given, ""
	case in.Source != "":
		in.Origin = Published
	default:
		in.Origin = Assumed
	}
	l.list = append(l.list, in)
}

// declared adds a key as its type suggests. Free text, profiles and shapes are no inputs.
func (l *inputList) declared(name string, k *key.Key) {
	if k.Unused {
		return
	}
	unit := k.Unit
	if unit == message.Share {
		unit = message.Plain // as the site file has it
	}
	in := Input{Key: name, Unit: unit, Source: k.Source}
	switch into := k.Into.(type) {
	case *float64, *int:
		value := k.Numbers()[0]
		in.Value = unit.Exact(value)
		if name == "fish.max_gap" {
			in.Value = Gap(value)
		}
		switch {
		case l.byFamily(in, k):
			return
		case k.HasDefault() || k.InForce != nil && k.Otherwise == nil:
		case value != 0:
			in.Origin = Given
		default:
			in.Value, in.Unit = k.Otherwise, message.Plain
		}
	case *models.Monthly:
		l.monthly(name, *into, unit)
	case *[]float64:
		in.Value = joined(*into, func(size float64) message.Value { return unit.Exact(size).Bare() })
	case *[12]bool:
		in.Value = monthNames(*into)
	case *bool:
		in.Value = yesOrNo(*into)
	case *key.Not:
		in.Value = yesOrNo(!bool(*into))
	default:
		if k.Choices != nil && len(k.Names()) > 0 {
			in.Value = joined(k.Names(), choice)
		}
	}
	if in.Value != nil {
		l.add(in)
	}
}

// byFamily adds the values that families have of their own, if any has, and the default that is left for the others.
func (l *inputList) byFamily(in Input, k *key.Key) (added bool) {
	for i, own := range k.Families {
		if own.Is {
			when := message.New("input.for_family").With("family", familyLabel(models.Family(family.All[i].Name)))
			l.add(Input{Key: in.Key, When: when, Value: in.Unit.Exact(own.Value), Unit: in.Unit, Origin: Given})
			added = true
		}
	}
	if added {
		in.When, in.Origin = message.New("input.for_other_families"), Assumed
		l.list = append(l.list, in)
	}
	return added
}

func figureInput(key string, value float64, unit message.Unit) Input {
	return Input{Key: key, Value: unit.Exact(value), Unit: unit}
}

func (l *inputList) monthly(key string, values models.Monthly, unit message.Unit) {
	if values == models.AllYear(values[0]) {
		l.add(figureInput(key, values[0], unit))
		return
	}
	for month, value := range values {
		in := figureInput(key, value, unit)
		in.When = message.New("input.in_month").With("month", message.Month(month+1))
		l.add(in)
	}
}

func joined[T any](values []T, show func(T) message.Value) message.Value {
	shown := make([]message.Value, len(values))
	for i, value := range values {
		shown[i] = show(value)
	}
	return message.Slashes(shown...)
}

func choice[T ~string](value T) message.Value {
	return message.New("input.choice." + message.Code(value))
}

func yesOrNo(truth bool) message.Value {
	if truth {
		return message.New("answer.yes")
	}
	return message.New("answer.no")
}

func monthNames(listed [12]bool) message.Value {
	var names []message.Value
	for i := range listed {
		if listed[i] {
			names = append(names, message.New("month.short."+message.Code(time.Month(i+1).String())))
		}
	}
	if len(names) == len(listed) {
		return message.New("input.all_months")
	}
	return message.Slashes(names...)
}

// residualInputs gives a Q95 as the flow that it comes to.
func (s *Study) residualInputs(l *inputList, key string) {
	flows, share := s.Site.ResidualFlows(), s.Site.Plant.ResidualExceedance
	if share == 0 {
		l.monthly(key, flows, message.Flow)
		return
	}
	when := message.New("input.exceeded").With("percent", message.Share.Exact(share).Bare())
	l.add(Input{Key: key, When: when, Value: message.Flow.Brief(flows[0], 4), Unit: message.Flow})
}

func (s *Study) flowInputs(l *inputList) {
	if s.Project.Flows != nil {
		l.add(Input{Key: "flows.file", Value: message.Text(s.Project.FlowFile), Unit: message.Plain})
		return
	}
	for _, p := range s.Site.River.Curve {
		in := figureInput("flows.duration_curve", p.Flow, message.Flow)
		in.When = message.New("input.at_share").With("share", message.Share.Brief(p.Exceedance, 6))
		l.add(in)
	}
}

func (s *Study) existingInputs(l *inputList) {
	switch {
	case s.Calibration != nil:
		in := figureInput("existing.clogging", s.Calibration.Clogging, message.Plain)
		in.When, in.Origin = message.New("input.measured"), Given
		l.add(in)
	case s.Site.Existing != nil:
		l.monthly("existing.clogging", s.Site.ExistingClogging, message.Plain)
	}
}

// shapeInputs lists, of the profiles and row shapes in use, what the file states and each cost factor but 1.
func (s *Study) shapeInputs(l *inputList) {
	space := s.Project.Space
	profiles, shapes := slices.Clone(space.Profiles), slices.Concat(space.SpacerShapes, space.SupportShapes)
	for _, o := range s.Project.Options {
		profiles, shapes = append(profiles, o.Rack.Profile), append(shapes, o.Rack.SpacerShape, o.Rack.SupportShape)
	}
	add := func(key string, value float64, always bool) {
		if always || s.Project.States(key) {
			l.add(figureInput(key, value, message.Plain))
		}
	}
	for _, p := range append(profiles, space.Round) {
		add("profiles."+p.Name+".cost_factor", p.CostFactor, p.CostFactor != 1)
		for i, name := range []string{"A", "K", "k", "KF"} {
			add("profiles."+p.Name+"."+name, []float64{p.A, p.K, p.Skew, p.KF}[i], false)
		}
	}
	for _, shape := range shapes {
		add("row_shapes."+shape.Name+".cost_factor", shape.CostFactor, shape.CostFactor != 1)
		add("row_shapes."+shape.Name+".coefficient", shape.Coefficient, false)
	}
}
