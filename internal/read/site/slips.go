package site

import (
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
)

// maxSlips keeps a verdict readable where a whole list of bids has the same slip.
const maxSlips = 6

// typedNumber is a number that the user gave, or the largest of a key's. It is judged once
// all is read, since its likely range may rest on any other key, or on a flag.
type typedNumber struct {
	path  keyPath
	key   *key.Key
	value float64
}

func (r *reader) noteTyped(path keyPath, k *key.Key, value float64) {
	if k.LikelyRange == nil {
		return
	}
	if last := len(r.typed) - 1; last >= 0 && r.typed[last].path == path {
		r.typed[last].value = max(r.typed[last].value, value)
		return
	}
	r.typed = append(r.typed, typedNumber{path, k, value})
}

// forget takes back what was typed for a key or within it, since something else now holds.
func (r *reader) forget(path keyPath) {
	within := func(k string) bool { return strings.HasPrefix(k+".", string(path)+".") }
	r.Stated = slices.DeleteFunc(r.Stated, within)
	r.typed = slices.DeleteFunc(r.typed, func(n typedNumber) bool { return within(string(n.path)) })
}

// findSlips doubts the numbers that are not likely.
func (r *reader) findSlips(table section) []message.Message {
	var slips []message.Message
	judge := func(subject message.Value, k *key.Key, value float64) {
		if slip, found := key.Slip(subject, value, k.Unit, k.LikelyRange()); found {
			slips = append(slips, slip)
		}
	}
	if r.Site.River.Known() {
		river := table.field("flows").Key
		judge(message.New("slip.river"), river, river.Measure())
	}
	for _, n := range r.typed {
		judge(message.Text(n.path), n.key, n.value)
	}
	return slips[:min(len(slips), maxSlips)]
}
