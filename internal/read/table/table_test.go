package table

import (
	"archive/zip"
	"compress/gzip"
	"encoding/hex"
	"fmt"
	"hash/crc32"
	"io"
	"strings"
	"testing"

	"github.com/fishrack/fishrack/internal/read/refusal"
)

func gzipped(content string) string {
	var b strings.Builder
	w := gzip.NewWriter(&b)
	_, _ = io.WriteString(w, content) // a Builder takes all
	_ = w.Close()
	return b.String()
}

// zipped takes names and contents in turn.
func zipped(files ...string) string {
	var b strings.Builder
	w := zip.NewWriter(&b)
	for i := 0; i < len(files); i += 2 {
		part, _ := w.CreateHeader(&zip.FileHeader{Name: files[i]}) // a Builder takes all
		_, _ = io.WriteString(part, files[i+1])
	}
	_ = w.Close()
	return b.String()
}

const plain = "a,b\n1,2\n"

// bzipped is plain, as the bzip2 program packs it.
func bzipped() string {
	packed, _ := hex.DecodeString("425a6839314159265359bf87407f00000359000010000430003000200030c00869b28823278bb9229c28485fc3a03f80")
	return string(packed)
}

// zippedBy holds plain, already packed by some method.
func zippedBy(method uint16, packed string) string {
	var b strings.Builder
	w := zip.NewWriter(&b)
	part, _ := w.CreateRaw(&zip.FileHeader{
		Name: "a.csv", Method: method, CRC32: crc32.ChecksumIEEE([]byte(plain)),
		CompressedSize64: uint64(len(packed)), UncompressedSize64: uint64(len(plain)),
	})
	_, _ = io.WriteString(part, packed)
	_ = w.Close()
	return b.String()
}

// xlsx is a workbook of one sheet, whose styles are a number, a date, per cent and a time.
func xlsx(rows string) string {
	return zipped(
		"xl/workbook.xml", `<workbook><sheet name="S" r:id="a"/></workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationship Id="a" Type="/worksheet" Target="s.xml"/>`,
		"xl/sharedStrings.xml", `<si><r><t>Da</t></r><t>te</t><rPh><t>x</t></rPh></si>`,
		"xl/styles.xml", `<cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="9"/><xf numFmtId="20"/></cellXfs>`,
		"xl/s.xml", rows)
}

func dates(serials ...float64) string {
	row := "<row>"
	for _, serial := range serials {
		row += fmt.Sprintf(`<c s="1"><v>%g</v></c>`, serial)
	}
	return xlsx(row + "</row>")
}

const (
	xlsxRows = `<row><c t="s"><v>0</v></c><c r="C1"><v>1.125</v></c><c s="2"><v>0.5</v></c><c s="3"><v>0.25</v></c>` +
		`<c><f>A1</f></c></row>`
	odsRows = `<table name="S"><table-row number-rows-repeated="2"><table-cell><p>a<s/>b</p></table-cell>` +
		`<table-cell number-columns-repeated="2" value-type="float" value="1.5"><p>1,5</p></table-cell></table-row></table>`
)

// cellsOf writes out all that a file holds, with | between cells and / between rows.
func cellsOf(t *testing.T, content string) (string, error) {
	small := Limits{File: 1 << 20, Memory: 1 << 20, Unpacked: 1 << 20, Rows: 1000}
	tables, err := Open(t.Context(), InMemory([]byte(content)), small)
	var rows []string
	for i := 0; i < len(tables) && err == nil; i++ {
		err = tables[i].Walk(func(r Row) error {
			rows = append(rows, strings.Join(r.Cells, "|"))
			return nil
		})
	}
	return strings.Join(rows, "/"), err
}

func TestContainers(t *testing.T) {
	for name, c := range map[string]struct{ content, want string }{
		"commas":                {plain, "a|b/1|2"},
		"semicolons":            {"a;b\n1,5;2\n", "a|b/1,5|2"},
		"names and numbers":     {"Caught 2020-05-01\neel,45\neel,50\neel,61\n", "Caught 2020-05-01/eel|45/eel|50/eel|61"},
		"a cell of 2 lines":     {"\"a\nb\",c\n1,2\n", "a b|c/1|2"},
		"gzip":                  {gzipped(plain), "a|b/1|2"},
		"padded gzip":           {gzipped(plain) + strings.Repeat("\x00", 500), "a|b/1|2"},
		"gzip and one zero":     {gzipped(plain) + "\x00", "a|b/1|2"},
		"two gzip members":      {gzipped(plain) + "\x00\x00" + gzipped("3,4\n"), "a|b/1|2/3|4"},
		"bzip2":                 {bzipped(), "a|b/1|2"},
		"bzip2 in a zip":        {zippedBy(12, bzipped()), "a|b/1|2"},
		"a .bz2 in a zip":       {zipped("a.bz2", bzipped()), "a|b/1|2"},
		"xlsx":                  {xlsx(xlsxRows), "Date||1.1250|50%|06:00:00|=formula"},
		"a stray end of a cell": {xlsx(`<row><x><v>1</v></c><c><v>2</v></c></row>`), "2"},
		"ods":                   {zipped("content.xml", odsRows), "a b|1.5|1.5/a b|1.5|1.5"},

		"Excel's 1900":       {dates(1, 59, 61), "1900-01-01|1900-02-28|1900-03-01"},
		"LibreOffice's 1900": {dates(-1, 0, 1, 2, 60, 61), "1899-12-29|1899-12-30|1899-12-31|1900-01-01|1900-02-28|1900-03-01"},
		"openpyxl's 1900":    {dates(-1, 0, 0, 1, 59, 61), "1899-12-29|1899-12-30|1899-12-31|1900-01-01|1900-02-28|1900-03-01"},
		"a morning in 1898":  {dates(-364.75), "1898-12-30 06:00:00"},
	} {
		if got, err := cellsOf(t, c.content); err != nil || got != c.want {
			t.Errorf("%s: got %q, %v, want %q", name, got, err, c.want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for content, says := range map[string]string{
		gzipped(plain)[:20]:               "damaged",
		gzipped(plain) + "more, unpacked": "damaged",
		bzipped()[:30]:                    "damaged",
		zippedBy(14, "lzma"):              "method other than",
		"\xfd7zXZ\x00":                    "xz",
	} {
		if _, err := cellsOf(t, content); refusal.Of(err) == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
}

func TestUnsplit(t *testing.T) {
	tables, err := Open(t.Context(), InMemory([]byte("length\n41,5\n38,25\n")), Standard)
	if err != nil {
		t.Fatal(err)
	}
	if head, err := tables[0].Unsplit().Head(); err != nil || len(head) != 3 || head[2].Text() != "38,25" {
		t.Errorf("got %v, %v", head, err)
	}
}

// fuzz checks that whatever pack makes of an input gives rows, or a refusal with a mend.
func fuzz(f *testing.F, pack func(string) string, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, input string) {
		if _, err := cellsOf(t, pack(input)); err != nil && (refusal.Of(err) == nil || refusal.Of(err).Mend == "") {
			t.Errorf("bad error %q", err)
		}
	})
}

func asItIs(content string) string { return content }

func FuzzText(f *testing.F) {
	fuzz(f, asItIs, plain, "\"a\nb\";c\r\n1,5;\"\"\"\"", "\xff\xfea\x00\t\x00b\x00", "a  b\n2020-01-01  2\n")
}

func FuzzArchive(f *testing.F) {
	fuzz(f, asItIs, gzipped(plain)+"\x00", bzipped(), zippedBy(12, bzipped()), zipped("a", plain, "b", gzipped(plain)))
}

// FuzzXLSX and FuzzODS vary the XML, which FuzzArchive cannot reach through the checksums.
func FuzzXLSX(f *testing.F) {
	fuzz(f, func(xml string) string {
		return zipped("xl/_rels/workbook.xml.rels", xml, "xl/workbook.xml", "", "xl/s.xml", xml)
	}, `<Relationship Id="a" Type="/worksheet" Target="s.xml"/><sheet r:id="a"/><si><t>x</t></si>`+
		`<numFmt numFmtId="200" formatCode="d.m"/><cellXfs><xf/><xf numFmtId="200"/><xf numFmtId="9"/></cellXfs>`+
		xlsxRows+`<row r="4"><c s="1"><v>59</v></c></row>`)
}

func FuzzODS(f *testing.F) {
	fuzz(f, func(xml string) string { return zipped("content.xml", xml) }, odsRows)
}
