package search_test

import (
	"context"
	"fmt"
	"log"

	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

func ExampleOptimise() {
	site := models.NewSite(50, 16, 4) // made up
	site.Channel.Length, site.Clogging = 30, models.AllYear(0.1)
	result, err := search.Optimise(context.Background(), site, search.DefaultSpace(), search.Settings{})
	if err != nil {
		log.Fatal(err)
	}
	best := result.Best(objective.Energy, false)
	fmt.Printf("%s at %g°, %.0f MWh a year, certified: %v\n", best.Rack.Family, best.Rack.Angle, best.EnergyLoss, result.Certified)
	// Output: inclined at 21°, 38 MWh a year, certified: true
}

func ExamplePareto() {
	site := models.NewSite(50, 16, 4) // made up
	site.Channel.Length, site.Clogging = 30, models.AllYear(0.1)
	front, err := search.Pareto(context.Background(), site, search.DefaultSpace().Proven(), search.Settings{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(front.Designs), "designs at", len(front.ByGap), "gaps")
	// Output: 332 designs at 11 gaps
}
