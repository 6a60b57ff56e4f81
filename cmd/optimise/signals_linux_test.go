package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
)

// process is the command as a program of its own. TestMain has put it on the PATH.
func process(t *testing.T, args ...string) *exec.Cmd {
	return exec.CommandContext(t.Context(), "optimise", args...)
}

func TestServeEndsOnSIGTERMAndItsBrowserHearsSIGPIPE(t *testing.T) {
	folder := t.TempDir()
	seen := filepath.Join(folder, "seen")
	need(t, syscall.Mkfifo(seen, 0o600))
	browser := "#!/bin/sh\ngrep SigIgn /proc/self/status > '" + seen + "'\n"
	need(t, os.WriteFile(filepath.Join(folder, "xdg-open"), []byte(browser), 0o700))
	server := process(t, "serve", "--port", "0")
	server.Env = append(os.Environ(), "PATH="+folder+":"+os.Getenv("PATH"))
	need(t, server.Start())

	ignored, err := strconv.ParseUint(strings.Fields(read(t, seen))[1], 16, 64)
	need(t, err)
	if ignored&(1<<(syscall.SIGPIPE-1)) != 0 {
		t.Error("the browser starts with SIGPIPE ignored")
	}
	need(t, server.Process.Signal(syscall.SIGTERM))
	need(t, server.Wait())
}

func TestSIGTERMStopsTheWorkWithItsOwnCode(t *testing.T) {
	path := filepath.Join(t.TempDir(), "site.yaml")
	need(t, syscall.Mkfifo(path, 0o600))
	var stderr strings.Builder
	command := process(t, "--site", path)
	command.Stderr = &stderr
	need(t, command.Start())
	// Opening returns once the command reads its site file, and so listens for signals.
	pipe, err := os.OpenFile(path, os.O_WRONLY, 0)
	need(t, err)
	defer pipe.Close() //nolint:errcheck // never written

	need(t, command.Process.Signal(syscall.SIGTERM))
	exit, _ := errors.AsType[*exec.ExitError](command.Wait())
	if exit == nil || exit.ExitCode() != exitTerminated || !strings.Contains(stderr.String(), "optimise: terminated") {
		t.Errorf("it ends with %v, and says %q", exit, &stderr)
	}
}
