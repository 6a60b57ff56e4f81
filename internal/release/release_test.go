package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/version"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

var sample = contents{
	"optimise":  {data: []byte("code"), executable: true},
	"docs/a.md": {data: []byte("30°")},
	"docs/b.md": {},
	"LICENSE":   {},
}

func TestArchivesUnpack(t *testing.T) {
	packed, err := packZip(sample)
	must(t, err)
	zipped, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	must(t, err)
	if text, err := fs.ReadFile(zipped, "docs/a.md"); string(text) != "30°" || len(zipped.File) != len(sample) {
		t.Errorf("the zip gives %q, %v", text, err)
	}

	packed, err = packTar("top", sample)
	must(t, err)
	unpacker, err := gzip.NewReader(bytes.NewReader(packed))
	must(t, err)
	reader := tar.NewReader(unpacker)
	for _, want := range []struct {
		name, text string
		mode       int64
	}{{name: "top/LICENSE", mode: 0o644}, {name: "top/docs/a.md", text: "30°", mode: 0o644}, {name: "top/docs/b.md", mode: 0o644}, {name: "top/optimise", text: "code", mode: 0o755}} {
		header, err := reader.Next()
		must(t, err)
		text, err := io.ReadAll(reader)
		must(t, err)
		if header.Name != want.name || header.Mode != want.mode || string(text) != want.text ||
			header.ModTime.UTC().Year() != 2000 {
			t.Errorf("got %+v with %q, want %+v", header, text, want)
		}
	}
}

func TestAnArchiveHoldsTheManualAndTheLicences(t *testing.T) {
	t.Chdir(filepath.Join("..", ".."))
	files := contents{}
	must(t, files.addManual("."))
	must(t, files.addLicences("windows/amd64", program))
	for _, name := range []string{
		"README.md", "LICENSE", "docs/install.md", "examples/site.yaml", "examples/mill-gauge.csv", "licences/go/LICENSE",
		"licences/go.yaml.in/yaml/v4/NOTICE", "licences/gonum.org/v1/gonum/THIRD_PARTY_LICENSES/Cephes-LICENSE", "licences/golang.org/x/sys/LICENSE",
	} {
		if len(files[name].data) == 0 {
			t.Errorf("%s is missing", name)
		}
	}
	for name := range files {
		if strings.Contains(name, "chromedp") || strings.HasSuffix(name, "_test.go") {
			t.Errorf("%s serves only tests", name)
		}
	}
}

func TestAModuleWithoutALicenceStopsTheRelease(t *testing.T) {
	folder := t.TempDir()
	for _, name := range []string{"NOTICE", "license.go"} {
		must(t, os.WriteFile(filepath.Join(folder, name), nil, 0o600))
	}
	err := (contents{}).addLicence("example.com/bare", folder)
	if err == nil || !strings.Contains(err.Error(), "example.com/bare has no licence") {
		t.Errorf("got %v", err)
	}
}

func TestRefusals(t *testing.T) {
	out, known := filepath.Join(t.TempDir(), "dist"), version.Build{Version: "v1.0.0"}
	refuses := func(want string, names []string) {
		t.Helper()
		if err := release(out, names, known); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	refuses("module's root", nil)
	t.Chdir(filepath.Join("..", ".."))
	refuses("is no target", []string{"linux"})
}
