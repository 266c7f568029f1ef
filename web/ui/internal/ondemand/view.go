// Package ondemand stands in for the views that the lean program of a first visit leaves out.
package ondemand

import (
	"encoding/json"

	"github.com/vugu/vugu"
	"github.com/vugu/vugu/js"

	"cliquelab/core/job"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/browser"
)

//go:generate go run cliquelab/web/ui/internal/compile

// View holds a view's state unread. Once it is shown, it fetches the full program and
// reloads the page into it, where the real view opens that state.
type View struct {
	page    *app.Page
	title   string
	state   json.RawMessage
	started bool
	failure *job.Error
}

// New returns the stand-in for a view with a title.
func New(page *app.Page, title string) *View { return &View{page: page, title: title} }

// Open keeps the state for the real view.
func (c *View) Open(decode func(state any) error) error {
	state := json.RawMessage("{}")
	if err := decode(&state); err != nil {
		return err
	}
	c.state = state
	return nil
}

// State returns what Open was given.
func (c *View) State() any { return c.state }

// Leave calls off the reload.
func (c *View) Leave() { c.started, c.failure = false, nil }

// Compute runs before each build, and so only while the view is shown.
func (c *View) Compute(vugu.ComputeCtx) {
	if c.started || !browser.Present() {
		return
	}
	c.started = true
	Restart(c.page, func() bool { return c.started }, func(failure *job.Error) { c.failure = failure })
}

// Restart fetches the full program and then, if it is still wanted, reloads the page into it. Every view's
// state outlives that, as it does any reload. Both functions are called under the page's lock.
func Restart(page *app.Page, wanted func() bool, failed func(*job.Error)) {
	loader := js.Global().Get("cliquelab")
	go func() {
		_, err := browser.Await(loader.Call("fullModule"))
		page.Update(func() {
			switch {
			case !wanted():
			case err != nil:
				failed(&job.Error{Kind: job.Internal, Cause: loader.Call("whyMissing").String()})
			default:
				page.Checkpoint() // a frame without storage has only its address
				loader.Call("restartInFull")
			}
		})
	}()
}
