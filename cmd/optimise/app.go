package main

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
)

// command is one run of the program.
type command struct {
	stdout, stderr io.Writer
	progress       *progress
}

func textFlag(name, value, usage string, aliases ...string) cli.Flag {
	return &cli.StringFlag{Name: name, Value: value, Usage: usage, Aliases: aliases}
}

func switchFlag(name, usage string) cli.Flag {
	return &cli.BoolFlag{Name: name, Usage: usage, DisableDefaultText: true}
}

// Numbers are text flags too: the library would accept NaN, and read 010 as 8.
func (c *command) app() *cli.App {
	voice := []cli.Flag{
		textFlag("lang", string(message.DefaultLanguage), "`LANGUAGE` of all but JSON and CSV, by its code"),
		textFlag("units", string(message.SI), "`SYSTEM` of units of all but JSON and CSV: si or us"),
	}
	output := append([]cli.Flag{
		textFlag("format", "table", "`FORMAT` of the output: table, json, csv or markdown"),
		textFlag("table", "", "with --format csv, print only the table of this `NAME`"),
		textFlag("xlsx", "", "also write the tables to the workbook `FILE.xlsx`"),
	}, voice...)
	input := append([]cli.Flag{textFlag("site", "", "the site `FILE`; optimise init writes one")}, keyFlags()...)
	input = append(input, textFlag("position", "", "work under the terms of the site file's position of this `NAME`"))
	site := slices.Concat(input, []cli.Flag{
		switchFlag("brief", "show the verdict alone"),
		switchFlag("full", "show all that there is"),
		textFlag("method", "auto", "search `METHOD`: auto, hybrid, genetic, nelder-mead or exhaustive"),
		textFlag("seed", "1", "seed `N` of the genetic search and the scenarios"),
		switchFlag("experimental", "let families that are not proven win"),
		textFlag("report", "", "also write the whole study as the page `FILE.html`"),
		textFlag("dxf", "", "also write the rack's drawings for CAD to `FILE.dxf`"),
	}, output)
	app := &cli.App{
		Name: "optimise", HelpName: "optimise", Version: version(),
		Usage:     "rank the fish-friendly racks for a hydropower intake, and advise one",
		UsageText: "optimise --Q 50 --site site.yaml\noptimise --Q 50 --width 16 --depth 4\noptimise COMMAND [options]",
		Description: "Exit codes: 0 done; 1 a failure of the program or of I/O; 2 bad input or usage;\n" +
			"3 nothing can be advised, or check found a named option that fails.",
		Flags: site, Action: c.rank,
		Commands: []*cli.Command{
			{
				Name: "pareto", Usage: "the trade-offs between energy, capital and gap, and the price of each criterion", Action: c.pareto,
				Flags: append(slices.Clip(site), switchFlag("all", "print every point of the front")),
			},
			{
				Name: "compare", Usage: "the site file's positions side by side, and the price of each term that differs",
				Action: c.compare, Flags: site,
			},
			{Name: "check", Usage: "evaluate the existing rack and the named options, with no search", Action: c.check, Flags: site},
			{
				Name: "risk", Usage: "how sure the ranking is", Action: c.risk,
				Flags: append(slices.Clip(site),
					textFlag("scenarios", fmt.Sprint(study.DefaultScenarios), "`N` scenarios for the intervals"),
					textFlag("regret-scenarios", fmt.Sprint(study.DefaultRegretScenarios), "`N` scenarios in which the whole space is swept")),
			},
			c.flowsCommand(output),
			{Name: "validate", Usage: "the formulas beside the published measurements", Action: c.validate, Flags: output},
			c.serveCommand(slices.Concat(input, voice)),
			{
				Name: "init", Usage: "write a commented site file that runs; never overwrites", ArgsUsage: "[FILE]", Action: c.init,
				Flags: []cli.Flag{textFlag("units", string(message.SI), "`SYSTEM` of units: si, or us with inch stock sizes")},
			},
		},
		HideHelpCommand: true, // arrange turns "help COMMAND" into "COMMAND --help"
		Writer:          c.stdout, ErrWriter: c.stderr,
		ExitErrHandler: func(*cli.Context, error) {},
		OnUsageError:   func(_ *cli.Context, err error, _ bool) error { return usagef("%v; see optimise help", err) },
	}
	for _, sub := range app.Commands {
		sub.HideHelpCommand, sub.OnUsageError = true, app.OnUsageError
	}
	return app
}

func (c *command) run(ctx context.Context, args []string) error {
	app := c.app()
	arranged, err := arrange(app, args)
	if err != nil {
		return err
	}
	return app.RunContext(ctx, append([]string{app.Name}, arranged...))
}
