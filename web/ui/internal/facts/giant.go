package facts

import (
	"cmp"
	"slices"

	"cliquelab/core/draw"
	"cliquelab/core/generate"
)

// trail is the largest components met while p moved on one n and one seed.
type trail struct {
	n      int
	seed   uint64
	points []draw.GiantPoint
	// changes counts them, for the chart to know when to redraw.
	changes int
}

func (t *trail) add(r *result) {
	const mostPoints = 120
	if r.PFrom != "generator" {
		return
	}
	if spec := r.request.Graph.Generator; spec.N != t.n || spec.Seed != t.seed {
		t.n, t.seed, t.points = spec.N, spec.Seed, nil
	}
	for _, fact := range r.Facts {
		if point := (draw.GiantPoint{P: r.P, Size: fact.Value}); fact.Measure == "giant" && fact.Exact && !slices.Contains(t.points, point) {
			t.points = append(t.points[max(0, len(t.points)+1-mostPoints):], point)
			t.changes++
		}
	}
}

// gnp returns Solve's graph if that is a G(n,p) with pairs to join, and otherwise nil.
func (c *Panel) gnp() *generate.Spec {
	if c.request == nil || !c.visible() {
		return nil
	}
	if spec := c.request.Graph.Generator; spec != nil && cmp.Or(spec.Family, "gnp") == "gnp" && spec.N > 1 {
		return spec
	}
	return nil
}

// giantLeads is whether the graph is sparse enough for its largest component to be the news.
func (c *Panel) giantLeads() bool {
	const sparseDegree = 12
	spec := c.gnp()
	return spec != nil && float64(spec.N)*spec.P.Float() <= sparseDegree && spec.P < generate.Certain/5
}

// giantDrawing is all that the chart depends on. Its line follows the slider, ahead of the measured point.
type giantDrawing struct {
	generate.Spec
	changes int
}

func (c *Panel) giantData() giantDrawing { return giantDrawing{*c.gnp(), c.trail.changes} }

func (c *Panel) drawGiant(options draw.ChartOptions) draw.Chart {
	spec, points := c.gnp(), c.trail.points
	if spec.N != c.trail.n || spec.Seed != c.trail.seed {
		points = nil
	}
	points = slices.SortedFunc(slices.Values(points), func(a, b draw.GiantPoint) int { return cmp.Compare(a.P, b.P) })
	return draw.Giant(spec.N, spec.P.Float(), points, options)
}
