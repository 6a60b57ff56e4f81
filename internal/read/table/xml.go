package table

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"

	"github.com/fishrack/fishrack/internal/read/refusal"
)

// Tag is the start or the end of an XML element.
type Tag struct {
	Name       string // without its namespace; an end has "/" before it
	Text       []byte // between the tag before and this one; reused for the next
	attributes []xml.Attr
	decoder    *xml.Decoder
}

// Attribute gives "" for one that the tag lacks.
func (t Tag) Attribute(name string) string {
	for _, a := range t.attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// Line is where the tag ends.
func (t Tag) Line() int {
	line, _ := t.decoder.InputPos()
	return line
}

// Tags passes each tag to visit, and ends with the first error of either. The XML is UTF-8 by now,
// whatever it declares. No entities but XML's own five are expanded, and nothing is fetched.
// what names the content in an error.
func (o *opener) Tags(what string, content io.Reader, visit func(Tag) error) error {
	const mostDepth = 100 // far deeper than any workbook goes
	t := Tag{decoder: xml.NewDecoder(content)}
	t.decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	for depth := 0; o.Err() == nil; {
		token, err := t.decoder.RawToken()
		switch e := token.(type) {
		case xml.CharData:
			t.Text = append(t.Text, e...)
		case xml.StartElement:
			t.Name, t.attributes = e.Name.Local, e.Attr
			depth, err, t.Text = depth+1, visit(t), t.Text[:0]
		case xml.EndElement:
			t.Name, t.attributes = "/"+e.Name.Local, nil
			depth, err, t.Text = depth-1, visit(t), t.Text[:0]
		}
		switch {
		case depth > mostDepth:
			return refusal.At(0, fmt.Sprintf("the XML is nested deeper than the limit of %d", mostDepth), mendSave)
		case errors.Is(err, io.EOF) && depth == 0:
			return nil
		case err != nil:
			return o.damaged(what, err)
		}
	}
	return o.Err()
}
