package report

import (
	"slices"
	"strings"
	"time"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
)

// Calendar sets each run's months against the bypass and the turbine's stops.
type Calendar struct {
	Rows []CalendarRow
	Note message.Value
}

// CalendarRow is a run, the bypass or the stops. Only a run has the two shares.
type CalendarRow struct {
	Label                 message.Value
	Kind                  string // run, bypass or stops
	Months, Shut          [12]bool
	WithBypass, WithStops message.Value
}

// Initials heads the twelve months.
func (Calendar) Initials() []message.Value {
	var initials []message.Value
	for month := time.January; month <= time.December; month++ {
		initials = append(initials, message.Initial{Of: message.Month(month)})
	}
	return initials
}

// NewCalendar has no rows where there are no runs.
func NewCalendar(s *study.Study) Calendar {
	c := Calendar{Note: seasonNote(s.Runs)}
	for _, r := range study.Told(s.Runs) {
		if r.Season.Shut != [12]bool{} {
			c.Note = message.Sentences(message.New("fish.shut_mark"), seasonNote(s.Runs))
		}
		c.Rows = append(c.Rows, CalendarRow{
			Label: r.Label, Kind: "run", Months: r.Season.Months, Shut: r.Season.Shut,
			WithBypass: FishShare(r.Season.WithBypass), WithStops: FishShare(r.Season.WithStops),
		})
	}
	if c.Rows == nil {
		return c
	}
	bypass := CalendarRow{Label: message.New("fish.bypass_open"), Kind: "bypass"}
	stops := CalendarRow{Label: message.New("fish.turbine_stops"), Kind: "stops"}
	for month, share := range s.Site.Stops.Shares() {
		bypass.Months[month] = s.Site.Bypass.Open[month] && s.Site.BypassFlow() > 0
		stops.Months[month] = share > 0
	}
	c.Rows = append(c.Rows, bypass, stops)
	return c
}

func calendarTable(c Calendar) table.Section {
	year := func(r CalendarRow) message.Value {
		marks := slices.Repeat([]string{"."}, len(r.Months))
		for month := range marks {
			switch {
			case r.Shut[month]:
				marks[month] = "!"
			case r.Months[month]:
				marks[month] = "x"
			}
		}
		return message.Text(strings.Join(marks, message.Glue))
	}
	return table.New("calendar", message.New("fish.calendar"), c.Rows,
		table.Col(message.New("column.item"), func(r CalendarRow) message.Value { return r.Label }),
		table.Col(message.Sentences(c.Initials()...), year),
		table.Col(message.New("fish.with_bypass"),
			func(r CalendarRow) message.Value { return r.WithBypass }).In(message.Share),
		table.Col(message.New("fish.with_stops"),
			func(r CalendarRow) message.Value { return r.WithStops }).In(message.Share),
	).Noted(c.Note).For(table.Reading)
}
