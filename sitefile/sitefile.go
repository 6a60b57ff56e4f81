// Package sitefile reads the site files of the optimise command, which docs/site-file.md describes.
package sitefile

import (
	"context"
	"errors"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

// File is what a site file says, with the defaults for all that it leaves out.
type File struct {
	// Site has the river of the flow file, and the clogging that any measurements imply.
	Site    *models.Site
	Space   search.Space
	Options []Option
	// Objective is the file's, or else energy.
	Objective objective.Objective
	// Warnings are doubts about the site and its flows, in English.
	Warnings []string
	// Positions are in the file's order. Site and Space have the file's own terms.
	Positions []Position
}

// Position is the site under one side's terms. Its ledger is drawn against [File.Site]; see the example.
type Position struct {
	Name  string
	Site  *models.Site
	Space search.Space
}

// Option is a bid or an idea.
type Option struct {
	Name string
	// Rack is whole: what the file leaves out is filled in as the command does it.
	Rack models.Rack
	// Capital is the quote, or nil.
	Capital *float64
}

// Error is bad input. Its text has one line for each problem, with the place, the cause and the mend.
type Error struct{ text string }

func (e *Error) Error() string { return e.text }

// Load reads a site file, and the flow file that it names. Bad input gives an [*Error];
// any other error is the context's, or a failure of I/O.
func Load(ctx context.Context, path string) (*File, error) {
	if path == "" {
		return nil, &Error{text: "the path is empty; name a site file"}
	}
	p, err := site.Load(ctx, path, site.Overrides{})
	if bad, ok := errors.AsType[*site.Error](err); ok {
		return nil, &Error{text: bad.Error()}
	} else if err != nil {
		return nil, err
	}
	s, err := study.New(p, study.Settings{})
	if err != nil {
		return nil, err
	}
	file := &File{Site: editable(s.Site), Space: p.Space, Objective: p.Objective, Warnings: message.Strings(s.Doubts)}
	for i, o := range s.Named {
		file.Options = append(file.Options, Option{Name: o.Name, Rack: o.Rack, Capital: p.Options[i].Capital})
	}
	for _, position := range p.Positions {
		under, err := study.New(position.Project, study.Settings{})
		if err != nil {
			return nil, err
		}
		file.Positions = append(file.Positions,
			Position{Name: position.Name, Site: editable(under.Site), Space: position.Project.Space})
	}
	return file, nil
}

// editable drops the record's reduction, which would go stale if a program changed the samples in place.
func editable(site *models.Site) *models.Site {
	site.River = models.River{Curve: site.River.Curve, Record: site.River.Record}
	return site
}
