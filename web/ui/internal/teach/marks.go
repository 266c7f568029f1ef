package teach

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"cliquelab/core/assignment"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/download"
	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/internal/shelf"
	"cliquelab/web/ui/internal/student"
)

// Marks is the step that takes the hand-ins and shows the marked class.
type Marks struct {
	view *View
	task app.Task
	// unruled follows from marked, and report from unruled and the rulings in ruled.
	marked          marking
	unruled, report *assignment.Report
	ruled           *assignment.Rulings
	done, total     int

	order string
	// rows are the report's, by their places from 0, in the order on show. Table is their markup, in
	// groups of which grown are shown so far. It is nil until it is needed.
	rows  []int
	table []vugu.HTML
	grown int

	input  *HandIns
	work   *Work
	roster *Roster
}

// marking is all that a report follows from, but for the rulings.
type marking struct {
	assignment *assignment.Assignment
	handIns    []shelf.Entry
	effort     int
}

func newMarks(view *View) *Marks {
	c := &Marks{view: view, input: &HandIns{view: view}}
	c.work, c.roster = newWork(c), &Roster{marks: c}
	return c
}

// Compute is vugu's hook before each build. The marks on show are always those of the assignment on show.
func (c *Marks) Compute() {
	class := c.view.class()
	files, lost, ready := c.view.shelf.Files(class.HandIns...)
	next := marking{assignment: c.view.assignment(), effort: class.Effort}
	if ready {
		next.handIns = slices.DeleteFunc(slices.Clone(class.HandIns), func(entry shelf.Entry) bool { return slices.Contains(lost, entry) })
	} else {
		files = nil
	}
	if next.assignment != c.marked.assignment || next.effort != c.marked.effort || !slices.Equal(next.handIns, c.marked.handIns) {
		c.work.hold(next.assignment.ID)
		c.marked = next
		c.run(files)
	}
	c.applyRulings()
	if c.report != nil && !c.work.shows() {
		c.grow()
	}
}

func (c *Marks) run(files []assignment.File) {
	c.task.Discard()
	c.unruled, c.report, c.done, c.total = nil, nil, 0, 0
	if len(files) == 0 {
		return
	}
	page, request := c.view.page, assignment.MarkRequest{Assignment: *c.marked.assignment, Files: files, Effort: c.marked.effort}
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

func (c *Marks) again() {
	files, _, _ := c.view.shelf.Files(c.marked.handIns...)
	c.run(files)
}

// applyRulings keeps the order of the rows, so that Next does not skip any after a ruling.
// A new report waits until its hand-ins are in the store, since a lecturer who sees the marks may close the tab.
func (c *Marks) applyRulings() {
	rulings, isNew := c.view.shelf.Rulings(c.marked.assignment.ID), c.report == nil
	if c.unruled == nil || isNew && c.view.shelf.Saving() || !isNew && rulings == c.ruled {
		return
	}
	if c.report, c.ruled, c.table = c.unruled, rulings, nil; rulings != nil {
		c.report = new(c.unruled.With(*c.marked.assignment, *rulings))
	}
	if isNew {
		c.sort(c.order)
		c.work.find()
	}
}

// saving is whether a report waits only for the store.
func (c *Marks) saving() bool { return c.unruled != nil && c.report == nil }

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

func (c *Marks) setEffort(effort int) {
	c.view.shelf.EditClass(c.marked.assignment.ID, func(class *shelf.Class) { class.Effort = effort })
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
	if open := r.Students - len(r.Totals); open > 0 {
		stats = append(stats, kit.Option{Label: "No total yet", Value: words.Count(open)})
	}
	if aside := len(r.Rows) - r.Students; aside > 0 {
		stats = append(stats, kit.Option{Label: "Set aside", Value: words.Count(aside)})
	}
	return stats
}

// firstWaiting returns the place of the first question that needs the lecturer's points, or -1.
func (c *Marks) firstWaiting() int {
	return slices.IndexFunc(c.report.Questions, func(q assignment.Summary) bool { return q.Waiting() > 0 })
}

func (c *Marks) name(part string) string {
	return assignment.FileName(title(*c.marked.assignment) + " " + part)
}

func (c *Marks) downloads() []download.Item {
	page := c.view.page
	csv := func(label, hint, name string, write func() string) download.Item {
		return download.Item{Label: label, Hint: hint, Save: download.CSV(page, c.name(name), write).Save}
	}
	return []download.Item{
		csv("Gradebook", "CSV: each student’s total and points", "gradebook", c.report.Gradebook),
		csv("All answers", "CSV: every row, with reasons and comments", "answers", c.report.CSV),
		csv("Links to give back", "CSV: a link to each student’s marks", "links", c.links),
		{Label: "Files to give back", Hint: "zip: a text file for each student", Save: func() {
			page.Download(c.name("feedback")+".zip", "application/zip", c.report.FeedbackFiles(*c.marked.assignment))
		}},
		{Label: "Everything", Hint: "to open here again, or to mark with a colleague", Save: c.view.saveCopy},
	}
}

func (c *Marks) links() string {
	linked, tooLong := *c.report, 0
	linked.Rows = slices.Clone(linked.Rows)
	for i, row := range linked.Rows[:linked.Students] {
		if linked.Rows[i].Link = c.linkFor(row); linked.Rows[i].Link == "" {
			tooLong++
		}
	}
	if tooLong > 0 {
		c.view.page.Notify("The marks of " + words.Plural(tooLong, "student") + " are too long for a link. Give those back as files.")
	}
	return linked.Links()
}

func (c *Marks) linkFor(row assignment.Row) string {
	return c.view.page.Address(app.Assignment, assignment.State{Feedback: new(row.Feedback(*c.marked.assignment))})
}

func (c *Marks) clicked(event vugu.DOMEvent) {
	if line := event.JSEventTarget().Call("closest", "[data-row]"); line.Truthy() {
		row, _ := strconv.Atoi(line.Get("dataset").Get("row").String()) // the table wrote it
		c.work.openRow(row)
	}
}

func rowName(row assignment.Row) string { return cmp.Or(row.Student, "No name") }
