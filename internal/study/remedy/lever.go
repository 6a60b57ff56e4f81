package remedy

import (
	"math"
	"strconv"

	"github.com/fishrack/fishrack/internal/formula"
	"github.com/fishrack/fishrack/models"
)

// mostCut is the most by which a remedy may divide the channel or the discharge. Beyond it, it is another plant.
const mostCut = 2

// lever is a key of the plant or the channel, and the way to move it.
type lever struct {
	key Key
	up  bool
}

var (
	lower     = lever{Discharge, false}
	wider     = lever{Width, true}
	narrower  = lever{Width, false}
	deeper    = lever{Depth, true}
	shallower = lever{Depth, false}
	longer    = lever{Length, true}
)

// pull moves the key by at least a factor of 1 or more, to a value of three digits, but cuts it no more than it may.
func (l lever) pull(site *models.Site, factor float64) Change {
	from := *l.key.field(site)
	c := Change{Key: l.key, From: from, To: from}
	switch {
	case factor <= 1 || from == 0:
	case l.up:
		c.To = threeDigits(from*factor, math.Ceil)
	default:
		c.To = max(threeDigits(from/factor, math.Floor), threeDigits(from/mostCut*formula.Under, math.Ceil))
	}
	return c
}

// threeDigits rounds to the very number that a user gets by typing the result. One that has three digits stays.
func threeDigits(x float64, round func(float64) float64) float64 {
	step := math.Pow(10, math.Floor(math.Log10(x))-2)
	steps := x / step
	if whole := math.Round(steps); math.Abs(steps-whole) < 1e-11 {
		steps = whole
	}
	typed, err := strconv.ParseFloat(strconv.FormatFloat(round(steps)*step, 'g', 3, 64), 64)
	if err != nil {
		return x
	}
	return typed
}
