package report

import (
	"math"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
)

// choiceInWords is the verdict on a chosen rack that is not the advised one.
func choiceInWords(r *study.Ranking) message.Value {
	o := r.Verdict.Option
	if o == nil {
		return message.Sentences(message.New("choice.missing").With("name", r.ChoiceLabel()), instead(r))
	}
	rack := rackInWords(r.Study, o)
	named := either(o.Named(),
		message.New("choice.bid").With("name", o.Label).With("rack", rack),
		message.New("choice.rack").With("rack", rack))
	if r.Verdict.Action == study.None {
		return message.Sentences(
			either(o.Named() || o.Standing, named, message.New("choice.closest").With("rack", rack)),
			message.New("choice.fails").With("failures", Failures(o)), instead(r))
	}
	return message.Sentences(named, capitalInWords(o), loses(o), beyondAdvice(r))
}

// beyondAdvice says what the choice costs beyond our advice.
func beyondAdvice(r *study.Ranking) message.Value {
	o, advised := r.Verdict.Option, r.Advice.Option
	cost, years := LifetimeCost(o), message.Years.Exact(r.Site.Economics.Lifetime)
	if advised == nil {
		return message.New("choice.alone").With("years", years).With("cost", cost)
	}
	extra := o.LifetimeCost - advised.LifetimeCost
	amount := message.Money.Rounded(math.Abs(extra), fine)
	return either(extra >= 0,
		message.New("choice.dearer").With("years", years).With("cost", cost).
			With("amount", amount).With("advice", nameAndBars(advised)),
		message.New("choice.cheaper").With("years", years).With("cost", cost).
			With("amount", amount).With("advice", nameAndBars(advised)))
}

// instead gives our advice, where the choice fails.
func instead(r *study.Ranking) message.Value {
	if r.Advice.Option == nil {
		return noVerdict(r)
	}
	return message.New("choice.instead").With("advice", nameAndBars(r.Advice.Option))
}

func nameAndBars(o option) message.Value {
	return message.New("alternative.rack").With("name", PlainName(o)).With("bars", RackBrief(o))
}
