package teach

import (
	"errors"
	"maps"
	"strconv"

	"cliquelab/core/assignment"
	"cliquelab/web/ui/internal/student"
)

// doubt is an answer of the opened row that only the lecturer can mark.
type doubt struct {
	number int
	worth  float64
	key    string
}

func (c *Marks) doubts() (doubts []doubt) {
	row := c.opened()
	if row == nil || row.Status != assignment.Marked {
		return nil
	}
	for i, q := range c.marked.assignment.Questions {
		if mark := row.Marks[i]; mark.Verdict == assignment.Flagged || mark.Ruled {
			doubts = append(doubts, doubt{i + 1, q.Worth(), assignment.RulingKey(q, *row.HandIn)})
		}
	}
	return doubts
}

func (c *Marks) ruling(d doubt) string {
	if points, ruled := c.view.state.Rulings[d.key]; ruled {
		return student.Number(points)
	}
	return ""
}

// rule adapts a ruling to a field, in which nothing takes it back.
func (c *Marks) rule(d doubt) func(string) error {
	return func(text string) error {
		rulings := assignment.Rulings{}
		maps.Copy(rulings, c.view.state.Rulings)
		if delete(rulings, d.key); text != "" {
			points, err := strconv.ParseFloat(text, 64)
			if err != nil || !(points >= 0 && points <= d.worth) {
				return errors.New("use a number from 0 to " + student.Number(d.worth))
			}
			rulings[d.key] = points
		}
		c.view.state.Rulings = rulings
		c.view.keepRulings()
		return nil
	}
}

// applyRulings keeps the order of the rows, so that Next does not skip any after a ruling.
func (c *Marks) applyRulings() {
	if rulings := c.view.state.Rulings; c.unruled != nil && (c.report == nil || !maps.Equal(rulings, c.ruled)) {
		isNew := c.report == nil
		c.report, c.ruled = new(c.unruled.With(*c.marked.assignment, rulings)), rulings
		if isNew {
			c.sort(c.order)
		} else {
			c.table = c.markup()
		}
	}
}
