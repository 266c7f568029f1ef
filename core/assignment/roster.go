package assignment

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"

	"cliquelab/core/assignment/internal/collect"
	"cliquelab/core/assignment/internal/roster"
	"cliquelab/core/job"
	"cliquelab/core/words"
)

// Roster is a course platform's own gradebook export, from Canvas, Moodle or Blackboard, or any table of students.
type Roster struct {
	table  *roster.Table
	people []roster.Person
	// byName has the people whom each StudentKey may mean, and byLabel those whom a Matches value may.
	byName, byLabel map[string][]int
}

// Matches are the lecturer's own choices of a row, for students whose names find none or several.
// Each key is a StudentKey, and its value is one of a FilledRoster's Missing.
type Matches map[string]string

// FilledRoster is a roster with the totals in it.
type FilledRoster struct {
	// Text has every row and column as it was, and one more column. That is empty for a student with no total.
	Text string `json:"text"`
	// UTF16 says that the roster came in that encoding, in which Bytes gives it back.
	UTF16 bool `json:"utf16,omitempty"`
	// Filled counts the rows that got a total, and Waiting names those whose hand-in has none yet.
	Filled  int      `json:"filled"`
	Waiting []string `json:"waiting"`
	// Missing names the rows for which there is no hand-in, and Unmatched the hand-ins for which there is no row.
	Missing   []string    `json:"missing"`
	Unmatched []Unmatched `json:"unmatched"`
}

// Unmatched is a student whose total is in no row of the roster.
type Unmatched struct {
	Student string `json:"student"`
	Reason  string `json:"reason"`
}

// maxRoster is many times the size of the largest class's export.
const maxRoster = 8 << 20

// ReadRoster reads a CSV, a table with semicolons or tabs, or a workbook.
func ReadRoster(file File) (*Roster, error) { return readRoster(file, "") }

func readRoster(file File, encoding string) (*Roster, error) {
	const remedy = "Export the gradebook from the course platform again, as CSV in UTF-8."
	name := cmp.Or(file.Name, "the roster")
	if len(file.content()) > maxRoster {
		return nil, &job.Error{Kind: job.PastLimit, Limit: "bytes", Cause: name + " is larger than the limit of " + words.Plural(maxRoster, "byte")}
	}
	if file.Text != "" {
		encoding = "" // it is decoded already
	}
	table, err := roster.Read(file.content(), encoding)
	if err != nil {
		return nil, &job.Error{Kind: job.BadInput, Cause: name + " cannot be read as a roster: " + err.Error(), Remedy: remedy}
	}
	r := &Roster{table: table, people: table.People(), byName: map[string][]int{}, byLabel: map[string][]int{}}
	if r.people == nil {
		return nil, &job.Error{Kind: job.BadInput, Cause: name + " has no column of students’ names, numbers or addresses", Remedy: remedy}
	}
	for i, person := range r.people {
		r.byLabel[person.Label] = append(r.byLabel[person.Label], i)
		for _, name := range person.Names {
			if key := StudentKey(name); !slices.Contains(r.byName[key], i) {
				r.byName[key] = append(r.byName[key], i)
			}
		}
	}
	return r, nil
}

// IsRoster reports whether a file is surely a platform's gradebook export, and holds no hand-in.
func IsRoster(file File) bool {
	const largestWorkbook = 256 << 10 // a course site's zip of hand-ins is not worth unpacking to find out
	data := file.content()
	if len(data) > maxRoster || len(data) > largestWorkbook && bytes.HasPrefix(data, []byte("PK")) {
		return false
	}
	table, err := roster.Read(data, "")
	return err == nil && table.IsExport() && !slices.ContainsFunc(table.Rows, func(row []string) bool { return collect.HasItems(strings.Join(row, " ")) })
}

// Fill puts each student's total in their row. It never guesses: what a student typed must be, but for case and spacing,
// the full name, number, login or address in just one row, and no other hand-in may point to that row.
func (r *Roster) Fill(report Report, matches Matches) FilledRoster {
	filled := FilledRoster{UTF16: r.table.UTF16, Waiting: []string{}, Missing: []string{}, Unmatched: []Unmatched{}}
	counted := report.Rows[:report.Students]
	rowsOf, claims, chosen := make([][]int, len(counted)), make([][]int, len(r.people)), map[int]bool{}
	for i, row := range counted {
		key := StudentKey(row.Student)
		if rowsOf[i] = r.byLabel[matches[key]]; len(rowsOf[i]) == 1 {
			chosen[i] = true
		} else {
			rowsOf[i] = r.byName[key]
		}
		if len(rowsOf[i]) == 1 {
			claims[rowsOf[i][0]] = append(claims[rowsOf[i][0]], i)
		}
	}
	column, placed := make([]string, len(r.table.Rows)), map[int]bool{}
	column[0] = cmp.Or(strings.Join(strings.Fields(report.Title), " "), "Assignment")
	if row := r.table.PointsRow(); row > 0 {
		column[row] = plain(report.Points)
	}
	for i, person := range r.people {
		claimants := claims[i]
		if slices.ContainsFunc(claimants, func(at int) bool { return chosen[at] }) {
			claimants = slices.DeleteFunc(slices.Clone(claimants), func(at int) bool { return !chosen[at] })
		}
		if len(claimants) != 1 {
			filled.Missing = append(filled.Missing, person.Label)
			continue
		}
		placed[claimants[0]] = true
		if column[person.Row] = optional(counted[claimants[0]].Total); column[person.Row] == "" {
			filled.Waiting = append(filled.Waiting, person.Label)
		} else {
			filled.Filled++
		}
	}
	for i, row := range counted {
		if !placed[i] {
			filled.Unmatched = append(filled.Unmatched, Unmatched{row.Student, r.whyUnmatched(rowsOf[i])})
		}
	}
	if filled.Text = forExcel(r.table.With(column)); r.table.Marked && !strings.HasPrefix(filled.Text, byteOrderMark) {
		filled.Text = byteOrderMark + filled.Text
	}
	return filled
}

func (r *Roster) whyUnmatched(people []int) string {
	switch len(people) {
	case 0:
		return "No row has this name or number."
	case 1:
		return "A hand-in under another name also points to " + r.people[people[0]].Label + "."
	}
	return strconv.Itoa(len(people)) + " rows have this name or number."
}

// Bytes returns the file to import, in the encoding that the platform wrote.
func (f FilledRoster) Bytes() []byte {
	if !f.UTF16 {
		return []byte(f.Text)
	}
	encoded, _ := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder().Bytes([]byte(f.Text)) // the text is valid, and has its mark
	return encoded
}

// Warnings say who is not accounted for.
func (f FilledRoster) Warnings() (warnings []string) {
	for _, student := range f.Unmatched {
		warnings = append(warnings, "The hand-in of “"+student.Student+"” is in no row of the roster. "+student.Reason)
	}
	if len(f.Waiting) > 0 {
		warnings = append(warnings, "No total yet for "+words.List(f.Waiting, "and")+".")
	}
	if len(f.Missing) > 0 {
		warnings = append(warnings, "No hand-in for "+words.List(f.Missing, "and")+".")
	}
	return warnings
}
