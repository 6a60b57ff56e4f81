package study

import (
	"context"
	"reflect"
	"sync"
	"sync/atomic"

	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

// trials are the sets of terms of one comparison. They share one river, and a search wherever their
// terms lead to the same racks. Each writes only its own results, so the order of the work changes nothing.
type trials struct {
	parent *Study
	river  models.River
	list   []*trial
}

// trial is one set of terms.
type trial struct {
	project *project.Project
	ranked  bool // it needs a verdict
	search  *sharedSearch

	study   *Study
	plain   *Ledger  // with the rack that terms are priced with; nil where there is none
	ranking *Ranking // nil unless it is ranked
}

// sharedSearch runs once, for whichever trial first needs it.
type sharedSearch struct {
	once   sync.Once
	result *search.Result
	err    error
}

func newTrials(s *Study) *trials { return &trials{parent: s, river: s.Memo.manyTerms(s.Site)} }

func (ts *trials) add(terms *project.Project, ranked bool) *trial {
	p, site := *terms, *terms.Site
	site.River = ts.river
	p.Site = &site
	if !ranked {
		p.Options = nil // no term is priced with a bid
	}
	t := &trial{project: &p, ranked: ranked, search: new(sharedSearch)}
	for _, other := range ts.list {
		if sameRacks(other.project, &p) {
			t.search = other.search
			break
		}
	}
	ts.list = append(ts.list, t)
	return t
}

// sameRacks reports whether two projects on one river differ at most in the bypass, which no rack depends on.
func sameRacks(a, b *project.Project) bool {
	// Most pairs differ in a number that is quickly compared.
	if a.Site.Fish.MaxGap != b.Site.Fish.MaxGap || a.Site.Economics.Price != b.Site.Economics.Price {
		return false
	}
	bare := func(site models.Site) models.Site {
		site.River, site.Bypass = models.River{}, models.Bypass{}
		return site
	}
	return reflect.DeepEqual(bare(*a.Site), bare(*b.Site)) && reflect.DeepEqual(a.Space, b.Space)
}

func (ts *trials) run(ctx context.Context) error {
	settings := ts.parent.Settings
	settings.Progress = nil
	if settings.Method == search.Auto || settings.Method == "" {
		settings.Method = search.Exhaustive // the proof alone gives the same racks, in a tenth of the time
	}
	progress := ts.parent.progress("comparing the positions")
	var done atomic.Int64
	_, err := sideBySide(ts.list, func(t *trial) (*trial, error) {
		err := t.run(ctx, settings)
		if progress != nil {
			progress(done.Add(1), int64(len(ts.list)))
		}
		return t, err
	})
	return err
}

func (t *trial) run(ctx context.Context, settings Settings) error {
	s, err := New(t.project, settings)
	if err != nil {
		return err
	}
	t.study = s
	found := t.search
	found.once.Do(func() { found.result, found.err = s.searchOnce(ctx, s.eligibleSpace()) })
	if found.err != nil {
		return found.err
	}
	result := found.result
	least := result.Best(objective.Lifetime, s.Experimental)
	if rack := s.plainRack(least); rack != nil {
		t.plain = s.ledger(rack)
	}
	if !t.ranked {
		return nil
	}
	// A verdict speaks of the families that may not be advised only if one is chosen, or no other complies.
	if least == nil || s.Project.Rack != "" {
		result, err = s.searchOnce(ctx, s.Project.Space)
		if err != nil {
			return err
		}
	}
	t.ranking, err = s.rank(ctx, result)
	if err != nil || t.ranking.Advice.Action != None {
		return err
	}
	return t.ranking.explain(ctx)
}

// searchOnce takes the result from the memo, if it is there. A space without families stands for the project's.
func (s *Study) searchOnce(ctx context.Context, space search.Space) (*search.Result, error) {
	if len(space.Families) == 0 {
		space = s.Project.Space
	}
	return s.Memo.through(&project.Project{Site: s.Site, Space: space}, func() (*search.Result, error) {
		return search.Optimise(ctx, s.Site, space, search.Settings{Method: s.Method, Seed: s.Seed})
	})
}
