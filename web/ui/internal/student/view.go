// Package student is the page on which a student answers an assignment and hands it in.
// The lecturer's view borrows its Paper, for previews and for marked work.
package student

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/vugu/vugu"

	"cliquelab/core/assignment"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/browser"
)

//go:generate go run cliquelab/web/ui/internal/compile

// View shows an assignment. Without a hand-in it asks for a name, and with a hand-in alone it is a receipt.
type View struct {
	page  *app.Page
	shelf Shelf
	state assignment.State
	paper *Paper

	// name is what has been typed into the name box, and nameless whether it was sent empty.
	name     string
	nameless bool
	// taken is as in work, and unsaved whether the device refused the last change.
	taken   int64
	unsaved bool
}

// New returns the view.
func New(page *app.Page, shelf Shelf) *View {
	c := &View{page: page, shelf: shelf}
	c.paper = NewPaper(page, c.answer)
	return c
}

// Open implements app.View. Of a link's answers and the device's, the later ones show: Back and old bookmarks lose nothing.
func (c *View) Open(decode func(any) error) error {
	var next assignment.State
	if err := decode(&next); err != nil {
		return err
	}
	if a := next.Assignment; a != nil {
		if err := a.Validate(); err != nil {
			return err
		}
	}
	if h := next.HandIn; h != nil {
		if err := h.Validate(); err != nil {
			return err
		}
		if next.Assignment != nil && next.Assignment.ID != h.Assignment {
			return errors.New("its answers are for another assignment")
		}
	}
	c.state, c.name, c.nameless, c.taken = next, "", false, 0
	switch {
	case next.Assignment == nil:
	case next.HandIn != nil:
		c.resume(*next.HandIn)
	default:
		if last, _ := load[visit](c.shelf, visitKey(next.Assignment.ID)); last.Student != "" {
			c.resume(c.blank(last.Student))
		}
	}
	return nil
}

// State implements app.View.
func (c *View) State() any { return c.state }

// Shares implements app.Sharer. The first holds no answers, since it is the one that a friend asks for.
func (c *View) Shares() []app.Share {
	if c.state.Assignment == nil || c.state.HandIn == nil {
		return nil
	}
	return []app.Share{
		{Label: "The assignment", Hint: "The questions alone, without your name or your answers.", State: assignment.State{Assignment: c.state.Assignment}},
		{Label: "My hand-in", Hint: "Your name and your answers, for your lecturer.", State: c.handIn()},
		{Label: "My work so far", Hint: "The questions and your answers, to carry on with on another device.", State: c.state},
	}
}

func (c *View) blank(student string) assignment.HandIn {
	a := c.state.Assignment
	return assignment.HandIn{Version: assignment.Version, Assignment: a.ID, Title: a.Title, Student: student, Answers: []assignment.Answer{}}
}

// latest returns the device's copy of a student's work, unless the given one is later.
func (c *View) latest(h assignment.HandIn) work {
	kept, found := load[work](c.shelf, workKey(h.Assignment, h.Student))
	if !found || kept.HandIn.Changed <= h.Changed || kept.HandIn.Validate() != nil {
		kept.HandIn = h
	}
	kept.HandIn.Student = h.Student
	return kept
}

func (c *View) resume(h assignment.HandIn) {
	w := c.latest(h)
	c.state.HandIn, c.taken = &w.HandIn, max(c.taken, w.Taken)
}

func (c *View) begin(event vugu.DOMEvent) {
	event.PreventDefault()
	name := strings.Join(strings.Fields(c.name), " ")
	if c.nameless = assignment.StudentKey(name) == ""; !c.nameless {
		c.resume(c.blank(name))
		c.save()
		focusView()
	}
}

// focusView catches the focus of a control that is about to go.
func focusView() {
	if view := browser.Element("view"); view.Truthy() {
		view.Call("focus")
	}
}

// signOut leaves the work on the device, where the same name finds it again.
func (c *View) signOut() {
	if c.unsaved {
		c.page.Checkpoint() // the history is then the only place that has it
	} else {
		c.save()
	}
	store(c.shelf, visitKey(c.state.Assignment.ID), visit{Assignment: c.state.Assignment})
	c.name, c.state.HandIn, c.taken = "", nil, 0
	focusView()
}

// save never overwrites later work from another tab.
func (c *View) save() {
	c.resume(*c.state.HandIn)
	h := c.state.HandIn
	c.unsaved = !store(c.shelf, workKey(h.Assignment, h.Student), work{*h, c.taken})
	if !store(c.shelf, visitKey(h.Assignment), visit{c.state.Assignment, h.Student}) {
		store(c.shelf, visitKey(h.Assignment), visit{Student: h.Student}) // a large graph may not fit
	}
}

// answer builds on the device's copy, which another tab may have changed.
func (c *View) answer(q assignment.Question, text string) {
	c.resume(*c.state.HandIn)
	h := WithAnswer(*c.state.HandIn, q, text)
	h.Title, h.Changed = c.state.Assignment.Title, max(time.Now().UnixMilli(), h.Changed+1)
	c.state.HandIn = &h
	c.save()
}

// WithAnswer returns a copy of a hand-in with another answer to one question.
func WithAnswer(h assignment.HandIn, q assignment.Question, text string) assignment.HandIn {
	h.Answers = slices.DeleteFunc(slices.Clone(h.Answers), func(a assignment.Answer) bool { return a.Question == q.ID })
	if text != "" {
		h.Answers = append(h.Answers, assignment.Answer{Question: q.ID, Asked: q.Fingerprint(), Text: text})
	}
	slices.SortFunc(h.Answers, func(a, b assignment.Answer) int { return a.Question - b.Question })
	return h
}

// Compute is vugu's hook before each build. It takes in what another tab has answered, so that no tab offers a stale hand-in.
func (c *View) Compute() {
	if c.working() {
		c.resume(*c.state.HandIn)
		c.paper.Show(*c.state.Assignment, *c.state.HandIn, nil)
	}
}

func (c *View) working() bool { return c.state.Assignment != nil && c.state.HandIn != nil }

func (c *View) title() string {
	switch {
	case c.state.Assignment != nil:
		return cmp.Or(c.state.Assignment.Title, "Assignment")
	case c.state.HandIn != nil:
		return cmp.Or(c.state.HandIn.Title, "Assignment")
	}
	return "Assignment"
}

// Extent says how long an assignment is: "5 questions, 8 points".
func Extent(a assignment.Assignment) string {
	return words.Plural(len(a.Questions), "question") + ", " + Points(a.Worth())
}

// Points writes "1 point" or "2.5 points".
func Points(points float64) string {
	if points == 1 {
		return "1 point"
	}
	return Number(points) + " points"
}

// Number writes a number as it would be typed.
func Number(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

// known returns the assignment of a hand-in that came alone, if this device has seen it.
func (c *View) known() *assignment.Assignment {
	if last, _ := load[visit](c.shelf, visitKey(c.state.HandIn.Assignment)); last.Assignment != nil {
		return last.Assignment
	}
	return nil
}

// written returns it if it was written on this device.
func (c *View) written() *assignment.Assignment {
	if draft, found := load[Draft](c.shelf, draftPrefix+c.state.HandIn.Assignment); found {
		return &draft.Assignment
	}
	return nil
}

// adopt keeps a hand-in from another device, for when the assignment's link is opened here.
func (c *View) adopt() {
	if c.save(); c.unsaved {
		c.page.Notify("This browser keeps nothing for this page.")
	} else {
		c.page.Notify("Kept. Open the assignment’s link on this device to carry on.")
	}
}
