package assignment

import (
	"encoding/csv"
	"strings"
)

// Gradebook has a header and one record for each student who counts, with nothing that would trip
// an import: student, total, and the points for each question that has any. An unknown number is empty.
func (r Report) Gradebook() string {
	records := [][]string{append([]string{"student", "total"}, r.pointsHeader()...)}
	for _, row := range r.Rows[:r.Students] {
		records = append(records, append([]string{inert(row.Student), optional(row.Total)}, r.points(row)...))
	}
	return csvText(records)
}

// CSV has the gradebook's columns and then all the rest, with a record for every row. One that does
// not count has its name under "set_aside", so that an import cannot take it for the student's result.
func (r Report) CSV() string {
	header := append(append([]string{"student", "total"}, r.pointsHeader()...), "out_of", "status", "reason", "set_aside", "from")
	for _, q := range r.Questions {
		header = append(header, q.Label+"_verdict", q.Label+"_answer", q.Label+"_why")
	}
	records := [][]string{header}
	for _, row := range r.Rows {
		student, setAside := inert(row.Student), ""
		if row.Status != Marked {
			student, setAside = setAside, student
		}
		record := append(append([]string{student, optional(row.Total)}, r.points(row)...), plain(r.Points), string(row.Status), inert(row.Reason), setAside, inert(row.From))
		for _, mark := range row.Marks {
			record = append(record, string(mark.Verdict), inert(mark.Answer), inert(mark.Why))
		}
		records = append(records, append(record, make([]string, len(header)-len(record))...))
	}
	return csvText(records)
}

func (r Report) pointsHeader() (labels []string) {
	for _, q := range r.Questions {
		if q.Kind != FreeText {
			labels = append(labels, q.Label)
		}
	}
	return labels
}

func (r Report) points(row Row) (fields []string) {
	for i, q := range r.Questions {
		switch {
		case q.Kind == FreeText:
		case row.Status == Marked:
			fields = append(fields, optional(row.Marks[i].Points))
		default:
			fields = append(fields, "")
		}
	}
	return fields
}

func optional(points *float64) string {
	if points == nil {
		return ""
	}
	return plain(*points)
}

// inert puts an apostrophe before whatever a spreadsheet would run as a formula. In countries where the
// semicolon separates fields it starts a cell in the middle of ours, and so may a tab or a new line.
func inert(text string) string {
	var out strings.Builder
	starts := true
	for _, r := range text {
		if starts && strings.ContainsRune("=+-@", r) {
			out.WriteByte('\'')
		}
		starts = strings.ContainsRune(";\t\r\n", r) || starts && (r == ' ' || r == '"')
		out.WriteRune(r)
	}
	return out.String()
}

func csvText(records [][]string) string {
	var out strings.Builder
	_ = csv.NewWriter(&out).WriteAll(records) // a Builder never fails
	return out.String()
}
