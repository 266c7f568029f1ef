package solveview

import (
	"bytes"
	"encoding/json"
	"errors"

	"cliquelab/core/format"
	"cliquelab/core/job"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/kit"
	"cliquelab/web/ui/internal/panel"
)

// mounted is a panel and its tab. The name is stored in links.
type mounted struct {
	name, title string
	panel.Panel
	started bool
}

func (c *View) panelOptions() []kit.Option {
	options := []kit.Option{{Label: "Answer"}}
	for _, m := range c.panels {
		options = append(options, kit.Option{Value: m.name, Label: m.title})
	}
	return options
}

// panel returns the open panel, or nil.
func (c *View) panel() panel.Panel {
	for _, m := range c.panels {
		if m.started {
			return m.Panel
		}
	}
	return nil
}

func (c *View) panelTitle() string {
	for _, m := range c.panels {
		if m.started {
			return m.title
		}
	}
	return ""
}

func (c *View) setPanel(name string) {
	c.state.Panel = name
	c.startPanel()
	if !c.task.Running() {
		c.tellSolved()
	}
}

// startPanel starts the panel that the state names, if there is a graph to ask about, and ends the others.
func (c *View) startPanel() {
	for _, m := range c.panels {
		if m.started && (m.name != c.state.Panel || c.blank() || c.hidden()) {
			m.started = false
			m.Leave()
		}
	}
	for _, m := range c.panels {
		if m.name == c.state.Panel && !c.blank() && !c.hidden() {
			m.started = true
			m.Start()
		}
	}
}

func (c *View) tellSolved() {
	if listener, listens := c.panel().(panel.Listener); listens {
		listener.Solved()
	}
}

// picker returns what hears of a click on a vertex, or nil.
func (c *View) picker() func(string) {
	if picker, picks := c.panel().(panel.Picker); picks {
		return picker.Pick
	}
	return nil
}

func (c *View) panelStates() map[string]json.RawMessage {
	states := map[string]json.RawMessage{}
	for _, m := range c.panels {
		if encoded, err := json.Marshal(m.State()); err == nil && !bytes.Equal(encoded, []byte("null")) {
			states[m.name] = encoded
		}
	}
	return states
}

// openPanels gives each panel its settings, or leaves all as they were.
func (c *View) openPanels(next state) error {
	open := func(states map[string]json.RawMessage) (err error) {
		for _, m := range c.panels {
			err = errors.Join(err, m.Open(func(into any) error {
				if states[m.name] != nil && json.Unmarshal(states[m.name], into) != nil {
					return errors.New("its settings for “" + m.title + "” cannot be read")
				}
				return nil
			}))
		}
		return err
	}
	before := c.panelStates()
	err := open(next.Panels)
	if err != nil {
		_ = open(before) // they wrote these themselves
	}
	return err
}

// host is the View as the panels know it.
type host struct{ view *View }

func (h host) Page() *app.Page { return h.view.page }

func (h host) Request() job.SolveRequest {
	request := h.view.state.SolveRequest
	request.Graph, _ = h.view.source() // Err tells of an input that is gone
	request.Start = nil
	return request
}

func (h host) Receipt() *format.Receipt {
	if o := h.view.latest; o != nil && (o.answer != nil || o.bare != nil) {
		return new(o.receipt())
	}
	return nil
}

func (h host) Answer() *job.SolveResponse {
	if o := h.view.latest; o != nil {
		return o.answer
	}
	return nil
}

func (h host) Err() *job.Error { return h.view.task.Err }

func (h host) Running() bool { return h.view.task.Running() }

func (h host) Edit(change func(*job.SolveRequest)) {
	h.view.edit(func() { change(&h.view.state.SolveRequest) })
}

func (h host) Adjust(change func(*job.SolveRequest)) {
	change(&h.view.state.SolveRequest)
	h.view.changed()
}
