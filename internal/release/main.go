// Command release builds the archives that users download. Run it from the module's root:
//
//	go run ./internal/release [-out FOLDER] [web] [OS/ARCH ...]
//
// The target web is the workbench as one file, which each archive holds too.
// The same source and the same Go give the same bytes.
package main

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/version"
	"github.com/fishrack/fishrack/internal/write/atomicfile"
)

const (
	program = "./cmd/optimise"
	stamped = "github.com/fishrack/fishrack/internal/version"
)

// target is a system and a processor, as in linux/amd64.
type target string

var targets = []target{"windows/amd64", "windows/arm64", "darwin/amd64", "darwin/arm64", "linux/amd64", "linux/arm64"}

func (t target) split() (system, processor string) {
	system, processor, _ = strings.Cut(string(t), "/")
	return system, processor
}

func main() {
	out := flag.String("out", "dist", "the `folder` to write to")
	flag.Parse()
	if err := release(*out, flag.Args(), version.Current()); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(out string, names []string, build version.Build) error {
	for _, name := range names {
		if name != "web" && !slices.Contains(targets, target(name)) {
			return fmt.Errorf("%q is no target; use web, or some of %s", name, targets)
		}
	}
	if _, err := os.Stat(program); err != nil {
		return fmt.Errorf("%w; run this from the module's root", err)
	}
	if build.Version == "" {
		fmt.Fprintln(os.Stderr,
			"release: the version is unknown; for archives to hand out, use go run in a git checkout")
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var sums []byte
	write := func(name string, content []byte) error {
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(content), name)
		fmt.Println(filepath.Join(out, name))
		return atomicfile.Replace(filepath.Join(out, name), content)
	}
	page, err := workbench(build)
	if err == nil {
		err = write(pageName, page)
	}
	if err != nil {
		return fmt.Errorf("web: %w", err)
	}
	for _, t := range targets {
		if len(names) > 0 && !slices.Contains(names, string(t)) {
			continue
		}
		name, archive, err := t.archive(build, page)
		if err == nil {
			err = write(name, archive)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", t, err)
		}
	}
	return atomicfile.Replace(filepath.Join(out, "SHA256SUMS"), sums)
}

func (t target) archive(build version.Build, page []byte) (name string, archive []byte, err error) {
	system, processor := t.split()
	known := strings.Replace(system, "darwin", "macos", 1)
	folder := strings.Join([]string{"fishrack", cmp.Or(build.Version, "unknown"), known, processor}, "_")
	compiled, err := t.compile(program, build)
	if err != nil {
		return "", nil, err
	}
	files := contents{pageName: {data: page}}
	if err := errors.Join(files.addManual("."), files.addLicences(t, program)); err != nil {
		return "", nil, err
	}
	if system == "windows" {
		files["optimise.exe"] = file{data: compiled, executable: true}
		archive, err = packZip(files)
		return folder + ".zip", archive, err
	}
	files["optimise"] = file{data: compiled, executable: true}
	archive, err = packTar(folder, files)
	return folder + ".tar.gz", archive, err
}

func (t target) compile(command string, build version.Build) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "fishrack")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }() // a leftover does no harm
	path := filepath.Join(scratch, "optimise")
	flags := fmt.Sprintf("-s -w -buildid= -X %[1]s.releaseVersion=%[2]s -X %[1]s.releaseCommit=%[3]s",
		stamped, build.Version, build.Commit)
	_, err = t.goCommand("build", "-trimpath", "-buildvcs=false", "-ldflags", flags, "-o", path, command)
	if err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}

// goCommand overrides the builder's own settings, which could tie a binary to newer processors.
func (t target) goCommand(args ...string) (string, error) {
	system, processor := t.split()
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+processor,
		"CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0", "GOWASM=", "GOFLAGS=-mod=readonly", "GOWORK=off")
	command.Stderr = os.Stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(out)), nil
}
