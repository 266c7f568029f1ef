package tableview

import (
	"math"
	"slices"
	"strconv"

	"cliquelab/core/job"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/kit"
)

// hasValues reports whether a threshold could tell some pairs from others.
func (c *View) hasValues() bool {
	h := c.preview.Values
	return h != nil && (len(h.Counts) > 1 || c.source.Threshold != nil || c.source.Absolute)
}

func (c *View) hasNegatives() bool { return c.source.Absolute || c.preview.Values.Edges[0] < 0 }

func number(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

func (c *View) threshold() string {
	if c.source.Threshold == nil {
		return ""
	}
	return number(*c.source.Threshold)
}

func (c *View) thresholdLabel() string {
	if c.source.Project != "" {
		return "Join those that share at least"
	}
	return kit.If(c.source.Absolute, "Keep absolute values from", "Keep values from")
}

// stopWidth is the slider's step between two bins. It is below 1, so that the box takes decimals.
const stopWidth = 0.5

func (c *View) marks() []kit.Mark {
	edges := c.preview.Values.Edges
	marks := []kit.Mark{{At: edges[0]}, {At: edges[len(edges)-1]}}
	if middle := len(edges) / 2; len(edges) > 4 {
		if zero := slices.Index(edges, 0); 4*zero > len(edges) && 4*zero < 3*len(edges) {
			middle = zero
		}
		marks = slices.Insert(marks, 1, kit.Mark{At: edges[middle]})
	}
	for i := range marks {
		marks[i].Label = words.Grouped(number(marks[i].At))
	}
	return marks
}

// setThreshold takes a number, or nothing for no threshold.
func (c *View) setThreshold(text string) error {
	var threshold *float64
	if text != "" {
		plain, err := words.ParseDecimal(text)
		if err != nil {
			return err
		}
		value, err := strconv.ParseFloat(plain, 64)
		if err != nil {
			return err
		}
		threshold = &value
	}
	change := c.host.Adjust
	if (threshold == nil) != (c.source.Threshold == nil) {
		change = c.host.Edit
	}
	change(func(request *job.SolveRequest) { request.Graph.Threshold = threshold })
	return nil
}

func (c *View) setAbsolute(absolute bool) {
	c.edit(func(s *job.Source) { s.Absolute = absolute })
}

// bin is a bar of the histogram, in a picture that is 100 by 100.
type bin struct {
	x, y, width, height string
	kept                bool
}

// bins scales heights by their square root, so that the few large values, which matter most, can be seen.
func (c *View) bins() (bins []bin) {
	const gap, lowest = 0.12, 4
	h := c.preview.Values
	tallest, width := float64(slices.Max(h.Counts)), 100/float64(len(h.Counts))
	short := func(value float64) string { return strconv.FormatFloat(value, 'f', 2, 64) }
	for i, count := range h.Counts {
		if count > 0 {
			height := max(lowest, 100*math.Sqrt(float64(count)/tallest))
			bins = append(bins, bin{
				x: short(width * (float64(i) + gap/2)), y: short(100 - height), width: short(width * (1 - gap)), height: short(height),
				kept: c.source.Threshold == nil || h.Edges[i] >= *c.source.Threshold,
			})
		}
	}
	return bins
}

// followOutcome keeps the words for the latest graph and its answer.
func (c *View) followOutcome() {
	receipt, answer := c.host.Receipt(), c.host.Answer()
	switch {
	case c.host.Err() != nil:
		c.outcome = ""
	case receipt != nil && answer != nil:
		noun := map[job.Problem]string{job.IndependentSet: "an independent set", job.VertexCover: "a cover"}[c.host.Request().Problem]
		c.outcome = words.Plural(receipt.Edges, "edge") + ", and " + kit.If(noun == "", "a clique", noun) + " of " + words.Plural(len(answer.Members), "vertex") + "."
	case receipt != nil:
		c.outcome = words.Plural(receipt.Edges, "edge") + "."
	}
}
