package study_test

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/testsite"
	"github.com/fishrack/fishrack/models"
)

// calculator is a pocket calculator, set to degrees. Its keys are what is left to type in.
type calculator struct{ keys string }

var typedNumber = regexp.MustCompile(`^\d+(\.\d+)?`)

// calculate gives NaN for what cannot be typed in.
func calculate(text string) float64 {
	c := &calculator{keys: strings.NewReplacer(" ", "", ",", "", "°", "", "²", "^2", "³", "^3").Replace(text)}
	if value := c.sum(); c.keys == "" {
		return value
	}
	return math.NaN()
}

func (c *calculator) press(key string) (pressed bool) {
	c.keys, pressed = strings.CutPrefix(c.keys, key)
	return pressed
}

func (c *calculator) sum() float64 {
	for value := c.product(); ; {
		switch {
		case c.press("+"):
			value += c.product()
		case c.press("−"):
			value -= c.product()
		default:
			return value
		}
	}
}

func (c *calculator) product() float64 {
	for value := c.power(); ; {
		switch {
		case c.press("×"):
			value *= c.power()
		case c.press("/"):
			value /= c.power()
		default:
			return value
		}
	}
}

func (c *calculator) power() float64 {
	value := c.term()
	if c.press("^") {
		return math.Pow(value, c.term())
	}
	return value
}

func (c *calculator) term() float64 {
	until := func(end string) float64 {
		if value := c.sum(); c.press(end) {
			return value
		}
		return math.NaN()
	}
	const degree = math.Pi / 180
	switch {
	case c.press("π"):
		return math.Pi
	case c.press("("):
		return until(")")
	case c.press("√("):
		return math.Sqrt(until(")"))
	case c.press("sin("):
		return math.Sin(until(")") * degree)
	case c.press("cos("):
		return math.Cos(until(")") * degree)
	case c.press("tan("):
		return math.Tan(until(")") * degree)
	case c.press("min("):
		return min(until(";"), until(")"))
	}
	digits := typedNumber.FindString(c.keys)
	value, err := strconv.ParseFloat(digits, 64)
	if c.press(digits); err != nil {
		return math.NaN()
	}
	return value
}

func TestTheCalculator(t *testing.T) {
	near(t, "a sum", calculate("1,000 − 2 × (3 + 1)²/8 × sin(30°) + √(9)^2 × min(2; 1/3)"), 1001, 1e-12)
	if got := calculate("2 × b"); !math.IsNaN(got) {
		t.Errorf("a symbol gives %v", got)
	}
}

// repeat types each printed line into the calculator, and holds the last ones to the option's own figures.
func repeat(t *testing.T, what string, s *study.Study, o *study.Option) {
	t.Helper()
	say, worked := message.English.Say, s.Work(o)
	results, checks := map[string]float64{}, 0
	for _, l := range worked.Given {
		if _, twice := results[l.Symbol]; twice || strings.Contains(say(l.Name)+say(l.Source), "⟦") {
			t.Errorf("%s: %s (%s) is given twice, or has no words", what, l.Symbol, say(l.Name))
		}
		results[l.Symbol] = l.Value
	}
	for _, part := range worked.Parts {
		for _, l := range part.Lines {
			numbers := strings.Join(message.Strings(l.InNumbers()), "")
			// Five digits leave an error of 5e-5 in each number, which powers and differences enlarge.
			if got, printed := calculate(numbers), calculate(say(l.Figure())); !(math.Abs(got-printed) <= 5e-4*printed+1e-6) {
				t.Errorf("%s: %s: %s gives %v, but %v is printed", what, say(l.Name), numbers, got, printed)
			}
			if _, twice := results[l.Symbol]; twice && l.Symbol != "" || strings.Contains(say(l.Name)+say(l.Source), "⟦") {
				t.Errorf("%s: %s (%s) has two meanings, or no words", what, l.Symbol, say(l.Name))
			}
			if results[l.Symbol] = l.Value; l.Check != nil && *l.Check == o.Checks[checks] && l.Value == l.Check.Value {
				checks++
			}
		}
	}
	if checks != len(o.Checks) || results["ξ"] != o.Loss.Total() || results["E"] < o.EnergyLoss*(1-1e-12) || results["E"] > o.EnergyLoss*(1+1e-12) ||
		results["I"] != o.Capital || results["Cl"] != o.LifetimeCost {
		t.Errorf("%s: %d of %d checks, and the results %v", what, checks, len(o.Checks), results)
	}
}

func TestEachWorkedLineGivesItsPrintedResult(t *testing.T) {
	t.Parallel()
	seen := map[models.Family]int{}
	for seed := range 60 {
		source := testsite.New(seed)
		site := source.Site()
		switch seed % 6 {
		case 0:
			site.Economics.DiscountRate = 0
		case 1:
			site.River.Curve = nil
			for month := range site.River.Record {
				site.River.Record[month] = []models.Sample{{Flow: source.Between(0.2, 2) * site.Plant.Discharge, Hours: 24}}
			}
		}
		p := project.New(site)
		for i, spec := range family.All {
			rack := source.Bid(site, models.Family(spec.Name))
			if seed%10 == 0 {
				rack.Angle = []float64{90, 25, 45}[seed%3]
			}
			if rack.Validate(site) != nil {
				continue
			}
			option := project.Option{Name: spec.Name, Rack: rack}
			if source.IntN(5) == 0 {
				option.Capital = new(250000.0)
			}
			if p.Options = append(p.Options, option); i == seed%(len(family.All)+1) {
				site.Existing, site.ExistingClogging = &rack, models.AllYear(0.05)
			}
		}
		s, err := study.New(p, study.Settings{})
		if err != nil {
			t.Fatal(err)
		}
		for _, o := range append(s.Named, s.Existing) {
			if o != nil {
				repeat(t, fmt.Sprint("site ", seed, ", ", o.Name), s, o)
				seen[o.Rack.Family]++
			}
		}
		for _, in := range s.Inputs {
			if name := message.English.Say(study.InputName(in.Key)); strings.ContainsAny(name, "⟦_") {
				t.Errorf("%s is called %s", in.Key, name)
			}
		}
	}
	for _, spec := range family.All {
		if n := seen[models.Family(spec.Name)]; n < 10 {
			t.Errorf("only %d racks of %s", n, spec.Name)
		}
	}
}
