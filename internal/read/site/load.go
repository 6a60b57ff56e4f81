// Package site reads a site file and the flags that override it.
//
// The YAML becomes a tree of nodes with their positions (syntax.go, tree.go). The table of keys (keys.go) says
// what each node may hold and where it goes: each key, as package key declares it, is bound to a form that reads
// its value (section.go, scalar.go, list.go, curve.go). Some sections have rules of their own (racks.go, shapes.go,
// flowfile.go, runs.go), and an unknown key is offered a mend (spelling.go, synonyms.go). The flags come next (flags.go).
// The models then judge the values, and each of their faults is traced back to its line (validate.go).
//
// The same table gives the file that `init` writes (template.go), the fields of a form (form*.go), and a site
// as a form holds it (draft*.go). docs/site-file.md is the reference.
package site

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"syscall"

	"github.com/fishrack/fishrack/internal/read/project"
	"github.com/fishrack/fishrack/internal/read/text"
	"github.com/fishrack/fishrack/models"
)

// newestFormat is the highest `format` that this release reads.
const newestFormat = 1

// Limits on a site file, far above real use.
const (
	maxFileSize  = 1 << 20
	maxNesting   = 20
	maxNodes     = 100_000 // keys and values, with aliases written out
	maxExpanded  = 4 << 20 // bytes of text, likewise
	maxEntries   = 1000    // options, measurements, and entries of other lists
	maxPoints    = 10_000  // of a duration curve
	maxShapes    = 200     // bar profiles, and row shapes
	maxShapeName = 60      // characters
	maxText      = 1000    // characters in a name or a path
)

// Load reads the site file at path, with its flow file, and applies the overrides.
// With an empty path, the overrides alone describe the site.
//
// All bad input gives an [*Error]. Any other error is the context's, or a failure of I/O.
func Load(ctx context.Context, path string, o Overrides) (*project.Project, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	text := ""
	if path != "" {
		var err error
		text, err = readText(ctx, path)
		if err != nil {
			return nil, err
		}
	}
	return load(ctx, path, text, o)
}

// load is Load for a file that has been decoded.
func load(ctx context.Context, path, text string, o Overrides) (*project.Project, error) {
	root, err := parse(path, text)
	if err != nil {
		return nil, err
	}
	if err := checkFormat(path, root); err != nil {
		return nil, err
	}
	if path != "" && root.kind == null && len(o) == 0 {
		return nil, refusal(path, position{}, "the file holds no keys; give plant.discharge, channel.width "+
			"and channel.depth, or start from the file that `optimise init` writes")
	}
	return newReader(path, text).read(ctx, root, o)
}

// read takes in a file's tree, the flags and the flows, and judges the whole.
func (r *reader) read(ctx context.Context, root *node, o Overrides) (*project.Project, error) {
	table := r.keys()
	table.read(r, "", root)
	r.override(table, o)
	var err error
	if r.source != nil {
		err = r.takeFlows()
	} else {
		err = r.readFlowFile(ctx)
	}
	if err != nil {
		return nil, err
	}
	if err := r.readLengthFiles(ctx); err != nil {
		return nil, err
	}
	if !r.Site.River.Known() && (r.has(fileKey) || r.failed["flows"]) {
		// The flows are at fault, or a form has yet to read them: a Q95 is not to be blamed for that.
		r.Site.River.Curve = []models.CurvePoint{{Exceedance: 0, Flow: 1}, {Exceedance: 1, Flow: 1}}
	}
	r.validate()
	if len(r.problems) == 0 {
		r.warnOfFlows()
		r.warnOfUnused()
		r.Slips = r.findSlips(table)
	}
	r.sortStated()
	chosen := r.settlePositions(o)
	if err := r.err(); err != nil {
		return nil, err
	}
	return chosen, nil
}

func (r *reader) sortStated() {
	slices.Sort(r.Stated)
	r.Stated = slices.Compact(r.Stated)
}

func readText(ctx context.Context, path string) (string, error) {
	if info, err := os.Stat(path); isAbsent(err) {
		return "", refusal(path, position{}, "there is no such file; check the path, or write a site file with `optimise init`")
	} else if err == nil && info.IsDir() {
		return "", refusal(path, position{}, "this is a folder; name the site file in it")
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close() //nolint:errcheck // only read
	// Closing wakes a read that waits on a pipe.
	defer context.AfterFunc(ctx, func() { _ = file.Close() })()
	raw, err := io.ReadAll(io.LimitReader(file, maxFileSize+1))
	switch {
	case ctx.Err() != nil:
		return "", ctx.Err()
	case err != nil:
		return "", err
	case len(raw) > maxFileSize:
		return "", refusal(path, position{}, fmt.Sprintf(
			"the file is larger than the limit of %d MiB; keep flow records in a file of their own, named by flows.file", maxFileSize>>20))
	}
	return decode(path, raw)
}

func decode(path string, raw []byte) (string, error) {
	source, err := text.Decode(raw)
	if err != nil {
		return "", refusal(path, position{}, err.Error()+"; save the site file as plain text")
	}
	return source, nil
}

// isAbsent reports whether an error says that a path names no file.
func isAbsent(err error) bool {
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) || errors.Is(err, syscall.ENAMETOOLONG)
}

// checkFormat refuses a newer format before its keys can be reported as unknown.
func checkFormat(path string, root *node) error {
	for _, p := range root.pairs {
		if foldKey(p.key.text) != "format" {
			continue
		}
		if format, ok := wholeNumber(p.value.text); ok && format > newestFormat {
			return refusal(path, p.value.position, fmt.Sprintf(
				"format %d needs a newer fishrack; this release reads format %d", format, newestFormat))
		}
	}
	return nil
}
