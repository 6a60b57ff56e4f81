package key

import (
	"fmt"
	"iter"
	"reflect"
	"slices"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/fault"
)

// tables holds a func(*T) []*Key for each type T. It is written only while packages start.
var tables = map[reflect.Type]any{}

// Register lets a public package hand over the keys of a type without exporting them.
func Register[T any](keys func(*T) []*Key) { tables[reflect.TypeFor[T]()] = keys }

// Of gives the keys of a value whose type is registered, bound to its fields.
func Of[T any](value *T) []*Key { return tables[reflect.TypeFor[T]()].(func(*T) []*Key)(value) }

// All yields each key that is no section, with its name in full: "plant.head".
func All(keys ...*Key) iter.Seq2[string, *Key] {
	return func(yield func(string, *Key) bool) { walk("", keys, yield) }
}

func walk(prefix string, keys []*Key, yield func(string, *Key) bool) bool {
	for _, k := range keys {
		if k.Keys == nil && !yield(prefix+k.Name, k) || k.Keys != nil && !walk(prefix+k.Name+".", k.Keys, yield) {
			return false
		}
	}
	return true
}

// Reset gives each field its default.
func Reset(keys ...*Key) {
	for _, k := range keys {
		if k.HasDefault() {
			k.reset()
		}
		Reset(k.Keys...)
	}
}

// Clear leaves a key, or each of a section's, as a file that does not state it would.
func (k *Key) Clear() {
	switch {
	case k.HasDefault():
		k.reset()
	case k.Into != nil:
		reflect.ValueOf(k.Into).Elem().SetZero()
	}
	for _, inner := range k.Keys {
		inner.Clear()
	}
}

// HasDefault reports whether the key was declared with a value of its own.
func (k *Key) HasDefault() bool { return k.reset != nil }

// Validate records each value that lies outside its bounds or its choices. The prefix goes before each name.
func Validate(f *fault.List, prefix string, keys ...*Key) {
	for _, k := range keys {
		switch number, isNumber := k.Into.(*float64); {
		case k.Keys != nil:
			Validate(f, prefix+k.Name+".", k.Keys...)
		case k.Choices != nil:
			k.validateNames(f, prefix)
		case k.High == 0:
		case isNumber: // batches of racks come this way, which allocates nothing
			k.validate(f, prefix, *number)
			for i, own := range k.Families {
				if own.Is {
					f.Within(prefix+k.Name+"."+family.All[i].Name, own.Value, k.Low, k.High, k.Unit)
				}
			}
		default:
			for value := range k.values {
				k.validate(f, prefix, numberOf(value))
			}
		}
	}
}

func (k *Key) validate(f *fault.List, prefix string, value float64) {
	if k.Low <= value && value <= k.High || value == 0 && k.ZeroFits {
		return
	}
	if k.NoZero && k.Low == 0 {
		f.Positive(prefix+k.Name, value, k.High, k.Unit)
		return
	}
	f.Within(prefix+k.Name, value, k.Low, k.High, k.Unit)
}

func (k *Key) validateNames(f *fault.List, prefix string) {
	for _, name := range k.Names() {
		if !slices.Contains(k.Choices, name) {
			f.Add(prefix+k.Name, fmt.Sprintf("%q is unknown; use %s", name, fault.Either(k.Choices)))
		}
	}
}

// values yields the field's value, or each of its entries.
func (k *Key) values(yield func(reflect.Value) bool) {
	field := reflect.Indirect(reflect.ValueOf(k.Into))
	if field.Kind() != reflect.Array && field.Kind() != reflect.Slice {
		yield(field)
		return
	}
	for i := range field.Len() {
		if !yield(field.Index(i)) {
			return
		}
	}
}

func numberOf(v reflect.Value) float64 {
	if v.CanInt() {
		return float64(v.Int())
	}
	return v.Float()
}

// Numbers gives those in force, or nil if the key holds none.
func (k *Key) Numbers() []float64 {
	if k.InForce != nil {
		return []float64{*k.InForce}
	}
	var numbers []float64
	for value := range k.values {
		if value.CanFloat() || value.CanInt() {
			numbers = append(numbers, numberOf(value))
		}
	}
	return numbers
}

// Names gives the texts that the key holds. A profile or a shape counts by its name.
func (k *Key) Names() []string {
	var names []string
	for value := range k.values {
		if value.Kind() == reflect.Struct {
			value = value.FieldByName("Name")
		}
		if value.Kind() == reflect.String {
			names = append(names, value.String())
		}
	}
	return names
}

// IsList reports whether the field is a slice.
func (k *Key) IsList() bool { return reflect.Indirect(reflect.ValueOf(k.Into)).Kind() == reflect.Slice }

// Choose stores names in a field of some string type, or in a slice of them.
func (k *Key) Choose(names ...string) {
	field := reflect.ValueOf(k.Into).Elem()
	if !k.IsList() {
		field.SetString(names[0])
		return
	}
	field.SetZero()
	for _, name := range names {
		field.Set(reflect.Append(field, reflect.ValueOf(name).Convert(field.Type().Elem())))
	}
}

// Strings gives typed names in the form that [Key.Among] takes.
func Strings[S ~string](names ...S) []string {
	texts := make([]string, len(names))
	for i, name := range names {
		texts[i] = string(name)
	}
	return texts
}
