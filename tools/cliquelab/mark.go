package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/assignment"
	"cliquelab/core/draw"
	"cliquelab/core/job"
	"cliquelab/core/words"
)

type markCommand struct {
	Assignment string   `arg:"" help:"The assignment's file or link."`
	HandIns    []string `arg:"" optional:"" name:"hand-in" sep:"none" help:"Hand-ins: files, links, folders, zips, a form's export, or - for standard input."`
	Effort     *int     `placeholder:"N" help:"Multiply the budget of each proof and estimate (default 1, or as saved)."`
	Roster     string   `placeholder:"CSV" help:"A course platform's gradebook export. With --gradebook, print it with the totals filled in."`
	Encoding   string   `placeholder:"NAME" help:"The encoding of a roster that is not UTF-8, such as windows-1252. It is printed in UTF-8."`
	CSV        bool     `xor:"output" help:"Print every row as CSV, with answers and reasons."`
	Gradebook  bool     `xor:"output" help:"Print only the students who count and their points, as CSV."`
	Links      string   `xor:"output" placeholder:"SITE" help:"Print a link to each student's marks, for the page at this address, as CSV."`
	Feedback   bool     `xor:"output" help:"Print a zip with a text file of marks and reasons for each student."`
	JSON       bool     `xor:"output" help:"Print the report as JSON."`
}

func (*markCommand) Help() string {
	return `Every answer is checked afresh. A damaged, repeated or foreign hand-in gets a row with the reason, and the exit status stays 0.
A file that was saved from the page's Mark step brings its hand-ins, points and comments with it.

Examples:

  cliquelab mark week-3.cliquelab responses.csv late/ --gradebook > marks.csv
  cliquelab mark week-3-marked.cliquelab --roster canvas.csv --gradebook > filled.csv`
}

func (m *markCommand) request(c console) (request assignment.MarkRequest, err error) {
	set, err := c.readLinkOrFile(m.Assignment)
	if err != nil {
		return request, err
	}
	if request, err = assignment.ParseSaved(set.Data); err != nil {
		return request, fmt.Errorf("%s: %w", shortName(m.Assignment), err)
	}
	files, err := c.readHandIns(m.HandIns)
	if err != nil {
		return request, err
	}
	saved := request.Files
	for _, file := range files {
		if !slices.ContainsFunc(saved, func(other assignment.File) bool { return bytes.Equal(other.Data, file.Data) }) {
			request.Files = append(request.Files, file)
		}
	}
	if m.HandIns == nil && saved == nil {
		return request, &job.Error{Kind: job.BadRequest, Cause: "there is no hand-in to mark", Remedy: "Name the hand-ins after the assignment."}
	}
	if request.Site, request.Roster = m.Links, nil; m.Effort != nil {
		request.Effort = *m.Effort
	}
	if m.Roster != "" {
		request.Roster, request.Encoding = &assignment.File{Name: m.Roster}, m.Encoding
		request.Roster.Data, err = c.read(m.Roster)
	}
	return request, err
}

func (m *markCommand) Run(c console) error {
	request, err := m.request(c)
	if err != nil {
		return err
	}
	bar := c.startProgress()
	report, err := assignment.MarkClass(c.interruptible(), job.Local{}, request, func(done, total int) {
		if bar != nil {
			bar.show(float64(done)/float64(total), words.Count(done)+" of "+words.Plural(total, "answer"))
		}
	})
	if bar.clear(); err != nil {
		return err
	}
	warnings := report.Warnings
	if report.Roster != nil {
		warnings = slices.Concat(warnings, report.Roster.Warnings())
	}
	for _, row := range report.Rows[:report.Students] {
		if m.Links != "" && row.Link == "" {
			warnings = append(warnings, "The marks of “"+row.Student+"” are too long for a link. Use --feedback.")
		}
	}
	for _, warning := range warnings {
		fmt.Fprintln(c.stderr, "warning:", printable(warning))
	}
	switch {
	case m.JSON:
		return json.NewEncoder(c.stdout).Encode(report)
	case m.CSV:
		return c.print(report.CSV())
	case m.Links != "":
		return c.print(report.Links())
	case m.Feedback:
		return c.print(string(report.FeedbackFiles(request.Assignment)))
	case m.Gradebook && report.Roster != nil:
		return c.print(string(report.Roster.Bytes()))
	case m.Gradebook:
		return c.print(report.Gradebook())
	}
	return c.printTables(markTables(report))
}

func isLink(argument string) bool {
	_, err := os.Stat(argument)
	return err != nil && (strings.Contains(argument, "#v") || strings.Contains(argument, "://"))
}

func shortName(argument string) string {
	if isLink(argument) {
		return "the link"
	}
	return argument
}

// readLinkOrFile never fetches a link: the link itself holds everything.
func (c console) readLinkOrFile(argument string) (assignment.File, error) {
	if isLink(argument) {
		return assignment.File{Data: []byte(argument)}, nil
	}
	data, err := c.read(argument)
	if argument == "-" {
		argument = ""
	}
	return assignment.File{Name: argument, Data: data}, err
}

func (c console) readHandIns(arguments []string) (files []assignment.File, err error) {
	for i, argument := range arguments {
		paths := []string{argument}
		if info, err := os.Stat(argument); err == nil && info.IsDir() {
			if paths, err = filesIn(argument); err != nil {
				return nil, cannotRead(argument, err)
			}
		}
		for _, path := range paths {
			file, err := c.readLinkOrFile(path)
			if err != nil {
				return nil, err
			}
			if isLink(path) {
				file.Name = "link " + strconv.Itoa(i+1)
			}
			files = append(files, file)
		}
	}
	return files, nil
}

// filesIn leaves out what is hidden, such as .DS_Store and .git.
func filesIn(folder string) (paths []string, err error) {
	err = fs.WalkDir(os.DirFS(folder), ".", func(path string, entry fs.DirEntry, err error) error {
		switch hidden := path != "." && strings.HasPrefix(filepath.Base(path), "."); {
		case err != nil:
			return err
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir():
			paths = append(paths, filepath.Join(folder, path))
		}
		return nil
	})
	return paths, err
}

func markTables(report assignment.Report) []draw.Table {
	students := draw.Table{Header: []string{"Student"}}
	questions := draw.Table{Header: []string{"Question", "Mean", "Students"}}
	aside := draw.Table{Header: []string{"Set aside", "Student", "From", "Reason"}}
	for _, q := range report.Questions {
		students.Header = append(students.Header, q.Label)
		questions.Rows = append(questions.Rows, []string{q.Label + " " + q.Topic, q.MeanText(), q.Tally()})
	}
	students.Header = append(students.Header, fmt.Sprint("Total of ", report.Points))
	for _, row := range report.Rows {
		if row.Status != assignment.Marked {
			aside.Rows = append(aside.Rows, []string{string(row.Status), row.Student, row.From, row.Reason})
			continue
		}
		cells := []string{row.Student}
		for _, mark := range row.Marks {
			cells = append(cells, mark.String())
		}
		students.Rows = append(students.Rows, append(cells, row.TotalText()))
	}
	tables := []draw.Table{students, questions}
	for _, q := range report.Questions {
		if ranking := q.RankingRows(); ranking != nil {
			tables = append(tables, draw.Table{Header: []string{"Rank in " + q.Label, "Student", "Weight"}, Rows: ranking})
		}
	}
	if aside.Rows != nil {
		tables = append(tables, aside)
	}
	return tables
}
