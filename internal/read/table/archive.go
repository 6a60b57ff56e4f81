package table

import (
	"archive/zip"
	"bufio"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/read/refusal"
)

const (
	mostNesting = 2    // allows a workbook in a zip archive that a server has gzipped
	mostSheets  = 1000 // of a workbook, or files of an archive
	mendUnpack  = "unpack it first"
)

func tooManySheets() error {
	return refusal.At(0, fmt.Sprintf("there are more sheets or files than the limit of %d", mostSheets), mendSize)
}

// openPacked opens what came out of an archive, unless that failed.
func (o *opener) openPacked(content []byte, err error) ([]Table, error) {
	switch {
	case err != nil:
		return nil, o.damaged("archive", err)
	case o.nesting == mostNesting:
		cause := fmt.Sprintf("archives are nested deeper than the limit of %d", mostNesting)
		return nil, refusal.At(0, cause, "unpack them first")
	}
	o.nesting++
	defer func() { o.nesting-- }()
	return Source{o, InMemory(content)}.open()
}

// unpack reads a stream that does not say how long it is.
func (o *opener) unpack(stream io.Reader) ([]byte, error) {
	raw, err := io.ReadAll(io.LimitReader(stream, o.limits.Unpacked-o.unpacked+1))
	o.unpacked += int64(len(raw))
	if o.unpacked > o.limits.Unpacked {
		return nil, tooLarge("the unpacked archive", o.limits.Unpacked)
	}
	return raw, err
}

func bunzip(packed io.Reader) io.ReadCloser { return io.NopCloser(bzip2.NewReader(packed)) }

// gunzip joins the members of a gzip file. Tapes and transfers may pad each to a whole block.
func (s Source) gunzip() (all []byte, err error) {
	packed := bufio.NewReader(s.stream())
	var member gzip.Reader
	for err == nil {
		next, end := packed.ReadByte()
		if end != nil {
			break
		}
		if strings.IndexByte("\x00\x1a\xff \r\n", next) >= 0 {
			continue
		}
		var raw []byte
		err = errors.Join(packed.UnreadByte(), member.Reset(packed))
		if err == nil {
			member.Multistream(false)
			raw, err = s.unpack(&member)
		}
		all = append(all, raw...)
	}
	return all, err
}

func (s Source) openZip() ([]Table, error) {
	const bzip2Method = 12
	archive, err := zip.NewReader(s.content, s.content.Size())
	if err != nil {
		return nil, s.damaged("workbook or archive", err)
	}
	archive.RegisterDecompressor(bzip2Method, bunzip)
	parts := map[string]*zip.File{}
	for _, f := range archive.File {
		// archive/zip refuses a part that is longer than it claims to be.
		if f.UncompressedSize64 > uint64(s.limits.Unpacked-s.unpacked) {
			return nil, tooLarge("the unpacked workbook or archive", s.limits.Unpacked)
		}
		s.unpacked += int64(f.UncompressedSize64)
		parts[strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))] = f
	}
	var tables []Table
	switch {
	case parts["content.xml"] != nil:
		tables, err = s.openODS(parts["content.xml"])
	case parts["xl/workbook.xml"] != nil:
		tables, err = s.openWorkbook(parts)
	case parts["[content_types].xml"] != nil:
		err = refusal.At(0, "this is an Office file, but no xlsx workbook", mendSave)
	default:
		tables, err = s.openMembers(archive.File)
	}
	switch {
	case len(tables) > mostSheets:
		return nil, tooManySheets()
	case len(tables) == 0 && err == nil:
		return nil, refusal.At(0, "the workbook or archive is empty", "check the download")
	}
	return tables, s.damaged("workbook", err)
}

// openMembers presents the files of an archive as sheets.
func (o *opener) openMembers(files []*zip.File) (tables []Table, err error) {
	files = slices.DeleteFunc(files, func(f *zip.File) bool {
		return f.UncompressedSize64 == 0 || strings.HasPrefix(path.Base(f.Name), ".") // folders, and what macOS adds
	})
	for _, f := range files[:min(len(files), mostSheets+1)] {
		raw, err := unzip(f)
		if err != nil {
			return nil, o.damaged("archive", err)
		}
		inside, err := o.openPacked(raw, nil)
		if err != nil { // a leaflet beside the table, perhaps
			inside = []Table{{Walk: func(func(Row) error) error { return err }}}
		}
		for _, t := range inside {
			if t.Sheet == "" || len(files) > 1 {
				t.Sheet = strings.TrimSuffix(f.Name+"/"+t.Sheet, "/")
			}
			tables = append(tables, t)
		}
	}
	return tables, nil
}

func unzip(f *zip.File) ([]byte, error) {
	const encrypted = 1
	content, err := f.Open() // it holds nothing that needs closing
	switch {
	case f.Flags&encrypted != 0:
		return nil, refusal.At(0, "the archive has a password", mendUnpack)
	case errors.Is(err, zip.ErrAlgorithm):
		return nil, refusal.At(0, "the archive is packed by a method other than deflate or bzip2", mendUnpack)
	case err != nil:
		return nil, err
	}
	return io.ReadAll(content)
}
