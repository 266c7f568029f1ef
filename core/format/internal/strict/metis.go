package strict

import (
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/internal/lean"
	"cliquelab/core/words"
)

// METISHeader is the line "n m [fmt [ncon]]". Line i after it lists the neighbours of vertex i.
type METISHeader struct {
	N, M          int
	sizes         int // 1 if a vertex's line starts with its size
	weights       int // how many weights follow that
	edgeWeights   bool
	at            int
	body          scan.Lines
	SkipEmptyRows bool
}

// ParseMETISHeader fails on a line that is no METIS header.
func ParseMETISHeader(l scan.Lines) (h METISHeader, ok bool) {
	words := scan.FirstWords(l.Line)
	var hasVertices, hasEdges bool
	h.N, hasVertices = scan.Natural(words[0])
	h.M, hasEdges = scan.Natural(words[1])
	if len(words[2]) > 3 || strings.Trim(words[2], "01") != "" || words[4] != "" {
		return h, false
	}
	flags := ("000" + words[2])[len(words[2]):]
	h.sizes, h.weights, h.edgeWeights = int(flags[0]-'0'), int(flags[1]-'0'), flags[2] == '1'
	if constraints, given := scan.Natural(words[3]); given && constraints > 0 {
		h.weights *= constraints
	}
	h.at, h.body = l.At, l
	// An empty line is an isolated vertex, unless there are enough lines without the empty ones.
	filled := 0
	for hasVertices && hasEdges && h.N < len(l.Text) && filled <= h.N && l.ScanFilled() {
		filled++
	}
	h.SkipEmptyRows = filled == h.N
	return h, hasVertices && hasEdges
}

// scan moves to the next vertex's line.
func (h *METISHeader) scan() bool {
	for h.body.Scan() {
		if text := scan.TrimPadding(h.body.Line); !scan.IsComment(text) && (text != "" || !h.SkipEmptyRows) {
			return true
		}
	}
	return false
}

// Fits reports whether the lines are just what the header promises, with each edge at both ends.
func (h METISHeader) Fits() bool {
	var balance build.Symmetry
	entries, v := 0, 0
	for v < h.N && h.scan() {
		v++
		position := -h.sizes - h.weights
		for word, rest := scan.CutWord(h.body.Line); word != ""; word, rest = scan.CutWord(rest) {
			if position++; position <= 0 || h.edgeWeights && position%2 == 0 {
				continue
			}
			u, ok := scan.Natural(word)
			if entries++; !ok || u < 1 || u > h.N || u == v || entries > 2*h.M {
				return false
			}
			balance.Add(uint64(v), uint64(u))
		}
	}
	return entries == 2*h.M && balance == 0 && (h.M > 0 || v == h.N && v > 0) && !h.body.ScanFilled()
}

// StartsWithNumber reports whether a line may be a METIS header.
func StartsWithNumber(_ *input.Input, l scan.Lines) bool {
	word, _ := scan.CutWord(l.Line)
	return scan.IsNatural(word)
}

// ReadMETIS reads a header, and a line of neighbours for each vertex.
func ReadMETIS(b *build.Builder) {
	if lean.Build {
		panic(input.LeftOut("METIS"))
	}
	l := fromLine(b, StartsWithNumber)
	l.ScanFilled()
	h, ok := ParseMETISHeader(l)
	if !ok {
		b.Fail(l.At, `Write it as in "5 7", for 5 vertices and 7 edges.`, "%s is not a METIS header", scan.Quote(l.Line))
	}
	first := b.NumberFrom(h.N, h.at)
	b.LimitEdges(h.M, b.MostListed(), h.at)
	b.BothEnds = true
	for v := int32(0); int(v) < h.N && h.scan(); v++ {
		position, at, since := -h.sizes-h.weights, h.body.At, 0
		for word, rest := scan.CutWord(h.body.Line); word != ""; word, rest = scan.CutWord(rest) {
			switch position++; {
			case position == 1-h.weights && h.weights > 0:
				b.Weigh(v, word, at, "the start of each vertex's line")
			case position <= 0:
			case !h.edgeWeights || position%2 == 1:
				since = len(b.Edges)
				b.Edge(v, b.Numbered(word, first, at), at)
			case b.Thresholding():
				b.Value(since, word, at)
			case len(b.Edges) > 0 && b.Edges[len(b.Edges)-1][1] > v:
				b.EdgeWeights.Add(at)
			}
		}
	}
	if h.body.ScanFilled() {
		b.Fail(h.body.At, "Give one line for each vertex.", "there are more lines than the %s that the METIS header declares", words.Plural(h.N, "vertex"))
	}
	if h.weights > 1 {
		b.Note("extra-weights", h.at, "Took the first of each vertex's %d weights.", h.weights)
	}
	if b.Listed() < 2*h.M && b.Listed() != h.M {
		b.ObjectCutOff(len(b.Text), "as METIS, it lists "+words.Count(b.Listed())+" of the "+words.Plural(2*h.M, "edge end")+" that it declares")
	}
	if b.Listed() != 2*h.M {
		b.Note("edge-count", h.at, "The header declares %s, but the lines list %s.", words.Plural(h.M, "edge"), words.Plural(b.Listed(), "edge end"))
	}
}
