package flows

import (
	"slices"

	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
)

// Trials may read so many rows in all, each counting for at least trialRows. That takes a second or two.
const mostTrialRows, trialRows = 1_000_000, 3000

// vet tries the choices that a fault offers, and takes out those that lead to no record. If none is
// left, and the fault has no mend of its own, it gives the fault that they lead to.
func (r *reader) vet(o Options, bad *Error) *Error {
	var end *Error
	kept := 0
	working := slices.DeleteFunc(slices.Clone(bad.Choices), func(c refusal.Choice) bool {
		if c.Value == "" { // a needless setting must go in any case
			return false
		}
		dead := r.deadEnd(o, []refusal.Setting{bad.Setting}, c)
		if end == nil && dead != nil {
			end = dead
		}
		if dead == nil {
			kept++
		}
		if kept == refusal.MostListed { // the message is full, and the rest are worth less of a wait
			r.spent = max(r.spent, mostTrialRows*4/5)
		}
		return dead != nil
	})
	if end == nil || bad.Keep(working) {
		return bad
	}
	if !end.Keep(nil) {
		end.Mend = "correct the file"
	}
	return end
}

// deadEnd follows a choice for the last of the settings that have been asked for, through any further
// questions. It gives nil if some way leads to a record or to a value that the user must type, or if
// the file is too large to find out.
func (r *reader) deadEnd(o Options, asked []refusal.Setting, c refusal.Choice) *Error {
	const mostQuestions = 10
	r.spent += r.rows + trialRows
	if r.spent > mostTrialRows || len(asked) > mostQuestions {
		return nil
	}
	o, err := o.With(asked[len(asked)-1], c.Value)
	if err == nil {
		_, err = r.read(o)
	}
	bad := refusal.Of(err)
	switch {
	case bad == nil:
		return nil
	case slices.Contains(asked, bad.Setting) && bad.Setting != settings.Where && bad.Setting != settings.Missing:
		return bad // only those two take several values
	case bad.Setting != "" && bad.Choices == nil:
		return nil
	}
	var end *Error
	for _, next := range bad.Choices {
		end = r.deadEnd(o, append(asked, bad.Setting), next)
		if end == nil {
			return nil
		}
	}
	if end != nil && !bad.Keep(nil) {
		return end
	}
	return bad
}
