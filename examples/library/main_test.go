package main

// The figures are those of the brute-force case cmd/optimise/testdata/cases/large.json.
func Example() {
	main()
	// Output:
	// least energy cost: inclined at 21°, gap 19 mm, 38 MWh a year, capital 969590 EUR
	// least lifetime cost: horizontal at 39°, gap 20 mm, 78 MWh a year, capital 312275 EUR
}
