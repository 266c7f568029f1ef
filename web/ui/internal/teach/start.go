package teach

import (
	"time"

	"github.com/vugu/vugu"

	"cliquelab/core/assignment"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/internal/student"
)

// Start lists the assignments on this device, and the ways to begin another.
type Start struct {
	view   *View
	drafts []student.Draft
	// removed is the draft that was last taken off the device, for Undo.
	removed *student.Draft
	refusal string
}

func (c *Start) refresh() { c.drafts, c.refusal = student.Drafts(c.view.shelf), "" }

func (c *Start) begin(a assignment.Assignment) {
	c.view.page.Checkpoint()
	c.view.begin(a)
}

func (c *Start) beginFrom(exercise string) {
	a, _ := origin{Exercise: exercise}.assignment()
	c.begin(a)
}

func (c *Start) open(a assignment.Assignment, step string) {
	c.view.page.Checkpoint()
	c.view.adopt(a, step)
}

// duplicate gives next year's class other graphs, and keeps its hand-ins apart from this year's.
func (c *Start) duplicate(a assignment.Assignment) {
	a.Title = kit.If(len(a.Title) < assignment.MaxName/2, title(a)+" (copy)", a.Title)
	c.begin(a)
}

func (c *Start) remove(draft student.Draft) {
	draft.Remove(c.view.shelf)
	c.removed = &draft
	c.refresh()
}

func (c *Start) undo() {
	c.removed.Save(c.view.shelf)
	c.removed = nil
	c.refresh()
}

func (c *Start) openLink(event vugu.DOMEvent) {
	event.PreventDefault()
	if c.read([]byte(c.view.typed.Link)); c.refusal == "" {
		c.view.typed.Link = ""
	}
}

func (c *Start) openFiles(files []app.File) {
	if isOwnFile(files[0].Data) {
		c.view.page.Drop(files)
	} else {
		c.read(files[0].Data)
	}
}

func (c *Start) read(data []byte) {
	if len(data) > largestAssignment || isZip(data) {
		data = nil
	}
	a, err := assignment.Parse(data)
	if c.refusal = ""; err != nil {
		c.refusal = kit.Sentence(err.Error())
		return
	}
	c.open(a, markStep)
}

func describe(draft student.Draft) string {
	return student.Extent(draft.Assignment) + ". Changed " + time.UnixMilli(draft.Changed).Format("2 Jan 2006") + "."
}
