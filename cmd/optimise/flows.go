package main

import (
	"github.com/urfave/cli/v2"

	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/flows/settings"
	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/write/report"
)

// flowSettings are the reader's settings, each of which is a flag.
var flowSettings = []struct {
	setting      refusal.Setting
	value, usage string
}{
	{setting: settings.Unit, usage: "`UNIT` of the flows, such as m3/s, l/s or cfs"},
	{setting: settings.Column, usage: "the discharge `COLUMN`: a heading, a number or a letter"},
	{setting: settings.Station, usage: "one `STATION` of several"},
	{setting: settings.Sheet, usage: "a workbook's `SHEET` or an archive's file, by name or number; all joins them"},
	{setting: settings.Where, usage: "only the rows that fit `COLUMN=PATTERN`, in which * is any text; part several with ;"},
	{setting: settings.Missing, usage: "further `MARKS` of missing values, such as -1,8888; none infers no mark"},
	{setting: settings.TimeColumns, usage: "the `COLUMNS` of the dates, such as month=2,day=3,year=4"},
	{setting: settings.Start, usage: "the `DATE` of the first of daily values that have no dates"},
	{setting: settings.DateOrder, usage: "`ORDER` of the dates: dmy or mdy"},
	{setting: settings.Decimal, usage: "decimal `MARK`: point or comma"},
	{setting: settings.Exceedance, usage: "`SCALE` of a duration curve: percent, fraction or days"},
	{setting: settings.Scale, value: "1", usage: "`FACTOR` on every flow"},
}

func (c *command) flowsCommand(output []cli.Flag) *cli.Command {
	var flags []cli.Flag
	for _, s := range flowSettings {
		flags = append(flags, textFlag(string(s.setting), s.value, s.usage))
	}
	return &cli.Command{
		Name: "flows", Usage: "what a gauge file holds, as it was understood", ArgsUsage: "FILE", Action: c.flows,
		Flags: append(flags, output...),
	}
}

func (c *command) flows(ctx *cli.Context) error {
	path := ctx.Args().First()
	if path == "" {
		return usagef("flows needs a file, as in: optimise flows gauge.csv")
	}
	var options flows.Options
	for _, s := range flowSettings {
		var err error
		if options, err = options.With(s.setting, ctx.String(string(s.setting))); err != nil {
			return usagef("%v", err)
		}
	}
	out, err := c.output(ctx)
	if err == nil {
		err = out.spare(path)
	}
	if err != nil {
		return err
	}
	c.progress.report("reading the flows", 0, 0)
	record, err := flows.Read(ctx.Context, path, options)
	if err != nil {
		return err
	}
	return out.deliver(ctx.Context, report.Flows(path, record))
}
