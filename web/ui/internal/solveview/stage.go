package solveview

import (
	"reflect"

	"cliquelab/core/draw"
	"cliquelab/core/job"
	"cliquelab/core/solve"
	"cliquelab/web/ui/internal/panel"
	"cliquelab/web/ui/internal/picture"
)

// stale is whether what shows belongs to an earlier state.
func (c *View) stale() bool { return c.shown != nil && c.shown != c.latest && c.latest.slow }

// headed returns the outcome that the title names: that of the picture, which may be ahead of the answer.
func (c *View) headed() *outcome {
	if c.generated() && c.latest != nil && c.latest.slow && !c.latest.ended {
		return c.latest
	}
	return c.shown
}

func (o *outcome) sizeText() string {
	if o.answer == nil && o.bare == nil {
		return "…"
	}
	return sizeOf(o.receipt())
}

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
	case o.answer != nil && o.answer.Reason != "":
		return "Finishing…"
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

// picture returns the viewer of the graph, or nil while there is none. A generated graph goes to it before
// it has an answer, so that the picture follows a slider; a text waits until it has been read.
func (c *View) picture() *picture.Viewer {
	o, v := c.shown, &c.viewer
	if c.latest != nil && !c.latest.ended && (c.generated() || c.latest.slow) {
		o = c.latest
	}
	if o == nil {
		return nil
	}
	v.Page, v.Settings, v.OnPick = c.page, &c.state.Settings, c.picker()
	v.Source, v.Seed, v.Problem, v.Title, v.Searching = o.request.Graph, o.request.Seed, o.request.Problem, o.title(), !o.ended
	v.Members, v.Planted, v.Label, v.Caption = nil, nil, "", ""
	if c.shown == nil || c.shown != o && !reflect.DeepEqual(c.shown.request.Graph, o.request.Graph) {
		return v
	}
	v.Problem, v.Caption = c.shown.request.Problem, c.caption()
	if c.hidden() {
		return v
	}
	if c.shown.answer != nil {
		v.Planted = c.shown.answer.Planted
	}
	if v.Members, v.Label = c.panelSet(); v.Label == "" && c.shown.answer != nil {
		v.Members = c.shown.answer.Members
	}
	return v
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
