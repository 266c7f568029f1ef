package solveview

import (
	"reflect"

	"cliquelab/core/draw"
	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/solve"
	"cliquelab/web/ui/internal/editor"
	"cliquelab/web/ui/internal/panel"
	"cliquelab/web/ui/internal/picture"
	"cliquelab/web/ui/internal/tableview"
)

// Result shows the search: the picture or the drawing board, and beside it the answer or a panel.
type Result struct {
	doc    *document
	search *search
	panels *panels

	viewer      picture.Viewer
	question    *tableview.Question
	judge       *editor.Judge
	exports     Exports
	historyOpen bool
}

func newResult(view *View) *Result {
	c := &Result{doc: &view.doc, search: &view.search, panels: &view.panels, judge: editor.NewJudge(view.doc.pad)}
	c.question = view.graphForm.table.Question()
	c.exports.result, view.doc.pad.Below = c, c.judge
	return c
}

// Compute is vugu's hook before each build.
func (c *Result) Compute() {
	files := c.exports.files()
	c.viewer.More, c.doc.pad.More = files, files
	if !c.drawing() {
		return
	}
	pad, shown := c.doc.pad, c.search.shown
	members, label := c.marked()
	pad.Mark(members, label, c.doc.state.Problem)
	pad.Caption, c.judge.Best = "", nil
	if shown != nil {
		pad.Caption = c.caption()
	}
	if shown != nil && shown == c.search.latest && shown.ended && !shown.constrained() {
		c.judge.Best = shown.answer
	}
}

// drawing is whether the board stands in the picture's place. A panel that takes clicks on vertices needs the picture.
func (c *Result) drawing() bool { return c.doc.drawn() && c.panels.picker() == nil }

// secret is whether the answer's members stay out of sight: for a planted clique, or while the visitor picks their own.
func (c *Result) secret() bool { return c.doc.hidden() || c.drawing() && c.doc.pad.Picking() }

// marked returns the set on show. Its label is empty unless a panel has put it in the answer's place.
func (c *Result) marked() (members []string, label string) {
	shown := c.search.shown
	if marker, marks := c.panels.current().(panel.Marker); marks && shown == c.search.latest {
		if members, label = marker.Marked(); label != "" {
			return members, label
		}
	}
	if shown == nil || shown.answer == nil || c.doc.hidden() {
		return nil, ""
	}
	return shown.answer.Members, ""
}

// picture returns the viewer of the graph, or nil while there is none. A generated graph goes to it before
// it has an answer, so that the picture follows a slider; a text waits until it has been read.
func (c *Result) picture() *picture.Viewer {
	shown, latest := c.search.shown, c.search.latest
	o, v := shown, &c.viewer
	if latest != nil && !latest.ended && (c.doc.generated() || latest.slow) {
		o = latest
	}
	if o == nil || c.drawing() {
		return nil
	}
	v.Page, v.Settings, v.OnPick = c.doc.page, &c.doc.state.Settings, c.panels.picker()
	v.Source, v.Seed, v.Problem, v.Title, v.Searching = o.request.Graph, o.request.Seed, o.request.Problem, o.title(), !o.ended
	v.Members, v.Planted, v.Label, v.Caption = nil, nil, "", ""
	if shown == nil || shown != o && !reflect.DeepEqual(shown.request.Graph, o.request.Graph) {
		return v
	}
	v.Problem, v.Caption = shown.request.Problem, c.caption()
	v.Members, v.Label = c.marked()
	if shown.answer != nil && !c.doc.hidden() {
		v.Planted = shown.answer.Planted
	}
	return v
}

// staged is whether there is a picture, a board or a panel to show.
func (c *Result) staged() bool {
	return !c.asking() && (c.drawing() || c.picture() != nil || c.panels.current() != nil)
}

// asking is whether a question about the input stands in place of any answer.
func (c *Result) asking() bool { return c.search.errorAt(atQuestion) != nil }

// headed returns the outcome that the title names: that of the picture, which may be ahead of the answer.
func (c *Result) headed() *outcome {
	if latest := c.search.latest; c.doc.generated() && latest != nil && latest.slow && !latest.ended {
		return latest
	}
	return c.search.shown
}

// ownError returns the last run's error, unless a form or the open panel shows it.
func (c *Result) ownError() *job.Error {
	if err := c.search.errorAt(atConstraints); err != nil && c.doc.state.Panel != constraintsPanel {
		return err
	}
	return c.search.errorAt(atResult)
}

// charted returns an answer whose way to its weight is worth a chart, or nil.
func (c *Result) charted() *job.SolveResponse {
	const leastSeconds = 0.5
	shown := c.search.shown
	if shown == nil || shown.answer == nil || len(shown.answer.History) == 0 {
		return nil
	}
	if answer := shown.answer; answer.Seconds >= leastSeconds && len(answer.History) > 1 || solverNamed(shown.request.Solver).Style != solve.InTrials {
		return answer
	}
	return nil
}

func (c *Result) drawHistory(options draw.ChartOptions) draw.Chart {
	return draw.History(*c.search.shown.answer, options)
}

// emptyText stands where there is nothing to show.
func (c *Result) emptyText() string {
	switch {
	case c.doc.blank():
		return "Paste a graph into the box, or drop a file anywhere on this page."
	case c.search.task.Running():
		return ""
	case c.search.task.Stopped():
		return "Stopped before there was an answer. Press Solve to start again."
	}
	return "There is no answer yet. The message among the settings says why."
}

func (c *Result) setProblem(problem string) {
	c.doc.edit(func() { c.doc.state.Problem, c.doc.state.Target = job.Problem(problem), nil })
}

func (c *Result) dropConstraints() {
	c.doc.edit(func() { c.doc.state.Include, c.doc.state.Exclude = nil, nil })
}

// example is a graph to try the box with.
const example = `# Who has worked with whom
Ada Ben
Ada Cleo
Ada Dev
Ben Cleo
Ben Dev
Cleo Dev
Cleo Eli
Dev Fay
Eli Fay
Eli Gus
Fay Gus
Gus Hana
`

func (c *Result) useExample() {
	c.doc.edit(func() { c.doc.state.setGraph(graphDraft{Graph: job.Source{Text: example}}) })
}

// showGiant goes to a large graph just past the threshold of the giant component, with its facts open.
func (c *Result) showGiant() {
	const vertices, formula = 5000, "1.2/n"
	spec := generate.Spec{Family: gnpFamily, N: vertices, Seed: 1}
	spec.P, _ = generate.ParseProbabilityAt(formula, vertices)
	d := c.doc
	d.edit(func() {
		d.keepList()
		d.state.setGraph(graphDraft{Graph: job.Source{Generator: &spec}, graphExtras: graphExtras{PFormula: formula}})
		// The exact solver is done with such a graph at once, which leaves the Workers to the picture.
		d.state.Problem, d.state.Solver, d.state.Steps, d.state.Panel = job.Clique, exactSolver, 0, factsPanel
	})
	d.page.Notify("Now drag p to either side of 1/n.")
	scrollToTop()
}
