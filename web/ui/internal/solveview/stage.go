package solveview

import (
	"slices"

	"cliquelab/core/draw"
	"cliquelab/core/job"
	"cliquelab/core/solve"
	"cliquelab/web/ui/internal/panel"
)

// stale is whether what shows belongs to an earlier state.
func (c *View) stale() bool { return c.shown != nil && c.shown != c.latest && c.latest.slow }

// busy is whether to show progress.
func (c *View) busy() bool { return c.task.Running() && c.latest.slow }

// charted returns an answer whose way to its weight is worth a chart, or nil.
func (c *View) charted() *job.SolveResponse {
	const leastSeconds = 0.5
	if c.shown == nil || c.shown.answer == nil || len(c.shown.answer.History) == 0 {
		return nil
	}
	if answer := c.shown.answer; answer.Seconds >= leastSeconds && len(answer.History) > 1 || solverNamed(answer.Solver).Style != solve.InTrials {
		return answer
	}
	return nil
}

func (c *View) drawHistory(options draw.ChartOptions) draw.Chart {
	return draw.History(*c.shown.answer, options)
}

func (c *View) progressLabel() string {
	switch o := c.latest; {
	case o.judging():
		return "Checking the answer…"
	case o.answer != nil || o.bare != nil:
		return solverNamed(o.request.Solver).Title + " is searching…"
	case c.generated():
		return "Making the graph…"
	}
	return "Reading the graph…"
}

func (c *View) progressShare() float64 {
	if o := c.latest; o.answer != nil && !o.judging() {
		return o.answer.Progress
	}
	return 0
}

// hidden is whether a planted clique is out of sight.
func (c *View) hidden() bool {
	return c.state.Hide && c.generated() && c.state.Graph.Generator.Family == plantedFamily
}

// panelSet returns the set that the open panel has the picture show. Without a label, there is none.
func (c *View) panelSet() (members []string, label string) {
	if marker, marks := c.panel().(panel.Marker); marks && c.shown == c.latest {
		return marker.Marked()
	}
	return nil, ""
}

// sketch returns what to draw, or nil.
func (c *View) sketch() *job.Sketch {
	switch o := c.shown; {
	case o.answer != nil && o.answer.Sketch != nil && !c.hidden():
		return o.answer.Sketch
	case o.bare == nil:
		return nil
	case o.answer != nil && !c.hidden():
		return o.markedSoFar()
	default:
		return o.bare.Sketch
	}
}

// markedSoFar marks the best answer so far, which comes without a sketch, on the bare graph's.
// It returns the same pointer until the marks change, so that the picture is not drawn again.
func (o *outcome) markedSoFar() *job.Sketch {
	sketch := *o.bare.Sketch
	for v, name := range sketch.Names {
		if slices.Contains(o.answer.Members, name) {
			sketch.Marked = append(sketch.Marked, int32(v))
		}
	}
	if o.marked == nil || !slices.Equal(o.marked.Marked, sketch.Marked) {
		o.marked = &sketch
	}
	return o.marked
}

func (c *View) planted() []string {
	if c.hidden() || c.shown.bare == nil {
		return nil
	}
	return c.shown.bare.Planted
}

// emptyText stands where there is nothing to show.
func (c *View) emptyText() string {
	switch {
	case c.blank():
		return "Paste a graph into the box, or drop a file anywhere on this page."
	case c.task.Running():
		return ""
	case c.task.Stopped():
		return "Stopped before there was an answer. Press Solve to start again."
	}
	return "There is no answer until the input can be read. See the message beside it."
}
