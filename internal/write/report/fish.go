package report

import (
	"math"
	"slices"
	"time"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
)

type run = *study.Run

// FishLine names the fish that sets the gap, and says which fish the verdict's rack stops.
func FishLine(r *study.Ranking) message.Value {
	o := r.Verdict.Option
	if o == nil || len(o.Runs) == 0 {
		return gapSetter(r.Study)
	}
	return message.Sentences(gapSetter(r.Study), message.New("fish.verdict").With("fish", stopped(o, true)))
}

func gapSetter(s *study.Study) message.Value {
	species, length := s.GapSetter()
	var fish message.Value = message.New("fish.kind.any")
	if species != "" {
		fish = study.FishName(species)
	}
	switch {
	case length > 0:
		fish = message.New("fish.of_length").With("fish", fish).With("length", message.Body.Exact(length))
	case species == "":
		return nil
	}
	return message.New("fish.setter").With("fish", fish)
}

// Stops says from what length a rack stops each run. It is nil without any.
func Stops(o *study.Option) message.Value {
	return when(len(o.Runs) > 0, message.New("fish.stops").With("fish", stopped(o, false)))
}

func stopped(o option, withShares bool) message.Value {
	return message.And(each(study.Told(o.Runs), func(r run) message.Value {
		p := o.Stops(r)
		words := message.Value(message.New("fish.from").With("fish", r.Label).With("length", LeastLength(p)))
		var remarks []message.Value
		if p.Extrapolated {
			remarks = append(remarks, message.New("fish.extrapolated"))
		}
		if r.Lengths.Known() && withShares {
			remarks = append(remarks,
				message.New("fish.share_of").With("share", FishShare(p.Share)).With("sample", Sample(r)))
		}
		return either(remarks == nil, words, WithUnit(words, message.Clauses(remarks...)))
	})...)
}

// LeastLength is rounded up, so that a fish of the length that is shown is stopped.
func LeastLength(p study.Passage) message.Figure { return message.Body.Brief(p.From, fine).Up() }

// FishShare is in whole per cent. It says all only of all, and none only of less than one fish in 10,000.
func FishShare(share float64) message.Figure {
	figure := message.Share.Fixed(share, 0)
	switch {
	case share > 0.99:
		return figure.Down()
	case share >= 1e-4 && share < 0.01:
		return message.Share.Rounded(share, 1)
	}
	return figure
}

// Sample says what a run's shares are of.
func Sample(r *study.Run) message.Value {
	lengths := r.Lengths
	sample := message.New("fish.sample").With("count", message.Count(lengths.Size()))
	if lengths.Size() == 0 {
		sample = message.New("fish.normal").
			With("mean", message.Body.Brief(lengths.Mean(), fine).Bare()).
			With("sd", message.Body.Brief(lengths.SD(), fine))
	}
	return message.Commas(message.Value(sample), when(r.Source != "", message.Text(r.Source)))
}

// Samples says what the shares of all runs are of, and how their files were read.
// It asks for lengths if there are none.
func Samples(runs []*study.Run) message.Value {
	var samples, files []message.Value
	for _, r := range runs {
		if r.Lengths.Known() {
			samples, files = append(samples, WithUnit(Sample(r), r.Label)), append(files, r.Summary)
		}
	}
	if samples == nil {
		return when(len(runs) > 0, message.New("fish.no_lengths"))
	}
	return message.Sentences(message.New("fish.samples").With("samples", message.Clauses(samples...)), joined(files...))
}

// FishFiles says how each survey's file was read. It is nil without any.
func FishFiles(s *study.Study) message.Value {
	return joined(each(s.Runs, func(r run) message.Value { return r.Summary })...)
}

// FishRule says what the figures are, and what they are not. It stands once in an answer, beside them.
func FishRule(runs []*study.Run) message.Value {
	own := slices.DeleteFunc(slices.Clone(runs), func(r run) bool { return r.WidthRatio == 0 })
	ratios := each(own, func(r run) message.Value { return WithUnit(r.Label, message.Plain.Exact(r.WidthRatio)) })
	return when(len(runs) > 0, message.Sentences(
		message.New("fish.rule"),
		when(len(own) > 0, message.New("fish.own_ratio").With("fish", message.And(ratios...))),
		message.New("fish.evidence").With("smolt", message.Size.Brief(0.185, fine)).
			With("gap", message.Size.Brief(0.020, fine)).With("rebuilt", message.Size.Brief(0.018, fine))))
}

// Purchase reads one row of the prices by gap aloud: the middle one, against the widest gap.
// It is nil without two gaps and a run.
func Purchase(prices study.Prices, r *study.Run) message.Value {
	rows := prices.ByGap
	if len(rows) < 2 || r == nil {
		return nil
	}
	narrow, wide := rows[(len(rows)-1)/2], rows[len(rows)-1]
	near, far := narrow.Stops(r), wide.Stops(r)
	amount := message.Money.Rounded(math.Abs(narrow.Price.Lifetime), rough)
	price := either(narrow.Price.Lifetime < 0,
		message.New("fish.for_less").With("cost", amount), message.New("fish.for_more").With("cost", amount))
	gap, widest := study.Gap(narrow.Rack.Gap), study.Gap(wide.Rack.Gap)
	from := message.Value(message.New("fish.from").With("fish", r.Label).With("length", LeastLength(near)))
	from = either(near.Extrapolated, WithUnit(from, message.New("fish.extrapolated")), from)
	if !r.Lengths.Known() {
		return message.New("fish.purchase").With("gap", gap).With("fish", from).
			With("widest", widest).With("length", LeastLength(far)).With("price", price)
	}
	return message.New("fish.purchase_share").With("gap", gap).With("fish", from).With("share", FishShare(near.Share)).
		With("widest", widest).With("other", FishShare(far.Share)).With("price", price)
}

// LeadingRun is the first with lengths, or else the first. It is nil without any.
func LeadingRun(runs []*study.Run) *study.Run {
	if len(runs) == 0 {
		return nil
	}
	return runs[max(0, slices.IndexFunc(runs, func(r run) bool { return r.Lengths.Known() }))]
}

// fishCautions name the runs that find the bypass shut.
func fishCautions(s *study.Study) []message.Message {
	var cautions []message.Message
	var barred []message.Value
	for _, r := range study.Told(s.Runs) {
		var months []message.Value
		for month, shut := range r.Season.Shut {
			if shut {
				months = append(months, message.Month(time.Month(month+1)))
			}
		}
		if months == nil {
			continue
		}
		barred = append(barred, r.Label)
		fish := either(r.Season.Assumed, WithUnit(r.Label, message.New("fish.assumed_months")), r.Label)
		cautions = append(cautions, message.New("caution.bypass_shut").With("fish", fish).
			With("share", FishShare(1-r.Season.WithBypass)).With("months", message.And(months...)))
	}
	if barred != nil && s.Site.BypassFlow() == 0 {
		return []message.Message{message.New("caution.no_bypass").With("fish", message.And(barred...))}
	}
	return cautions
}

type passageJSON struct {
	Species      string `json:"species"`
	From         number `json:"stopped_from_mm"`
	Extrapolated bool   `json:"extrapolated"`
	Share        number `json:"share_stopped"`
	SampleSize   number `json:"sample_size"`
	WithBypass   number `json:"season_with_bypass"`
	WithStops    number `json:"season_with_stops"`
}

func newFishJSON(o option) []passageJSON {
	return each(o.Runs, func(r run) passageJSON {
		p := o.Stops(r)
		return passageJSON{
			Species: string(r.Species), From: typed(si(message.Size, p.From)), Extrapolated: p.Extrapolated,
			Share: number(p.Share), SampleSize: number(stated(float64(r.Lengths.Size()))),
			WithBypass: number(r.Season.WithBypass), WithStops: number(r.Season.WithStops),
		}
	})
}

// newFrontJSON leaves out the fish, which follow from the gap and would swell a long front.
func newFrontJSON(o option) *optionJSON {
	design := *o
	design.Runs = nil
	point := newOptionJSON(&design)
	point.Fish = nil
	return point
}
