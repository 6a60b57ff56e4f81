package sitefile_test

import (
	"context"
	"fmt"
	"log"

	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
	"github.com/fishrack/fishrack/sitefile"
)

// The figures are those of a separate brute-force calculation of this made-up site.
func ExampleLoad() {
	ctx := context.Background()
	file, err := sitefile.Load(ctx, "../cmd/optimise/testdata/cases/large.yaml")
	if err != nil {
		log.Fatal(err)
	}
	result, err := search.Optimise(ctx, file.Site, file.Space, search.Settings{})
	if err != nil {
		log.Fatal(err)
	}
	best := result.Best(objective.Lifetime, false)
	fmt.Printf("%s, %d posts of %.0f mm, %.0f EUR\n", best.Rack.Family, best.Rack.SupportRows, 1000*best.Rack.BeamSize, best.Capital)
	// Output: horizontal, 10 posts of 160 mm, 312275 EUR
}

// Each position is searched afresh, and its ledger is drawn against the plant as it runs today.
// Here 1 m³/s of bypass flow costs 9.81 · 0.85 · 3 m · 4500 h · 80 EUR/MWh = 9006 EUR a year.
func ExamplePosition() {
	ctx := context.Background()
	file, err := sitefile.Load(ctx, "testdata/positions.yaml")
	if err != nil {
		log.Fatal(err)
	}
	today, err := objective.New(file.Site)
	if err != nil {
		log.Fatal(err)
	}
	for _, position := range file.Positions {
		result, err := search.Optimise(ctx, position.Site, position.Space, search.Settings{})
		if err != nil {
			log.Fatal(err)
		}
		terms, err := objective.New(position.Site)
		if err != nil {
			log.Fatal(err)
		}
		best := result.Best(objective.Lifetime, false) // nil where nothing complies
		for _, line := range terms.Ledger(best, today).Lines {
			if line.Item == objective.BypassWater {
				fmt.Printf("%s: %.0f EUR a year for the bypass's water\n", position.Name, line.YearlyCost)
			}
		}
	}
	// Output:
	// Operator: 2882 EUR a year for the bypass's water
	// Authority: 5403 EUR a year for the bypass's water
}
