package page

import (
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
)

// worked is the chapter of the worked calculation.
type worked struct {
	Given     []study.Line
	Parts     []workedPart
	Converted bool // the rest of the page is in other units
}

type workedPart struct {
	Title message.Value
	Lines []workedLine
}

type workedLine struct {
	study.Line
	Limit, Verdict message.Value // of a check
}

func newWorked(w study.Worked, units message.System) worked {
	chapter := worked{Given: w.Given, Converted: units == message.US}
	for _, part := range w.Parts {
		lines := make([]workedLine, len(part.Lines))
		for i, l := range part.Lines {
			lines[i].Line = l
			if l.Check != nil {
				lines[i].Limit, lines[i].Verdict = report.CheckLimit(*l.Check), passing(*l.Check)
			}
		}
		chapter.Parts = append(chapter.Parts, workedPart{Title: part.Title, Lines: lines})
	}
	return chapter
}
