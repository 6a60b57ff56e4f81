//go:build js && wasm

// Command worker is the workbench's server as WebAssembly, for the form that is one file.
// assets/onefile/worker.js starts it, and hands it each request of the page.
package main

import (
	"bytes"
	"net/http"
	"runtime/debug"
	"syscall/js"

	"github.com/fishrack/fishrack/internal/web"
)

func main() {
	// An answer makes much garbage and keeps little, so collecting less often makes it quicker.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(1 << 30)
	handler := web.New(web.Start{}).Handler()
	js.Global().Call("serve", js.FuncOf(func(_ js.Value, args []js.Value) any {
		address, done := args[0].String(), args[2]
		body := make([]byte, args[1].Length())
		js.CopyBytesToGo(body, args[1])
		// A function that JavaScript calls may not wait for other goroutines.
		go func() {
			reply := post(handler, address, body)
			content := js.Global().Get("Uint8Array").New(reply.Len())
			js.CopyBytesToJS(content, reply.Bytes())
			done.Invoke(reply.status, reply.header.Get("Content-Type"), content)
		}()
		return nil
	}))
	select {}
}

func post(handler http.Handler, address string, body []byte) *response {
	reply := &response{header: http.Header{}, status: http.StatusOK}
	request, err := http.NewRequest(http.MethodPost, address, bytes.NewReader(body)) //nolint:noctx // it is never sent
	if err != nil {
		reply.status = http.StatusBadRequest
		return reply
	}
	handler.ServeHTTP(reply, request)
	return reply
}

// response keeps what a handler writes.
type response struct {
	bytes.Buffer
	header http.Header
	status int
}

func (r *response) Header() http.Header { return r.header }

func (r *response) WriteHeader(status int) { r.status = status }
