package main

import (
	"cmp"
	"math"

	"github.com/urfave/cli/v2"
	"golang.org/x/sync/errgroup"

	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/drawing"
	"github.com/fishrack/fishrack/internal/write/page"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/search"
)

// Limits on the scenarios, which are all held in memory.
const maxScenarios, maxRegretScenarios = 1_000_000, 10_000

// job is a command about one site. It works each answer out once, for the output and the page.
type job struct {
	*cli.Context
	*study.Study
	output                     *output
	scenarios, regretScenarios int // only the risk command shows the regret

	ranking    *study.Ranking
	tradeoff   *study.Tradeoff
	risk       *study.Risk
	comparison *study.Comparison
}

func (c *command) open(ctx *cli.Context) (*job, error) {
	if !ctx.IsSet("site") && !ctx.IsSet("Q") && !ctx.IsSet("width") && !ctx.IsSet("depth") {
		return nil, usagef("give --site FILE, or --Q, --width and --depth; optimise init writes a site file, and optimise help says more")
	}
	method, badMethod := choice(ctx, "method", search.Auto, search.Hybrid, search.Genetic, search.NelderMead, search.Exhaustive)
	seed, badSeed := whole(ctx, "seed", 0, math.MaxUint64)
	out, badOutput := c.output(ctx)
	if err := cmp.Or(badMethod, badSeed, badOutput); err != nil {
		return nil, err
	}
	c.progress.report("reading the site", 0, 0)
	path := ctx.String("site")
	p, err := site.Load(ctx.Context, path, overrides(ctx))
	if err != nil {
		return nil, err
	}
	if err := out.spare(append(p.Paths(), path)...); err != nil {
		return nil, err
	}
	if !ctx.IsSet("lang") {
		out.voice.Language = p.Report.Language
	}
	if !ctx.IsSet("units") {
		out.voice.Units = p.Report.Units
	}
	s, err := study.New(p, study.Settings{Method: method, Seed: seed, Experimental: ctx.Bool("experimental"), Progress: c.progress.report})
	return &job{Context: ctx, Study: s, output: out, scenarios: study.DefaultScenarios}, err
}

// keyFlags are those that stand for keys of the site file.
func keyFlags() []cli.Flag {
	var flags []cli.Flag
	for _, f := range site.Flags() {
		flags = append(flags, textFlag(f.Names[0], "", f.Usage, f.Names[1:]...))
	}
	return flags
}

func overrides(ctx *cli.Context) site.Overrides {
	given := site.Overrides{}
	if name := ctx.String("position"); name != "" {
		given[site.PositionFlag] = name
	}
	for _, f := range site.Flags() {
		if text := ctx.String(f.Names[0]); text != "" {
			given[f.Key] = text
		}
	}
	return given
}

func (j *job) rank() (err error) {
	if j.ranking == nil {
		j.ranking, err = j.Rank(j.Context.Context)
	}
	return err
}

func (j *job) trade() (err error) {
	if j.tradeoff == nil {
		j.tradeoff, err = j.Tradeoff(j.Context.Context)
	}
	return err
}

func (j *job) weigh() (err error) {
	if err = j.rank(); err == nil && j.risk == nil {
		j.risk, err = j.ranking.Risk(j.Context.Context, j.scenarios, j.regretScenarios)
	}
	return err
}

// finish delivers an answer, with the files that were asked for.
func (j *job) finish(answer report.Answer, answered bool) error {
	if err := j.addComparison(answer); err != nil {
		return err
	}
	var files []file
	for _, wanted := range []struct {
		path string
		make func() ([]byte, error)
	}{{j.output.page, j.page}, {j.output.drawing, j.drawing}} {
		if wanted.path == "" {
			continue
		}
		content, err := wanted.make()
		if err != nil {
			return err
		}
		files = append(files, file{path: wanted.path, content: content})
	}
	if err := j.output.deliver(j.Context.Context, answer, files...); err != nil || answered {
		return err
	}
	return errNoAnswer
}

func (j *job) page() ([]byte, error) {
	// Each of these sets fields of its own.
	var work errgroup.Group
	work.Go(j.weigh)
	work.Go(j.trade)
	work.Go(j.compare)
	if err := work.Wait(); err != nil {
		return nil, err
	}
	return page.Render(j.risk, j.tradeoff, j.comparison, page.Origin{Overridden: j.overridden()}, j.output.voice)
}

func (j *job) drawing() ([]byte, error) {
	if err := j.rank(); err != nil {
		return nil, err
	}
	return drawing.DXF(j.Study, j.ranking.Subject(), j.output.voice), nil
}

// overridden gives the keys of the inputs that flags have set.
func (j *job) overridden() []string {
	var keys []string
	for key := range overrides(j.Context) {
		keys = append(keys, string(key))
	}
	return keys
}

func (c *command) rank(ctx *cli.Context) error {
	j, err := c.open(ctx)
	if err == nil {
		err = j.rank()
	}
	if err != nil {
		return err
	}
	return j.finish(report.Ranking(j.ranking, j.output.detail), j.ranking.Verdict.Action != study.None)
}

func (c *command) pareto(ctx *cli.Context) error {
	j, err := c.open(ctx)
	if err == nil {
		err = j.trade()
	}
	if err == nil && len(j.tradeoff.Front) == 0 {
		err = j.rank()
	}
	if err != nil {
		return err
	}
	return j.finish(report.Pareto(j.tradeoff, j.ranking, ctx.Bool("all"), j.output.detail), len(j.tradeoff.Front) > 0)
}

func (c *command) check(ctx *cli.Context) error {
	j, err := c.open(ctx)
	if err != nil {
		return err
	}
	if j.Existing == nil && len(j.Named) == 0 {
		return usagef("there is nothing to check; give the site file an existing rack, or options")
	}
	compliant := true
	for _, o := range j.Named {
		compliant = compliant && o.Compliant()
	}
	return j.finish(report.Check(j.Study, j.output.detail), compliant)
}

func (c *command) risk(ctx *cli.Context) error {
	scenarios, badScenarios := whole(ctx, "scenarios", 10, maxScenarios)
	regretScenarios, badRegret := whole(ctx, "regret-scenarios", 1, maxRegretScenarios)
	if err := cmp.Or(badScenarios, badRegret); err != nil {
		return err
	}
	j, err := c.open(ctx)
	if err != nil {
		return err
	}
	j.scenarios, j.regretScenarios = int(scenarios), int(regretScenarios)
	if err := j.weigh(); err != nil {
		return err
	}
	return j.finish(report.Risk(j.risk, j.output.detail), j.ranking.Verdict.Action != study.None)
}
