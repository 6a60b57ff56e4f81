package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"

	"github.com/urfave/cli/v2"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/write/atomicfile"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/internal/write/table"
)

type format string

const (
	asTable    format = "table"
	asJSON     format = "json"
	asCSV      format = "csv"
	asMarkdown format = "markdown"
)

// output is where an answer goes, and in which form.
type output struct {
	*command
	format         format
	voice          *message.Voice
	detail         report.Detail
	table          string
	workbook, page string
	drawing        string
	hint           string // on usage, for standard error
}

func (c *command) output(ctx *cli.Context) (*output, error) {
	chosen, err := choice(ctx, "format", asTable, asJSON, asCSV, asMarkdown)
	voice, badVoice := chooseVoice(ctx)
	o := &output{
		command: c, format: chosen, voice: voice, table: ctx.String("table"),
		workbook: ctx.String("xlsx"), page: ctx.String("report"), drawing: ctx.String("dxf"),
	}
	if err == nil && o.table != "" && chosen != asCSV {
		err = usagef("--table picks one table of the CSV; add --format csv")
	}
	switch brief, full := ctx.Bool("brief"), ctx.Bool("full"); {
	case brief && full:
		err = usagef("there is both --brief and --full; keep one")
	case brief:
		o.detail = report.Brief
	case full || chosen == asMarkdown: // a document for the file
		o.detail = report.Full
	}
	return o, cmp.Or(err, badVoice,
		ending("xlsx", o.workbook, ".xlsx"), ending("report", o.page, ".html", ".htm"), ending("dxf", o.drawing, ".dxf"))
}

// chooseVoice gives the language and the units of all that people read.
func chooseVoice(ctx *cli.Context) (*message.Voice, error) {
	language, badLanguage := choice(ctx, "lang", message.Languages()...)
	units, badUnits := choice(ctx, "units", message.SI, message.US)
	return &message.Voice{Language: language, Units: units}, cmp.Or(badLanguage, badUnits)
}

// ending keeps a slip such as "--report site.yaml" from overwriting another kind of file.
func ending(flag, path string, endings ...string) error {
	if path == "" || slices.Contains(endings, strings.ToLower(filepath.Ext(path))) {
		return nil
	}
	return usagef("--%s: %q does not end in %s; give a name that does", flag, path, endings[0])
}

// spare refuses to write over an input.
func (o *output) spare(inputs ...string) error {
	for _, target := range []string{o.workbook, o.page, o.drawing} {
		written, err := os.Stat(target)
		for _, input := range inputs {
			if read, failure := os.Stat(input); err == nil && failure == nil && os.SameFile(read, written) {
				return usagef("%s is an input, and is left as it is; give the output another name", target)
			}
		}
	}
	return nil
}

// file is what is to be written to a path.
type file struct {
	path    string
	content []byte
}

// deliver writes the files, and then prints the answer and its warnings. A failure of one loses none of the others.
func (o *output) deliver(ctx context.Context, answer report.Answer, files ...file) error {
	write, err := o.render(answer)
	var book []byte
	if err == nil && o.workbook != "" {
		o.progress.report("writing the workbook", 0, 0)
		if book, err = answer.Document.Workbook(o.voice); errors.Is(err, table.ErrTooLong) {
			err = usagef("--xlsx: %v; use --format csv, or larger steps in search", err)
		}
	}
	if answer.Err == nil {
		answer.Err = func() error { return nil }
	}
	if err = cmp.Or(err, ctx.Err(), answer.Err()); err != nil {
		return err
	}
	if book != nil {
		files = slices.Insert(files, 0, file{path: o.workbook, content: book})
	}
	var badFiles error
	for _, f := range files {
		badFiles = errors.Join(badFiles, atomicfile.Replace(f.path, f.content))
	}
	warn := func(w io.Writer) error {
		_, err := io.WriteString(w, o.hint+answer.Document.WarningsText(o.voice))
		return err
	}
	return errors.Join(badFiles, o.show(ctx, o.stdout, "result", write), answer.Err(), o.show(ctx, o.stderr, "warnings", warn))
}

// show takes a closed pipe for a reader who has seen enough.
func (o *output) show(ctx context.Context, stream io.Writer, what string, write func(io.Writer) error) error {
	const pipeEnded, pipeClosing = syscall.Errno(109), syscall.Errno(232) // on Windows
	const bufferSize = 64 << 10
	buffer := bufio.NewWriterSize(outlet{ctx: ctx, stream: stream, progress: o.progress}, bufferSize)
	err := write(buffer)
	if err == nil {
		err = buffer.Flush()
	}
	if err == nil || errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && (errors.Is(err, pipeEnded) || errors.Is(err, pipeClosing)) {
		return nil
	}
	return fmt.Errorf("cannot print the %s: %w", what, err)
}

// outlet erases the line of progress before it prints, and lets Ctrl-C end a long answer.
type outlet struct {
	ctx      context.Context
	stream   io.Writer
	progress *progress
}

func (o outlet) Write(text []byte) (int, error) {
	if o.progress.stop(); o.ctx.Err() != nil {
		return 0, o.ctx.Err()
	}
	return o.stream.Write(text)
}

// render gives what prints the answer. It streams, so that no length of answer fills the memory.
func (o *output) render(answer report.Answer) (func(io.Writer) error, error) {
	switch o.format {
	case asJSON:
		return answer.JSON, nil
	case asMarkdown:
		return func(w io.Writer) error { return answer.Document.Markdown(w, o.voice) }, nil
	case asCSV:
		sheets, err := o.sheets(answer.Document)
		return func(w io.Writer) error { return table.CSV(w, sheets...) }, err
	default:
		return func(w io.Writer) error { return answer.Document.Text(w, o.voice) }, nil
	}
}

func (o *output) sheets(d *table.Document) ([]table.Sheet, error) {
	var names []string
	if o.table == "" {
		sheets := d.In(table.Data, message.English)
		for _, s := range sheets {
			names = append(names, s.ID)
		}
		if len(names) > 1 {
			o.hint = "This CSV holds several tables. For one alone, add --table with one of:\n  " + strings.Join(names, ", ") + "\n"
		}
		return sheets, nil
	}
	for _, s := range d.Tables() {
		if strings.EqualFold(s.ID, o.table) {
			return []table.Sheet{s.In(table.Data, d.Voice(message.English))}, nil
		}
		names = append(names, s.ID)
	}
	return nil, usagef("--table: this result has no table %q; use one of %s", o.table, strings.Join(names, ", "))
}
