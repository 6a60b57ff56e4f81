package fish

import "github.com/fishrack/fishrack/models"

// Season is when a run passes, against the bypass and the turbine's stops. Its shares
// are of time and not of fish, which run mostly at night and on rising water.
type Season struct {
	Months                [12]bool
	Assumed               bool
	Shut                  [12]bool // its months in which the bypass is shut
	WithBypass, WithStops float64
}

// Season sets the run's months against a site's terms.
func (r Run) Season(site *models.Site) Season {
	s := Season{Months: r.Months, Assumed: r.Months == [12]bool{}}
	if s.Assumed {
		s.Months = assumedMonths(KindOf(r.Species))
	}
	var all, open, stopped float64
	stops := site.Stops.Shares()
	for month, hours := range models.MonthHours() {
		if !s.Months[month] {
			continue
		}
		all += hours
		stopped += hours * stops[month]
		if site.Bypass.Open[month] && site.BypassFlow() > 0 {
			open += hours
		} else {
			s.Shut[month] = true
		}
	}
	s.WithBypass, s.WithStops = open/all, stopped/all
	return s
}

func assumedMonths(kind *Kind) (months [12]bool) {
	if kind == nil || kind.months == nil {
		for month := range months {
			months[month] = true
		}
		return months
	}
	for _, month := range kind.months {
		months[month-1] = true
	}
	return months
}
