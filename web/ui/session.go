package ui

import (
	"encoding/json"

	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/link"
)

// session is what a tab keeps across a reload: every view's state, and the address that it was at.
type session struct {
	Fragment string                         `json:"fragment"`
	View     app.ViewID                     `json:"view"`
	States   map[app.ViewID]json.RawMessage `json:"states"`
	Memories map[app.ViewID]memory          `json:"memories,omitempty"`
	Late     []lateEntry                    `json:"late,omitempty"`
	// Presenting outlasts a reload, which would else put on the wall what a projector hides.
	Presenting bool `json:"presenting,omitempty"`
}

// memory is what a tab knows of a view beyond its state.
type memory struct {
	Work      uint32          `json:"work,omitempty"`
	Revisited uint32          `json:"revisited,omitempty"`
	Newer     []snapshot      `json:"newer,omitempty"`
	Drafts    json.RawMessage `json:"drafts,omitempty"`
}

func (c *Root) session() session {
	kept := session{
		Fragment: c.history.present().fragment, View: c.current.id, Late: c.late, Presenting: c.page.Presenting,
		States: map[app.ViewID]json.RawMessage{}, Memories: map[app.ViewID]memory{},
	}
	for _, tab := range c.tabs {
		now := tab.snapshot()
		if now.State == nil {
			continue
		}
		kept.States[tab.id] = now.State
		kept.Memories[tab.id] = memory{Work: now.Work, Revisited: tab.revisited, Newer: tab.newer, Drafts: now.Drafts}
	}
	return kept
}

// save writes the session to the tab's storage, and returns it. Where that is full, the views' states go first.
func (c *Root) save() []byte {
	kept := c.session()
	whole := encode(kept)
	if c.store == nil || c.store(string(whole)) {
		return whole
	}
	kept.Late, kept.Memories = nil, nil
	if !c.store(string(encode(kept))) {
		c.store("") // an older session must not pass for this one
	}
	return whole
}

// start shows the first view, given what the tab kept before a reload, if anything.
func (c *Root) start(stored string, reloaded bool) {
	var kept session
	if json.Unmarshal([]byte(stored), &kept) == nil {
		c.remember(kept)
		c.page.Presenting = reloaded && kept.Presenting
		// The address lags a little behind typing, so what was kept at the last moment is newer.
		// A reload can even come back to an address that was replaced while it was under way.
		present := c.history.present()
		last := link.Place{View: string(kept.View), Embed: link.IsEmbed(present.fragment)}
		if (reloaded || present.fragment == kept.Fragment) && c.show(last, (*tab).open) == nil {
			if c.recorded = present; present.id == "" {
				c.recorded.id = newID()
				c.history.write(c.recorded, false)
			}
			return
		}
	}
	c.arrive()
	if c.recorded.fragment == "" {
		c.recorded = c.entry() // the front page keeps its plain address until something changes
	}
}

func (c *Root) remember(kept session) {
	c.late = kept.Late
	for _, tab := range c.tabs {
		remembered := kept.Memories[tab.id]
		tab.parked = snapshot{State: kept.States[tab.id], Work: remembered.Work}
		tab.revisited, tab.newer = remembered.Revisited, remembered.Newer
		tab.setDrafts(remembered.Drafts)
	}
}
