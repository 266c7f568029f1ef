package write

import (
	"strconv"

	"cliquelab/core/format/internal/scan"
)

// JSON writes node-link data, as NetworkX and D3 read it.
func JSON(w *Writer) {
	weighted := w.isWeighted()
	w.text("{\n  \"directed\": false,\n  \"multigraph\": false,\n  \"graph\": {},\n  \"nodes\": [")
	separator := "\n"
	for v := range w.vertices() {
		w.text(separator).text(`    {"id": `).jsonString(w.g.Name(v))
		if weighted {
			w.text(`, "weight": `).weight(v)
		}
		if w.isMarked[v] {
			w.text(`, "` + scan.AnswerAttribute + `": true`)
		}
		w.text("}")
		separator = ",\n"
	}
	w.text("\n  ],\n  \"links\": [")
	separator = "\n"
	for u, v := range w.edges {
		w.text(separator).text(`    {"source": `).jsonString(w.g.Name(u)).text(`, "target": `).jsonString(w.g.Name(v)).text("}")
		separator = ",\n"
	}
	w.text("\n  ]\n}\n")
}

// jsonString also escapes "<", so that the text is safe inside a script element.
func (w *Writer) jsonString(text string) *Writer {
	w.text(`"`)
	for _, c := range text {
		switch {
		case c == '"' || c == '\\':
			w.text(`\`).text(string(c))
		case c == '<' || isUnprintable(c):
			w.text(`\u`).text(strconv.FormatInt(0x10000+int64(c), 16)[1:])
		default:
			w.text(string(c))
		}
	}
	return w.text(`"`)
}
