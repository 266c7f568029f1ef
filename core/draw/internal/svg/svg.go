// Package svg writes SVG in which every value and text is escaped.
package svg

import (
	"math"
	"strconv"
	"unicode/utf8"

	"cliquelab/core/words"
)

// Writer builds one document. Leaf and Open start an element, and the
// attribute methods add to the element that was started last.
type Writer struct {
	out  []byte
	open []string
	// leaf names the childless element whose start tag is unfinished; inTag also covers Open's.
	leaf  string
	inTag bool
}

// New starts a document of the given size. Attributes that follow belong to its root.
func New(width, height float64) *Writer {
	w := &Writer{}
	return w.Open("svg").Attr("xmlns", "http://www.w3.org/2000/svg").
		Attr("viewBox", "0 0 "+Number(width)+" "+Number(height)).Num("width", width).Num("height", height)
}

// Leaf starts an element that has no children, or only the text given to Text.
func (w *Writer) Leaf(name string) *Writer {
	w.start(name)
	w.leaf = name
	return w
}

// Open starts an element whose children follow, up to the matching Close.
func (w *Writer) Open(name string) *Writer {
	w.start(name)
	w.open = append(w.open, name)
	return w
}

// Close ends the innermost element that Open started.
func (w *Writer) Close() *Writer {
	w.finishTag()
	last := len(w.open) - 1
	w.endTag(w.open[last])
	w.open = w.open[:last]
	return w
}

// Attr adds an attribute, unless its value is empty.
func (w *Writer) Attr(name, value string) *Writer {
	if value != "" {
		w.out = append(append(append(w.out, ' '), name...), `="`...)
		w.out = append(appendEscaped(w.out, value), '"')
	}
	return w
}

// Num adds a numeric attribute.
func (w *Writer) Num(name string, value float64) *Writer {
	w.out = append(append(append(w.out, ' '), name...), `="`...)
	w.out = append(appendNumber(w.out, value), '"')
	return w
}

// Text writes character data. It ends a Leaf, and leaves an element from Open open.
func (w *Writer) Text(text string) *Writer {
	leaf := w.leaf
	w.leaf = ""
	w.finishTag()
	w.out = appendEscaped(w.out, text)
	if leaf != "" {
		w.endTag(leaf)
	}
	return w
}

// String closes every open element and returns the document.
func (w *Writer) String() string {
	for len(w.open) > 0 {
		w.Close()
	}
	return string(w.out)
}

func (w *Writer) start(name string) {
	w.finishTag()
	w.out = append(append(w.out, '<'), name...)
	w.inTag = true
}

func (w *Writer) finishTag() {
	if w.leaf != "" {
		w.out = append(w.out, '/')
	}
	if w.inTag {
		w.out = append(w.out, '>')
	}
	w.leaf, w.inTag = "", false
}

func (w *Writer) endTag(name string) {
	w.out = append(append(append(w.out, "</"...), name...), '>')
}

// appendEscaped also replaces control characters: XML forbids most even when escaped, and one spoils a whole file.
func appendEscaped(out []byte, text string) []byte {
	for _, r := range text {
		switch {
		case r > '>' && r <= '~', r >= '\'' && r < '<':
			out = append(out, byte(r))
		case r == '&':
			out = append(out, "&amp;"...)
		case r == '<':
			out = append(out, "&lt;"...)
		case r == '>':
			out = append(out, "&gt;"...)
		case r == '"':
			out = append(out, "&quot;"...)
		default:
			out = utf8.AppendRune(out, words.PrintableRune(r))
		}
	}
	return out
}

// Number writes a coordinate to a hundredth of a pixel.
func Number(value float64) string { return string(appendNumber(nil, value)) }

// appendNumber works in integers, since a picture is mostly numbers and FormatFloat is slow as WebAssembly.
func appendNumber(out []byte, value float64) []byte {
	if !(math.Abs(value) < 1e15) {
		return strconv.AppendFloat(out, value, 'g', -1, 64)
	}
	hundredths := int64(math.Abs(value)*100 + 0.5)
	if value < 0 && hundredths > 0 {
		out = append(out, '-')
	}
	out = strconv.AppendInt(out, hundredths/100, 10)
	if hundredths%100 != 0 {
		out = append(out, '.', byte('0'+hundredths/10%10))
	}
	if hundredths%10 != 0 {
		out = append(out, byte('0'+hundredths%10))
	}
	return out
}

// Path builds the d attribute of a path.
type Path struct {
	out  []byte
	x, y float64
}

// Move starts a new stroke at a point.
func (p *Path) Move(x, y float64) *Path { return p.add('M', x, y) }

// Line draws on to a point.
func (p *Path) Line(x, y float64) *Path { return p.add('L', x, y) }

// Segment draws from one point to another, in the same stroke if that ended at the first, so that dashes run on.
func (p *Path) Segment(x0, y0, x1, y1 float64) *Path {
	if len(p.out) == 0 || p.x != x0 || p.y != y0 {
		p.Move(x0, y0)
	}
	return p.Line(x1, y1)
}

// Close joins the stroke to its start.
func (p *Path) Close() *Path {
	p.out = append(p.out, 'Z')
	return p
}

func (p *Path) String() string { return string(p.out) }

func (p *Path) add(command byte, x, y float64) *Path {
	p.out = appendNumber(append(p.out, command), x)
	p.out = appendNumber(append(p.out, ' '), y)
	p.x, p.y = x, y
	return p
}
