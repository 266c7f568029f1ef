// Package layout places the vertices of a sketch: a graph that is small enough to be edited or stepped
// through. Graphs of any size, with a seed, are the work of core/internal/layout.
//
// The result follows from the graph alone. Every vertex starts at a home that
// depends only on its number, and stays tied to it. The tie is loose for a graph
// that has a shape of its own to unfold into, and tight for a dense and
// shapeless one, which therefore hardly moves when a few edges are added.
package layout

import (
	"math"

	"cliquelab/core/graph"
)

// Point is a position, with Y growing downwards.
type Point struct{ X, Y float64 }

// Plus returns p + q.
func (p Point) Plus(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Minus returns p − q.
func (p Point) Minus(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times returns p scaled about the origin.
func (p Point) Times(factor float64) Point { return Point{p.X * factor, p.Y * factor} }

// Length returns p's distance from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.dot(p)) }

func (p Point) dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Place returns a distinct point for each of n vertices, in a square of side 1 about the origin.
func Place(n int, edges []graph.Edge) []Point {
	if n < 2 {
		return make([]Point, n)
	}
	const loose, tight = 0.002, 0.5
	homes, hops := homes(n), hops(n, edges)
	points := relax(homes, hops, loose)
	shapeless := min((strain(points, hops)-0.04)/0.07, 1)
	crowded := min((2*float64(len(edges))/float64(n)-2.2)/5, 1)
	if shapeless > 0 && crowded > 0 {
		points = relax(homes, hops, loose+tight*shapeless*crowded)
	}
	orient(points, homes)
	spread(points, edges)
	return points
}

// Ring returns the i-th of n points spaced evenly, clockwise from the top, on a circle of diameter 1.
func Ring(i, n int) Point {
	sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(n))
	return Point{sin / 2, -cos / 2}
}

// homes puts a few vertices on a ring, and more on a sunflower's spiral, which fills a disc evenly.
func homes(n int) []Point {
	const mostOnRing, goldenAngle = 12, 2.399963229728653
	points := make([]Point, n)
	for v := range points {
		if n <= mostOnRing {
			points[v] = Ring(v, n)
			continue
		}
		sin, cos := math.Sincos(goldenAngle * float64(v))
		points[v] = Point{sin, -cos}.Times(math.Sqrt((float64(v)+0.5)/float64(n)) / 2)
	}
	return points
}

// orient turns a long drawing on its side, since screens are wide, and any other to face its homes.
func orient(points, homes []Point) {
	var centre Point
	for _, p := range points {
		centre = centre.Plus(p.Times(1 / float64(len(points))))
	}
	var xx, xy, yy, along, across float64
	for v := range points {
		p, home := points[v].Minus(centre), homes[v]
		points[v] = p
		xx, xy, yy = xx+p.X*p.X, xy+p.X*p.Y, yy+p.Y*p.Y
		along, across = along+p.dot(home), across+p.X*home.Y-p.Y*home.X
	}
	angle := math.Atan2(across, along)
	if elongation := (Point{xx - yy, 2 * xy}).Length() / (xx + yy); elongation > 0.5 {
		level := -math.Atan2(2*xy, xx-yy) / 2
		angle = level + math.Pi*math.Round((angle-level)/math.Pi)
	}
	sin, cos := math.Sincos(angle)
	for v, p := range points {
		points[v] = Point{p.X*cos - p.Y*sin, p.X*sin + p.Y*cos}
	}
}

// Bounds returns the centre and the size of the smallest box that holds the points.
func Bounds(points []Point) (centre, size Point) {
	if len(points) == 0 {
		return centre, size
	}
	low, high := points[0], points[0]
	for _, p := range points {
		low, high = Point{min(low.X, p.X), min(low.Y, p.Y)}, Point{max(high.X, p.X), max(high.Y, p.Y)}
	}
	return low.Plus(high).Times(0.5), high.Minus(low)
}

// Closest returns the least distance between two of the points, or +Inf for fewer than two.
func Closest(points []Point) float64 {
	least := math.Inf(1)
	for v, p := range points {
		for _, q := range points[:v] {
			if gap := p.Minus(q); gap.dot(gap) < least {
				least = gap.dot(gap)
			}
		}
	}
	return math.Sqrt(least)
}
