package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"runtime/debug"

	opener "github.com/pkg/browser"
	"github.com/urfave/cli/v2"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/web"
)

// usualPort is always the same, since a browser keeps what was entered by the address.
const usualPort = 8417

// serveCommand takes those of the site's flags that the workbench has fields for.
func (c *command) serveCommand(siteFlags []cli.Flag) *cli.Command {
	return &cli.Command{
		Name: "serve", Usage: "the workbench, in a browser", Action: c.serve,
		Flags: append(siteFlags,
			textFlag("port", fmt.Sprint(usualPort), "the `PORT` of 127.0.0.1 to listen on; 0 takes a free one"),
			switchFlag("no-open", "print the address, and leave the browser alone")),
	}
}

func (c *command) serve(ctx *cli.Context) error {
	port, badPort := whole(ctx, "port", 0, 65535)
	voice, badVoice := chooseVoice(ctx)
	if err := cmp.Or(badPort, badVoice); err != nil {
		return err
	}
	start, err := opening(ctx, voice)
	if err != nil {
		return err
	}
	c.progress.stop()
	listener, err := c.listen(int(port), ctx.IsSet("port"))
	if err != nil {
		return err
	}
	address := "http://" + listener.Addr().String() + "/"
	if _, err := fmt.Fprintln(c.stdout, address); err != nil {
		return errors.Join(fmt.Errorf("cannot print the address: %w", err), listener.Close())
	}
	c.remark("The workbench is at that address, for this machine alone. Ctrl-C stops it.")
	if !ctx.Bool("no-open") {
		go func() { // some openers return only when the browser closes
			opener.Stdout, opener.Stderr = nil, nil
			if opener.OpenURL(address) != nil {
				c.remark("No browser could be opened; open the address yourself.")
			}
		}()
	}
	// An answer makes much garbage and keeps little, so collecting less often makes it quicker.
	defer debug.SetGCPercent(debug.SetGCPercent(400))
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(1 << 30))
	return web.New(start).Serve(ctx.Context, listener)
}

// remark ignores a failed write, since the workbench runs all the same.
func (c *command) remark(text string) { _, _ = fmt.Fprintln(c.stderr, text) }

// listen keeps to a port that the user chose, and otherwise falls back on a free one.
func (c *command) listen(port int, chosen bool) (net.Listener, error) {
	listener, err := web.Listen(port)
	switch {
	case err == nil:
		return listener, nil
	case chosen:
		return nil, fmt.Errorf("port %d is in use or not allowed (%w); "+
			"stop what uses it, or give another --port; 0 takes a free one", port, errors.Unwrap(err))
	}
	c.remark(fmt.Sprintf("Port %d is in use, so a free one is taken. "+
		"What you entered at the usual address does not come along.", port))
	return web.Listen(0)
}

// opening reads the site file and the files that it names: the only files that the workbench ever reads.
func opening(ctx *cli.Context, voice *message.Voice) (web.Start, error) {
	file, err := site.Open(ctx.Context, ctx.String("site"), overrides(ctx))
	start := web.Start{Site: file, Language: voice.Language, Units: voice.Units}
	if !ctx.IsSet("lang") {
		start.Language = cmp.Or(message.Language(file.Draft["report.language"]), start.Language)
	}
	if !ctx.IsSet("units") {
		start.Units = cmp.Or(message.System(file.Draft["report.units"]), start.Units)
	}
	if err == nil && file.FlowPath != "" {
		start.Gauge, err = readData(file.FlowPath)
	}
	start.Surveys = map[string][]byte{}
	for name, path := range file.LengthPaths {
		if err == nil {
			start.Surveys[name], err = readData(path)
		}
	}
	return start, err
}

func readData(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // only read
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, &flows.Error{File: path, Cause: "this is a directory", Mend: "name a file in it"}
	}
	content, err := io.ReadAll(io.LimitReader(file, flows.MaxMemoryBytes+1))
	if len(content) > flows.MaxMemoryBytes {
		return nil, &flows.Error{
			File:  path,
			Cause: fmt.Sprintf("the file is larger than the workbench's limit of %d MiB", flows.MaxMemoryBytes>>20),
			Mend:  "export one station, a shorter period or daily means",
		}
	}
	return content, err
}
