package site

import (
	"slices"
	"sync"

	"github.com/fishrack/fishrack/internal/key"
)

// Overrides holds the text of the flags that stand for keys, by key. Values are written as in the file.
type Overrides map[Key]string

// Flag is a flag that stands for a key.
type Flag struct {
	Key   Key
	Names []string // the first is its own
	Usage string

	needed bool
}

// Flags lists them: first those of the keys that are always needed, and last those of no section.
var Flags = sync.OnceValue(func() []Flag {
	var declared []*key.Key
	for _, f := range newReader("", "").keys().fields {
		declared = append(declared, f.Key)
	}
	var needed, nested, top []Flag
	for name, k := range key.All(declared...) {
		flag := Flag{Key: Key(name), Names: k.Flag, Usage: k.Usage, needed: k.Needed}
		switch {
		case k.Flag == nil:
		case k.Needed:
			needed = append(needed, flag)
		case flag.Key.parent() != "":
			nested = append(nested, flag)
		default:
			top = append(top, flag)
		}
	}
	return slices.Concat(needed, nested, top)
})

// override applies the flags, and asks for what neither they nor the file give.
func (r *reader) override(table section, o Overrides) {
	for _, flag := range Flags() {
		name := "--" + flag.Names[0]
		switch {
		case o[flag.Key] != "":
			r.flags[flag.Key], r.failed[flag.Key] = name, false
			r.forget(flag.Key)
			r.Stated = append(r.Stated, string(flag.Key))
			table.formOf(flag.Key).read(r, flag.Key, &node{kind: scalar, text: o[flag.Key]})
		case !flag.needed:
		case r.path == "":
			r.flags[flag.Key] = name
			r.fault(flag.Key, "this is missing; give --Q, --width and --depth, or a site file with --site")
		case !r.has(flag.Key):
			r.missing(flag.Key, "this is missing; add it, or give "+name)
		}
	}
}
