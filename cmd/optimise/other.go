package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study/validation"
	"github.com/fishrack/fishrack/internal/write/atomicfile"
	"github.com/fishrack/fishrack/internal/write/report"
)

func (c *command) validate(ctx *cli.Context) error {
	out, err := c.output(ctx)
	if err != nil {
		return err
	}
	return out.deliver(ctx.Context, report.Validate(validation.Run()))
}

func (c *command) init(ctx *cli.Context) error {
	system, err := choice(ctx, "units", message.SI, message.US)
	if err != nil {
		return err
	}
	path := cmp.Or(ctx.Args().First(), "site.yaml")
	err = atomicfile.Create(path, []byte(site.Template(system)))
	switch {
	case errors.Is(err, fs.ErrExist):
		return usagef("%s exists already, and is left as it is; give another name, as in: optimise init new-site.yaml", path)
	case err != nil:
		return fmt.Errorf("%w; check that the folder exists and may be written to", err)
	}
	typed := path
	if strings.Contains(path, " ") {
		typed = `"` + path + `"`
	}
	_, err = fmt.Fprintf(c.stdout, "Wrote %s, a made-up site. Put in your own figures, then run: optimise --site %s\n", path, typed)
	return err
}
