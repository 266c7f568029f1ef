package student

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"github.com/vugu/vugu/js"

	"cliquelab/core/assignment"
	"cliquelab/web/ui/internal/browser"
)

// Shelf keeps JSON on this device, past the closing of a tab. Each thing has a key of its own,
// so that two tabs never overwrite each other's. The keys and their values are a stored format.
type Shelf interface {
	Get(key string) string
	// Put reports whether the device kept the value. An empty value removes the key.
	Put(key, value string) bool
	Keys() []string
}

// Device is the browser's Shelf.
type Device struct{}

const storage = "localStorage"

// Get implements Shelf.
func (Device) Get(key string) string { return browser.Stored(storage, key) }

// Put implements Shelf.
func (Device) Put(key, value string) bool {
	if value == "" {
		return browser.Try(func() { localStorage().Call("removeItem", key) })
	}
	return browser.Store(storage, key, value)
}

// Keys implements Shelf.
func (Device) Keys() (keys []string) {
	browser.Try(func() {
		all := js.Global().Get("Object").Call("keys", localStorage())
		for i := range all.Length() {
			keys = append(keys, all.Index(i).String())
		}
	})
	return keys
}

// localStorage is read through a call, whose exception Go can recover from.
func localStorage() js.Value { return js.Global().Get("Reflect").Call("get", js.Global(), storage) }

func load[T any](shelf Shelf, key string) (value T, found bool) {
	found = json.Unmarshal([]byte(shelf.Get(key)), &value) == nil
	return value, found
}

func store[T any](shelf Shelf, key string, value T) bool {
	text, err := json.Marshal(value)
	return err == nil && shelf.Put(key, string(text))
}

// work is a student's answers as this device keeps them.
type work struct {
	HandIn assignment.HandIn `json:"hand_in"`
	// Taken is HandIn.Changed as it was when the student last took a link or a file to hand in.
	Taken int64 `json:"taken,omitempty"`
}

func workKey(assignmentID, student string) string {
	return "cliquelab.work." + assignmentID + " " + assignment.StudentKey(student)
}

// visit is who last worked on an assignment on this device. It keeps the assignment, which a hand-in does not hold.
type visit struct {
	Assignment *assignment.Assignment `json:"assignment,omitempty"`
	Student    string                 `json:"student,omitempty"`
}

func visitKey(assignmentID string) string { return "cliquelab.visit." + assignmentID }

// Draft is an assignment that was written on this device.
type Draft struct {
	Assignment assignment.Assignment `json:"assignment"`
	// Changed is in milliseconds since 1970.
	Changed int64 `json:"changed"`
}

const draftPrefix = "cliquelab.draft."

// Save puts the draft on the shelf, and reports whether the device kept it.
func (d Draft) Save(shelf Shelf) bool { return store(shelf, draftPrefix+d.Assignment.ID, d) }

// Remove takes the draft off the shelf.
func (d Draft) Remove(shelf Shelf) { shelf.Put(draftPrefix+d.Assignment.ID, "") }

// Drafts lists the drafts on the shelf, the latest first.
func Drafts(shelf Shelf) (drafts []Draft) {
	for _, key := range shelf.Keys() {
		if !strings.HasPrefix(key, draftPrefix) {
			continue
		}
		if draft, found := load[Draft](shelf, key); found {
			drafts = append(drafts, draft)
		}
	}
	slices.SortFunc(drafts, func(a, b Draft) int { return cmp.Compare(b.Changed, a.Changed) })
	return drafts
}

func rulingsKey(assignmentID string) string { return "cliquelab.rulings." + assignmentID }

// Rulings returns the lecturer's points for an assignment's flagged answers.
func Rulings(shelf Shelf, assignmentID string) assignment.Rulings {
	rulings, _ := load[assignment.Rulings](shelf, rulingsKey(assignmentID))
	return rulings
}

// SaveRulings reports whether the device kept them.
func SaveRulings(shelf Shelf, assignmentID string, rulings assignment.Rulings) bool {
	return store(shelf, rulingsKey(assignmentID), rulings)
}
