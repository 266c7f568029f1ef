package assignment

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"cliquelab/core/assignment/internal/collect"
	"cliquelab/core/job"
	"cliquelab/core/words"
)

// File is something that holds hand-ins: a saved file, a zip, a form's export or any text with links.
type File struct {
	// Name is empty for pasted text.
	Name string `json:"name,omitempty"`
	// Text and Data are its content: one of the two. In JSON, Data is base64.
	Text string `json:"text,omitempty"`
	Data []byte `json:"data,omitempty"`
}

// MarkRequest asks for a class to be marked.
type MarkRequest struct {
	// Assignment is the lecturer's own copy.
	Assignment Assignment `json:"assignment"`
	// Files hold the hand-ins.
	Files []File `json:"files"`
	// Effort multiplies the steps for each proof, and the samples for each estimate. It is 1 when zero.
	Effort int `json:"effort,omitempty"`
	// Rulings are the lecturer's own points and comments.
	Rulings Rulings `json:"rulings,omitempty"`
	// Roster is a course platform's gradebook export, to be filled in, and Matches are the rows that the lecturer chose in it.
	Roster  *File   `json:"roster,omitempty"`
	Matches Matches `json:"matches,omitempty"`
	// Encoding is that of a roster's Data that is not UTF-8, such as "windows-1252". The filled roster is then UTF-8.
	Encoding string `json:"encoding,omitempty"`
	// Site is the page's address. With it, each student's row gets a link to their marks.
	Site string `json:"site,omitempty"`
}

func (f File) content() []byte {
	if f.Text != "" {
		return []byte(f.Text)
	}
	return f.Data
}

// The limits of one marking.
const (
	MaxEffort = 1_000
	maxRows   = 5_000
)

// studentsPerTask keeps a task's cost above that of sending it, and still gives every Worker some.
const studentsPerTask = 16

// marking is the state of one call of MarkClass.
type marking struct {
	lab       job.Local
	allowance allowance
	// samples is the most that each estimate may draw, by its question's ID.
	samples map[int]int
}

// MarkClass checks every answer afresh, on graphs that it makes again from the lecturer's assignment.
// Of a hand-in it takes only the name and the answers. A bad hand-in gets a row with its reason, and
// stops nothing. Observe, which may be nil, hears how many of the answers are done.
func MarkClass(ctx context.Context, lab job.Local, request MarkRequest, observe func(done, total int)) (Report, error) {
	a := request.Assignment
	if err := a.Validate(); err != nil {
		return Report{}, err
	}
	if request.Effort < 0 || request.Effort > MaxEffort {
		return Report{}, &job.Error{Kind: job.BadRequest, Cause: "the effort runs from 1 to " + words.Count(MaxEffort)}
	}
	var roster *Roster
	if request.Roster != nil {
		var err error
		if roster, err = readRoster(*request.Roster, request.Encoding); err != nil {
			return Report{}, err
		}
	}
	rows, err := gatherTask.Run(ctx, lab, request.Files)
	if err != nil {
		return Report{}, err
	}
	admit(a, rows)
	var marked []*Row
	for i := range rows {
		if row := &rows[i]; row.Status == Marked || row.Status == Repeated {
			row.Marks, marked = make([]Mark, len(a.Questions)), append(marked, row)
		}
	}
	var mutex sync.Mutex
	done := 0
	count := func(answers int) {
		mutex.Lock()
		defer mutex.Unlock()
		if done += answers; observe != nil {
			observe(done, len(marked)*len(a.Questions))
		}
	}
	m, references := &marking{lab: lab}, make([]*Reference, len(a.Questions))
	if err := m.plan(a, len(marked), max(1, request.Effort)); err != nil {
		return Report{}, err
	}
	if seconds := lab.Limits.Seconds; seconds > 0 {
		var release context.CancelFunc
		ctx, release = context.WithTimeoutCause(ctx, time.Duration(seconds*float64(time.Second)),
			&job.Error{Kind: job.PastLimit, Limit: "seconds", Cause: "marking takes more than the limit of " + plain(seconds) + " seconds"})
		defer release()
	}
	for i, q := range a.Questions {
		if references[i], err = m.question(ctx, a.ID, i, q, marked, count); ctx.Err() != nil {
			return Report{}, context.Cause(ctx)
		} else if err != nil {
			return Report{}, inQuestion(i, err)
		}
	}
	flagDroppedAnswers(a, marked)
	report := newReport(a, rows, references).With(a, request.Rulings)
	if request.Site != "" {
		for i, row := range report.Rows[:report.Students] {
			report.Rows[i].Link = State{Feedback: new(row.Feedback(a))}.Link(request.Site)
		}
	}
	if roster != nil {
		report.Roster = new(roster.Fill(report, request.Matches))
	}
	return report, nil
}

// question fills in one column of the marks.
func (m *marking) question(ctx context.Context, assignmentID string, column int, q Question, rows []*Row, count func(int)) (ref *Reference, err error) {
	if len(rows) == 0 {
		return nil, nil
	}
	if q.Kind == Estimate {
		if ref, err = m.reference(ctx, q); err != nil {
			return nil, err
		}
	}
	size := studentsPerTask
	if q.Kind == FreeText || q.Kind == Estimate || q.Shared && q.Scoring != Contest {
		size = len(rows) // there is one truth to establish, or none
	}
	groups := slices.Collect(slices.Chunk(rows, size))
	return ref, m.each(ctx, len(groups), func(ctx context.Context, i int) error {
		request := judgeRequest{Assignment: assignmentID, Question: q, Allowance: m.allowance, Reference: ref}
		for _, row := range groups[i] {
			request.Answers = append(request.Answers, signedAnswer{row.HandIn.Student, row.HandIn.To(q)})
		}
		marks, err := judgeTask.Run(ctx, m.lab, request)
		for j, mark := range marks {
			groups[i][j].Marks[column] = mark
		}
		count(len(marks))
		return err
	})
}

// each does count pieces of work, as many at once as the lab has Workers.
func (m *marking) each(ctx context.Context, count int, work func(ctx context.Context, i int) error) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(m.lab.Workers())
	for i := range count {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			return work(ctx, i)
		})
	}
	return group.Wait()
}

// gather gives a row to everything in the files that is, or should have been, a hand-in.
func gather(w worker, files []File) ([]Row, error) {
	reader := collect.Reader{Limit: w.lab.Limits.Bytes}
	for _, file := range files {
		if err := w.stopped(); err != nil {
			return nil, err
		}
		if err := reader.Read(file.Name, file.content()); err != nil {
			return nil, &job.Error{Kind: job.PastLimit, Limit: "bytes", Cause: err.Error()}
		}
		if len(reader.Items) > maxRows {
			return nil, &job.Error{Kind: job.PastLimit, Limit: "hand-ins", Cause: "there are more than the limit of " + words.Plural(maxRows, "hand-in")}
		}
	}
	rows := make([]Row, len(reader.Items))
	for i, item := range reader.Items {
		row, err := &rows[i], item.Err
		if row.From, row.Status = item.From, Marked; err == nil {
			row.HandIn, err = openHandIn(item.State)
		}
		if row.HandIn != nil && !tooLong(row.HandIn.Student, MaxName) {
			row.Student = strings.Join(strings.Fields(row.HandIn.Student), " ")
		}
		if err != nil {
			row.Status, row.HandIn, row.Reason = Damaged, nil, sentence(err.Error())
		}
		if sender := senderIn(item.Remains); sender != "" {
			row.Reason += " It seems to be from “" + sender + "”."
		}
	}
	return rows, nil
}

// admit sets aside the hand-ins for other assignments, and all but each student's latest.
func admit(a Assignment, rows []Row) {
	latest := map[string]*Row{}
	keys := make([]string, len(rows))
	for i := range rows {
		switch row := &rows[i]; {
		case row.Status != Marked:
		case row.HandIn.Assignment != a.ID:
			row.Status, row.Reason = Foreign, "It is for another assignment, titled “"+cmp.Or(row.HandIn.Title, "Untitled")+"”."
		default:
			keys[i] = StudentKey(row.Student)
			other := latest[keys[i]]
			if other == nil || row.HandIn.Changed > other.HandIn.Changed || row.HandIn.Changed == other.HandIn.Changed && !sameAnswers(row, other) {
				latest[keys[i]] = row
			}
		}
	}
	for i := range rows {
		if row, counted := &rows[i], latest[keys[i]]; row.Status == Marked && row != counted {
			row.Status, row.Reason = Repeated, "A later hand-in under this name counts, with other answers: "+counted.From+"."
			if sameAnswers(row, counted) {
				row.Reason = "The same answers were handed in again, and count once: " + counted.From + "."
			}
		}
	}
}

func sameAnswers(a, b *Row) bool {
	return slices.EqualFunc(a.HandIn.Answers, b.HandIn.Answers, func(x, y Answer) bool {
		x.Changed = y.Changed
		return x == y
	})
}

// flagDroppedAnswers leaves it to the lecturer where a student's latest hand-in lacks an answer that an
// earlier one had. They may have withdrawn it, or have carried on from another device without it.
func flagDroppedAnswers(a Assignment, rows []*Row) {
	counted := map[string]*Row{}
	for _, row := range rows {
		if row.Status == Marked {
			counted[StudentKey(row.Student)] = row
		}
	}
	for _, row := range rows {
		for i, earlier := range row.Marks {
			if row.Status != Repeated || earlier.Verdict == Blank || earlier.Verdict == Wrong || a.Questions[i].Worth() == 0 {
				continue
			}
			if mark := &counted[StudentKey(row.Student)].Marks[i]; mark.Verdict == Blank {
				mark.flag(strings.TrimSpace("The latest hand-in has no answer, but an earlier one had “" + earlier.Answer + "”. " + earlier.Why))
			}
		}
	}
}

func sentence(cause string) string { return strings.ToUpper(cause[:1]) + cause[1:] + "." }
