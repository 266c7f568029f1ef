package assignment

import (
	"encoding/json"
	"errors"
	"slices"

	"cliquelab/core/assignment/internal/collect"
)

// HandIn is one student's answers. It holds no graph and no score.
type HandIn struct {
	Version int `json:"version"`
	// Assignment is the assignment's ID. Title only helps to place a hand-in that went astray.
	Assignment string `json:"assignment"`
	Title      string `json:"title,omitempty"`
	Student    string `json:"student"`
	// Changed is when an answer last changed, in milliseconds since 1970 by the student's own clock.
	Changed int64    `json:"changed,omitempty"`
	Answers []Answer `json:"answers"`
}

// Answer is what a student typed for one question.
type Answer struct {
	// Question is the question's ID, and Asked its Fingerprint as the student saw it.
	Question int    `json:"question"`
	Asked    string `json:"asked"`
	Text     string `json:"text"`
}

// State is what the link or the file of a student's page holds: the assignment
// as it is given out, the hand-in alone, or both while the student works.
type State struct {
	Assignment *Assignment `json:"assignment,omitempty"`
	HandIn     *HandIn     `json:"hand_in,omitempty"`
}

// To returns the answer to a question, which has no text if there is none.
func (h HandIn) To(q Question) Answer {
	if at := slices.IndexFunc(h.Answers, func(a Answer) bool { return a.Question == q.ID }); at >= 0 {
		return h.Answers[at]
	}
	return Answer{}
}

// Validate refuses a hand-in that cannot be marked.
func (h HandIn) Validate() error {
	switch {
	case h.Version > Version:
		return errors.New("it was made by a newer version of Clique Lab")
	case h.Version < 1 || h.Assignment == "":
		return errors.New("it has no version, or names no assignment")
	case StudentKey(h.Student) == "":
		return errors.New("it names no student")
	case tooLong(h.Student, MaxName), tooLong(h.Title, MaxName):
		return errors.New("its name or its title is too long")
	}
	seen := map[int]bool{}
	for _, answer := range h.Answers {
		if seen[answer.Question] {
			return errors.New("it answers one question twice")
		}
		if tooLong(answer.Text, MaxText) {
			return errors.New("one of its answers is too long")
		}
		seen[answer.Question] = true
	}
	return nil
}

// Parse reads an assignment from its file, or from a text that holds its link.
func Parse(data []byte) (Assignment, error) {
	var reader collect.Reader
	if err := reader.Read("the assignment", data); err != nil {
		return Assignment{}, refuse("%v", err)
	}
	item := reader.Items[0]
	var state struct {
		State
		// A script may write the assignment with nothing around it.
		Questions json.RawMessage `json:"questions"`
	}
	switch {
	case len(reader.Items) > 1:
		return Assignment{}, refuse("this is a list, and not one assignment: the assignment comes first, and then the hand-ins")
	case errors.Is(item.Err, collect.ErrNothing):
		return Assignment{}, refuse("this is not an assignment's file or link")
	case item.Err != nil:
		return Assignment{}, refuse("the assignment cannot be read: %v", item.Err)
	}
	err := json.Unmarshal(item.State, &state)
	if err == nil && state.Questions != nil {
		err = json.Unmarshal(item.State, &state.Assignment)
	}
	switch {
	case state.Assignment != nil && state.Assignment.Version > Version:
	case err != nil:
		return Assignment{}, refuse("the assignment cannot be read: %v", err)
	case state.HandIn != nil:
		// Even where it carries a copy of the assignment, the student may have changed that copy.
		return Assignment{}, refuse("this is a student's work, and not the assignment: use the file or the link that you gave out")
	case state.Assignment == nil:
		return Assignment{}, refuse("this is not an assignment's file or link")
	}
	return *state.Assignment, state.Assignment.Validate()
}

// openHandIn never looks at an assignment that came with the answers.
func openHandIn(state []byte) (*HandIn, error) {
	var outer struct {
		Assignment json.RawMessage `json:"assignment"`
		HandIn     *HandIn         `json:"hand_in"`
	}
	switch err := json.Unmarshal(state, &outer); {
	case outer.HandIn != nil && outer.HandIn.Version > Version:
	case err != nil:
		return nil, errors.New("its contents cannot be read")
	case outer.HandIn == nil && outer.Assignment != nil:
		return nil, errors.New("it is an assignment as it was given out, with no name and no answers")
	case outer.HandIn == nil:
		return nil, errors.New("it is not a hand-in")
	}
	return outer.HandIn, outer.HandIn.Validate()
}
