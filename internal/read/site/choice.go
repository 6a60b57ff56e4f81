package site

import (
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/read/project"
)

const rackKey = "rack"

// chosenRack spells a rack's name as the study knows it. An option's name goes before a family's.
func (r *reader) chosenRack(at keyPath, name string) string {
	if name == "" || r.failed["options"] {
		return name
	}
	var options []string
	for _, d := range r.options {
		if strings.EqualFold(d.Name, strings.TrimSpace(name)) {
			return d.Name
		}
		options = append(options, d.Name)
	}
	ours := choice{noun: familyNoun, names: append(key.Strings(grid.Families()...), project.Usual)}
	if i := ours.find(name); i >= 0 {
		return ours.names[i]
	}
	all := choice{noun: "rack", names: slices.Concat(ours.names, options)}
	r.fault(at, all.unknown(&node{kind: scalar, text: name}))
	return name
}
