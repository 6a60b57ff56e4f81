package report

import (
	"slices"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
)

// sturdyBar is the thickness, in m, under which the loads that no check covers may govern. It is assumed.
const sturdyBar = 0.008

// graveOfSite are the warnings about a site that a reader of the verdict must not miss.
var graveOfSite = []message.Code{
	key.TooHigh, key.TooLow, "warning.low_price",
	"warning.loose_gap", "warning.loose_velocity", "warning.never_runs", "warning.no_water",
}

// Cautions are the sentences that a reader of the verdict must not miss, the gravest first.
// They are shown wherever the verdict is.
func Cautions(r *study.Ranking) []message.Message {
	return slices.Concat(
		siteCautions(r.Study),
		quoteCautions(r.Study),
		searchCautions(r),
		rackCautions(r.Verdict.Option),
		fishCautions(r.Study),
		ledgerCautions(r.Ledger()),
	)
}

// CautionText sets the cautions in one paragraph, which is nil without any.
func CautionText(r *study.Ranking) message.Value { return cautionText(Cautions(r)) }

func cautionText(cautions []message.Message) message.Value {
	return when(len(cautions) > 0, message.New("caution.lead").With("cautions", message.Sentences(values(cautions)...)))
}

// LesserWarnings are those about the site and the verdict's rack that its cautions do not repeat.
func LesserWarnings(r *study.Ranking) []message.Value {
	var lesser []message.Value
	for _, w := range r.Warnings(r.Verdict.Option) {
		if !slices.Contains(graveOfSite, w.Code) {
			lesser = append(lesser, w.Message)
		}
	}
	return lesser
}

func siteCautions(s *study.Study) []message.Message {
	var cautions []message.Message
	for _, doubt := range s.Doubts {
		if slices.Contains(graveOfSite, doubt.Code) {
			cautions = append(cautions, message.New("caution.sentence").With("warning", doubt))
		}
	}
	return cautions
}

// quoteCautions name the quotes that are too low to be believed, and what was probably meant.
func quoteCautions(s *study.Study) []message.Message {
	var cautions []message.Message
	for _, o := range s.Named {
		if !o.Bid.Incredible {
			continue
		}
		caution := message.New("caution.quote").With("name", o.Label).With("quote", Capital(o))
		if o.Bid.Meant > 0 {
			caution = message.New("caution.quote_meant").
				With("name", o.Label).With("quote", Capital(o)).With("meant", message.Money.Exact(o.Bid.Meant))
		}
		cautions = append(cautions, caution)
	}
	return cautions
}

func searchCautions(r *study.Ranking) []message.Message {
	var cautions []message.Message
	if !r.Search.Certified {
		cautions = append(cautions, message.New("verdict.not_certified"))
	}
	return cautions
}

// rackCautions are those on one rack, which may be nil.
func rackCautions(o option) []message.Message {
	if o == nil {
		return nil
	}
	var cautions []message.Message
	add := func(holds bool, caution message.Message) {
		if holds {
			cautions = append(cautions, caution)
		}
	}
	warned := func(code message.Code) bool {
		return slices.ContainsFunc(o.Doubts, func(m message.Message) bool { return m.Code == code })
	}
	add(warned("warning.incredible_loss"), message.New("caution.incredible_loss"))
	if o.Standing {
		return cautions
	}
	add(warned("warning.weak_support"), message.New("verdict.weak_supports"))
	add(!o.Rack.Family.Proven(), message.New("verdict.not_proven"))
	add(o.Untested, message.New("verdict.untested"))
	add(o.Rack.Thickness < sturdyBar*formula.Under,
		message.New("caution.thin_bars").With("limit", message.Size.Exact(sturdyBar)))
	return cautions
}
