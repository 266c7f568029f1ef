package job

import (
	"errors"
	"testing"

	"cliquelab/core/format"
	"cliquelab/core/generate"
	"cliquelab/core/graph"
)

func TestAFileSizeIsEstimatedFromBelow(t *testing.T) {
	const n, m = 1200, 30_000
	g := must(generate.Generate(generate.Spec{Family: "gnm", N: n, M: m})).Graph
	for _, info := range format.Formats() {
		if !info.Writable {
			continue
		}
		size, estimate := writtenSize(g, info.Name), estimateBytes(info.Name, n, m)
		if estimate > 1.004*size || info.Name == "dimacs" && estimate < 0.97*size {
			t.Errorf("%s takes %v bytes, and the estimate is %v", info.Name, size, estimate)
		}
	}
}

func TestTheLargestGeneratedFileIsRefusedUnmade(t *testing.T) {
	largest := ExportRequest{Graph: Source{Generator: &generate.Spec{Family: "gnm", N: graph.MaxVertices, M: graph.MaxEdges}}, To: "dimacs"}
	if got, ok := errors.AsType[*Error](Limits{}.admitGeneratedExport(largest)); !ok || got.Limit != "bytes" {
		t.Error(got)
	}
	if largest.Graph.Generator.M = graph.MaxEdges / 2; (Limits{}).admitGeneratedExport(largest) != nil {
		t.Error("half as many edges were refused")
	}
}
