package assignment

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strconv"
)

// Rulings are the points that the lecturer gave to flagged answers, by RulingKey.
type Rulings map[string]float64

// RulingKey names one student's answer to one question, so that a ruling lapses if either changes. It shows neither.
func RulingKey(q Question, h HandIn) string {
	answer := h.To(q)
	sum := sha256.Sum256([]byte(strconv.Quote(StudentKey(h.Student)) + strconv.Itoa(q.ID) + strconv.Quote(q.Fingerprint()+answer.Asked) + answer.Text))
	return hex.EncodeToString(sum[:8])
}

// With returns the report that MarkClass made for an assignment, with the rulings in place of its flags.
// A mark that was worked out is never overruled.
func (r Report) With(a Assignment, rulings Rulings) Report {
	rows := slices.Clone(r.Rows)
	for i := range rows[:r.Students] {
		row := &rows[i]
		row.Marks, row.Total, row.Reason = slices.Clone(row.Marks), nil, ""
		for column, q := range a.Questions {
			m := &row.Marks[column]
			if m.Verdict != Flagged {
				continue
			}
			if points, ruled := rulings[RulingKey(q, *row.HandIn)]; ruled && points >= 0 && points <= q.Worth() {
				m.rule(hundredths(points), q.Worth())
			}
		}
	}
	references := make([]*Reference, len(r.Questions))
	for i, q := range r.Questions {
		references[i] = q.Reference
	}
	return newReport(a, rows, references)
}

func (m *Mark) rule(points, worth float64) {
	verdict := Partial
	switch points {
	case 0:
		verdict = Wrong
	case worth:
		verdict = Right
	}
	m.give(verdict, points, m.Why+" The lecturer gave these points.")
	m.Ruled, m.Unproved, m.Outdated = true, false, false
}
