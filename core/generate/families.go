package generate

import (
	"slices"

	"cliquelab/core/graph"
)

// Family describes one kind of graph, with enough to build a form for it.
type Family struct {
	// Name is the value for Spec.Family.
	Name    string `json:"name"`
	Title   string `json:"title"`
	Summary string `json:"summary"`
	// Random is whether Spec.Seed matters.
	Random     bool        `json:"random"`
	Parameters []Parameter `json:"parameters"`
	// Example is a small member of the family.
	Example Spec `json:"example"`
}

// Parameter is a field of Spec that a family uses.
type Parameter struct {
	// Name is the field's name in JSON, and for Spec.Get and Spec.Set: n, p, q, m, k or d.
	Name    string `json:"name"`
	Meaning string `json:"meaning"`
	// Probability is true for a decimal from 0 to 1, and false for a whole number.
	Probability bool `json:"probability"`
}

// Families lists every family, G(n,p) first.
func Families() []Family {
	list := make([]Family, len(families))
	for i, f := range families {
		list[i] = f.Family
		list[i].Parameters = slices.Clone(f.Parameters)
		list[i].Example.Family = f.Name
	}
	return list
}

type family struct {
	Family
	label   string // with {n} where the parameter n goes
	size    func(Spec) (vertices int, edges int64, err error)
	edges   func(Spec, []graph.Edge, *stopper) []graph.Edge // appends, for a Spec that size accepts
	planted func(Spec) []int32
}

var (
	vertexCount = Parameter{"n", "vertices", false}
	edgeChance  = Parameter{"p", "edge probability", true}
	wordLength  = Parameter{"n", "word length", false}
	distance    = Parameter{"d", "least distance", false}
)

var families = []family{{
	Family: Family{
		Name: "gnp", Title: "Random G(n,p)", Random: true,
		Summary:    "Each pair of vertices is an edge with probability p, independently.",
		Parameters: []Parameter{vertexCount, edgeChance},
		Example:    Spec{N: 30, P: Certain / 2, Seed: 1},
	},
	label: "G({n}, {p})", size: gnpSize, edges: gnpEdges,
}, {
	Family: Family{
		Name: "planted", Title: "Planted clique", Random: true,
		Summary:    "G(n,p) with k random vertices made into a clique.",
		Parameters: []Parameter{vertexCount, edgeChance, {"k", "clique size", false}},
		Example:    Spec{N: 60, P: Certain / 2, K: 12, Seed: 1},
	},
	label: "G({n}, {p}) with a planted {k}-clique", size: plantedSize, edges: plantedEdges, planted: plantedMembers,
}, {
	Family: Family{
		Name: "gnm", Title: "Random G(n,m)", Random: true,
		Summary:    "Exactly m edges, with every such graph equally likely.",
		Parameters: []Parameter{vertexCount, {"m", "edges", false}},
		Example:    Spec{N: 30, M: 150, Seed: 1},
	},
	label: "G({n}, m = {m})", size: gnmSize, edges: gnmEdges,
}, {
	Family: Family{
		Name: "p-hat", Title: "p-hat", Random: true,
		Summary:    "Each vertex draws a probability between p and q and each pair uses the mean, so degrees vary widely.",
		Parameters: []Parameter{vertexCount, {"p", "lowest probability", true}, {"q", "highest probability", true}},
		Example:    Spec{N: 100, Q: Certain, Seed: 1},
	},
	label: "p-hat({n}, {p} to {q})", size: pHatSize, edges: pHatEdges,
}, {
	Family: Family{
		Name: "hamming", Title: "Hamming",
		Summary:    "Binary words of length n, joined when they differ in d places or more. Cliques are error-correcting codes.",
		Parameters: []Parameter{wordLength, distance},
		Example:    Spec{N: 6, D: 4},
	},
	label: "hamming{n}-{d}", size: hammingSize, edges: hammingEdges,
}, {
	Family: Family{
		Name: "johnson", Title: "Johnson",
		Summary:    "Binary words of length n with k ones, joined when they differ in d places or more.",
		Parameters: []Parameter{wordLength, {"k", "ones in a word", false}, distance},
		Example:    Spec{N: 8, K: 2, D: 4},
	},
	label: "johnson{n}-{k}-{d}", size: johnsonSize, edges: johnsonEdges,
}, {
	Family: Family{
		Name: "c-fat", Title: "c-fat ring",
		Summary:    "A ring of cliques of about k ln n vertices, each fully joined to the next.",
		Parameters: []Parameter{vertexCount, {"k", "fatness", false}},
		Example:    Spec{N: 200, K: 1},
	},
	label: "c-fat{n}-{k}", size: cFatSize, edges: cFatEdges,
}, {
	Family: Family{
		Name: "paley", Title: "Paley",
		Summary:    "Numbers joined when their difference is a square modulo n, a prime such as 5, 13 or 17. It looks random, but is not.",
		Parameters: []Parameter{vertexCount},
		Example:    Spec{N: 17},
	},
	label: "Paley({n})", size: paleySize, edges: paleyEdges,
}, {
	Family: Family{
		Name: "turan", Title: "Turán",
		Summary:    "k near-equal parts with every edge between parts: the most edges without a clique of k + 1.",
		Parameters: []Parameter{vertexCount, {"k", "parts", false}},
		Example:    Spec{N: 12, K: 4},
	},
	label: "Turán({n}, {k})", size: turanSize, edges: turanEdges,
}, {
	Family: Family{
		Name: "complete", Title: "Complete",
		Summary:    "Every pair of vertices is an edge.",
		Parameters: []Parameter{vertexCount},
		Example:    Spec{N: 6},
	},
	label: "K({n})", size: completeSize, edges: completeEdges,
}, {
	Family: Family{
		Name: "cycle", Title: "Cycle",
		Summary:    "A ring of n vertices.",
		Parameters: []Parameter{vertexCount},
		Example:    Spec{N: 7},
	},
	label: "C({n})", size: cycleSize, edges: cycleEdges,
}, {
	Family: Family{
		Name: "petersen", Title: "Petersen",
		Summary: "Ten vertices of degree 3, with no cycle shorter than five.",
	},
	label: "Petersen graph", size: fixedSize(10, 15), edges: petersenEdges,
}, {
	Family: Family{
		Name: "grotzsch", Title: "Grötzsch",
		Summary: "It has no triangle yet needs four colours, so a colouring bound is loose.",
	},
	label: "Grötzsch graph", size: fixedSize(11, 20), edges: grotzschEdges,
}, {
	Family: Family{
		Name: "paper-example", Title: "The paper's example",
		Summary: "The path 3–1–2–4–5. For a vertex cover, degree ties 1, 2 and 4, and support picks 2.",
	},
	label: "The paper's example", size: fixedSize(5, 4), edges: paperExampleEdges,
}}
