package job

import (
	"cliquelab/core/format"
	"cliquelab/core/generate"
	"cliquelab/core/graph"
)

// admitGeneratedExport refuses a generated graph whose file would pass the limit, before the graph is made.
func (l Limits) admitGeneratedExport(request ExportRequest) error {
	// Below this a graph is made and written at once, and its exact size decides.
	const quickEdges = 100_000
	if request.Graph.Generator == nil {
		return nil
	}
	if err := l.admitSpec(*request.Graph.Generator); err != nil {
		return err
	}
	vertices, edges, _ := request.Graph.Generator.Size()
	if edges < quickEdges {
		return nil
	}
	size, limit := int64(estimateBytes(request.To, vertices, edges)), int64(tighter(format.MaxBytes, l.Bytes))
	// The margin leaves a close call to the writer.
	if size-size/200 <= limit {
		return nil
	}
	return &Error{
		Kind: PastLimit, Limit: "bytes", Remedy: "Ask for fewer edges.",
		Cause: "as " + request.To + " this graph would take about " + grouped(size) + " bytes, and the limit is " + grouped(limit),
	}
}

// estimateBytes estimates the part of a file that grows with the edges, from what the format spends on a tiny graph's.
func estimateBytes(to string, vertices int, edges int64) float64 {
	const tinyVertices, tinyEdges = 9, 27
	sizeWith := func(edges int) float64 {
		made, _ := generate.Generate(generate.Spec{Family: "gnm", N: tinyVertices, M: edges})
		return writtenSize(made.Graph, to)
	}
	perEdge := (sizeWith(36) - sizeWith(36-tinyEdges) - 1) / tinyEdges
	if perEdge < 1 {
		return 0 // a matrix, whose size follows the vertices
	}
	// Each power of ten adds a digit to the names from there on, at both ends of an edge.
	for power := 10; power <= vertices; power *= 10 {
		perEdge += 2 * float64(vertices-power+1) / float64(vertices)
	}
	return perEdge * float64(edges)
}

func writtenSize(g *graph.Graph, to string) float64 {
	data, _, _ := format.Write(g, to, nil) // a format that fails here has nothing to estimate
	return float64(len(data))
}
