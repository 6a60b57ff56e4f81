package web

import (
	"fmt"
	"strings"

	"github.com/fishrack/fishrack/internal/read/site"
)

const positionsKey site.Key = "positions"

// side says whose terms are in view: the site's own, or those of the position with that number.
type side int

const own side = 0

// entry is a position's place in the draft.
func (s side) entry() site.Key { return site.Key(fmt.Sprintf("%s[%d]", positionsKey, s)) }

// key gives the key under which the side states a term.
func (s side) key(term site.Key) site.Key {
	if s == own {
		return term
	}
	return s.entry() + "." + term
}

// termOf undoes [side.key], for any side.
func termOf(key site.Key) site.Key {
	if !strings.HasPrefix(string(key), string(positionsKey)) || key == positionsKey {
		return key
	}
	_, term, _ := strings.Cut(string(key), ".")
	return site.Key(term)
}

func positionCount(d site.Draft) int {
	for count := 0; ; count++ {
		if _, named := d[side(count+1).key("name")]; !named {
			return count
		}
	}
}

// fieldSet is the fields of a draft.
type fieldSet struct {
	list  []site.Field
	byKey map[site.Key]site.Field // those of the entries too
}

func fieldsOf(d site.Draft) fieldSet {
	set := fieldSet{list: d.Fields(), byKey: map[site.Key]site.Field{}}
	for _, f := range set.list {
		set.byKey[f.Key] = f
		for _, entry := range f.Entries {
			for _, inner := range entry {
				set.byKey[inner.Key] = inner
			}
		}
	}
	return set
}

// of gives a side's field for a key, or the site's where all sides share the key.
func (set fieldSet) of(s side, key site.Key) site.Field {
	if f, isTerm := set.byKey[s.key(key)]; isTerm {
		return f
	}
	return set.byKey[key]
}

// position gives the fields of a position, its name first. The site's own side has none.
func (set fieldSet) position(s side) []site.Field {
	if s == own {
		return nil
	}
	return set.byKey[positionsKey].Entries[s-1]
}
