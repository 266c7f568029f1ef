package ui

import (
	"bytes"
	"encoding/json"
	"errors"
	"hash/crc32"
	"reflect"
	"slices"

	"cliquelab/web/ui/internal/app"
)

// tab is a view and its place in the navigation.
type tab struct {
	id    app.ViewID
	title string
	// main is whether it leads the navigation, and unlisted whether only a link reaches it.
	main, unlisted bool
	view           app.View

	// opened is whether the view has a state. Until then, parked is the one that it had before a reload.
	opened bool
	parked snapshot
	// revisited is the checksum of the state that Back or Forward led to, or 0 if neither did.
	revisited uint32
	// newer holds work that Back took off the screen, the newest last. The browser forgets
	// the entries that Forward leads to at the next step, so the history cannot be trusted with it.
	newer []snapshot
}

// snapshot is a view's state at one moment, with a checksum of the visitor's work in it: 0 if there is none.
type snapshot struct {
	State  json.RawMessage `json:"state,omitempty"`
	Work   uint32          `json:"work,omitempty"`
	Drafts json.RawMessage `json:"drafts,omitempty"`
}

// mostNewer bounds tab.newer.
const mostNewer = 5

func encode(state any) []byte {
	encoded, err := json.Marshal(state)
	if err != nil {
		return nil // no state holds a channel or a NaN; if one did, its link would open the defaults
	}
	return encoded
}

// state returns the view's JSON, or nil if it never had any.
func (t *tab) state() []byte {
	if !t.opened {
		return t.parked.State
	}
	return encode(t.view.State())
}

func (t *tab) work() uint32 {
	if !t.opened {
		return t.parked.Work
	}
	if author, is := t.view.(app.Author); is {
		if work := author.Work(); work != nil {
			return crc32.ChecksumIEEE(encode(work)) | 1
		}
	}
	return 0
}

func (t *tab) snapshot() snapshot {
	now := snapshot{State: t.state(), Work: t.work()}
	if view, drafts := t.view.(app.Drafter); drafts {
		now.Drafts = encode(view.Drafts())
	}
	return now
}

// setDrafts replaces the view's drafts with those of a snapshot.
func (t *tab) setDrafts(encoded []byte) {
	if view, drafts := t.view.(app.Drafter); drafts && encoded != nil {
		reflect.ValueOf(view.Drafts()).Elem().SetZero()
		_ = json.Unmarshal(encoded, view.Drafts()) // the page wrote it; what it cannot read stays empty
	}
}

// open gives the view a state. With nil, the view keeps the one that it last had.
func (t *tab) open(state []byte) error {
	switch {
	case t.opened && (state == nil || bytes.Equal(state, t.state())):
		return nil
	case state == nil && t.parked.State != nil && t.open(t.parked.State) == nil:
		return nil
	}
	err := t.view.Open(func(into any) error {
		if state != nil && json.Unmarshal(state, into) != nil {
			return errors.New("its settings cannot be read")
		}
		return nil
	})
	t.opened = t.opened || err == nil
	return err
}

// inThePast reports whether the view is still as Back or Forward left it.
func (t *tab) inThePast() bool {
	return t.revisited != 0 && t.revisited == crc32.ChecksumIEEE(t.state())
}

// revisit opens a state from the history, and sets aside the work that this replaces.
func (t *tab) revisit(state []byte) error {
	before, wasPast := t.snapshot(), t.inThePast()
	if err := t.open(state); err != nil {
		return err
	}
	work := t.work()
	if !wasPast && before.Work != 0 && before.Work != work {
		t.setAside(before)
	}
	if wasPast || before.Work != work {
		t.revisited = crc32.ChecksumIEEE(t.state())
	}
	t.forget(work)
	return nil
}

func (t *tab) setAside(work snapshot) {
	t.forget(work.Work)
	t.newer = append(t.newer[max(0, len(t.newer)+1-mostNewer):], work)
}

// forget drops work from what is set aside. If that was the newest, the view is no longer in the past.
func (t *tab) forget(work uint32) {
	if len(t.newer) > 0 && t.newer[len(t.newer)-1].Work == work {
		t.revisited = 0
	}
	t.newer = slices.DeleteFunc(t.newer, func(s snapshot) bool { return s.Work == work })
}

// behind reports whether the view's link in the navigation leads to newer work than the view shows.
func (t *tab) behind() bool { return len(t.newer) > 0 && t.inThePast() }

// stranded reports whether there is newer work that the navigation does not lead back to.
func (t *tab) stranded() bool { return len(t.newer) > 0 && !t.inThePast() }
