package drawing

import (
	"fmt"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
)

// dxfFile is a file in the DXF of AutoCAD 2007, the first whose text is UTF-8. This is the frame that
// CAD wants around the entities: every record has a handle and an owner, and some tables must be there even if empty.
type dxfFile struct {
	voice   *message.Voice
	handles int
	layers  map[*layer]string
	model   *block
	blocks  []*block
	styles  []dimensionStyle
	views   []namedView
}

// namedView lets a user of CAD jump to a part of the drawing.
type namedView struct {
	name string
	box
}

// The handles of the objects that every file has. Those of all else follow.
const (
	noOwner, rootDictionary, groupDictionary, plotStyleDictionary, normalPlotStyle = "0", "1", "2", "3", "4"
	fixedHandles                                                                   = 4
)

func newDXF(voice *message.Voice) *dxfFile {
	f := &dxfFile{voice: voice, handles: fixedHandles, layers: map[*layer]string{}}
	for _, l := range cadLayers {
		f.layers[l] = voice.Say(l.name())
	}
	f.model = f.newBlock("*Model_Space")
	f.newBlock("*Paper_Space")
	return f
}

func (f *dxfFile) newHandle() string {
	f.handles++
	return fmt.Sprintf("%X", f.handles)
}

func (f *dxfFile) newBlock(name string) *block {
	b := &block{file: f, name: name, handle: f.newHandle()}
	f.blocks = append(f.blocks, b)
	return b
}

func (f *dxfFile) bytes() []byte {
	section := func(out *tags, name string, write func(*tags)) {
		out.put(0, "SECTION")
		out.put(2, name)
		write(out)
		out.put(0, "ENDSEC")
	}
	var head, body tags
	section(&body, "CLASSES", func(*tags) {})
	section(&body, "TABLES", f.writeTables)
	section(&body, "BLOCKS", f.writeBlocks)
	section(&body, "ENTITIES", func(out *tags) { out.Write(f.model.Bytes()) })
	section(&body, "OBJECTS", writeObjects)
	body.put(0, "EOF")
	section(&head, "HEADER", f.writeHeader) // last, since it gives the next free handle
	return append(head.Bytes(), body.Bytes()...)
}

// bounds holds all that the model space shows.
func (f *dxfFile) bounds() box {
	all := f.model.bounds
	for _, v := range f.views {
		all = all.with(v.low, v.high)
	}
	return all
}

func (f *dxfFile) writeHeader(out *tags) {
	variable := func(name string, code int, value string) {
		out.put(9, name)
		out.put(code, value)
	}
	variable("$ACADVER", 1, "AC1021")
	variable("$DWGCODEPAGE", 3, "ANSI_1252")
	variable("$INSUNITS", 70, "4")    // millimetres
	variable("$MEASUREMENT", 70, "1") // metric
	variable("$HANDSEED", 5, f.newHandle())
	out.put(9, "$EXTMIN")
	out.point(10, f.bounds().low)
	out.put(9, "$EXTMAX")
	out.point(10, f.bounds().high)
}

func (f *dxfFile) writeBlocks(out *tags) {
	for _, b := range f.blocks {
		edge := func(kind, class string) {
			out.put(0, kind)
			out.put(5, f.newHandle())
			out.put(330, b.handle)
			out.put(100, "AcDbEntity")
			out.put(8, "0")
			out.put(100, class)
		}
		edge("BLOCK", "AcDbBlockBegin")
		out.put(2, b.name)
		if strings.HasPrefix(b.name, "*D") {
			out.whole(70, 1) // anonymous
		} else {
			out.whole(70, 0)
		}
		out.point(10, point{})
		out.put(3, b.name)
		out.put(1, "")
		if b != f.model { // which has a section of its own
			out.Write(b.Bytes())
		}
		edge("ENDBLK", "AcDbBlockEnd")
	}
}

func writeObjects(out *tags) {
	object := func(kind, handle, owner string) {
		out.put(0, kind)
		out.put(5, handle)
		out.put(330, owner)
	}
	entry := func(name, handle string) {
		out.put(3, name)
		out.put(350, handle)
	}
	object("DICTIONARY", rootDictionary, noOwner)
	out.put(100, "AcDbDictionary")
	entry("ACAD_GROUP", groupDictionary)
	entry("ACAD_PLOTSTYLENAME", plotStyleDictionary)

	object("DICTIONARY", groupDictionary, rootDictionary)
	out.put(100, "AcDbDictionary")

	object("ACDBDICTIONARYWDFLT", plotStyleDictionary, rootDictionary)
	out.put(100, "AcDbDictionary")
	entry("Normal", normalPlotStyle)
	out.put(100, "AcDbDictionaryWithDefault")
	out.put(340, normalPlotStyle)

	object("ACDBPLACEHOLDER", normalPlotStyle, plotStyleDictionary)
}
