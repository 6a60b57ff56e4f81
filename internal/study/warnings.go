package study

import (
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// leastBypassShare is that at which Tomanova et al. 2021 saw 85 % of smolts guided.
const leastBypassShare = 0.03

func (s *Study) warn(m message.Message) { s.Doubts = append(s.Doubts, m) }

// Warnings gives the site's own, and then each of the options' once, with the options that it concerns.
func (s *Study) Warnings(options ...*Option) []message.Warning {
	warnings := message.About(s.Doubts)
	for _, o := range options {
		if o != nil {
			warnings = append(warnings, message.About(o.Doubts, o.Label)...)
		}
	}
	return message.Group(warnings)
}

func (s *Study) warnOfSite() {
	s.warnOfCriteria()
	const lemkecher, boettcher = 100, 90 // m³/s
	if q := s.Site.Plant.Discharge; q > boettcher {
		s.warn(message.New("warning.large_plant").With("discharge", message.Flow.Exact(q)).
			With("lemkecher", message.Flow.Exact(lemkecher)).With("boettcher", message.Flow.Exact(boettcher).Bare()))
	}
	if currency := s.Site.Economics.Currency; !strings.EqualFold(currency, "EUR") && currency != "€" {
		for _, name := range []string{"price", "per_area", "per_kg", "per_spacer_metre", "per_support_metre", "per_pier_metre"} {
			cost := "economics." + name
			if s.assumes(cost) && (name != "per_pier_metre" || s.Site.Structure.SupportSize == 0) {
				s.warn(message.New("warning.currency").With("currency", message.Text(currency)).With("key", message.Text(cost)))
				break
			}
		}
	}
	s.warnOfHighQuotes()
	s.warnOfRiver()
	s.warnOfRuns()
	s.warnOfWater()
	if share := s.Bypass.Share; share < leastBypassShare*formula.Under {
		s.warn(message.New("warning.small_bypass").With("share", message.Share.Brief(share, 2).Down()))
	}
}

// warnOfHighQuotes doubts a quote that is far above our estimate, even for a whole project around the rack.
func (s *Study) warnOfHighQuotes() {
	if slices.ContainsFunc(s.Doubts, func(m message.Message) bool { return m.Code == "warning.currency" }) {
		return // the estimate is in another currency
	}
	for _, o := range s.Named {
		likely := key.Range{Low: 0.3, High: 30}.Times(o.Bid.Estimate)
		subject := message.New("slip.quote").With("name", o.Label)
		if slip, found := key.Slip(subject, o.Capital, message.Money, likely); found && slip.Code == key.TooHigh {
			s.warn(slip)
		}
	}
}

// warnOfCriteria speaks up where a stated limit is looser than the published one that it replaces.
func (s *Study) warnOfCriteria() {
	stated := s.Site.Fish
	published := models.Fish{Species: stated.Species, Length: stated.Length}
	if limit := published.GapLimit(); stated.MaxGap > limit*formula.Over {
		given, known := message.Size.Exact(stated.MaxGap), message.Size.Exact(limit)
		s.warn(message.New("warning.loose_gap").With("stated", given.Apart(known)).With("published", known.Apart(given)))
	}
	if limit := published.NormalVelocityLimit(); stated.MaxNormalVelocity > limit*formula.Over {
		given, known := message.Velocity.Exact(stated.MaxNormalVelocity), message.Velocity.Exact(limit)
		s.warn(message.New("warning.loose_velocity").With("stated", given.Apart(known)).With("published", known.Apart(given)))
	}
}
