package site

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// A mend must never lead to a key of another meaning, since the user would then get a wrong
// figure without a word. So a key is offered only for a slip of the fingers, or for a word that
// the trade is known to use for it.

// synonymOf gives the key that a word stands for in a section: one of the section's own, or else a key in full.
func (r *reader) synonymOf(typed string, s section) (meant keyPath, found bool) {
	typed = foldKey(typed)
	for _, f := range s.fields {
		if slices.Contains(f.Here, typed) || slices.Contains(f.Anywhere, typed) {
			return keyPath(f.Name), true
		}
	}
	for _, home := range r.everyField() {
		if slices.Contains(home.Anywhere, typed) {
			return home.path, true
		}
	}
	return "", false
}

// slipFor gives the one key that a word differs from by a slip in one of its parts. A part that
// is a word of its own, as min is beside max, is no slip.
func (r *reader) slipFor(typed string, names []string) (string, bool) {
	typed = foldKey(typed)
	words := strings.Fields("min max height weight speed heat cost rate size mass area span gate")
	for _, home := range r.everyField() {
		words = append(words, strings.Split(strings.ToLower(home.Name), "_")...)
	}
	var found []string
	for _, name := range names {
		ours, theirs := strings.Split(strings.ToLower(name), "_"), strings.Split(typed, "_")
		slips := 0
		for i := 0; i < len(ours) && len(ours) == len(theirs); i++ {
			switch a, b := ours[i], theirs[i]; {
			case a == b:
			case a == b+"s" || b == a+"s" || !slices.Contains(words, b) && isSlip(a, b):
				slips++
			default:
				slips += 2
			}
		}
		if slips == 1 || strings.Join(ours, "") == strings.Join(theirs, "") {
			found = append(found, name)
		}
	}
	if len(found) != 1 {
		return "", false
	}
	return found[0], true
}

// isSlip allows one wrong letter, two in a long word, or two that have changed places.
func isSlip(meant, typed string) bool {
	if len(meant) < 3 || len(typed) > 64 {
		return false
	}
	distance := levenshtein.ComputeDistance(meant, typed)
	sorted := func(word string) []byte { return slices.Sorted(slices.Values([]byte(word))) }
	return distance == 1 || distance == 2 && (len(meant) >= 8 || slices.Equal(sorted(meant), sorted(typed)))
}

// mayMove reports whether a key that stands in one section can be taken for the one at home.
// Words such as length and price mean something else wherever they stand, so they move only
// from the sections that describe the whole intake.
func mayMove(from, home keyPath) bool {
	section, _, _ := strings.Cut(string(home), ".")
	ambiguous := slices.Contains(strings.Fields(`flow length width depth head discharge price share unit units scale
		section name date file format months hours days gap angle thickness capital`), home.last())
	switch {
	case section == "risk" || section == "profiles" && home != "profiles" || section == "row_shapes" && home != "row_shapes":
		return false
	case strings.Contains(string(home), "measurements[]"):
		return home.last() == "head_loss"
	case !ambiguous:
		return true
	case from == "":
		return section != "bypass" && section != "stops"
	default:
		return (from == "plant" || from == "channel") && (section == "plant" || section == "channel")
	}
}
