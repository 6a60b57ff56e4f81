package main

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/version"
	"github.com/fishrack/fishrack/internal/web"
)

// browser is the target of the workbench as one file, which goes by the name of web.
const browser target = "js/wasm"

const (
	worker   = "./internal/web/worker"
	pageName = "fishrack.html"
	// mostPageBytes keeps the file small enough for common mail servers.
	mostPageBytes = 15_000_000
)

// workbench builds the page that holds the whole program.
func workbench(build version.Build) ([]byte, error) {
	wasm, err := browser.compile(worker, build)
	if err != nil {
		return nil, err
	}
	goRoot, err := browser.goCommand("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	runtime, err := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, err
	}
	licences, err := licenceTexts()
	if err != nil {
		return nil, err
	}
	page, err := web.OneFile(web.Program{Wasm: wasm, Runtime: string(runtime), Licences: licences})
	if len(page) > mostPageBytes {
		return nil, fmt.Errorf("%s has %d bytes, and may have %d", pageName, len(page), mostPageBytes)
	}
	return page, err
}

// licenceTexts go into the page, since it is handed on by itself.
func licenceTexts() (string, error) {
	files := contents{}
	if err := files.add("", ".", "LICENSE"); err != nil {
		return "", err
	}
	if err := files.addLicences(browser, worker); err != nil {
		return "", err
	}
	var text strings.Builder
	for _, name := range slices.Sorted(maps.Keys(files)) {
		fmt.Fprintf(&text, "\n== %s ==\n\n%s", name, files[name].data)
	}
	return text.String(), nil
}
