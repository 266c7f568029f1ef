package picture

import (
	"slices"
	"strings"

	"cliquelab/core/draw/internal/theme"
	"cliquelab/core/words"
)

// Describe says in words what the drawing shows.
func (d *Drawing) Describe() string {
	const mostNamed = 40
	text := "A drawing of a graph with " + words.Plural(len(d.Places), "vertex") + " and " + words.Plural(len(d.Network.Adjacent)/2, "edge")
	if components := len(d.Network.Sizes); components > 1 {
		text += ", in " + words.Plural(components, "component")
	}
	text += "."
	if len(d.chosen) > 0 {
		text += " Highlighted: " + d.List(d.chosen, mostNamed) + "."
	}
	if len(d.ringed) > 0 {
		text += " Ringed: " + d.List(d.ringed, mostNamed) + "."
	}
	return text
}

// List names the first so many of some vertices, and counts the rest.
func (d *Drawing) List(vertices []int32, most int) string {
	if len(vertices) <= most+1 {
		return nameList(d.Network.Names, vertices)
	}
	return nameList(d.Network.Names, vertices[:most]) + " and " + words.Plural(len(vertices)-most, "other")
}

// Key says how to read the drawing.
func (d *Drawing) Key() string {
	key := "Every vertex weighs 1."
	switch {
	case d.weighted && d.lettered():
		key = "Weights stand beside the vertices."
	case d.weighted:
		key = "Weights are in brackets."
	case d.sizedByDegree():
		key = "Every vertex weighs 1; larger ones have more neighbours."
	}
	if d.hidden != nil {
		key += " Only the marked vertices and their neighbours are shown."
	}
	return key
}

// Sheet returns the drawing as it is in sight, for a file. The title and the caption may be empty.
func (d *Drawing) Sheet(in theme.Theme, title, caption string) Sheet {
	if caption != "" {
		for _, swatch := range d.Swatches(in) {
			caption += " " + strings.TrimSuffix(swatch.Label+": "+swatch.Words, ": ") + "."
		}
		caption += " " + d.Key()
	}
	shapes := slices.DeleteFunc(slices.Collect(d.Back(in)), func(shape Shape) bool { return shape.Path == "" })
	return newSheet(in, d.Width, d.Height, append(shapes, d.Front(in, -1)...), title, caption, d.Describe())
}
