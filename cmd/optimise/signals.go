package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"
)

// errTerminated is the cause of a context that SIGTERM has ended.
var errTerminated = errors.New("terminated")

// untilSignalled gives a context that Ctrl-C or SIGTERM ends. A second signal ends the process at once.
func untilSignalled() context.Context {
	// A write to a closed pipe must give an error. The signal is caught and not ignored,
	// since a program that we start, such as the browser, would go on ignoring it.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)

	ctx, cancel := context.WithCancelCause(context.Background())
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		received := <-signals
		signal.Stop(signals)
		if received == syscall.SIGTERM {
			cancel(errTerminated)
		}
		cancel(nil)
	}()
	return ctx
}
