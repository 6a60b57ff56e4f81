package study

import (
	"slices"
	"time"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// termName is the key's, but a share of the discharge is shown as the flow that it gives.
func termName(key string) message.Value {
	if key == "bypass.share" {
		return InputName("bypass.flow")
	}
	return InputName(key)
}

// termValue words what holds for a key that a position may give, whether it is stated or not.
func termValue(key string, s *Study) message.Value {
	site, fish := s.Site, s.Site.Fish
	switch key {
	case "fish.species":
		return orNone(len(fish.Species) > 0, joined(fish.Species, choice))
	case "fish.length":
		return orNone(fish.Length > 0, message.Length.Exact(fish.Length))
	case "fish.max_gap":
		return Gap(fish.GapLimit())
	case "fish.max_normal_velocity":
		return message.Velocity.Exact(fish.NormalVelocityLimit())
	case "fish.max_approach_velocity":
		return orNone(fish.MaxApproachVelocity > 0, message.Velocity.Exact(fish.MaxApproachVelocity))
	case "bypass.flow", "bypass.share":
		return message.New("term.flow_and_share").
			With("flow", message.Flow.Brief(s.Bypass.Flow, 3)).With("share", message.Share.Brief(s.Bypass.Share, 3))
	case "bypass.months":
		return MonthsInWords(site.Bypass.Open)
	case "bypass.within_residual":
		return withinResidual(site)
	case "bypass.capital":
		if site.Bypass.Capital == nil {
			return message.New("ledger.not_priced")
		}
		return message.Money.Exact(*site.Bypass.Capital)
	case "stops":
		return stopsInWords(site.Stops)
	case "plant.residual_flow":
		return s.residualInWords()
	case "plant.take_share":
		return message.Share.Exact(takeShare(site))
	case "clogging":
		return monthlyInWords(site.Clogging, message.Share)
	case "economics.budget":
		return orNone(site.Economics.Budget > 0, message.Money.Exact(site.Economics.Budget))
	case rackKey:
		if s.Project.Rack == "" {
			return message.New("choice.ours")
		}
		return s.rackLabel(s.Project.Rack)
	case "search.families":
		return joined(s.Project.Space.Families, func(f models.Family) message.Value { return familyLabel(f) })
	}
	// The others read as they do among the inputs.
	i := slices.IndexFunc(s.Inputs, func(in Input) bool { return in.Key == key })
	if i < 0 {
		return message.New("term.none")
	}
	return s.Inputs[i].Value
}

func orNone(stated bool, value message.Value) message.Value {
	if stated {
		return value
	}
	return message.New("term.none")
}

func withinResidual(site *models.Site) message.Value {
	if site.Bypass.BeyondResidual {
		return message.New("answer.no")
	}
	return message.New("answer.yes")
}

func takeShare(site *models.Site) float64 {
	if site.Plant.TakeShare == 0 {
		return 1
	}
	return site.Plant.TakeShare
}

// residualInWords gives a Qn with the flow that it comes to.
func (s *Study) residualInWords() message.Value {
	share := s.Site.Plant.ResidualExceedance
	if share == 0 {
		return monthlyInWords(s.Residual, message.Flow)
	}
	return message.New("term.exceeded").
		With("percent", message.Share.Exact(share).Bare()).With("flow", message.Flow.Brief(s.Residual[0], 3))
}

// monthlyInWords gives each value once, with its months unless it holds all year.
func monthlyInWords(values models.Monthly, unit message.Unit) message.Value {
	if values == models.AllYear(values[0]) {
		return unit.Exact(values[0])
	}
	var parts []message.Value
	for first, value := range values {
		if slices.Index(values[:], value) < first {
			continue
		}
		var months [12]bool
		for month, other := range values {
			months[month] = other == value
		}
		parts = append(parts, message.New("term.in_months").
			With("value", unit.Exact(value)).With("months", MonthsInWords(months)))
	}
	return message.Clauses(parts...)
}

func stopsInWords(stops models.Stops) message.Value {
	if stops.Months == [12]bool{} {
		return message.New("term.none")
	}
	parts := []message.Value{MonthsInWords(stops.Months)}
	if stops.Hours > 0 && stops.Hours < 24 {
		parts = append(parts, message.New("term.hours_a_day").With("hours", message.Hours.Exact(stops.Hours)))
	}
	switch {
	case stops.Days == 1:
		parts = append(parts, message.New("term.one_day"))
	case stops.Days > 0:
		parts = append(parts, message.New("term.days").With("days", message.Plain.Exact(stops.Days)))
	}
	return message.Commas(parts...)
}

// MonthsInWords names months in runs, as "Mar–May, Oct–Jan".
func MonthsInWords(months [12]bool) message.Value {
	switch {
	case !slices.Contains(months[:], false):
		return message.New("term.all_year")
	case !slices.Contains(months[:], true):
		return message.New("term.none")
	}
	name := func(month int) message.Value {
		return message.New("month.short." + message.Code(time.Month(month%12+1).String()))
	}
	var runs []message.Value
	for first := range months {
		if !months[first] || months[(first+11)%12] {
			continue
		}
		last := first
		for months[(last+1)%12] {
			last++
		}
		run := name(first)
		if last > first {
			run = message.New("term.run").With("first", name(first)).With("last", name(last))
		}
		runs = append(runs, run)
	}
	return message.Commas(runs...)
}
