package strict

import (
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/graph"
	"cliquelab/core/words"
)

// LacksProblemLine reports whether the text is DIMACS "e" lines without their header.
func LacksProblemLine(b *build.Builder) bool {
	edges := 0
	for l := b.Body; edges < scan.MostTitles && l.ScanFilled(); {
		words := scan.FirstWords(l.Line)
		if scan.Among(words[0], "e") && scan.IsNatural(words[1]) && scan.IsNatural(words[2]) {
			edges++
		} else if !scan.Among(words[0], "c n p") {
			return false
		}
	}
	return edges > 0
}

// dimacs reads the text format of the second DIMACS challenge, and its relatives:
// "a" arcs, "v" weights, and PACE's edges without a letter.
type dimacs struct {
	*build.Builder
	started   bool
	headerAt  int
	edgeCount int // as declared
	first     int // the number of the first vertex
	geometric bool
}

// ReadDIMACS reads DIMACS as text.
func ReadDIMACS(b *build.Builder) {
	d := dimacs{Builder: b}
	d.readLines()
	if !d.started {
		d.failNoHeader(input.Nowhere)
	}
	b.CheckEdgeCount(d.edgeCount, b.Listed(), d.headerAt)
}

func (d *dimacs) failNoHeader(at int) {
	d.Fail(at, `Put a line such as "p edge 5 7" (5 vertices, 7 edges) before the edges.`, "the DIMACS p line is missing")
}

func (d *dimacs) readLines() {
	for l := d.Body; ; {
		if d.started {
			l.Next = d.readPlainEdges(l.Next)
		}
		if !l.Scan() {
			break
		}
		d.readLine(&l)
	}
}

// readPlainEdges is the fast path. It reads lines of the form "e 1 2" from the
// given place, and returns the place of the first other line.
func (d *dimacs) readPlainEdges(at int) int {
	text, n, room := d.Text, uint(d.Vertices.Count), d.MostListed()
	for at+2 < len(text) && text[at] == 'e' && text[at+1] == ' ' {
		u, gap := scan.PlainNumber(text, at+2)
		if gap == at+2 || gap == len(text) || text[gap] != ' ' {
			break
		}
		v, end := scan.PlainNumber(text, gap+1)
		next := scan.LineEnd(text, end)
		if u, v = u-d.first, v-d.first; end == gap+1 || next == 0 || uint(u) >= n || uint(v) >= n {
			break
		}
		if u != v && len(d.Edges) < room && len(d.Edges)%build.EdgesPerPoll != 0 {
			d.Edges = append(d.Edges, graph.Edge{int32(u), int32(v)}) // Edge is too long to inline
		} else {
			d.Edge(int32(u), int32(v), at)
		}
		at = next
	}
	return at
}

func (d *dimacs) readLine(l *scan.Lines) {
	letter, rest := scan.CutWord(l.Line)
	switch {
	case letter == "" || letter[0]|0x20 == 'c':
	case scan.Among(letter, "p"):
		d.readHeader(l)
	case !d.started:
		if word, _ := scan.CutWord(rest); scan.Among(letter, "e n") && scan.IsNatural(word) {
			d.failNoHeader(l.At)
		}
		d.Skipped.Add(l.At)
	case scan.Among(letter, "e"):
		d.readEdge(rest, l)
	case scan.Among(letter, "a"):
		d.Directed.Add(l.At)
		d.readEdge(rest, l)
	case scan.IsDigit(letter[0]):
		d.readEdge(l.Line, l)
	case scan.Among(letter, "n w") || scan.Among(letter, "v") && !d.geometric:
		d.readWeight(rest, l.At)
	case scan.Among(letter, "d v x"):
		d.geometric = d.geometric || scan.Among(letter, "d")
		d.Skipped.Add(l.At)
	case d.Listed() >= d.edgeCount && len(letter) > 1 && !strings.ContainsAny(letter, "0123456789"):
		d.Skipped.Add(l.At)
	default:
		d.Fail(l.At, `Start a comment with "c", an edge with "e" and a weight with "n".`, "a DIMACS line cannot start with %s", scan.Quote(letter))
	}
}

func (d *dimacs) readHeader(l *scan.Lines) {
	if d.started {
		d.Fail(l.At, "Give one graph at a time.", "there is a second p line")
	}
	words := scan.FirstWords(l.Line)
	if scan.Among(words[1], "cnf wcnf sat") {
		d.Fail(l.At, `A graph starts with "p edge".`, `"p %s" starts a SAT formula, not a graph`, words[1])
	}
	counts := words[2:]
	if scan.IsNatural(words[1]) {
		counts = words[1:]
	}
	n, hasVertices := scan.Natural(counts[0])
	m, hasEdges := scan.Natural(counts[1])
	if !hasVertices || !hasEdges {
		d.Fail(l.At, `Write it as in "p edge 5 7", for 5 vertices and 7 edges.`, "the p line does not give the numbers of vertices and edges")
	}
	d.first = d.NumberFrom(n, l.At)
	d.LimitEdges(m, d.MostListed(), l.At)
	d.started, d.headerAt, d.edgeCount = true, l.At, m
	d.ExpectEdges(min(m, len(d.Text)/len("1 2\n")))
}

func (d *dimacs) readEdge(rest string, l *scan.Lines) {
	from, rest := scan.CutWord(rest)
	to, rest := scan.CutWord(rest)
	if to == "" {
		if !l.IsLast() {
			d.Fail(l.At, `Write it as in "e 1 2".`, "the edge does not have two ends")
		}
		d.ObjectCutOff(l.At, "its last edge does not have two ends, and "+words.Count(d.Listed())+" of the "+words.Plural(d.edgeCount, "declared edge")+" are present")
		d.Skipped.Add(l.At)
		return
	}
	value, rest := scan.CutWord(rest)
	d.ValuedEdge(d.Numbered(from, d.first, l.At), d.Numbered(to, d.first, l.At), value, l.At)
	if next, _ := scan.CutWord(rest); scan.Among(value, "e") && scan.IsNatural(next) {
		d.Fail(l.At, "Put each edge on a line of its own.", "the line holds several edges")
	}
	if scan.IsNumber(value) {
		d.EdgeWeights.Add(l.At)
	}
}

func (d *dimacs) readWeight(rest string, at int) {
	word, rest := scan.CutWord(rest)
	v := d.Numbered(word, d.first, at)
	// The weight is all the rest, so that "2,5" and "2 500" are not read as 2.
	if end := strings.IndexAny(rest, "#%/"); end > 0 && scan.IsSpace(rest[end-1]) {
		rest = rest[:end]
	}
	d.Weigh(v, strings.Trim(rest, scan.Padding+`"`), at, "the n lines")
}

// IsDIMACS reports whether a line is the p line.
func IsDIMACS(_ *input.Input, l scan.Lines) bool { return isProblemLine(l.Line) }
