package literal

import (
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/lexer"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/scan"
)

// numbering is so many vertices, named by the numbers from first, which is -1 where it is not known.
type numbering struct{ first, count, at int }

// numberingOf reads 8, Python's range(8) and range(1, 9), or Mathematica's Range[8]. It returns nil for anything else.
func numberingOf(b *build.Builder, v Value) *numbering {
	if n, ok := scan.Natural(v.text); ok && v.kind == lexer.WordToken {
		return &numbering{-1, n, v.at}
	}
	if n, ok := scan.Natural(strings.TrimPrefix(v.text, "Range@")); ok && v.kind == lexer.WordToken {
		return &numbering{1, n, v.at}
	}
	if v.call == "list" {
		v = First(b, v).Value
	}
	if !scan.Among(v.call, "range") {
		return nil
	}
	fields := scan.FirstWords(v.inner.Rest())
	first, end := 0, 0
	if v.call == "Range" { // which counts from 1, and includes its end
		first, end = 1, 1
	}
	last, ok := scan.Natural(fields[0])
	if ok && fields[1] != "" {
		first = last
		last, ok = scan.Natural(fields[1])
	}
	if !ok || fields[2] != "" || last+end <= first {
		return nil
	}
	return &numbering{first, last + end - first, v.at}
}

// isVertexCount reports whether an argument gives the vertices of a call such as Graph(8, edges).
func isVertexCount(b *build.Builder, call Value, argument Walk) bool {
	isNamedSo := !argument.key.exists() || clue.RoleOf(argument.key.text) == clue.VerticesRole
	return isGraphCall(call) && isNamedSo && numberingOf(b, argument.Value) != nil
}

func isGraphCall(v Value) bool { return strings.HasSuffix(scan.Keyword(v.call), "graph") }
