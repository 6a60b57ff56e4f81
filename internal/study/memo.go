package study

import (
	"slices"
	"sync"

	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/search"
)

// Memo carries searches from one comparison to the next, for a user who changes one term at a time.
// All its comparisons must be on one river, and have the same settings. A nil Memo keeps nothing.
type Memo struct {
	mutex    sync.Mutex
	river    *models.River
	searches []finished // the last used at the end
}

type finished struct {
	project *project.Project
	result  *search.Result
}

// mostFinished is well above the searches of one comparison in a meeting.
const mostFinished = 64

// manyTerms is [forManyTerms], worked out once.
func (m *Memo) manyTerms(site *models.Site) models.River {
	if m == nil {
		return forManyTerms(site)
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.river == nil {
		m.river = new(forManyTerms(site))
	}
	return *m.river
}

// through gives the search of a project that leads to the same racks, or else runs and keeps this one's.
func (m *Memo) through(p *project.Project, run func() (*search.Result, error)) (*search.Result, error) {
	if m == nil {
		return run()
	}
	result := m.take(p)
	if result == nil {
		var err error
		result, err = run()
		if err != nil {
			return nil, err
		}
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.searches = append(m.searches, finished{project: p, result: result})
	m.searches = slices.Delete(m.searches, 0, max(0, len(m.searches)-mostFinished))
	return result, nil
}

func (m *Memo) take(p *project.Project) *search.Result {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	for i, f := range slices.Backward(m.searches) {
		if sameRacks(f.project, p) {
			m.searches = slices.Delete(m.searches, i, i+1)
			return f.result
		}
	}
	return nil
}
