package measure

import (
	"cmp"
	"math"
	"slices"

	"cliquelab/core/graph"
	"cliquelab/core/internal/rng"
	"cliquelab/core/internal/student"
	"cliquelab/core/solve"
)

var meanDistance = Measure{
	Name: "mean-distance", Label: "Mean distance", Phrase: "the mean distance", Group: ofComponents,
	Meaning: "The mean length of a shortest path, over the pairs that a path joins. On a large graph it is sampled.",
	High:    "a mean distance this long", Low: "a mean distance this short", Steps: 4 * searchSteps,
	Theory: Theory{
		Formula: "the sum of (u(d) − u(∞))/(1 − u(∞)) over d from 0, " + farPairs, Source: "Blondel, Guillaume, Hendrickx and Jungers (2007)",
		Applies: "From a mean degree of 4, where it runs up to a tenth low. It is closer on denser graphs.", predict: predictMeanDistance,
	},
	compute: findMeanDistance,
}

const (
	// A graph of up to unsampledVertices is never sampled. A larger one's sample has from fewestSources to mostSources.
	unsampledVertices          = 2048
	fewestSources, mostSources = 4, 512
)

// findMeanDistance searches from every vertex if half the budget looks enough for that, and otherwise from a sample.
func findMeanDistance(g *graph.Graph, work *meter) Result {
	c, whole := work.components(g)
	if g.M() == 0 {
		return exactly(0)
	}
	// No graph is more stretched out than a path.
	rough := between(1, 1, float64(g.N()+1)/3)
	if !whole {
		return rough
	}
	d := newDistances(g, c, work)
	if g.N() > unsampledVertices {
		// Without a bound on the steps only the clock may end the work, so the whole sample comes first.
		d.sampleUpTo(floodWidth)
		if forecast := d.ticksPerFlood * int64(g.N()/floodWidth+1); work.Steps == 0 || forecast > work.limit/2 {
			if d.sampleUpTo(mostSources); work.Steps > 0 && work.running() {
				work.reason = solve.OutOfSteps
			}
		}
	}
	if mean, finished := d.fromEveryVertex(); finished {
		return exactly(mean)
	}
	if len(d.sample) < fewestSources {
		return rough
	}
	return estimate(d.sample)
}

type distances struct {
	flood
	components graph.Components
	// pairsUpTo counts the ordered pairs that a path joins, in a component and those before it.
	pairsUpTo []int64
	source    rng.Source
	// sample has, for some sources, the mean distance to the rest of their component.
	sample []float64
	// depth and ticksPerFlood are those of the latest flood, the second as if it had been of full width.
	depth, ticksPerFlood int64
}

func newDistances(g *graph.Graph, c graph.Components, work *meter) *distances {
	d := &distances{flood: flood{g: g, work: work}, components: c, source: rng.New(work.Seed), depth: floodWidth, ticksPerFlood: math.MaxInt64 / graph.MaxVertices}
	var joined int64
	for i := range c.Count() {
		size := int64(len(c.Members(i)))
		joined += size * (size - 1)
		d.pairsUpTo = append(d.pairsUpTo, joined)
	}
	return d
}

func (d *distances) joinedPairs() int64 { return d.pairsUpTo[len(d.pairsUpTo)-1] }

func (d *distances) fromEveryVertex() (mean float64, finished bool) {
	var totals [floodWidth]int64
	for i := range d.components.Count() {
		members := d.components.Members(i)
		for from := 0; from < len(members) && len(members) > 1 && d.work.running(); from += floodWidth {
			d.spread(members, members[from:min(from+floodWidth, len(members))], &totals)
		}
	}
	var total int64
	for _, part := range totals {
		total += part
	}
	return float64(total) / float64(d.joinedPairs()), d.work.running()
}

// sampleUpTo draws a source as the first vertex of a random joined pair, which makes the sample's mean unbiased.
// A flood that the budget cuts short is lost, so it takes only as many sources at once as are sure to finish.
func (d *distances) sampleUpTo(size int) {
	ticksPerPass := int64(visitTicks(d.g)) * int64(2*d.g.N()+2*d.g.M())
	vertices := d.g.Others(nil)
	for len(d.sample) < size && d.work.running() {
		width, before := min(floodWidth, size-len(d.sample)), d.work.ticks
		// A flood passes over the graph at most once for each source, and once for each level.
		if passes := (d.work.limit - before) / ticksPerPass; passes <= d.depth {
			width = min(width, int(passes))
		}
		if width == 0 {
			return
		}
		sources := make([]int32, width)
		for i := range sources {
			component, _ := slices.BinarySearch(d.pairsUpTo, 1+int64(d.source.Below(uint64(d.joinedPairs()))))
			members := d.components.Members(component)
			sources[i] = members[d.source.Intn(len(members))]
		}
		var totals [floodWidth]int64
		if d.depth = int64(d.spread(vertices, sources, &totals)); !d.work.running() {
			return
		}
		for i, v := range sources {
			d.sample = append(d.sample, float64(totals[i])/float64(len(d.components.Members(int(d.components.Of[v])))-1))
		}
		d.ticksPerFlood = (d.work.ticks - before) * floodWidth / int64(width)
	}
}

// estimate returns a sample's mean with Student's 95% interval.
func estimate(sample []float64) Result {
	var mean, squares float64
	size := float64(len(sample))
	for _, value := range sample {
		mean += value
	}
	mean /= size
	for _, value := range sample {
		squares += float64((value - mean) * (value - mean))
	}
	margin := float64(student.Quantile(len(sample)-1) * math.Sqrt(squares/(size-1)/size))
	return Result{Value: mean, Lower: max(1, mean-margin), Upper: mean + margin, Estimated: true}
}

func predictMeanDistance(n int, p float64) (float64, string) {
	const leastDegree = 4
	switch {
	case n == 1 || p <= 0:
		return 0, ""
	case p >= 1:
		return 1, ""
	case float64(n)*p < 2:
		return math.NaN(), "There is no law for the mean distance of so sparse a graph."
	}
	chances, mean := chancesApart(n, p), 1.0
	never := chances[len(chances)-1]
	for _, far := range chances {
		mean += (far - never) / (1 - never)
	}
	return mean, cmp.Or(unless(n >= fewVertices, tooSmall), unless(float64(n)*p >= leastDegree, "Below a mean degree of 4, the estimate runs low."))
}
