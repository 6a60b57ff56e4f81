package main

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/web"
)

func need(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// serving runs the command on a free port. The end of the test stops it as Ctrl-C does, which must give exit code 0.
func serving(t testing.TB, args ...string) (address string) {
	t.Helper()
	ctx, interrupt := context.WithCancel(t.Context())
	out, stdout := io.Pipe()
	var stderr bytes.Buffer
	code := make(chan int, 1)
	go func() {
		code <- run(ctx, append([]string{"serve", "--no-open", "--port", "0"}, args...), stdout, &stderr)
		_ = stdout.Close()
	}()
	t.Cleanup(func() {
		if interrupt(); <-code != exitDone {
			t.Errorf("serve has failed: %s", &stderr)
		}
	})
	return addressIn(t, out)
}

// addressIn reads the first line that serve prints.
func addressIn(t testing.TB, out io.Reader) string {
	t.Helper()
	line, _ := bufio.NewReader(out).ReadString('\n')
	if !regexp.MustCompile(`^http://127\.0\.0\.1:\d+/\n$`).MatchString(line) {
		t.Fatalf("serve prints %q", line)
	}
	return strings.TrimSpace(line)
}

func TestServeOpensWithItsSiteAndFlags(t *testing.T) {
	address := serving(t, "--site", example("mill"), "--Q", "2.5", "--units", "us")
	response, err := http.Get(address)
	need(t, err)
	page, err := io.ReadAll(response.Body)
	need(t, err)
	need(t, response.Body.Close())
	for _, want := range []string{`"plant.discharge":"2.5"`, `"units":"us"`, `"flows.file":"mill-gauge.csv"`} {
		if !strings.Contains(strings.ReplaceAll(string(page), "&#34;", `"`), want) {
			t.Errorf("the page lacks %s", want)
		}
	}
}

func TestServeRefusesBadInput(t *testing.T) {
	folder := t.TempDir()
	for _, args := range [][]string{
		{"--port", "70000"},
		{"--port", "0", "--Q", "much"},
		{"--port", "0", "--site", write(t, folder, "a.yaml", "plant: {dischrge: 3}")},
		{"--port", "0", "--site", write(t, folder, "b.yaml", "flows: {file: absent.csv}")},
	} {
		optimise(t, exitBadInput, append([]string{"serve", "--no-open"}, args...)...)
	}
}

func TestServeAtABusyPort(t *testing.T) {
	busy, err := web.Listen(0)
	need(t, err)
	defer busy.Close() //nolint:errcheck // never used
	port := busy.Addr().(*net.TCPAddr).Port
	var stderr bytes.Buffer
	code := run(t.Context(), []string{"serve", "--no-open", "--port", fmt.Sprint(port)}, io.Discard, &stderr)
	if code != exitFailure || !strings.Contains(stderr.String(), fmt.Sprintf("port %d is in use", port)) ||
		!strings.Contains(stderr.String(), "another --port") {
		t.Errorf("it exits with %d: %s", code, &stderr)
	}
	other, err := (&command{stderr: &stderr}).listen(port, false)
	need(t, err)
	if need(t, other.Close()); !strings.Contains(stderr.String(), "a free one is taken") {
		t.Errorf("a port that the user did not choose gives: %s", &stderr)
	}
}
