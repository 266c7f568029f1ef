package teach

import (
	"bytes"
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"cliquelab/core/assignment"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/chart"
	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/internal/student"
)

// Marks is the step that takes the hand-ins and shows the marked class.
type Marks struct {
	view *View
	task app.Task
	// files, lost and unruled follow from marked. Lost is whether a reload dropped the kept files.
	marked      marking
	files       []assignment.File
	lost        bool
	unruled     *assignment.Report
	done, total int
	// report is unruled with the rulings in ruled.
	report *assignment.Report
	ruled  assignment.Rulings

	order string
	// rows are the report's, by their places from 0, in the order on show. Table is their markup, in
	// groups of which grown are shown so far.
	rows  []int
	table []vugu.HTML
	grown int
	// listing is whether the list of files is open, and reading which question's free text is.
	listing bool
	reading int
	paper   *student.Paper
}

// marking is all that a report follows from.
type marking struct {
	assignment *assignment.Assignment
	handIns    string
	effort     int
}

func newMarks(view *View) *Marks { return &Marks{view: view, paper: student.NewPaper(view.page, nil)} }

// Compute is vugu's hook before each build. The marks on show are always those of the assignment on show.
func (c *Marks) Compute() {
	s := c.view.state
	next := marking{s.Assignment, s.HandIns, s.Effort}
	if next.assignment != c.marked.assignment && sameAssignment(next.assignment, c.marked.assignment) {
		c.marked.assignment = next.assignment // as after Back, which opens a copy
	}
	if next != c.marked {
		c.marked = next
		c.run()
	}
	c.applyRulings()
	c.grow()
	if row := c.opened(); row != nil && row.Marks != nil {
		c.paper.Show(*s.Assignment, *row.HandIn, row.Marks)
	}
}

func sameAssignment(a, b *assignment.Assignment) bool {
	return bytes.Equal(student.File(assignment.State{Assignment: a}), student.File(assignment.State{Assignment: b}))
}

func (c *Marks) kept() (files []assignment.File, found bool) {
	pile, found := c.view.page.Kept(c.view.state.HandIns)
	files, whole := unpackPile(pile)
	return files, found && whole
}

func (c *Marks) run() {
	c.task.Discard()
	var found bool
	c.files, found = c.kept()
	c.lost, c.unruled, c.report = !found && c.marked.handIns != "", nil, nil
	c.done, c.total, c.reading = 0, 0, 0
	if len(c.files) == 0 {
		return
	}
	page, request := c.view.page, assignment.MarkRequest{Assignment: *c.marked.assignment, Files: c.files, Effort: c.marked.effort}
	c.task.Start(page, func(ctx context.Context, update func(func())) error {
		report, err := assignment.MarkClass(ctx, page.Lab, request, func(done, total int) {
			update(func() { c.done, c.total = done, total })
		})
		if err == nil {
			update(func() { c.unruled = &report })
		}
		return err
	})
}

func (c *Marks) setFiles(files []assignment.File) {
	c.view.state.HandIns, c.view.state.Row = "", 0
	if len(files) > 0 {
		c.view.state.HandIns = c.view.page.Keep(packPile(files))
	}
}

// add passes over a file that is there already, as when a whole folder is dropped again for its latecomers.
func (c *Marks) add(picked []app.File) {
	files, _ := c.kept()
	had := len(files)
	for _, file := range picked {
		if !slices.ContainsFunc(files[:had], func(f assignment.File) bool { return f.Name == file.Name && bytes.Equal(f.Data, file.Data) }) {
			files = append(files, assignment.File{Name: file.Name, Data: file.Data})
		}
	}
	if len(files) == had {
		c.view.page.Notify("Those hand-ins are here already.")
		return
	}
	c.setFiles(files)
}

func (c *Marks) addPasted() {
	if text := c.view.typed.HandIns; strings.TrimSpace(text) == "" {
		c.view.page.Notify("Paste the students’ links into the box first.")
	} else {
		c.add([]app.File{{Data: []byte(text)}})
		c.view.typed.HandIns = ""
	}
}

// remove takes out the files from one place up to another. Back brings them back.
func (c *Marks) remove(from, to int) {
	c.view.page.Checkpoint()
	c.setFiles(slices.Delete(slices.Clone(c.files), from, to))
}

func fileName(file assignment.File) string { return cmp.Or(file.Name, "Pasted text") }

func (c *Marks) progress() string {
	if c.total == 0 {
		return "Reading the hand-ins"
	}
	return "Checked " + words.Count(c.done) + " of " + words.Plural(c.total, "answer")
}

func (c *Marks) share() float64 { return float64(c.done) / float64(max(1, c.total)) }

const effortStep = 10

func (c *Marks) canTryHarder() bool {
	return max(1, c.marked.effort)*effortStep <= assignment.MaxEffort &&
		slices.ContainsFunc(c.report.Questions, func(q assignment.Summary) bool { return q.Unproved > 0 })
}

func (c *Marks) tryHarder() {
	c.view.page.Checkpoint()
	c.view.state.Effort = max(1, c.marked.effort) * effortStep
}

func (c *Marks) stats() []kit.Option {
	r := c.report
	stats := []kit.Option{{Label: "Students", Value: words.Count(r.Students)}}
	if n := len(r.Totals); n > 0 && r.Points > 0 {
		sum := 0.0
		for _, total := range r.Totals {
			sum += total
		}
		outOf := func(points float64) string {
			return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(points, 'f', 2, 64), "0"), ".") + " of " + student.Number(r.Points)
		}
		stats = append(stats, kit.Option{Label: "Mean", Value: outOf(sum / float64(n))}, kit.Option{Label: "Median", Value: outOf((r.Totals[n/2] + r.Totals[(n-1)/2]) / 2)})
	}
	if aside := len(r.Rows) - r.Students; aside > 0 {
		stats = append(stats, kit.Option{Label: "Set aside", Value: words.Count(aside)})
	}
	return stats
}

func (c *Marks) name(part string) string {
	return student.FileName(title(*c.marked.assignment) + " " + part)
}

func (c *Marks) saveGradebook() {
	chart.DownloadCSV(c.view.page, c.name("gradebook"), c.report.Gradebook())
}

// saveAll is for people to read, and without the byte order mark Excel garbles their names.
func (c *Marks) saveAll() { chart.DownloadCSV(c.view.page, c.name("answers"), "\ufeff"+c.report.CSV()) }

// opened returns the row whose work is on show, if any.
func (c *Marks) opened() *assignment.Row {
	if at := c.view.state.Row - 1; c.report != nil && at >= 0 && at < len(c.report.Rows) {
		return &c.report.Rows[at]
	}
	return nil
}

func (c *Marks) clicked(event vugu.DOMEvent) {
	if line := event.JSEventTarget().Call("closest", "[data-row]"); line.Truthy() {
		row, _ := strconv.Atoi(line.Get("dataset").Get("row").String()) // the table wrote it
		c.view.page.Checkpoint()
		c.view.state.Row, c.view.focus = row, "#work-title"
	}
}

func (c *Marks) closeRow() {
	c.grown = len(c.table) // its row is to get the focus
	c.view.page.Checkpoint()
	c.view.state.Row, c.view.focus = 0, `[data-row="`+strconv.Itoa(c.view.state.Row)+`"] button`
}

// neighbour returns the row that is some places on in the table's order, from 1, or 0 past the ends.
func (c *Marks) neighbour(by int) int {
	if at := slices.Index(c.rows, c.view.state.Row-1) + by; c.opened() != nil && at >= 0 && at < len(c.rows) {
		return c.rows[at] + 1
	}
	return 0
}

func (c *Marks) turn(by int) { c.view.state.Row = cmp.Or(c.neighbour(by), c.view.state.Row) }
