package strict

import (
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/words"
)

// IsPajek reports whether a line starts a network or a project.
func IsPajek(_ *scan.Input, l scan.Lines) bool {
	word, _ := scan.CutWord(l.Line)
	return scan.Among(word, "*Vertices *Network")
}

// pajek reads the sections of a .net file, or the first network of a .paj project.
type pajek struct {
	*build.Builder
	section   string
	first     int
	started   bool
	matrixRow int // rows of the matrix, or values of the vector, so far
	firstMode int // vertices of the first kind, in a two-mode network
	cells     []string
}

// ReadPajek reads a network.
func ReadPajek(b *build.Builder) {
	p := pajek{Builder: b}
	for l := fromLine(b, IsPajek); l.ScanFilled(); {
		word, rest := scan.CutWord(l.Line)
		switch {
		case scan.Among(word, "*Network") && p.started:
			b.NoteRest(l.At)
			return
		case strings.HasPrefix(word, "*"):
			p.startSection(word[1:], rest, l.At)
		case !p.started:
			b.Fail(l.At, `Start with a line such as "*Vertices 5".`, "the Pajek vertex count is missing")
		default:
			p.readLine(l, word, rest)
		}
	}
	p.endSection(len(b.Text))
}

func (p *pajek) startSection(name, rest string, at int) {
	words := scan.FirstWords(rest)
	switch {
	case scan.Among(name, "Vertices") && p.started: // the length of a vector or a partition
		if scan.Among(p.section, "Vertices Edges Arcs Edgeslist Arcslist Matrix") {
			p.Fail(at, "Give one graph at a time.", "there is a second *Vertices line")
		}
		return
	case scan.Among(name, "Vertices"):
		n, ok := scan.Natural(words[0])
		if !ok {
			p.Fail(at, `Write it as in "*Vertices 5".`, "the number of vertices is missing")
		}
		p.first, p.started = p.NumberFrom(n, at), true
		p.firstMode, _ = scan.Natural(words[1])
	case scan.Among(name, "Vector Partition Permutation Cluster Hierarchy"):
		p.Note("skipped-text", at, "Skipped the *%s section.", name)
	case !scan.Among(name, "Network Edges Arcs Edgeslist Arcslist Matrix"):
		p.Fail(at, "Use *Vertices, *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix.", "Pajek has no section %s", scan.Quote("*"+name))
	}
	p.endSection(at)
	p.section, p.matrixRow = name, 0
}

func (p *pajek) matrixRows() int {
	if p.firstMode > 0 {
		return p.firstMode
	}
	return p.Vertices.Count
}

func (p *pajek) endSection(at int) {
	if scan.Among(p.section, "Matrix") && p.matrixRow != p.matrixRows() {
		p.Fail(at, "Give one row for each vertex.", "the matrix has %s, not %d", words.Plural(p.matrixRow, "row"), p.matrixRows())
	}
}

func (p *pajek) readLine(l scan.Lines, word, rest string) {
	if scan.HasPrefixFold(p.section, "Arcs") {
		p.Directed.Add(l.At)
	}
	switch {
	case scan.Among(p.section, "Vertices"):
		p.readVertex(p.Numbered(word, p.first, l.At), rest, l.At)
	case scan.Among(p.section, "Edges Arcs"):
		other, rest := scan.CutWord(rest)
		if other == "" {
			p.Fail(l.At, `Write it as in "1 2".`, "the edge does not have two ends")
		}
		p.Edge(p.Numbered(word, p.first, l.At), p.Numbered(other, p.first, l.At), l.At)
		if value, _ := scan.CutWord(rest); scan.IsNumber(value) && !scan.ParseDecimal(value).IsOne() {
			p.EdgeWeights.Add(l.At)
		}
	case scan.Among(p.section, "Edgeslist Arcslist"):
		v := p.Numbered(word, p.first, l.At)
		for word, rest = scan.CutWord(rest); word != ""; word, rest = scan.CutWord(rest) {
			p.Edge(v, p.Numbered(word, p.first, l.At), l.At)
		}
	case scan.Among(p.section, "Matrix"):
		p.readMatrixRow(l)
	}
}

// readVertex takes the label, and a weight that NetworkX wrote by name. Numbers after the label are coordinates.
func (p *pajek) readVertex(v int32, rest string, at int) {
	p.cells = scan.SplitSpaces(p.Input, p.cells[:0], scan.TrimPadding(rest), at)
	if len(p.cells) > 0 {
		p.Label(v, p.cells[0])
	}
	for i := 1; i+1 < len(p.cells); i++ {
		if scan.Among(p.cells[i], "weight") {
			p.Weigh(v, p.cells[i+1], at, `the vertices' "weight" attribute`)
		}
	}
}

// readMatrixRow reads arcs, as Pajek does.
func (p *pajek) readMatrixRow(l scan.Lines) {
	p.cells = scan.SplitSpaces(p.Input, p.cells[:0], l.Line, l.At)
	if p.firstMode+len(p.cells) != p.Vertices.Count || p.matrixRow >= p.matrixRows() {
		p.Fail(l.At, "Give one row and one column for each vertex.", "row %d of the matrix, with %s, does not fit %s", p.matrixRow+1, words.Plural(len(p.cells), "entry"), words.Plural(p.Vertices.Count, "vertex"))
	}
	p.BothEnds = true
	for column, cell := range p.cells {
		if value := scan.Entry(p.Input, cell, l.At); value != 0 {
			p.Edge(int32(p.matrixRow), int32(p.firstMode+column), l.At)
			if value != 1 {
				p.EdgeWeights.Add(l.At)
			}
		}
	}
	p.matrixRow++
}
