package exercises

import "slices"

// slide names what a projector shows: an exercise's question, its set-up, or its explanation.
func (c *View) slide() string {
	switch {
	case c.state.Explained:
		return "explanation"
	case c.trying:
		return "set-up"
	}
	return "question"
}

// Step implements app.Stepper. A clicker goes through the three slides of each exercise, and on to the next.
func (c *View) Step(by int) {
	at, forwards := slices.Index(exercises, c.current)+by, by > 0
	switch slide := c.slide(); {
	case slide == "set-up":
		c.trying, c.state.Explained = forwards, forwards
	case slide == "question" == forwards:
		c.trying, c.state.Explained = true, false
	case at >= 0 && at < len(exercises):
		c.choose(exercises[at])
		c.state.Explained = !forwards
	}
}
