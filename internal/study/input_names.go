package study

import (
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// InputName says in plain words what a key of [Study.Inputs] stands for.
func InputName(key string) message.Value {
	group, rest, _ := strings.Cut(key, ".")
	last := strings.LastIndexByte(rest, '.')
	if last < 0 || group == "fish" {
		return message.New("input_name." + message.Code(key))
	}
	shape, property := rest[:last], rest[last+1:]
	bars, rows := ProfileName("profile.", shape), ShapeName("shape.", shape)
	switch {
	case group == "profiles" && property == "cost_factor":
		return message.New("input_name.bar_cost").With("name", bars)
	case group == "profiles":
		return message.New("input_name.bar_coefficient").With("name", bars).With("symbol", message.Text(property))
	case property == "cost_factor":
		return message.New("input_name.row_cost").With("name", rows)
	default:
		return message.New("input_name.row_coefficient").With("name", rows)
	}
}

// ProfileName translates a built-in profile by the entry with the given prefix. The users' own stay as typed.
func ProfileName(prefix message.Code, name string) message.Value {
	return translatedIf(slices.Contains([]string{models.RectangularBar().Name, models.HydrodynamicBar().Name, models.CircularBar().Name}, name), prefix, name)
}

// ShapeName is [ProfileName] for the shape of a row.
func ShapeName(prefix message.Code, name string) message.Value {
	return translatedIf(BuiltInShape(name), prefix, name)
}

// BuiltInShape reports whether the shape of a row is one of ours.
func BuiltInShape(name string) bool {
	return slices.Contains([]string{models.RoundRow().Name, models.RectangularRow().Name, models.ProfiledRow().Name}, name)
}

func translatedIf(builtIn bool, prefix message.Code, name string) message.Value {
	if builtIn {
		return message.New(prefix + message.Code(name))
	}
	return message.Text(name)
}
