package site

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/key"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/units"
	"github.com/fishrack/fishrack/models"
)

// list is a list of sections. One section alone stands for a list of one.
type list struct {
	// entry gives the form that reads a new entry.
	entry func() form
}

func (f list) read(r *reader, key keyPath, n *node) {
	items, _ := r.items(key, n, maxEntries)
	r.inList = true
	defer func() { r.inList = false }()
	for i, item := range items {
		r.given[key.entry(i)] = item.position
		if item.kind == null {
			r.fault(key.entry(i), "the entry is empty; fill it in, or remove it")
			continue
		}
		f.entry().read(r, key.entry(i), item)
	}
}

// items gives the entries of a list, or a single value as a list of one.
func (r *reader) items(key keyPath, n *node, most int) ([]*node, bool) {
	switch {
	case n.kind == scalar && !n.quoted && (strings.Contains(n.text, ", ") || strings.Contains(n.text, ";")):
		r.reject(key, n.position, n.describe()+" is not a list; write it in square brackets, with commas between the entries")
	case n.kind != sequence:
		return []*node{n}, true
	case len(n.items) > most:
		r.fault(key, fmt.Sprintf("there are %d entries, past the limit of %d; give fewer", len(n.items), most))
	default:
		return n.items, true
	}
	return nil, false
}

// numbers is items for a list that may hold decimals. YAML reads [0,5, 1,5] as four numbers,
// so it refuses a list in which some commas have a space after them and others join digits.
func (r *reader) numbers(key keyPath, n *node, most int) ([]*node, bool) {
	items, ok := r.items(key, n, most)
	var left, right *node
	spaced := false
	for i := 1; i < len(items); i++ {
		a, b := items[i-1], items[i]
		if left == nil && r.mayBeOneNumber(a, b) {
			left, right = a, b
		}
		spaced = spaced || strings.Contains(a.text, ";") || b.line != a.line || b.column > a.column+len([]rune(a.text))+1
	}
	if left != nil && spaced {
		r.rejectComma(key, left, right)
		return nil, false
	}
	return items, ok
}

// mayBeOneNumber reports whether the comma between two entries could be a mark within a number.
func (r *reader) mayBeOneNumber(a, b *node) bool {
	return !r.isJSON && a.touches(b) && strings.Trim(a.text, digits+"+-") == "" &&
		!strings.HasPrefix(strings.TrimLeft(b.text, digits), ".")
}

func (r *reader) rejectComma(key keyPath, left, right *node) {
	r.reject(key, left.position, units.Quote(left.text+","+right.text)+" is ambiguous in a list, where it may be one number or two; "+
		"write decimals with a point, and a space after each comma between entries")
}

// set is a list of distinct values, which replaces a default one.
type set struct {
	entry   func() form // for the schema
	fill    func(r *reader, key keyPath, n *node)
	repeats bool // an entry may stand twice, after all
}

func (f set) read(r *reader, key keyPath, n *node) { f.fill(r, key, n) }

func assign[T any](into *T) func(T) { return func(value T) { *into = value } }

// setOf reads each entry with the form that entry binds to a new value, and stores a sound list.
func setOf[T comparable](store func([]T), entry func(*T) form) set {
	return set{
		entry: func() form { return entry(new(T)) },
		fill: func(r *reader, key keyPath, n *node) {
			items, _ := r.items(key, n, maxEntries)
			if values, ok := distinct(r, key, items, entry); ok {
				store(values)
			}
		},
	}
}

// distinct reads the entries, and reports whether the list is sound.
func distinct[T comparable](r *reader, key keyPath, items []*node, entry func(*T) form) ([]T, bool) {
	var values []T
	for _, item := range items {
		var value T
		before := len(r.problems)
		entry(&value).read(r, key, item)
		switch {
		case len(r.problems) > before:
		case slices.Contains(values, value):
			r.reject(key, item.position, item.describe()+" is listed twice; remove one")
		default:
			values = append(values, value)
		}
	}
	return values, !r.failed[key]
}

// sizes is a set of stock sizes or spans.
func sizes(into *[]float64, k *key.Key) set {
	entry := func(value *float64) form { return number{value, k} }
	f := setOf(assign(into), entry)
	f.fill = func(r *reader, key keyPath, n *node) {
		items, _ := r.numbers(key, n, maxEntries)
		// [7,5] has no other comma to compare with. [8,10] and [10,12] are more likely two sizes.
		if len(items) == 2 && r.mayBeOneNumber(items[0], items[1]) {
			second := items[1].text
			switch decimals := len(second) - len(strings.TrimLeft(second, digits)); {
			case decimals == 1:
				r.rejectComma(key, items[0], items[1])
				return
			case second[decimals-1] != '0':
				r.warn(about(key, "warning.two_sizes").With("first", message.Text(items[0].text)).With("second", message.Text(second)))
			}
		}
		// Without its brackets, 40,60 is one number.
		if _, after, _ := strings.Cut(n.text, ","); len(after)-len(strings.TrimLeft(after, digits)) > 1 {
			r.warn(about(key, "warning.one_size"))
		}
		if values, ok := distinct(r, key, items, entry); ok {
			*into = append([]float64{}, values...) // nil would stand for the default
		}
	}
	return f
}

// monthly is one value for the year, or twelve.
type monthly struct {
	into *models.Monthly
	*key.Key
}

func (f monthly) read(r *reader, key keyPath, n *node) {
	items, ok := r.numbers(key, n, maxEntries)
	if !ok {
		return
	}
	if len(items) != 1 && len(items) != len(f.into) {
		r.fault(key, fmt.Sprintf("there are %d values; give one, or twelve from January, with a point for decimals", len(items)))
		return
	}
	for month, item := range items {
		number{&f.into[month], f.Key}.read(r, key, item)
	}
	if len(items) == 1 {
		*f.into = models.AllYear(f.into[0])
	}
}

// seasonal is monthly for a flow that may also be given by the time for which the river exceeds it, as Q95.
type seasonal struct{ monthly }

var exceededFlow = regexp.MustCompile(`^[Qq][ _]?([0-9]+(?:[.,][0-9]+)?) ?%?$`)

// read leaves the value in one of the key's three fields, and clears the others.
func (f seasonal) read(r *reader, key keyPath, n *node) {
	allYear := f.Into.(*float64)
	*allYear, *f.into, *f.Exceeded = 0, models.Monthly{}, 0
	match := exceededFlow.FindStringSubmatch(strings.TrimSpace(n.text))
	if match == nil {
		f.monthly.read(r, key, n)
		if *f.into == models.AllYear(f.into[0]) {
			*allYear, *f.into = f.into[0], models.Monthly{}
		}
		return
	}
	percent, _ := strconv.ParseFloat(strings.Replace(match[1], ",", ".", 1), 64) // the pattern admits only numbers
	switch {
	case percent > 100 && percent <= 365:
		r.fault(key, fmt.Sprintf("%s seems to count days; give the percentage of the time, which for %g days a year is Q%.3g",
			n.describe(), percent, percent/3.65))
	case percent < 1:
		r.fault(key, n.describe()+" is not possible; give the percentage of the time for which the flow is exceeded, as in Q95")
	default:
		*f.Exceeded = units.Round(percent / 100)
	}
}

// prices is monthly for the price of energy, which people tend to know by the kWh.
type prices struct{ monthly }

// read judges the dearest month, since a cheap one proves nothing.
func (f prices) read(r *reader, key keyPath, n *node) {
	f.monthly.read(r, key, n)
	explicit := func(n *node) bool { return strings.Contains(strings.ToLower(n.text), "wh") }
	if r.failed[key] || explicit(n) || (len(n.items) > 0 && !slices.ContainsFunc(n.items, func(n *node) bool { return !explicit(n) })) {
		return
	}
	switch dearest := slices.Max(f.into[:]); {
	case dearest > 0 && dearest < 2:
		r.fault(key, doubt{meant: units.PerKWh}.explain(dearest, units.PerMWh))
	case dearest > 0 && dearest < 20:
		r.warn(about(key, "warning.low_price").With("price", message.Plain.Exact(dearest)).With("typed", message.Text(fmt.Sprint(dearest))))
	}
}

// byFamily is one number for all rack families, or a section with one for some of them.
type byFamily struct {
	all  number
	each section
}

// byFamily puts a number that is given once in all, or if that is nil, in each family's place.
func (r *reader) byFamily(k *key.Key, all *float64, each key.ByFamily) byFamily {
	f := byFamily{all: number{all, k}}
	for i, spec := range family.All {
		name := spec.Name
		own := key.New(name, each(name), "The value for the "+name+" family.")
		if k.Families != nil {
			own.Then(func() { k.Families[i].Is = true })
		}
		if k.Name == "formula" {
			own.Doc = "Range of the " + name + " family's formula."
		}
		for _, a := range abbreviations(familyNoun) {
			if a.name == name {
				own.Or(a.short)
			}
		}
		f.each.fields = append(f.each.fields, field{own, number{each(name), k}})
	}
	return f
}

func (f byFamily) read(r *reader, key keyPath, n *node) {
	switch {
	case n.kind == mapping:
		f.each.read(r, key, n)
	case f.all.into != nil:
		f.all.read(r, key, n)
	default:
		for _, each := range f.each.fields {
			each.form.read(r, key, n)
			if r.failed[key] {
				return
			}
		}
	}
}

// months is a set of them, which may not be empty.
func months(into *[12]bool) set {
	f := setOf(func(listed []time.Month) {
		for i := range into {
			into[i] = slices.Contains(listed, time.Month(i+1))
		}
	}, func(into *time.Month) form { return month{into} })
	fill := f.fill
	f.fill = func(r *reader, key keyPath, n *node) {
		fill(r, key, n)
		switch {
		case *into != [12]bool{}:
		case key.parent().last() == "bypass":
			r.fault(key, "the list is empty; leave it out for all year, or set bypass.share to 0")
		default:
			r.fault(key, "the list is empty; name a month")
		}
	}
	return f
}

// month is a month's number or English name.
type month struct{ into *time.Month }

func (f month) read(r *reader, key keyPath, n *node) {
	name := strings.TrimSuffix(foldName(n.text), ".")
	number, _ := wholeNumber(n.text)
	for m := time.January; m <= time.December; m++ {
		if number == int(m) || (len(name) >= 3 && strings.HasPrefix(strings.ToLower(m.String()), name)) {
			*f.into = m
			return
		}
	}
	r.reject(key, n.position, n.describe()+" is not a month; list each as a number from 1 to 12, or by its English name")
}
