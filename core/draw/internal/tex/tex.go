// Package tex writes LaTeX documents of one picture, in which every text stays text.
package tex

import (
	"slices"
	"strconv"
	"strings"
)

// Writer builds one document.
type Writer struct {
	body    strings.Builder
	colours []string
}

// New starts a document.
func New() *Writer { return &Writer{} }

// Line writes a line of LaTeX. Pass a user's text through Text first.
func (w *Writer) Line(parts ...string) {
	for _, part := range parts {
		w.body.WriteString(part)
	}
	w.body.WriteByte('\n')
}

// Colour returns the name that the document defines for a colour "#rrggbb".
func (w *Writer) Colour(hex string) string {
	digits := strings.ToUpper(strings.TrimPrefix(hex, "#"))
	if !slices.Contains(w.colours, digits) {
		w.colours = append(w.colours, digits)
	}
	return "c" + digits
}

// RGB returns a colour "#rrggbb" as PDF's three numbers.
func RGB(hex string) string {
	value, _ := strconv.ParseUint(hex[1:], 16, 32)
	channel := func(shift int) string { return strconv.FormatFloat(float64(value>>shift&255)/255, 'f', 3, 64) }
	return channel(16) + " " + channel(8) + " " + channel(0)
}

// Document returns the lines on a page of their own size. It needs no class but article.
func (w *Writer) Document(packages string) string {
	var colours strings.Builder
	for _, digits := range w.colours {
		colours.WriteString(`\definecolor{c` + digits + `}{HTML}{` + digits + "}%\n")
	}
	return `% Compile with pdflatex, or copy the part between the marks into a document with the same packages.
\documentclass{article}
` + packages + `
\newsavebox\figurebox
\begin{document}
\begin{lrbox}{\figurebox}%
% ---- picture ----
` + colours.String() + w.body.String() + `% ---- end ----
\end{lrbox}
\pdfpagewidth=\wd\figurebox \pdfpageheight=\dimexpr\ht\figurebox+\dp\figurebox\relax
\hoffset=-1in \voffset=-1in
\shipout\box\figurebox
\end{document}
`
}
