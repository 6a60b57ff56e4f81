package study

import (
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// longRecord is the number of samples from which a record is worth reducing.
const longRecord = 50_000

// forManyTerms gives the site's river in the form that prices many sets of terms fastest.
// A short record stays as it is, so that every answer about it agrees to the last digit.
func forManyTerms(site *models.Site) models.River {
	samples := 0
	for _, month := range site.River.Record {
		samples += len(month)
	}
	if samples < longRecord {
		return site.River
	}
	return site.River.Reduced()
}

// turbined is the turbine's flow at a flow of the river, as a mean over the months' residual flows.
func (s *Study) turbined(river float64) float64 {
	plant := s.Site.Plant
	if s.Residual == models.AllYear(s.Residual[0]) {
		plant.ResidualFlow = s.Residual[0]
		return plant.Turbined(river)
	}
	mean := 0.0
	for month, hours := range models.MonthHours() {
		plant.ResidualFlow = s.Residual[month]
		mean += plant.Turbined(river) * hours / models.HoursPerYear
	}
	return mean
}

// LeavesWater reports whether the licence leaves water in the river, which a bypass flow could count towards.
func (s *Study) LeavesWater() bool {
	share := s.Site.Plant.TakeShare
	return s.Residual != models.Monthly{} || share > 0 && share < 1
}

// seasonal reports whether any term for the water holds in some months only.
func (s *Study) seasonal() bool {
	partOfYear := func(months [12]bool) bool {
		return slices.Contains(months[:], true) && slices.Contains(months[:], false)
	}
	sameResidual := s.Residual == models.AllYear(s.Residual[0])
	return partOfYear(s.Site.Stops.Months) || partOfYear(s.Site.Bypass.Open) || !sameResidual
}

func (s *Study) warnOfWater() {
	stopped := s.Site.Stops.Shares()
	if most := slices.Max(stopped[:]); most > 0 && most < 1 {
		s.warn(message.New("warning.stops_at_mean_flow"))
	}
	if s.seasonal() && len(s.Site.River.Curve) > 0 {
		s.warn(message.New("warning.seasons_need_record"))
	}
	if s.Project.Base != nil {
		s.warnOfBypassWorks(s.Project.Base.Site)
	}
}

// warnOfBypassWorks doubts a position whose bypass takes another flow than today's, at the same capital.
func (s *Study) warnOfBypassWorks(today *models.Site) {
	if math.Abs(s.Site.BypassFlow()-today.BypassFlow()) <= formula.Tolerance*today.BypassFlow() {
		return
	}
	switch from, to := today.Bypass.Capital, s.Site.Bypass.Capital; {
	case from == nil && to == nil:
		s.warn(message.New("warning.no_bypass_capital"))
	case from != nil && to != nil && *from == *to:
		s.warn(message.New("warning.same_bypass_capital"))
	}
}

func (s *Study) warnOfRiver() {
	plant := s.Site.Plant
	plant.ResidualFlow = slices.Min(s.Residual[:])
	switch most := plant.Turbined(s.highestFlow()); {
	case s.evaluator.Weights() == models.Monthly{}:
		if !slices.ContainsFunc(s.Doubts, func(m message.Message) bool { return m.Code == "warning.no_water" }) {
			s.warn(message.New("warning.never_runs"))
		}
	case s.Site.River.Known() && most < plant.Discharge*formula.Under:
		s.warn(message.New("warning.never_full").
			With("most", message.Flow.Rounded(most, 3).Down()).With("discharge", message.Flow.Exact(plant.Discharge)))
	}
}

func (s *Study) highestFlow() float64 {
	river := &s.Site.River
	if len(river.Curve) > 0 {
		return river.Curve[0].Flow
	}
	if record := s.Project.Flows; record != nil {
		return record.Max // which spares a pass over it
	}
	highest := math.Inf(-1)
	for _, month := range river.Record {
		for _, sample := range month {
			highest = max(highest, sample.Flow)
		}
	}
	return highest
}
