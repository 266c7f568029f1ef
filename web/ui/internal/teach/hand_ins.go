package teach

import (
	"cmp"
	"strings"

	"cliquelab/core/assignment"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/shelf"
)

// HandIns is the card that takes links and files, and lists those that it has.
type HandIns struct {
	view *View
	// listing is whether the list of files is open.
	listing bool
	// removed are the files that were last taken out of the assignment removedFrom, for Undo.
	removed     []assignment.File
	removedFrom string
}

func (c *HandIns) id() string { return c.view.assignment().ID }

func (c *HandIns) entries() []shelf.Entry { return c.view.class().HandIns }

// add takes a course platform's export as the roster, and everything else as hand-ins.
func (c *HandIns) add(picked []app.File) {
	var files []assignment.File
	for _, file := range picked {
		if isRoster(file) {
			c.view.marks.roster.pick([]app.File{file})
		} else {
			files = append(files, assignment.File{Name: file.Name, Data: file.Data})
		}
	}
	if files != nil && c.view.shelf.AddHandIns(c.id(), files) == 0 {
		c.view.page.Notify("Those hand-ins are here already.")
	}
}

func (c *HandIns) addPasted() {
	if text := c.view.tab.HandIns; strings.TrimSpace(text) == "" {
		c.view.page.Notify("Paste the students’ links into the box first.")
	} else {
		c.add([]app.File{{Data: []byte(text)}})
		c.view.shelf.AfterSaving(func() { // until then, the box is the copy that a reload keeps
			if c.view.tab.HandIns == text {
				c.view.tab.HandIns = ""
			}
		})
	}
}

func (c *HandIns) remove(entries ...shelf.Entry) {
	c.removed, _, _ = c.view.shelf.Files(entries...)
	c.removedFrom = c.id()
	c.view.shelf.RemoveFiles(c.id(), entries...)
}

func (c *HandIns) undo() {
	c.view.shelf.AddHandIns(c.id(), c.removed)
	c.removed = nil
}

// lost names the files that the browser has cleared, or never kept.
func (c *HandIns) lost() string {
	const mostNamed = 5
	_, lost, _ := c.view.shelf.Files(c.entries()...)
	var names []string
	for _, entry := range lost {
		names = append(names, entryName(entry))
	}
	return words.Few(names, mostNamed)
}

func entryName(entry shelf.Entry) string { return cmp.Or(entry.Name, "Pasted text") }
