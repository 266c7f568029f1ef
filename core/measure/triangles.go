package measure

import (
	"math/bits"

	"cliquelab/core/graph"
	"cliquelab/core/theory"
)

var triangles = Measure{
	Name: "triangles", Label: "Triangles", Meaning: "The number of cliques of three vertices.", Steps: countSteps,
	High: "this many triangles", Low: "this few triangles",
	Theory: Theory{
		Formula: "C(n,3) p³", Source: linearity, Applies: always,
		predict: func(n int, p float64) (float64, string) { return theory.ExpectedCliques(n, 3, p), "" },
	},
	compute: countTriangles,
}

var clustering = Measure{
	Name: "clustering", Label: "Clustering", Meaning: "Three times the triangles, over the paths of two edges.", Steps: countSteps, Most: 1,
	High: "clustering this high", Low: "clustering this low",
	Theory: Theory{
		Formula: "p", Source: "Independence of the edges", Applies: "Where there are many paths of two edges.",
		predict: func(n int, p float64) (float64, string) {
			const manyPaths = 200
			return p, unless(float64(n)*pairs(n-1)*p*p >= manyPaths, "There are few paths of two edges, and a graph that has none counts as 0.")
		},
	},
	compute: func(g *graph.Graph, work *meter) Result {
		count, closable := countTriangles(g, work), float64(max(pathsOfTwoEdges(g), 1))
		return between(3*count.Value/closable, 3*count.Lower/closable, 3*count.Upper/closable)
	},
}

func pathsOfTwoEdges(g *graph.Graph) (paths int64) {
	for degree, vertices := range Degrees(g) {
		paths += int64(vertices) * int64(degree) * int64(degree-1) / 2
	}
	return paths
}

func countTriangles(g *graph.Graph, work *meter) Result {
	// From this density a row of bits is shorter than a list of neighbours.
	const pairsPerEdge = 64
	if known := work.Memo.triangles; known != nil {
		return exactly(*known)
	}
	count := trianglesByLists
	if int64(g.N())*int64(g.N()) <= pairsPerEdge*int64(g.M()) {
		count = trianglesByBits
	}
	found := count(g, work)
	if !work.running() {
		return between(found, found, pathsOfTwoEdges(g)/3)
	}
	work.Memo.triangles = &found
	return exactly(found)
}

// trianglesByLists points each edge at its end of higher degree, so that no vertex points at more than √(2m).
func trianglesByLists(g *graph.Graph, work *meter) (found int64) {
	starts, higher, degrees := make([]int32, g.N()+1), make([]int32, 0, g.M()), make([]int32, g.N())
	for v := range degrees {
		degrees[v] = int32(len(g.Neighbors(int32(v))))
	}
	for v := range int32(g.N()) {
		if !work.spend(1 + visitTicks(g)*int(degrees[v])) {
			return 0
		}
		for _, u := range g.Neighbors(v) {
			if degrees[u] > degrees[v] || degrees[u] == degrees[v] && u > v {
				higher = append(higher, u)
			}
		}
		starts[v+1] = int32(len(higher))
	}
	pointedAt := make([]uint8, g.N())
	for v := range g.N() {
		own := higher[starts[v]:starts[v+1]]
		for _, u := range own {
			pointedAt[u] = 1
		}
		for _, u := range own {
			further := higher[starts[u]:starts[u+1]]
			if !work.spend(visitTicks(g) + len(further)) {
				return found
			}
			for _, w := range further {
				found += int64(pointedAt[w])
			}
		}
		for _, u := range own {
			pointedAt[u] = 0
		}
	}
	return found
}

// trianglesByBits keeps each vertex's lower neighbours as a row of bits.
func trianglesByBits(g *graph.Graph, work *meter) (found int64) {
	rows := make([][]uint64, g.N())
	for v := range int32(g.N()) {
		row := make([]uint64, (v+63)/64)
		rows[v] = row
		// The neighbours rise, so row already holds all that rows[u] can share with it.
		for _, u := range g.Neighbors(v) {
			if u > v {
				break
			}
			if !work.spend(2 + len(rows[u])) {
				return found
			}
			for i, word := range rows[u] {
				found += int64(bits.OnesCount64(word & row[i]))
			}
			row[u/64] |= 1 << (u % 64)
		}
	}
	return found
}
