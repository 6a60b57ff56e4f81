package survey

import (
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/refusal"
)

// Summary says in a line how the file of a name was understood.
func (s *Survey) Summary(name string) message.Value {
	span := s.Lengths.Span()
	parts := []message.Value{
		message.New("survey.read").With("file", shown(name)).With("fish", message.Count(s.Lengths.Size())).
			With("least", message.Body.Brief(span.Min, 3).Bare()).With("most", message.Body.Brief(span.Max, 3)).
			With("column", shown(s.Column)).With("unit", message.Text(s.Unit)),
	}
	if s.Counts != "" {
		parts = append(parts, message.New("survey.counts").With("column", shown(s.Counts)))
	}
	if len(s.Others) > 0 {
		var names []message.Value
		for _, other := range s.Others[:min(len(s.Others), refusal.MostListed)] {
			names = append(names, shown(other))
		}
		if len(s.Others) > len(names) {
			names = append(names, message.Text("…"))
		}
		parts = append(parts, message.New("survey.others").With("names", message.Commas(names...)))
	}
	return message.Sentences(parts...)
}

// Warnings say what in the file of a name may bias the share that is stopped.
func (s *Survey) Warnings(name string) []message.Message {
	var warnings []message.Message
	add := func(applies bool, m message.Message) {
		if applies {
			warnings = append(warnings, m)
		}
	}
	file := shown(name)
	add(s.Overruled != "", message.New("survey.overruled").With("file", file).
		With("stated", message.Text(s.Overruled)).With("unit", message.Text(s.Unit)))
	add(s.Unmeasured > 0, message.New("survey.unmeasured").With("file", file).
		With("count", message.Count(s.Unmeasured)))
	add(s.Alike != "", message.New("survey.alike").With("file", file).With("name", shown(s.Alike)))
	add(s.Classed, message.New("survey.classed").With("file", file))
	add(s.Partial, message.New("survey.partial").With("file", file).With("column", shown(s.Column)))
	add(s.OtherStage != "", message.New("survey.other_stage").With("file", file).With("stage", shown(s.OtherStage)))
	return warnings
}

func shown(text string) message.Value { return message.Text(refusal.Shown(text)) }
