package project

// Position is one side's terms for the same site.
type Position struct {
	Name string
	// Project is the site file with all of the position's terms.
	Project *Project
	Terms   []Term // in the file's order
}

// Term is one key that a position gives.
type Term struct {
	Key string // dotted, as "fish.max_gap"; "stops" is one
	// Project is the site file with this term alone changed.
	Project *Project
}
