// Package editor is the drawing board, on which a graph is made by hand and its cliques are judged.
package editor

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/vugu/vugu"

	"cliquelab/core/draw"
	"cliquelab/core/graph"
	"cliquelab/core/job"
	"cliquelab/core/layout"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/download"
	"cliquelab/web/ui/internal/editor/board"
	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/internal/picture"
)

//go:generate go run cliquelab/web/ui/internal/compile

// none is no vertex.
const none = -1

// Pad is the drawing surface with its tools. Keep it in a view, and show it with vg-comp.
type Pad struct {
	// Caption, if set, describes the marked set in a saved picture.
	Caption string
	// Below, if set, stands right under the canvas.
	Below vugu.Builder
	// More are further files for the Download menu.
	More []download.Item

	page    *app.Page
	changed func(job.Source)
	loading app.Task

	board      board.Board
	sketch     *layout.Sketch
	undo, redo []board.Board
	// marks is the set that Mark gave.
	marks struct {
		members []string
		label   string
		problem job.Problem
	}

	tool string
	// current is the vertex that the keyboard and the fields act on. An edge that is
	// being drawn starts at anchor, and partner is the other end that the fields offer.
	current, anchor, partner int
	// nudged is the vertex that the last edit moved by a key. A run of such moves is one step of the history.
	nudged int
	// missing names a pair to point out as not joined.
	missing []string
	// news tells what the last action did.
	news string

	canvas  picture.Canvas
	camera  camera
	gesture gesture
	// painted is what the canvas shows, but moved aside if slid.
	painted look
	slid    bool
}

// NewPad returns an empty pad. It calls onChange, under the lock, when the vertices, edges or weights have changed.
func NewPad(page *app.Page, onChange func(job.Source)) *Pad {
	return &Pad{page: page, changed: onChange, sketch: &layout.Sketch{}, tool: drawTool, current: none, anchor: none, nudged: none}
}

// Board returns the drawing, with its places and picks.
func (c *Pad) Board() board.Board { return c.board }

// Put shows a drawing. Undo brings back what was there.
func (c *Pad) Put(drawn board.Board) {
	c.CancelLoad()
	c.replace(drawn, "")
}

// Mark shows a set on the drawing, except while the visitor picks their own. An empty label names the problem.
func (c *Pad) Mark(members []string, label string, problem job.Problem) {
	if problem != c.marks.problem || !slices.Equal(members, c.marks.members) {
		c.marks.members, c.marks.problem = members, problem
		c.resketch()
	}
	c.marks.label = cmp.Or(label, draw.AnswerLabel(problem))
}

// Picking reports whether the drawing shows the visitor's own picks.
func (c *Pad) Picking() bool {
	return c.marks.problem == "" || c.tool == pickTool || len(c.board.Picked()) > 0
}

func (c *Pad) resketch() {
	if c.Picking() {
		c.sketch = c.board.Sketch()
	} else {
		c.sketch = c.board.Picking(c.marks.members).Sketch()
	}
}

// Loading reports whether a graph is on its way to the pad.
func (c *Pad) Loading() bool { return c.loading.Running() }

// CancelLoad leaves the pad as it is.
func (c *Pad) CancelLoad() { c.loading.Discard() }

// Load reads a graph onto the pad. Undo brings back what was there.
func (c *Pad) Load(source job.Source) {
	c.loading.Start(c.page, func(ctx context.Context, update func(func())) error {
		read, err := c.page.Lab.Inspect(ctx, source)
		if err != nil {
			return err
		}
		if read.Graph.Vertices > board.MaxVertices {
			return &job.Error{Kind: job.PastLimit, Cause: board.ErrTooBig.Error()}
		}
		loaded := board.FromSketch(read.Sketch)
		if places := board.PlacesIn(source, read.Sketch.Names); places != nil {
			loaded = loaded.Placed(places)
		}
		update(func() { c.replace(loaded, loadNews(read.Warnings)) })
		return nil
	})
}

// loadNews passes on what the reader dropped, assumed or rounded.
func loadNews(warnings []string) string {
	if len(warnings) == 0 {
		return ""
	}
	return kit.Sentence(strings.Join(warnings, "; "))
}

// replace puts another drawing on the pad, and brings all of it into view.
func (c *Pad) replace(next board.Board, news string) {
	c.current, c.camera = none, camera{}
	if c.Unused() {
		c.show(next, news)
	} else {
		c.edit(next, news)
	}
}

func (c *Pad) show(next board.Board, news string) {
	before := c.board
	if c.current != none {
		c.current = next.Find(c.name(c.current))
	}
	if c.partner < len(before.Vertices) {
		c.partner = max(next.Find(c.name(c.partner)), 0)
	}
	c.board, c.news, c.anchor, c.nudged = next, news, none, none
	c.resketch()
	// A press outlives the saving of a typed weight, which it sets off itself by taking the focus.
	if c.gesture.before = next; c.gesture.moved || len(next.Vertices) != len(before.Vertices) {
		c.gesture = gesture{}
	}
	c.loading.Err = nil
	if !before.SameGraph(next) {
		c.changed(next.Source())
	}
}

func (c *Pad) name(v int) string { return c.board.Vertices[v].Name }

func (c *Pad) missingPair() []graph.Edge {
	if len(c.missing) == 2 {
		if u, v := c.board.Find(c.missing[0]), c.board.Find(c.missing[1]); u != none && v != none && !c.board.Joined(u, v) {
			return []graph.Edge{{int32(u), int32(v)}}
		}
	}
	return nil
}
