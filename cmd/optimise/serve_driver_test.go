package main

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	chrome "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/cdproto/storage"
	"github.com/chromedp/chromedp"
)

// The window of a small laptop.
const windowWidth, windowHeight = 1366, 768

// visitor is a user at the workbench. An exception, or a breach of the content policy, fails the test.
type visitor struct {
	testing.TB
	ctx context.Context
}

func visit(t testing.TB, address string) visitor {
	t.Helper()
	ctx := chromium(t)
	// An earlier test's server may have had the same port.
	_, err := chromedp.Call(ctx, storage.ClearDataForOrigin, storage.ClearDataForOriginParams{
		Origin: strings.TrimSuffix(address, "/"), StorageTypes: "local_storage,indexeddb",
	})
	need(t, err)
	return visitor{TB: t, ctx: ctx}.newTab(address)
}

func (v visitor) newTab(address string) visitor {
	v.Helper()
	ctx, cancel := chromedp.NewContext(v.ctx)
	v.Cleanup(cancel)
	var complaints sync.Map
	need(v, chromedp.Listen(ctx, func(event any) {
		if e, ok := event.(*runtime.EventExceptionThrown); ok {
			complaints.Store(fmt.Sprintf("%s %+v", e.ExceptionDetails.Text, e.ExceptionDetails.Exception), true)
		} else if e, ok := event.(*log.EventEntryAdded); ok && e.Entry.Source == "security" {
			complaints.Store(e.Entry.Text, true)
		}
	}))
	v.Cleanup(func() {
		for complaint := range complaints.Range {
			v.Errorf("the browser saw: %s", complaint)
		}
	})
	tab := visitor{TB: v.TB, ctx: ctx}
	tab.do(chromedp.EmulateViewport(windowWidth, windowHeight), chromedp.Navigate(address))
	return tab
}

// do acts, and waits until the page has nothing in hand.
func (v visitor) do(actions ...chromedp.Action[chromedp.Void]) {
	v.Helper()
	need(v, chromedp.Do(v.ctx, actions...))
	script[bool](v, `new Promise(done => {
		(function look() {
			const main = document.querySelector("main");
			main?.dispatchEvent(new Event("scroll")); // the details then wait for no pause
			if (main?.ariaBusy === "false") done(true);
			else setTimeout(look, 5);
		})();
	})`)
}

func script[T any](v visitor, text string) T {
	v.Helper()
	value, err := chromedp.Run(v.ctx, chromedp.Evaluate[T](text, chromedp.EvalAwaitPromise))
	need(v, err)
	return value
}

func field(key string) string { return fmt.Sprintf("[id=%q]", key) }

// on runs a script with e as the element that a selector finds.
func on[T any](v visitor, selector, expression string) T {
	v.Helper()
	return script[T](v, fmt.Sprintf("(e => %s)(document.querySelector(%q))", expression, selector))
}

func (v visitor) text(selector string) string {
	v.Helper()
	return strings.ReplaceAll(on[string](v, selector, `e.matches("input") ? e.value : e.textContent`), "\u00a0", " ")
}

func (v visitor) sees(selector, want string) {
	v.Helper()
	if got := v.text(selector); !strings.Contains(got, want) {
		v.Fatalf("%s has %q, want %q in it", selector, got, want)
	}
}

// keys goes to a control, and types over what it holds.
func (v visitor) keys(selector, keys string) {
	v.Helper()
	if !on[bool](v, selector, "(e.focus(), e.select?.(), e === document.activeElement)") {
		v.Fatalf("the keyboard cannot reach %s", selector)
	}
	v.do(chromedp.KeyEvent(keys))
}

func (v visitor) press(selector string) { v.Helper(); v.keys(selector, "\r") }

// drop lets files go over the page.
func (v visitor) drop(paths ...string) {
	v.Helper()
	data := &input.DragData{Items: []*input.DragDataItem{}, DragOperationsMask: 1}
	for _, path := range paths {
		path, err := filepath.Abs(path)
		need(v, err)
		data.Files = append(data.Files, path)
	}
	script[bool](
		v,
		`window.dropped = new Promise(done => addEventListener("drop", () => done(true), {once: true})), true`,
	)
	for _, step := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		_, err := chromedp.Call(
			v.ctx,
			input.DispatchDragEvent,
			input.DispatchDragEventParams{Type: step, X: 800, Y: 400, Data: data},
		)
		need(v, err)
	}
	script[bool](v, "window.dropped")
	v.do()
}

// download presses a button, and gives the path of what the browser has saved.
func (v visitor) download(selector, folder string) string {
	v.Helper()
	ctx, cancel := context.WithCancel(v.ctx)
	defer cancel()
	saved := make(chan string, 1)
	need(v, chromedp.ListenBrowser(ctx, func(event any) {
		if e, ok := event.(*chrome.EventDownloadProgress); ok && e.State == "completed" && len(saved) == 0 {
			saved <- filepath.Join(folder, e.GUID)
		}
	}))
	_, err := chromedp.CallBrowser(
		ctx,
		chrome.SetDownloadBehavior,
		chrome.SetDownloadBehaviorParams{Behavior: "allowAndName", DownloadPath: folder, EventsEnabled: new(true)},
	)
	need(v, err)
	v.press(selector)
	select {
	case path := <-saved:
		return path
	case <-ctx.Done():
		v.Fatalf("nothing was saved: %s", v.text("#notice"))
		return ""
	}
}
