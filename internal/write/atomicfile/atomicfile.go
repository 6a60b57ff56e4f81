// Package atomicfile never leaves a file half written. On Unix, a file is replaced in one step. Go does not
// promise that of a rename elsewhere: on Windows, a crash at that moment may leave the name without a file.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Replace writes data beside the file and then renames it into place, so a failed write leaves
// the old file whole. It follows a link, and keeps the old file's permissions.
func Replace(path string, data []byte) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	old, err := os.Stat(target)
	if err == nil && !old.Mode().IsRegular() {
		return fmt.Errorf("cannot write %s: it is not a regular file; give another name", path)
	}
	draft := filepath.Join(filepath.Dir(target), ".fishrack-"+rand.Text())
	if err = Create(draft, data); err == nil && old != nil {
		err = os.Chmod(draft, old.Mode().Perm())
	}
	if err == nil {
		err = os.Rename(draft, target)
	}
	if err != nil {
		_ = os.Remove(draft) // it may never have been made
		if cause := errors.Unwrap(err); cause != nil {
			err = cause // without the draft's name
		}
		return fmt.Errorf("cannot write %s: %w; check that its folder exists, has room and may be written to, and that the file is not open", path, err)
	}
	return nil
}

// Create writes a new file, and fails with fs.ErrExist rather than overwrite one.
func Create(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, fs.FileMode(0o666))
	if err != nil {
		return err
	}
	if _, err = file.Write(data); err == nil {
		err = file.Sync()
	}
	if closing := file.Close(); err == nil {
		err = closing
	}
	if err != nil {
		_ = os.Remove(path) // the write's error is the one to report
	}
	return err
}
