package remedy

import (
	"cmp"
	"math"

	"github.com/fishrack/fishrack/internal/engine/grid"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/models"
)

// Key is a value that a remedy may change.
type Key string

// The keys, as in the site file. The sizes are changed only where they were assumed.
const (
	Discharge Key = "plant.discharge"
	Width     Key = "channel.width"
	Depth     Key = "channel.depth"
	Length    Key = "channel.length"
	Racks     Key = "channel.racks"

	SpacerSize Key = "structure.spacer_size"
	PierSize   Key = "structure.pier_size"
	Thickness  Key = "search.thickness"
	BarDepth   Key = "search.bar_depth"
)

// Unit is that of the key's values.
func (k Key) Unit() message.Unit {
	switch k {
	case Discharge:
		return message.Flow
	case Racks:
		return message.Plain
	case Width, Depth, Length:
		return message.Length
	default:
		return message.Size
	}
}

// field is that of a key which is one number of the site, or nil.
func (k Key) field(site *models.Site) *float64 {
	switch k {
	case Discharge:
		return &site.Plant.Discharge
	case Width:
		return &site.Channel.Width
	case Depth:
		return &site.Channel.Depth
	case Length:
		return &site.Channel.Length
	case SpacerSize:
		return &site.Structure.SpacerSize
	case PierSize:
		return &site.Structure.PierSize
	default:
		return nil
	}
}

// Change takes a key from the site's value to another. For a list of sizes, From is the nearest of them.
type Change struct {
	Key      Key
	From, To float64
	// Finer is how many more digits than usual To needs in US units, to be enough as it is printed.
	Finer int
}

// Target is the new value. It rounds away from the old one, so that it is still enough when it is typed back.
func (c Change) Target() message.Figure {
	rounding := message.Rounding{Direction: -1, Finer: c.Finer}
	if c.To > c.From {
		rounding.Direction = 1
	}
	return c.Key.Unit().Exact(c.To).Typable().Converted(func() message.Rounding { return rounding })
}

// size is the same for doubling and for halving.
func (c Change) size() float64 { return math.Abs(math.Log(c.To / c.From)) }

func (c Change) compare(other Change) int { return cmp.Compare(c.size(), other.size()) }

// Apply gives copies of a site and a space with the changes made.
func Apply(site *models.Site, space grid.Spec, changes ...Change) (*models.Site, grid.Spec) {
	changed := *site
	for _, c := range changes {
		switch c.Key {
		case Racks:
			changed.Channel.Racks = int(c.To)
		case Thickness:
			space.Thicknesses = []float64{c.To}
		case BarDepth:
			space.BarDepths = []float64{c.To}
		default:
			*c.Key.field(&changed) = c.To
		}
	}
	return &changed, space
}
