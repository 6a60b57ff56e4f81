package main

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// shared is the one browser of all the tests, since starting it takes longer than most of them.
var shared sharedBrowser

type sharedBrowser struct {
	once sync.Once
	ctx  context.Context
	err  error
	stop []context.CancelFunc
}

// unseen lists features that draw the browser's own window or start spare processes. No page depends on them.
var unseen = []string{
	"Translate", "BlinkGenPropertyTrees", "SpareRendererForSitePerProcess", "PreloadTopChromeWebUI", "InitialWebUI",
	"WebUIReloadButton", "WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup",
	"BackForwardCache", "RenderDocument", "ProactivelySwapBrowsingInstance", "OptimizationHints", "PaintHolding",
}

func (s *sharedBrowser) start(program string) {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(program),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-component-extensions-with-background-pages", true),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-gpu", true),
		chromedp.Flag("disable-software-rasterizer", true),
		chromedp.Flag("disable-features", strings.Join(unseen, ",")),
	)
	allocator, stopProcess := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, stopBrowser := chromedp.NewContext(allocator, chromedp.WithNewWindow(false))
	s.ctx, s.stop = ctx, []context.CancelFunc{stopBrowser, stopProcess}
	s.err = chromedp.Do(ctx)
}

func (s *sharedBrowser) end() {
	for _, stop := range s.stop {
		stop()
	}
}

// chromium gives the context from which a test opens its tabs.
func chromium(t testing.TB) context.Context {
	t.Helper()
	program := chromiumProgram()
	if program == "" && os.Getenv("FISHRACK_NEED_CHROMIUM") != "" {
		t.Fatal("Chromium is not on the PATH, and FISHRACK_NEED_CHROMIUM is set")
	}
	if program == "" {
		t.Skip("Chromium is not on the PATH; install it, or name it in FISHRACK_CHROMIUM, to test the pages")
	}
	shared.once.Do(func() { shared.start(program) })
	need(t, shared.err)
	ctx, cancel := context.WithTimeout(shared.ctx, 5*time.Minute)
	t.Cleanup(cancel)
	return ctx
}

func chromiumProgram() string {
	for _, name := range []string{os.Getenv("FISHRACK_CHROMIUM"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}
