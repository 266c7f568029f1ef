package build

import (
	"math"
	"strings"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/words"
)

// values is what became of the edges' values under a threshold.
type values struct {
	// seen holds every value, for a preview.
	seen []float64
	// passed counts the edges that a value kept, and cut those that one dropped.
	passed, cut int
	missing     input.Tally
	matrix      bool // every pair has a value, be it 0
	offered     bool // the input has values, whether or not anyone asked for them
}

// Thresholding reports whether the edges' values decide which are kept.
// In a projection the threshold is for how much is shared instead.
func (b *Builder) Thresholding() bool { return b.Options.Threshold != nil && b.Options.Project == "" }

// Values returns the values that were held against the threshold of a preview.
func (b *Builder) Values() []float64 { return b.values.seen }

// HasValues reports whether a threshold would have anything to go by.
func (b *Builder) HasValues() bool {
	return b.values.offered || b.EdgeWeights.Count > 0 || b.Options.Threshold != nil
}

// Passes reports whether a value reaches the threshold.
func (b *Builder) Passes(value float64) bool {
	if b.Options.Absolute {
		value = math.Abs(value)
	}
	const most = 4 << 20 // enough for any histogram
	if b.Options.Preview && len(b.values.seen) < most {
		b.values.seen = append(b.values.seen, value)
	}
	return value >= *b.Options.Threshold
}

// ValuedEdge adds an edge unless its value is below the threshold.
func (b *Builder) ValuedEdge(u, v int32, value string, at int) {
	since := len(b.Edges)
	b.Edge(u, v, at)
	b.Value(since, value, at)
}

// Value gives the edges from position since a value, and drops them if it is missing or below the threshold.
func (b *Builder) Value(since int, text string, at int) {
	if !b.Thresholding() || since == len(b.Edges) {
		return
	}
	if _, attribute, found := strings.Cut(text, "weight"); found { // {'weight': 0.5}, weight=0.5
		text, _ = scan.CutWord(strings.TrimLeft(attribute, `'":= `))
		text = strings.TrimRight(text, "}])")
	}
	value, ok := scan.Float(text)
	switch {
	case ok && b.Passes(value):
		b.values.passed += len(b.Edges) - since
		return
	case ok:
	case scan.IsMissing(text) || text == "{}" || text == "-":
		b.values.missing.Add(at)
	default:
		b.Fail(at, "Correct it, or choose another column for the values.", "the edge's value %s is not a number", scan.Quote(text))
	}
	b.Tick()
	b.values.cut += len(b.Edges) - since
	b.Edges = b.Edges[:since]
}

// noteThreshold says what the threshold did, and refuses one that had no values to go by.
func noteThreshold(b *Builder) {
	v := b.values
	if v.passed+v.cut == v.missing.Count && !v.matrix {
		b.Fail(input.Nowhere, "Leave the threshold out, or name the column of the values.", "the edges have no values to hold against the threshold")
	}
	measure := "value"
	if b.Options.Absolute {
		measure = "absolute value"
	}
	b.Note("threshold", input.Nowhere, "Kept the pairs whose %s is at least %s.", measure, scan.FormatFloat(*b.Options.Threshold))
	b.NoteTally(nil, "missing-values", v.missing, "pair", "Dropped %s with no value.")
	if unvalued := len(b.Edges) - v.passed; unvalued > 0 {
		b.Ask(input.Doubt{
			Kind: "missing-values", At: input.Nowhere, Cause: "there is no value to hold against the threshold for " + words.Plural(unvalued, "edge"),
			Remedy: "Give every edge a value.", Accept: "Keep those edges",
		})
	}
}
