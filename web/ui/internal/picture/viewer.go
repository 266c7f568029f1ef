package picture

import (
	"strconv"
	"time"

	"github.com/vugu/vugu/js"

	"cliquelab/core/draw"
	"cliquelab/core/job"
	"cliquelab/core/layout"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/browser"
	"cliquelab/web/ui/internal/download"
	"cliquelab/web/ui/internal/kit"
)

// Settings are a visitor's choices for a Viewer. They are part of a link, and so a stored format.
type Settings struct {
	// Form is a job.Form. While it is empty, the graph chooses.
	Form       string        `json:"form,omitempty"`
	Colour     draw.ColourBy `json:"colour,omitempty"`
	OnlyAnswer bool          `json:"only_answer,omitempty"`
	// NoTitle and NoCaption are for saved pictures.
	NoTitle   bool `json:"no_title,omitempty"`
	NoCaption bool `json:"no_caption,omitempty"`
}

// Viewer shows a graph of any size, which it has laid out in a Worker, and lets the visitor explore it.
// All its fields are about Source: until that has a picture, the last one stays as it was.
type Viewer struct {
	Page   *app.Page
	Source job.Source
	// Seed decides the positions.
	Seed    uint64
	Problem job.Problem
	// Members are the set to mark, and Label names it; an empty one names the problem. Planted are a second set.
	Members, Planted []string
	Label            string
	// Searching says that Members are still to come, or may change.
	Searching bool
	// Title names the picture. Caption gives a saved one its parameters, its seed and its answer.
	Title, Caption string
	Settings       *Settings
	// OnPick, when set, hears of a click on a vertex, or Enter.
	OnPick func(vertex string)
	// More are further files for the Download menu.
	More []download.Item

	id    string
	feed  feed
	stage stage
	// shown is what is on screen, and from the layout that it holds.
	shown        draw.Snapshot
	from         *job.LayoutResponse
	description  string
	finder       finder
	table        Table
	menu         download.Menu
	saving       app.Task
	wasSearching bool
}

var colourings = []kit.Option{
	{Value: "", Label: "Component"}, {Value: string(draw.ByDegree), Label: "Degree"},
	{Value: string(draw.ByColouring), Label: "A colouring"}, {Value: string(draw.ByNothing), Label: "Nothing"},
}

// Init is called by vugu.
func (c *Viewer) Init() {
	if c.id != "" {
		return // a view may keep one Viewer, and show it again
	}
	figures++
	c.id = "figure-" + strconv.Itoa(figures)
	c.stage = stage{selected: none, hovered: none, whole: true, changed: func() { c.Page.Handle(func() {}) }, picked: c.pick}
}

// Destroy is called by vugu.
func (c *Viewer) Destroy() {
	if c.feed.task.Running() {
		c.feed.task.Discard()
		c.feed.began = time.Time{}
	}
	c.stage.detach()
}

// Compute is called by vugu before each build.
func (c *Viewer) Compute() {
	request := job.LayoutRequest{Graph: c.Source, Seed: c.Seed, Form: job.Form(c.Settings.Form), Members: c.Members}
	if c.Searching && !c.wasSearching && c.feed.task.Err != nil {
		c.feed.began = time.Time{} // a search that is run again is worth another try at its picture
	}
	c.wasSearching = c.Searching
	c.feed.follow(c.Page, request, !c.Searching)
	next, laid := c.shown, c.from
	current := c.feed.latest != nil && sameGraph(request, c.feed.of)
	// A quick answer is waited for, or it would blink at each move of a slider.
	const grace = 120 * time.Millisecond
	if left := grace - time.Since(c.feed.began); c.Searching && len(c.Members) == 0 && len(c.shown.Members) > 0 && left > 0 {
		c.feed.wake(c.Page, left)
	} else if current {
		laid = c.feed.latest
		next = draw.Snapshot{Problem: c.Problem, Members: c.Members, Planted: c.Planted, Label: c.Label, Title: c.Title, Caption: c.Caption}
		if laid.Form() == job.MatrixForm && !sameNames(c.feed.of.Members, c.Members) {
			// The matrix of the new set is on its way.
			next.Members, next.Label, next.Caption = c.feed.of.Members, c.shown.Label, ""
		}
	} else if c.feed.latest != c.from {
		laid, next = c.feed.latest, draw.Snapshot{Title: "The graph", Problem: c.Problem, Members: c.feed.of.Members}
	}
	if laid != nil {
		next.Layout, next.Colour, next.OnlyAnswer, next.Theme = *laid, c.Settings.Colour, c.Settings.OnlyAnswer, Theme(c.Page)
		c.show(next, laid)
	}
}

// show hands the stage what has changed.
func (c *Viewer) show(next draw.Snapshot, laid *job.LayoutResponse) {
	last, moved := c.shown, laid != c.from
	c.shown, c.from = next, laid
	fresh := next.Layout.Sketch != last.Layout.Sketch
	remarked := fresh || next.OnlyAnswer != last.OnlyAnswer || !sameNames(next.Members, last.Members) || !sameNames(next.Planted, last.Planted)
	if !moved && !remarked && next.Colour == last.Colour && next.Theme == last.Theme && next.Problem == last.Problem {
		return
	}
	c.table.order = nil
	if laid.Form() == job.MatrixForm {
		matrix := next.Matrix()
		c.description, c.finder = matrix.Describe(), finder{}
		c.stage.showMatrix(matrix, next.Theme)
		return
	}
	drawing := c.stage.drawing
	if fresh {
		drawing = draw.NewDrawing(*laid)
	} else if moved {
		drawing.Places = laid.Positions
	}
	if remarked {
		drawing.Mark(next.Members, next.Planted, next.OnlyAnswer)
		c.description = drawing.Describe()
	}
	drawing.Problem, drawing.Colour, drawing.TopRight, drawing.BottomRight = next.Problem, next.Colour, layout.Point{}, layout.Point{X: 32, Y: 32}
	if len(drawing.Places) > fewVertices {
		drawing.TopRight, drawing.BottomRight.Y = layout.Point{X: 130, Y: 36}, 90
	}
	if next.OnlyAnswer != last.OnlyAnswer {
		c.stage.whole = true
	}
	if related := c.stage.showDrawing(drawing, next.Theme); !related {
		c.finder = finder{}
	} else if remarked {
		c.finder.search(&drawing, c.finder.text)
	}
}

// fillScreen gives the viewer the whole screen, or takes that back.
func (c *Viewer) fillScreen() {
	viewer, document := c.stage.canvas.element.Call("closest", ".viewer"), js.Global().Get("document")
	if viewer.Call("matches", ":fullscreen").Bool() {
		document.Call("exitFullscreen")
	} else {
		viewer.Call("requestFullscreen")
	}
}

func (c *Viewer) drawn() bool { return c.shown.Layout.Form() == job.DrawingForm }

// settling is whether a newer picture is on its way.
func (c *Viewer) settling() bool { return c.feed.task.Running() || c.from != c.feed.latest }

// notice says why the picture is not what was asked for.
func (c *Viewer) notice() string {
	if err := c.feed.task.Err; err != nil && err.Kind == job.Internal {
		return "The picture could not be made: " + err.Cause + "."
	}
	if refusal := c.shown.Layout.TooLarge; refusal != nil {
		return kit.Sentence(refusal.Cause) + " Here is its matrix."
	}
	return ""
}

// outdated is whether the picture is of an earlier graph, since this one could not be read.
func (c *Viewer) outdated() bool {
	return c.feed.task.Err != nil && !sameGraph(c.feed.wanted, c.feed.of)
}

func (c *Viewer) form() string {
	if c.settling() && c.Settings.Form != "" {
		return c.Settings.Form
	}
	return string(c.from.Form())
}

func (c *Viewer) setForm(form string)     { c.Settings.Form = form }
func (c *Viewer) setColour(colour string) { c.Settings.Colour = draw.ColourBy(colour) }

func (c *Viewer) key() string {
	switch {
	case c.drawn():
		return c.stage.key
	case c.from != nil:
		return c.stage.matrix.Key()
	}
	return ""
}

func (c *Viewer) swatches() []draw.Swatch {
	if !c.drawn() {
		return nil
	}
	return c.stage.drawing.Swatches(c.shown.Theme)
}

func (c *Viewer) pick(v int32) {
	name := c.stage.drawing.Sketch.Names[v]
	c.Page.Handle(func() {
		if c.OnPick != nil && sameGraph(c.feed.wanted, c.feed.of) {
			c.OnPick(name)
		}
	})
}

func (c *Viewer) buttons() []Button {
	s := &c.stage
	buttons := []Button{
		{Label: "Zoom in", Icon: "M10 4v12M4 10h12", Press: func() { s.zoomStep(2) }},
		{Label: "Zoom out", Icon: "M4 10h12", Idle: s.whole, Press: func() { s.zoomStep(0.5) }},
		{Label: "Show the whole graph", Icon: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4M9 10h2", Idle: s.whole, Press: s.showWhole},
	}
	if len(s.drawing.Answer()) > 0 && len(s.drawing.Places) > fewVertices {
		buttons = append(buttons, Button{Label: "Zoom to the marked vertices", Class: "to-answer", Icon: "M10 4l6 11H4z", Press: s.showAnswer})
	}
	if len(s.drawing.Places) > fewVertices && browser.Present() && js.Global().Get("document").Get("fullscreenEnabled").Truthy() {
		buttons = append(buttons, Button{Label: "Full screen", Icon: "M12 3h5v5M17 3l-6 6M8 17H3v-5M3 17l6-6", Press: c.fillScreen})
	}
	return buttons
}

// fewVertices can all be told apart at a glance, and so need no search.
const fewVertices = 30

// downloads returns the viewer's own menu. One made by the template would be replaced, and so close,
// whenever a component before the viewer comes or goes, as a search's progress bar does.
func (c *Viewer) downloads() *download.Menu {
	c.menu.Of, c.menu.Items = menuOf(c.More), c.More
	if c.from != nil {
		c.menu.Items = append(files(c.Page, &c.saving, c.snapshot), c.More...)
	}
	return &c.menu
}

// snapshot returns what is in sight, to be saved.
func (c *Viewer) snapshot() draw.Snapshot {
	snapshot := c.shown
	if c.drawn() && !c.stage.whole {
		d := &c.stage.drawing
		snapshot.Centre, snapshot.Extent = d.Centre, layout.Point{X: d.Width, Y: d.Height}.Times(1/d.Scale)
	}
	if v := c.stage.selected; v != none && c.drawn() {
		snapshot.Focus = c.stage.drawing.Sketch.Names[v]
	}
	if c.Settings.NoTitle {
		snapshot.Title = ""
	}
	if c.Settings.NoCaption {
		snapshot.Caption = ""
	}
	return snapshot
}
