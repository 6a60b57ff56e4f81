package main

import (
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
)

func (c *command) compare(ctx *cli.Context) error {
	j, err := c.open(ctx)
	if err != nil {
		return err
	}
	if len(j.Positions()) == 0 {
		return usagef("there is nothing to compare; give the site file positions, as in:\n" +
			"positions:\n  - {name: Authority, fish: {max_gap: 15}, bypass: {share: 0.05}}")
	}
	if err := j.compare(); err != nil {
		return err
	}
	if chosen := j.Project.Position; chosen != "" {
		j.comparison.Positions = slices.DeleteFunc(j.comparison.Positions,
			func(s *study.Side) bool { return s.Name != chosen })
	}
	advised := slices.ContainsFunc(j.comparison.Sides(), func(s *study.Side) bool { return s.Ledger != nil })
	return j.finish(report.Compare(j.comparison, j.output.detail), advised)
}

// compare leaves the comparison nil where the site file has no positions.
func (j *job) compare() (err error) {
	if j.comparison == nil && len(j.Positions()) > 0 {
		j.comparison, err = j.Compare(j.Context.Context)
	}
	return err
}

// addComparison puts the positions in the workbook of an answer that is about something else.
func (j *job) addComparison(answer report.Answer) error {
	if j.output.workbook == "" || j.comparison != nil {
		return nil
	}
	err := j.compare()
	if j.comparison != nil {
		answer.WithComparison(j.comparison)
	}
	return err
}
