package main

import (
	"flag"
	"io"
	"sync"
	"testing"

	"github.com/urfave/cli/v2"
)

// sharedFlag lets several apps parse at once. urfave/cli gives them all one flag for help and one for the
// version, and writes to those whenever it parses. The program has one app, but the tests run many side by side.
type sharedFlag struct {
	*cli.BoolFlag
	mutex sync.Mutex
}

func (f *sharedFlag) Apply(set *flag.FlagSet) error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.BoolFlag.Apply(set)
}

func guardSharedFlags() {
	for _, global := range []*cli.Flag{&cli.HelpFlag, &cli.VersionFlag} {
		plain, _ := (*global).(*cli.BoolFlag)
		*global = &sharedFlag{BoolFlag: plain}
	}
}

// Under the race detector, this finds any other state that the apps share.
func TestCommandsParseSideBySide(t *testing.T) {
	var runs sync.WaitGroup
	for range 40 {
		for _, args := range [][]string{{"--Q", "x"}, {"check", "--Q", "x"}} {
			runs.Go(func() {
				if code := run(t.Context(), args, io.Discard, io.Discard); code != 2 {
					t.Errorf("%v exits with %d, want 2", args, code)
				}
			})
		}
	}
	runs.Wait()
}
