package measure

// table has the quick measures first, so that they are shown while the others are computed.
var table = []Measure{
	edges,
	maxDegree,
	isolated,
	components,
	giant,
	connected,
	degeneracy,
	triangles,
	clustering,
	diameter,
	clique,
	independence,
	chromatic,
	heaviestClique,
	heaviestIndependentSet,
	lightestCover,
}

// Default budgets. A search's is about half a second; a count's lets the largest sparse graphs finish.
const (
	searchSteps = 2_500_000
	countSteps  = 20_000_000
)
