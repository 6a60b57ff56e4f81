// Package study turns a project into whole answers: the ranking with its remedies, the
// trade-offs, the check of given racks, and the risk. A figure that does not apply is NaN.
package study

import (
	"context"
	"math"
	"slices"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

// Settings are the choices that the command line makes.
type Settings struct {
	Method       search.Method
	Seed         uint64
	Experimental bool
	Memo         *Memo // for [Study.Compare]; it may be nil
	// FewRemedies leaves out those that only the full answer and the data give: the remedies of
	// a family that may not be advised, or that only the budget shuts out.
	FewRemedies bool
	// Progress, if set, hears how far a stage has come. It is called from several goroutines.
	Progress func(stage string, done, total int64)
}

// Study is what all answers about a project share.
type Study struct {
	Settings
	Project   *project.Project
	Objective objective.Objective
	// Site is the project's, with the clogging that its measurements imply.
	Site *models.Site

	Production  float64        // MWh a year
	Residual    models.Monthly // m³/s, however it is stated
	Existing    *Option
	Named       []*Option
	Runs        []*Run // the user's, and then one for each other listed species
	Bypass      Bypass
	Calibration *Calibration
	Inputs      []Input
	Doubts      []message.Message // about the site

	evaluator *objective.Evaluator
	// today is the plant under the site file's own terms; it is nil unless the study is of a position.
	today *objective.Evaluator
	// beyond has the bypass flow on top of the residual flow; it is nil unless that is in doubt, and matters.
	beyond *objective.Evaluator
}

// New evaluates the existing rack and the named options.
func New(p *project.Project, settings Settings) (*Study, error) {
	site := *p.Site
	s := &Study{Settings: settings, Project: p, Objective: p.Objective, Site: &site, Production: math.NaN(), Doubts: slices.Concat(p.Slips, p.Warnings)}
	s.calibrate()
	s.Runs = s.runs()
	var err error
	if s.evaluator, err = objective.New(s.Site); err != nil {
		return nil, err
	}
	if err = s.openLedger(); err != nil {
		return nil, err
	}
	s.Residual = site.ResidualFlows()
	if site.Plant.Head > 0 {
		s.Production = s.evaluator.Production()
	}
	if existing := s.evaluator.Existing(); existing != nil {
		s.Existing = s.describe(message.New("option.existing"), existing, site.ExistingClogging)
		s.Existing.Standing = true
	}
	for _, given := range p.Options {
		option, err := s.bid(given)
		if err != nil {
			return nil, err
		}
		s.Named = append(s.Named, option)
	}
	if s.Bypass, err = s.bypass(); err != nil {
		return nil, err
	}
	s.Inputs = s.inputs()
	s.warnOfSite()
	return s, nil
}

// Eligible reports whether a family may be recommended.
func (s *Study) Eligible(f models.Family) bool { return s.Experimental || f.Proven() }

// Advisable reports whether a compliant option may be recommended.
func (s *Study) Advisable(o *Option) bool {
	return s.Eligible(o.Rack.Family) && (o.Bid == nil || !o.Bid.Incredible)
}

// eligibleSpace is the project's, less the families that may not be recommended.
func (s *Study) eligibleSpace() search.Space {
	if s.Experimental {
		return s.Project.Space
	}
	return s.Project.Space.Proven()
}

func (s *Study) grid(of models.Family) *grid.Grid {
	return grid.New(s.Site, grid.Spec(s.Project.Space), of)
}

func (s *Study) progress(stage string) func(done, total int64) {
	if s.Progress == nil {
		return nil
	}
	return func(done, total int64) { s.Progress(stage, done, total) }
}

// prove sweeps a space at a variant of the site.
func (s *Study) prove(ctx context.Context, stage string, site *models.Site, space search.Space) (*search.Result, error) {
	return search.Optimise(ctx, site, space, search.Settings{Method: search.Exhaustive, Progress: s.progress(stage)})
}
