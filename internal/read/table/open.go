package table

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"syscall"

	"github.com/fishrack/fishrack/internal/read/refusal"
	"github.com/fishrack/fishrack/internal/read/text"
	"github.com/fishrack/fishrack/internal/read/words"
)

// Limits bound what is read. Tests lower them, to reach each with a small file.
type Limits struct {
	File     int64 // bytes of a text file, which is streamed
	Memory   int64 // bytes of what is held whole, as a pipe is
	Unpacked int64 // bytes of all that a workbook or an archive holds
	Rows     int
}

// MaxMemoryBytes bounds what is held whole.
const MaxMemoryBytes = 256 << 20

// MaxColumns is as many as Excel has.
const MaxColumns = 16384

// Standard are the limits for users' files.
var Standard = Limits{File: 1 << 30, Memory: MaxMemoryBytes, Unpacked: 256 << 20, Rows: 6_000_000}

const mendSize, mendSave = "export a smaller part, such as a shorter period", "save the table as CSV or xlsx"

// Format is a kind of text file that only the caller knows how to read.
type Format struct {
	Name  string
	Start words.Pattern // matches the first few thousand bytes, decoded
	Open  func(Source) (Walk, error)
}

// Source is the content of a file, or of a member of an archive.
type Source struct {
	*opener
	content *io.SectionReader
}

// opener holds what all the content of one file shares.
type opener struct {
	ctx      context.Context
	limits   Limits
	formats  []Format
	unpacked int64 // bytes so far
	nesting  int   // archives around the content at hand
}

// File gives the content of a file or a pipe, and the function that closes it.
func File(ctx context.Context, path string, l Limits) (*io.SectionReader, func(), error) {
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		err = refusal.At(0, "there is no such file", "check the path")
	}
	if err != nil {
		return nil, nil, err
	}
	done := func() { _ = file.Close() } // nothing was written
	info, err := file.Stat()
	if err == nil && info.Mode().IsRegular() {
		return io.NewSectionReader(file, 0, info.Size()), done, nil
	}
	defer done()
	if err == nil && info.IsDir() {
		return nil, nil, refusal.At(0, "this is a directory", "name a file in it")
	}
	// A pipe can be read only once. Closing it ends a read that is waiting.
	defer context.AfterFunc(ctx, done)()
	raw, err := io.ReadAll(io.LimitReader(file, l.Memory+1))
	switch {
	case ctx.Err() != nil:
		err = ctx.Err()
	case int64(len(raw)) > l.Memory:
		err = tooLarge("piped input", l.Memory)
	}
	return InMemory(raw), done, err
}

// InMemory is the content of a file that is at hand, such as an upload.
func InMemory(content []byte) *io.SectionReader {
	return io.NewSectionReader(bytes.NewReader(content), 0, int64(len(content)))
}

// Open gives a workbook's sheets, an archive's files, or the one table of any other file.
// Walking them heeds ctx and the limits.
func Open(ctx context.Context, content *io.SectionReader, l Limits, formats ...Format) ([]Table, error) {
	if content.Size() > l.File {
		return nil, tooLarge("the file", l.File)
	}
	return Source{&opener{ctx: ctx, limits: l, formats: formats}, content}.open()
}

// foreignFiles are known by their first bytes, and refused by name.
var foreignFiles = []struct {
	at                 int
	magic, cause, mend string
}{
	{0, "\xd0\xcf\x11\xe0", "this is an old .xls workbook, or one with a password", mendSave + ", without a password"},
	{0, "7z\xbc\xaf", "this is a 7z archive", mendUnpack},
	{0, "Rar!\x1a", "this is a RAR archive", mendUnpack},
	{0, "\xfd7zXZ", "this is an xz archive", mendUnpack},
	{257, "ustar", "this is a tar archive", mendUnpack},
	{0, "%PDF-", "this is a PDF document", mendSave},
	{0, "\x89HDF", "this is a NetCDF or HDF file", mendSave},
	{0, "CDF\x01", "this is a NetCDF file", mendSave},
	{0, "CDF\x02", "this is a NetCDF file", mendSave},
}

var markupStart = words.Part(`^\s*<(\?xml|!doctype|html|table)`)

// open is the list of containers, in the order in which they are tried.
func (s Source) open() ([]Table, error) {
	raw, err := io.ReadAll(io.NewSectionReader(s.content, 0, 8192))
	starts := func(at int, magic string) bool { return bytes.HasPrefix(raw[min(at, len(raw)):], []byte(magic)) }
	switch {
	case err != nil:
		return nil, err
	case starts(0, "PK\x03\x04"):
		return s.openZip() // also xlsx and ods
	case starts(0, "\x1f\x8b"):
		return s.openPacked(s.gunzip())
	case starts(0, "BZh") && starts(4, "1AY&SY"):
		return s.openPacked(s.unpack(bunzip(s.stream())))
	}
	start, notText := text.Decode(raw)
	for _, f := range s.formats {
		if f.Start().MatchString(start) {
			walk, err := f.Open(s)
			return []Table{{Walk: s.bounded(walk), Container: f.Name, Decimal: '.', Described: true}}, err
		}
	}
	for _, f := range foreignFiles {
		if starts(f.at, f.magic) {
			return nil, refusal.At(0, f.cause, f.mend)
		}
	}
	switch {
	case notText != nil:
		return nil, refusal.At(0, notText.Error(), mendSave)
	case markupStart.In(start):
		return nil, refusal.At(0, "this is a web page, or XML other than WaterML", "download the table as CSV or xlsx")
	}
	return s.openText()
}

// stream reads the content from its start.
func (s Source) stream() io.Reader { return io.NewSectionReader(s.content, 0, s.content.Size()) }

// Text decodes content that cannot be streamed. what names it in an error.
func (s Source) Text(what string) (string, error) {
	if s.content.Size() > s.limits.Memory {
		return "", tooLarge(what, s.limits.Memory)
	}
	raw := make([]byte, s.content.Size())
	if _, err := io.ReadFull(s.stream(), raw); err != nil {
		return "", err
	}
	decoded, err := text.Decode(raw)
	if err != nil {
		return "", refusal.At(0, err.Error(), mendSave)
	}
	return decoded, nil
}

// Err is not nil once the reading has been cancelled.
func (o *opener) Err() error { return o.ctx.Err() }

// bounded makes a walk heed the limits and cancellation.
func (o *opener) bounded(walk Walk) Walk {
	return func(visit func(Row) error) error {
		count := 0
		return walk(func(r Row) error {
			count++
			switch {
			case count > o.limits.Rows:
				return o.limits.TooLong(r.Line)
			case len(r.Cells) > MaxColumns:
				return tooWide(r.Line)
			case count%64 == 1 && o.Err() != nil:
				return o.Err()
			}
			return visit(r)
		})
	}
}

// TooLong refuses the row that passes the limit.
func (l Limits) TooLong(line int) error {
	return refusal.At(line, fmt.Sprintf("there are more rows than the limit of %d", l.Rows), mendSize)
}

func tooWide(line int) error {
	cause := fmt.Sprintf("there are more columns than the limit of %d", MaxColumns)
	return refusal.At(line, cause, "give each value a row of its own")
}

func tooLarge(what string, limit int64) error {
	return refusal.At(0, fmt.Sprintf("%s is larger than the limit of %d MiB", what, limit>>20), mendSize)
}

// damaged reports a fault in an archive or in XML, and passes other errors on.
func (o *opener) damaged(what string, err error) error {
	_, isIO := errors.AsType[*fs.PathError](err)
	if err == nil || isIO || refusal.Of(err) != nil || errors.Is(err, ErrEnough) || errors.Is(err, o.Err()) {
		return err
	}
	return refusal.At(0, "the "+what+" is damaged ("+refusal.Shown(err.Error())+")", "download or save it again")
}
