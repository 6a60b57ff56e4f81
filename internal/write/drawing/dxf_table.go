package drawing

import "strings"

// table is one of a DXF file's tables, while its records are written.
type table struct {
	tags
	file                *dxfFile
	kind, class, handle string
	records             int
}

// record starts an entry, whose own tags follow.
func (t *table) record(name string) { t.recordAs(name, t.file.newHandle()) }

func (t *table) recordAs(name, handle string) {
	t.records++
	t.put(0, t.kind)
	if t.kind == "DIMSTYLE" {
		t.put(105, handle)
	} else {
		t.put(5, handle)
	}
	t.put(330, t.handle)
	t.put(100, "AcDbSymbolTableRecord")
	t.put(100, t.class)
	t.put(2, name)
	t.whole(70, 0)
}

func (f *dxfFile) writeTables(out *tags) {
	write := func(kind, class string, fill func(*table)) {
		t := &table{file: f, kind: kind, class: class, handle: f.newHandle()}
		fill(t)
		out.put(0, "TABLE")
		out.put(2, kind)
		out.put(5, t.handle)
		out.put(330, noOwner)
		out.put(100, "AcDbSymbolTable")
		out.whole(70, t.records)
		if kind == "DIMSTYLE" {
			out.put(100, "AcDbDimStyleTable")
		}
		out.Write(t.Bytes())
		out.put(0, "ENDTAB")
	}
	write("VPORT", "AcDbViewportTableRecord", f.viewport)
	write("LTYPE", "AcDbLinetypeTableRecord", f.lineTypes)
	write("LAYER", "AcDbLayerTableRecord", f.layerRecords)
	write("STYLE", "AcDbTextStyleTableRecord", textStyle)
	write("VIEW", "AcDbViewTableRecord", f.viewRecords)
	write("UCS", "AcDbUCSTableRecord", func(*table) {})
	write("APPID", "AcDbRegAppTableRecord", func(t *table) { t.record("ACAD") })
	write("DIMSTYLE", "AcDbDimStyleTableRecord", func(t *table) {
		t.record("Standard")
		for i, s := range f.styles {
			t.record(styleName(i))
			f.styleRecord(&t.tags, s)
		}
	})
	write("BLOCK_RECORD", "AcDbBlockTableRecord", func(t *table) {
		for _, b := range f.blocks {
			t.recordAs(b.name, b.handle)
		}
	})
}

// fromAbove is the direction in which a plane drawing is seen.
func (t *table) fromAbove(code int) {
	t.flat(code, point{})
	t.real(code+20, 1)
}

// viewport makes the file open on the whole drawing.
func (f *dxfFile) viewport(t *table) {
	const margin = 1.05
	all := f.bounds()
	t.record("*Active")
	t.flat(10, point{})
	t.real(11, 1) // the upper right corner of the window
	t.real(21, 1)
	t.flat(12, all.centre())
	t.fromAbove(16)
	t.real(40, margin*all.size().y*perMetre)
	t.real(41, all.size().x/all.size().y)
}

func (f *dxfFile) lineTypes(t *table) {
	add := func(name string, dashes ...float64) {
		t.record(name)
		t.put(3, "")
		t.whole(72, 'A')
		t.whole(73, len(dashes))
		period := 0.0
		for _, dash := range dashes {
			period += max(dash, -dash)
		}
		t.real(40, period)
		for _, dash := range dashes {
			t.real(49, dash)
			t.whole(74, 0)
		}
	}
	add("ByBlock")
	add("ByLayer")
	add("Continuous")
	dash := f.bounds().size().x * perMetre / 200
	add("DASHED", dash, -dash/2)
}

func (f *dxfFile) layerRecords(t *table) {
	add := func(name string, l *layer) {
		t.record(name)
		t.whole(62, l.colour)
		if l.dashed {
			t.put(6, "DASHED")
		} else {
			t.put(6, "Continuous")
		}
		t.put(390, normalPlotStyle)
	}
	add("0", lettering)
	for _, l := range cadLayers {
		add(f.layers[l], l)
	}
}

func textStyle(t *table) {
	t.record("Standard")
	t.real(40, 0) // each text has its own height
	t.real(41, 1)
	t.put(3, "arial.ttf")
}

func (f *dxfFile) viewRecords(t *table) {
	for _, v := range f.views {
		t.record(strings.ReplaceAll(v.name, ",", "")) // which no name may hold
		t.real(40, v.size().y*perMetre)
		t.flat(10, v.centre())
		t.real(41, v.size().x*perMetre)
		t.fromAbove(11)
	}
}
