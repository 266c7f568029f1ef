// Package write writes graphs, and notes what each format loses.
package write

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/graph"
	"cliquelab/core/words"
)

// Writer is the state of one write. Its appending methods chain.
type Writer struct {
	g        *graph.Graph
	title    string
	marked   []int32 // in increasing order
	isMarked []bool
	// About says what made the file, and what decided its answer.
	About []Fact
	Out   []byte
	Notes []input.Note
}

// New starts a file in the format of that title, with the marked vertices for its answer.
func New(g *graph.Graph, title string, marked []int32) *Writer {
	w := &Writer{g: g, title: title, isMarked: make([]bool, g.N())}
	for _, v := range marked {
		if v < 0 || int(v) >= g.N() {
			panic(&input.Error{Cause: "the marked vertex " + strconv.Itoa(int(v)) + " is outside a graph of " + words.Plural(g.N(), "vertex")})
		}
		w.isMarked[v] = true
	}
	w.marked = slices.Compact(slices.Sorted(slices.Values(marked)))
	return w
}

func (w *Writer) text(text string) *Writer {
	w.reserve(len(text))
	w.Out = append(w.Out, text...)
	return w
}

// reserve makes room, and refuses to write a file that Read would refuse for its size.
func (w *Writer) reserve(size int) {
	if size <= cap(w.Out)-len(w.Out) {
		return
	}
	if len(w.Out)+size > input.MaxBytes {
		panic(&input.Error{Cause: "as " + w.title + ", the graph is larger than the limit of 256 MiB", Remedy: "Choose a more compact format.", Limit: "bytes"})
	}
	w.Out = append(make([]byte, 0, min(max(len(w.Out)+size, 2*cap(w.Out), 512), input.MaxBytes)), w.Out...)
}

func (w *Writer) number(n int) *Writer {
	w.reserve(len("-9223372036854775808"))
	w.Out = strconv.AppendInt(w.Out, int64(n), 10)
	return w
}

func (w *Writer) weight(v int32) *Writer { return w.text(w.g.Unscale(w.g.Weights()[v]).String()) }

func (w *Writer) vertices() int32 { return int32(w.g.N()) }

// edges yields each edge once, with the lower vertex first.
func (w *Writer) edges(yield func(u, v int32) bool) {
	for u := range w.vertices() {
		for _, v := range w.g.Neighbors(u) {
			if u < v && !yield(u, v) {
				return
			}
		}
	}
}

func (w *Writer) isWeighted() bool {
	one := graph.Weight{Units: 1}.Ceil(w.g.Decimals())
	return slices.ContainsFunc(w.g.Weights(), func(units int64) bool { return units != one })
}

// isNumberedFrom reports whether the names are the numbers from first, in order.
func (w *Writer) isNumberedFrom(first int) bool {
	for v := range w.vertices() {
		if w.g.Name(v) != strconv.Itoa(int(v)+first) {
			return false
		}
	}
	return true
}

func (w *Writer) lose(kind, what string) {
	w.Notes = append(w.Notes, input.Note{Kind: kind, Message: "Written as " + w.title + ", the graph loses " + what + "."})
}

func (w *Writer) loseNames(first int) {
	if !w.isNumberedFrom(first) {
		w.lose("names-lost", "the names: vertices are numbered from "+strconv.Itoa(first)+", in order")
	}
}

func (w *Writer) loseWeights() {
	if w.isWeighted() {
		w.lose("weights-lost", "the vertex weights")
	}
}

func (w *Writer) loseAnswer() {
	if len(w.marked) > 0 {
		w.lose("answer-lost", "which vertices are the answer")
	}
}

// loseVertexList is for formats that hold edges alone. It returns the number of vertices that they keep.
func (w *Writer) loseVertexList() (kept int) {
	for v := range w.vertices() {
		if len(w.g.Neighbors(v)) > 0 {
			kept++
		}
	}
	if kept < w.g.N() {
		w.lose("isolated-lost", words.Plural(w.g.N()-kept, "isolated vertex"))
	}
	return kept
}

func isUnprintable(c rune) bool {
	return unicode.IsControl(c) || c == '\u2028' || c == '\u2029' || c == '\uFEFF' || c == '\uFFFE' || c == '\uFFFF'
}

// printableNames returns the names with "_" for each control character, still all different, and quoted as the format has it.
func (w *Writer) printableNames(quote func(string) string) []string {
	names := make([]string, w.g.N())
	var taken func(string) (int32, bool)
	for v := range w.vertices() {
		name := w.g.Name(v)
		names[v] = strings.Map(func(c rune) rune {
			if isUnprintable(c) {
				return '_'
			}
			return c
		}, name)
		isChanged := names[v] != name || name == ""
		if isChanged && taken == nil {
			taken = w.g.Finder()
			w.lose("names-lost", `control characters in names: such a name has "_" for each, and its position at the end`)
		}
		for clash := isChanged; clash; _, clash = taken(names[v]) {
			names[v] += "_" + strconv.Itoa(int(v)+1)
		}
		names[v] = quote(names[v])
	}
	return names
}

// Fact mirrors the type of package format, which documents it.
type Fact struct{ Name, Value string }

// comments writes each fact on a line of its own, after the format's mark for a comment.
func (w *Writer) comments(mark string) {
	for _, fact := range w.About {
		w.text(mark).text(words.Printable(fact.Name + ": " + fact.Value)).text("\n")
	}
}
