package draw

import (
	"cliquelab/core/draw/internal/picture"
	"cliquelab/core/job"
)

// NewPicture returns the matrix of a sketch, with its marked vertices Chosen. Fit turns it into a drawing.
func NewPicture(sketch *job.Sketch, problem job.Problem, width, height float64) Picture {
	return picture.NewPicture(sketch, problem, width, height)
}

// Drawable reports whether a sketch is small and sparse enough to read better as a drawing than as a matrix.
func Drawable(sketch *job.Sketch) bool {
	return picture.Drawable(sketch)
}

// Layout places a sketch's vertices, for Fit. The same graph always gets the
// same places, whatever its answer, and a few more edges move them little.
func Layout(sketch *job.Sketch) []Point { return picture.Layout(sketch) }

// Bounds returns the centre and the size of the smallest box that holds the places.
func Bounds(places []Point) (centre, size Point) { return picture.Bounds(places) }

// Picture is a small graph as a node-link drawing, or any graph as an adjacency matrix.
type Picture = picture.Picture

// Point is a position, with Y growing downwards.
type Point = picture.Point

// Scene is a picture as a short list of shapes, for a canvas or a file.
type Scene = picture.Scene

// Shape is a path, a text or a grid of cells.
type Shape = picture.Shape

// Look is a set of ways in which a vertex stands out.
type Look = picture.Look

// The looks. Each differs from the others in shape or lightness, not only in hue.
const (
	Chosen  = picture.Chosen  // in the answer: filled
	Ringed  = picture.Ringed  // in a second set, such as a planted clique: a dashed ring
	Covered = picture.Covered // in ELS's cover: greyed, and its edges faint
	Active  = picture.Active  // being moved: a solid ring, and its edges strong
	Cursor  = picture.Cursor  // selected: between four corners
)
