// Package text turns the bytes of a user's file into text, whichever way an
// editor or a spreadsheet saved it.
package text

import (
	"bytes"
	"encoding/binary"
	"errors"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
)

// ErrBinary reports data that is not text in any encoding that Decode reads.
var ErrBinary = errors.New("this is binary data, not text in UTF-8, UTF-16 or Windows-1252")

// sniffSize is how many leading bytes are searched for the pattern of UTF-16.
const sniffSize = 4096

// Decode returns raw as UTF-8 with LF line ends and no byte-order mark.
//
// It reads UTF-8 and UTF-16 (either byte order), each with or without a mark.
// Bytes that are not valid UTF-8 are read as Windows-1252, so a file that was
// put together from both keeps its accents; Japanese tables of dates are read as
// Shift JIS. CRLF and a lone CR become LF.
// Anything else gives [ErrBinary].
func Decode(raw []byte) (string, error) {
	if order, body := sniffUTF16(raw); order != nil {
		raw = fromUTF16(body, order)
	}
	return decodeBytes(raw)
}

// decodeBytes is Decode for the encodings that keep ASCII as it is.
func decodeBytes(raw []byte) (string, error) {
	raw = bytes.TrimPrefix(raw, []byte("\ufeff"))
	// DOS programs end a file with Ctrl-Z, and loggers pad it with zeros.
	body := bytes.TrimRight(raw, "\x1a\x00")
	if isBinary(body) || (len(body) == 0 && len(raw) > 1) {
		return "", ErrBinary
	}
	if !utf8.Valid(body) {
		if converted, ok := fromShiftJIS(body); ok {
			body = converted
		} else {
			body = fromWindows1252(body)
		}
	}
	return withLF(body), nil
}

// sniffUTF16 returns the byte order and the bytes after the mark, or a nil
// order if raw is not UTF-16. Without a mark, Latin text shows by the zero in
// every second byte.
func sniffUTF16(raw []byte) (binary.ByteOrder, []byte) {
	if body, ok := bytes.CutPrefix(raw, []byte{0xff, 0xfe}); ok {
		return binary.LittleEndian, body
	}
	if body, ok := bytes.CutPrefix(raw, []byte{0xfe, 0xff}); ok {
		return binary.BigEndian, body
	}
	head := raw[:min(len(raw), sniffSize)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	units := len(head) / 2
	switch {
	case 2*zeros[1] > units && 10*zeros[0] < zeros[1]:
		return binary.LittleEndian, raw
	case 2*zeros[0] > units && 10*zeros[1] < zeros[0]:
		return binary.BigEndian, raw
	}
	return nil, raw
}

// fromUTF16 converts to UTF-8. Half a character becomes U+FFFD.
func fromUTF16(raw []byte, order binary.ByteOrder) []byte {
	out := make([]byte, 0, len(raw)/2)
	for ; len(raw) >= 2; raw = raw[2:] {
		r := rune(order.Uint16(raw))
		if utf16.IsSurrogate(r) && len(raw) >= 4 {
			if r = utf16.DecodeRune(r, rune(order.Uint16(raw[2:]))); r != utf8.RuneError {
				raw = raw[2:]
			}
		}
		out = utf8.AppendRune(out, r)
	}
	if len(raw) == 1 && raw[0] != '\n' {
		out = utf8.AppendRune(out, utf8.RuneError)
	}
	return out
}

// fromShiftJIS converts a Japanese table of dates, which is known by its January.
func fromShiftJIS(raw []byte) ([]byte, bool) {
	if !bytes.Contains(raw, []byte("1\x8c\x8e")) {
		return nil, false
	}
	text, err := japanese.ShiftJIS.NewDecoder().Bytes(raw)
	return text, err == nil && !bytes.ContainsRune(text, utf8.RuneError)
}

// fromWindows1252 converts each byte that is not part of a UTF-8 character.
// A file with fewer UTF-8 characters than stray bytes is converted whole,
// since two Windows-1252 letters such as "ß´" can look like one by chance.
func fromWindows1252(raw []byte) []byte {
	var wide, stray int
	for rest := raw[asciiRun(raw):]; len(rest) > 0; rest = rest[asciiRun(rest):] {
		_, size := utf8.DecodeRune(rest)
		if size > 1 {
			wide++
		} else {
			stray++
		}
		rest = rest[size:]
	}
	out := make([]byte, 0, len(raw)+2*stray)
	for {
		n := asciiRun(raw)
		if out, raw = append(out, raw[:n]...), raw[n:]; len(raw) == 0 {
			return out
		}
		r, size := utf8.DecodeRune(raw)
		if wide < stray || size == 1 {
			r, size = charmap.Windows1252.DecodeByte(raw[0]), 1
		}
		out, raw = utf8.AppendRune(out, r), raw[size:]
	}
}

// asciiRun counts the leading ASCII bytes.
func asciiRun(raw []byte) int {
	for i, b := range raw {
		if b >= utf8.RuneSelf {
			return i
		}
	}
	return len(raw)
}

// isBinary reports a zero byte, or more control codes than a stray few.
func isBinary(raw []byte) bool {
	controls := 0
	for i := 0; i < len(raw); i++ {
		// Most bytes are printable or from 8 to 15, as tabs and line ends are. Those are skipped eight at a time.
		for i+8 < len(raw) {
			w := binary.LittleEndian.Uint64(raw[i:])
			if (w>>5|w>>6|w>>3&^(w>>4))&0x0101010101010101 != 0x0101010101010101 {
				break
			}
			i += 8
		}
		switch b := raw[i]; {
		case b == 0:
			return true
		case b < ' ' && (b < '\t' || b > '\r'):
			controls++
		}
	}
	return controls > 4 && controls > len(raw)/20
}

// withLF copies text once, turning CRLF and CR into LF.
func withLF(text []byte) string {
	var out strings.Builder
	out.Grow(len(text))
	for {
		line, rest, found := bytes.Cut(text, []byte{'\r'})
		out.Write(line)
		if !found {
			return out.String()
		}
		if len(rest) == 0 || rest[0] != '\n' {
			out.WriteByte('\n')
		}
		text = rest
	}
}
