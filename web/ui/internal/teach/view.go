// Package teach is the lecturer's view: write an assignment, try it as a student, give it out and mark it.
package teach

import (
	"cmp"
	"errors"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"github.com/vugu/vugu/js"

	"cliquelab/core/assignment"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/browser"
	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/internal/student"
)

//go:generate go run cliquelab/web/ui/internal/compile

// The steps, in the order in which a lecturer first takes them.
const (
	writeStep   = "write"
	previewStep = "preview"
	giveStep    = "give"
	markStep    = "mark"
)

var steps = []kit.Option{{Value: writeStep, Label: "Write"}, {Value: previewStep, Label: "Preview"}, {Value: giveStep, Label: "Give out"}, {Value: markStep, Label: "Mark"}}

// state is what a link holds. Without an assignment, the view offers ways to start one.
type state struct {
	Assignment *assignment.Assignment `json:"assignment,omitempty"`
	Step       string                 `json:"step,omitempty"`
	// Question is the ID of the one that is being edited.
	Question int `json:"question,omitempty"`
	// Trial is the name and the answers of the preview.
	Trial *assignment.HandIn `json:"trial,omitempty"`
	// HandIns is the key of the kept hand-ins. Students' work never goes into a link.
	HandIns string `json:"hand_ins,omitempty"`
	Effort  int    `json:"effort,omitempty"`
	// Rulings are the lecturer's points for flagged answers.
	Rulings assignment.Rulings `json:"rulings,omitempty"`
	// Row is the row of the marks whose work is open, from 1.
	Row int `json:"row,omitempty"`
}

// View is the Teach view.
type View struct {
	page  *app.Page
	shelf student.Shelf
	state state
	// unsaved is whether the device refused the last change.
	unsaved bool
	// focus selects what takes the focus after the next render, in place of a control that has gone.
	focus string
	// typed is text in boxes that has not been taken yet.
	typed struct{ Link, HandIns string }

	start   *Start
	write   *Write
	preview *Preview
	give    *Give
	marks   *Marks
}

// New returns the view.
func New(page *app.Page, shelf student.Shelf) *View {
	c := &View{page: page, shelf: shelf}
	c.start, c.write, c.give = &Start{view: c}, newWrite(c), &Give{view: c}
	c.preview, c.marks = newPreview(c), newMarks(c)
	return c
}

// Open implements app.View. Other views may pass an exercise to start from, or a hand-in to mark.
func (c *View) Open(decode func(any) error) error {
	var next struct {
		state
		From   *origin            `json:"from"`
		HandIn *assignment.HandIn `json:"hand_in"`
	}
	if err := decode(&next); err != nil {
		return err
	}
	if next.From != nil {
		a, known := next.From.assignment()
		if !known {
			return errors.New("it names an exercise that this version of Clique Lab does not have")
		}
		c.begin(a)
		return nil
	}
	// A draft may be unfinished, so only what the view itself relies on is checked.
	if a := next.Assignment; a != nil && (a.Version != assignment.Version || a.ID == "" || len(a.Questions) > assignment.MaxQuestions) {
		return a.Validate()
	}
	if !slices.ContainsFunc(steps, func(step kit.Option) bool { return step.Value == next.Step }) {
		next.Step = ""
	}
	if next.Effort < 0 || next.Effort > assignment.MaxEffort {
		return errors.New("its effort is out of range")
	}
	if next.HandIn != nil && next.Assignment != nil {
		c.adopt(*next.Assignment, markStep)
		c.marks.add([]app.File{{Name: "the link that you opened", Data: student.File(assignment.State{HandIn: next.HandIn})}})
		return nil
	}
	c.state = next.state
	c.start.refresh()
	return nil
}

// State implements app.View.
func (c *View) State() any { return c.state }

// Work implements app.Author.
func (c *View) Work() any {
	if c.state.Assignment == nil {
		return nil
	}
	return state{Assignment: c.state.Assignment, HandIns: c.state.HandIns, Rulings: c.state.Rulings}
}

// Drafts implements app.Drafter.
func (c *View) Drafts() any { return &c.typed }

// Shares implements app.Sharer. The students' link comes first, so that a projector's QR code never shows anything else.
func (c *View) Shares() []app.Share {
	a := c.state.Assignment
	if a == nil {
		return nil
	}
	shares := []app.Share{{Label: "To edit", Hint: "Opens the assignment here, for you or a colleague to change or to mark.", State: state{Assignment: a}}}
	if a.Validate() == nil {
		shares = slices.Insert(shares, 0, app.Share{Label: "For students", Hint: "The assignment as students see it. It holds no answers.", View: app.Assignment, State: c.given()})
	}
	if c.state.HandIns != "" {
		shares = append(shares, app.Share{Label: "With hand-ins", State: c.state})
	}
	return shares
}

func (c *View) given() assignment.State { return assignment.State{Assignment: c.state.Assignment} }

// Step implements app.Stepper: a clicker goes through the students' work.
func (c *View) Step(by int) {
	if c.step() == markStep && c.state.Row > 0 {
		c.marks.turn(by)
	} else {
		browser.Scroll(by)
	}
}

func (c *View) step() string { return cmp.Or(c.state.Step, writeStep) }

func (c *View) goTo(step string) {
	if step != c.step() || c.state.Row != 0 {
		c.page.Checkpoint()
		c.state.Step, c.state.Row = step, 0
	}
}

// proceed is goTo for a button at the foot of a step.
func (c *View) proceed(step string) {
	c.goTo(step)
	c.focus = "h1"
}

func newID() string { return strconv.FormatUint(rand.Uint64()>>16|1<<47, 36) }

// begin starts on an assignment that no student has seen.
func (c *View) begin(a assignment.Assignment) {
	a.Version, a.ID = assignment.Version, newID()
	c.state, c.focus = state{Assignment: &a}, "h1"
	if len(a.Questions) > 0 {
		c.state.Question = a.Questions[0].ID
	}
	c.keep()
}

// adopt opens an assignment that exists already. The hand-ins stay if it is a version of the one that is open.
func (c *View) adopt(a assignment.Assignment, step string) {
	next := state{Assignment: &a, Step: step, Rulings: student.Rulings(c.shelf, a.ID)}
	if open := c.state.Assignment; open != nil && open.ID == a.ID {
		next.HandIns, next.Effort, next.Rulings = c.state.HandIns, c.state.Effort, c.state.Rulings
	}
	c.state, c.focus = next, "h1"
	if !slices.ContainsFunc(student.Drafts(c.shelf), func(d student.Draft) bool { return d.Assignment.ID == a.ID }) {
		c.keep()
	}
}

// edit replaces the assignment and never changes one, since jobs under way share it.
func (c *View) edit(change func(a *assignment.Assignment)) {
	a := *c.state.Assignment
	a.Questions, a.Solvers = slices.Clone(a.Questions), slices.Clone(a.Solvers)
	change(&a)
	c.state.Assignment = &a
	c.keep()
}

func (c *View) keep() {
	c.unsaved = !student.Draft{Assignment: *c.state.Assignment, Changed: time.Now().UnixMilli()}.Save(c.shelf)
}

func (c *View) keepRulings() {
	c.unsaved = !student.SaveRulings(c.shelf, c.state.Assignment.ID, c.state.Rulings)
}

// settle runs after each render, when the element that was asked for exists.
func (c *View) settle(view js.Value) {
	if c.focus != "" {
		if target := view.Call("querySelector", c.focus); target.Truthy() {
			target.Call("focus")
		}
		c.focus = ""
	}
}

func (c *View) close() {
	c.page.Checkpoint()
	c.state, c.focus = state{}, "h1"
	c.start.refresh()
}

func title(a assignment.Assignment) string { return cmp.Or(a.Title, "Untitled assignment") }
