package site

import (
	"context"

	refused "github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/survey"
)

// lengthFile is a survey's file that a run names, and that has yet to be read.
type lengthFile struct {
	survey.Options
	run int     // among the project's
	key keyPath // of the run's lengths
}

// readLengthFiles fills in the runs' lengths. It returns only errors that are not the user's.
func (r *reader) readLengthFiles(ctx context.Context) error {
	for _, file := range r.lengthFiles {
		if r.failed[file.key.parent()] {
			continue
		}
		found, err := r.openSurvey(ctx, file)
		switch bad := refused.Of(err); {
		case bad != nil && bad.Setting != "":
			r.fault(file.key.child(string(bad.Setting)), bad.Error())
		case bad != nil:
			r.fault(file.key.child("file"), bad.Error())
		case err != nil:
			return err
		case found != nil:
			run := &r.Runs[file.run]
			run.Lengths, run.Summary = found.Lengths, found.Summary(run.File)
			r.Warnings = append(r.Warnings, found.Warnings(run.File)...)
		}
	}
	return nil
}

// openSurvey gives nil where there is no such file. For a form, it opens no path.
func (r *reader) openSurvey(ctx context.Context, file lengthFile) (*survey.Survey, error) {
	run, key := &r.Runs[file.run], file.key.child("file")
	if r.source == nil {
		path, found := r.locate(key, run.File)
		if !found {
			return nil, nil
		}
		run.Path = path
		return survey.Read(ctx, path, file.Options)
	}
	var content []byte
	if r.lengthSource != nil {
		content = r.lengthSource(run.File)
	}
	if content != nil {
		return survey.ReadBytes(ctx, run.File, content, file.Options)
	}
	if !r.excused[runsKey] {
		r.fault(key, "the file has not been given; drop it in")
	}
	return nil, nil
}

// lengthPaths finds the files without reading them. One that is not there is left for the form to ask for.
func (r *reader) lengthPaths() map[string]string {
	paths := map[string]string{}
	for _, file := range r.lengthFiles {
		name := r.Runs[file.run].File
		if path, found := r.locate(file.key.child("file"), name); found {
			paths[name] = path
		}
	}
	return paths
}
