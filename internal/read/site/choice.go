package site

import (
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/read/project"
)

const rackKey = "rack"

// settleChoice spells the chosen rack as the study knows it. An option's name goes before a family's.
func (r *reader) settleChoice() {
	if r.Rack == "" || r.failed["options"] {
		return
	}
	var names []string
	for _, d := range r.options {
		if strings.EqualFold(d.Name, r.Rack) {
			r.Rack = d.Name
			return
		}
		names = append(names, d.Name)
	}
	ours := choice{noun: familyNoun, names: append(key.Strings(grid.Families()...), project.Usual)}
	if i := ours.find(r.Rack); i >= 0 {
		r.Rack = ours.names[i]
		return
	}
	all := choice{noun: "rack", names: slices.Concat(ours.names, names)}
	r.fault(rackKey, all.unknown(&node{kind: scalar, text: r.Rack}))
}
