package format

import (
	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/loose"
	"cliquelab/core/format/internal/loose/weightlist"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/graph"
)

// ReadWeights returns g with the weights in data: rows of a vertex's name and its weight, a dict
// from names to weights, or one weight for each vertex in order. A vertex without one weighs 1.
// Its errors are of type *Error.
func ReadWeights(data []byte, g *graph.Graph) (weighted *graph.Graph, notes []Note, err error) {
	defer catch(&err)
	b, _ := newBuilder(Options{})
	scan.Decode(b.Input, scan.Unpack(b.Input, data))
	loose.TrimProse(b)
	for v := range int32(g.N()) {
		b.Declare(g.Name(v), scan.Nowhere)
	}
	b.Closed = true
	weightlist.Read(b, b.Lines(), "")
	if b.Weights == nil {
		b.Fail(scan.Nowhere, `Give a name and a weight on each line, as in "A 5".`, "there are no weights")
	}
	b.NoteSkipped()
	weighted = build.ApplyWeights(b, g)
	return weighted, publicNotes(b.Notes), nil
}
