package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
)

type file struct {
	data       []byte
	executable bool
}

// contents holds the files of an archive by their paths, with forward slashes.
type contents map[string]file

// add copies a file or a whole folder of root to below a prefix. It leaves out tests and hidden files.
func (c contents) add(prefix, root, name string) error {
	tree := os.DirFS(root)
	return fs.WalkDir(tree, name, func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasSuffix(name, "_test.go") || strings.HasPrefix(entry.Name(), ".") {
			return err
		}
		data, err := fs.ReadFile(tree, name)
		c[path.Join(prefix, name)] = file{data: data}
		return err
	})
}

func (c contents) addManual(root string) error {
	var err error
	for _, name := range []string{"README.md", "LICENSE", "docs", "examples"} {
		err = errors.Join(err, c.add("", root, name))
	}
	return err
}

// addLicences adds those of Go, and of every module that a command links for the target.
func (c contents) addLicences(t target, command string) error {
	goRoot, err := t.goCommand("env", "GOROOT")
	if err != nil {
		return err
	}
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}"
	linked, err := t.goCommand("list", "-deps", "-f", format, command)
	if err != nil {
		return err
	}
	folders := map[string]string{"go": goRoot}
	for line := range strings.SplitSeq(linked, "\n") {
		if module, folder, ok := strings.Cut(line, " "); ok {
			folders[module] = folder
		}
	}
	for module, folder := range folders {
		err = errors.Join(err, c.addLicence(module, folder))
	}
	return err
}

var (
	licenceName = regexp.MustCompile(`(?i)licen[cs]e|^copying`)
	noticeName  = regexp.MustCompile(`(?i)^(notice|patents|authors)`)
)

func (c contents) addLicence(module, folder string) error {
	entries, err := os.ReadDir(folder)
	found := false
	for _, entry := range entries {
		name := entry.Name()
		isLicence := licenceName.MatchString(name)
		if filepath.Ext(name) != ".go" && (isLicence || noticeName.MatchString(name)) {
			found, err = found || isLicence, errors.Join(err, c.add(path.Join("licences", module), folder, name))
		}
	}
	if err == nil && !found {
		return fmt.Errorf("%s has no licence file in %s, and cannot be shipped without one", module, folder)
	}
	return err
}
