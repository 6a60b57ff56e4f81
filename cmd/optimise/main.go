// Command optimise finds the best fish-friendly bar rack for a hydropower intake.
// Run "optimise help" for its commands, or see docs/commands.md.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/fishrack/fishrack/internal/engine/front"
	"github.com/fishrack/fishrack/internal/read/flows"
	"github.com/fishrack/fishrack/internal/read/site"
	build "github.com/fishrack/fishrack/internal/version"
)

// Exit codes.
const (
	exitDone        = 0
	exitFailure     = 1
	exitBadInput    = 2
	exitNoAnswer    = 3
	exitInterrupted = 130
	exitTerminated  = 143
)

// usageError is a mistake on the command line.
type usageError string

func (e usageError) Error() string { return string(e) }

func usagef(format string, args ...any) error { return usageError(fmt.Sprintf(format, args...)) }

// errNoAnswer follows a result that has been printed, and that recommends nothing or holds a failing option.
var errNoAnswer = errors.New("no compliant answer")

func main() {
	os.Exit(run(untilSignalled(), os.Args[1:], os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	progress := startProgress(stderr)
	err := (&command{stdout: stdout, stderr: stderr, progress: progress}).run(ctx, args)
	progress.stop()

	var usage usageError
	var site *site.Error
	var record *flows.Error
	code, message := exitFailure, fmt.Sprint("optimise: ", err)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errNoAnswer):
		return exitNoAnswer
	case errors.Is(context.Cause(ctx), errTerminated):
		code, message = exitTerminated, "optimise: terminated"
	case errors.Is(err, context.Canceled):
		code, message = exitInterrupted, "optimise: interrupted"
	case errors.As(err, &usage), errors.Is(err, front.ErrTooLarge):
		code = exitBadInput
	case errors.As(err, &site), errors.As(err, &record):
		code, message = exitBadInput, err.Error() // it starts with the place, as editors expect
	}
	_, _ = fmt.Fprintln(stderr, message) // there is nowhere left to report a failure
	return code
}

func version() string { return build.Current().String() }
