// Package project holds all that a user says about one retrofit: the site, the design
// space, bids, measurements and uncertainties. The site-file reader fills it in and
// the study reads it.
package project

import (
	"slices"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/models"
	"github.com/fishrack/fishrack/objective"
	"github.com/fishrack/fishrack/search"
)

// Usual names the rack with the bars that are usually built.
const Usual = "usual"

// Project is one site file, with the command line's overrides applied.
type Project struct {
	Site         *models.Site
	Space        search.Space
	Options      []Option
	Runs         []Run
	Measurements []Measurement
	Risk         Risk
	Objective    objective.Objective
	Report       Report

	// Rack is the user's choice: the name of an option, a family, or [Usual]. It is empty if the choice is ours.
	Rack string
	// Rectangular is that profile, as the site file has changed it, be it searched or not.
	Rectangular models.Profile

	// Positions are those of the site file. In a position's own project, Base is that of the file's own terms;
	// otherwise it is nil. All of them share one river.
	Positions []Position
	Base      *Project
	Position  string // its name, in a position's own project

	// Flows is the file that Site.River came from, FlowFile its name as the user wrote it,
	// and FlowPath where it was found.
	Flows    *flows.Record
	FlowFile string
	FlowPath string
	// FlowSummary says in one line how the file was understood.
	FlowSummary message.Message

	// Source is the site file's text, and Stated the keys that the user gave, there or by
	// a flag, in full: "plant.head", "clogging", "profiles.hydrodynamic.cost_factor".
	Source   string
	Stated   []string
	Warnings []message.Message
	// Slips doubt the numbers that are possible, but were probably meant otherwise.
	Slips []message.Message
}

// New gives a project in which all but the site is assumed.
func New(site *models.Site) *Project {
	return &Project{
		Site: site, Space: search.DefaultSpace(), Risk: DefaultRisk(), Objective: objective.Energy,
		Rectangular: models.RectangularBar(),
		Report:      Report{Language: message.DefaultLanguage, Units: message.SI},
	}
}

// States reports whether the user gave a key.
func (p *Project) States(key string) bool { return slices.Contains(p.Stated, key) }

// Report says how results are presented, and what their title block holds.
type Report struct {
	Language                        message.Language
	Units                           message.System
	Author, Client, Reference, Date string
}

// Measurement is a head loss measured across the existing rack.
type Measurement struct {
	Discharge float64 // m³/s
	HeadLoss  float64 // m
	Depth     float64 // m of water at the time; 0 for the channel's depth
}
