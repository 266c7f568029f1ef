package clue

import (
	"strings"

	"cliquelab/core/format/internal/scan"
)

// The usual headings of an edge's two ends.
const (
	SourceWords = "source from src start origin tail u"
	TargetWords = "target to dst dest destination end tgt sink head v"
)

// endOf returns 1 for a heading of the source, 2 for one of the target, and 0 for any other.
func endOf(heading string) int {
	word := scan.Keyword(heading)
	for _, affix := range [...]string{"name", "label", "id", "node", "vertex"} {
		word = strings.TrimPrefix(strings.TrimSuffix(word, affix), affix)
	}
	switch {
	case len(word) < 2 || scan.Among(word, "start end tail head sink"): // as likely to be names
	case scan.Among(word, SourceWords+" von quelle origen sender"):
		return 1
	case scan.Among(word, TargetWords+" nach ziel cible destino receiver recipient"):
		return 2
	}
	return 0
}

// IsEndWord reports whether a heading is a usual word for an end of an edge.
func IsEndWord(heading string) bool { return endOf(heading) != 0 }

// EndColumns finds the source and the target in a header that has the usual words for both.
func EndColumns(cells []string) (from, to int, ok bool) {
	from, to = -1, -1
	for i, cell := range cells[:min(len(cells), scan.SampleLines)] {
		if end := endOf(cell); end == 1 && from < 0 {
			from = i
		} else if end == 2 && to < 0 {
			to = i
		}
	}
	return from, to, from >= 0 && to >= 0
}

// IsHeadingPair reports whether two cells look like "node1, node2", "gene_a, gene_b" or "u, v".
func IsHeadingPair(first, second string) bool {
	a, b := scan.Keyword(first), scan.Keyword(second)
	if a == "" || b == "" {
		return false
	}
	stem := a[:len(a)-1]
	return scan.Among(a, SourceWords+" parent node vertex name id row") && scan.Among(b, TargetWords+" child neighbor neighbour friend col column") ||
		len(stem) > 1 && stem == b[:len(b)-1] && scan.Among(a[len(stem):]+b[len(stem):], "12 ab ij uv xy") ||
		a == b && scan.Among(a, "node vertex name id")
}

// NameWords are the usual headings of a column of vertices.
const NameWords = "name id vertex node label v nodeid vertexid nodename"

// WeightColumns finds the names and the weights in a header. Either is -1 if it is not there.
func WeightColumns(header []string) (name, weight int) {
	name, weight = -1, -1
	for i, cell := range header[:min(len(header), scan.SampleLines)] {
		switch word := scan.Keyword(cell); {
		case name < 0 && scan.Among(word, NameWords):
			name = i
		case strings.Contains(word, "weight") && (weight < 0 || word == "weight"), weight < 0 && scan.Among(word, "w value cost score profit"):
			weight = i
		}
	}
	return name, weight
}
