package ui

import (
	"time"

	"github.com/vugu/vugu/js"
)

// Renders that follow each other within gestureGap, and take less than cheapRender, go in the frame that shows them.
const (
	gestureGap  = 100 * time.Millisecond
	cheapRender = 5 * time.Millisecond
)

// pacer decides when to render: once between two frames at most, and mostly in a task of its own.
// The browser lays out and paints in the task of an animation frame, and a render there would make one long task of two.
type pacer struct {
	render          func()
	onFrame, onTask js.Func
	// frame and task are truthy while they are on their way.
	frame, task js.Value
	// due is whether a render is wanted, and urgent whether the next frame must show it.
	due, urgent bool
	endedAt     time.Time
	took        time.Duration
}

func newPacer(render func()) *pacer {
	p := &pacer{render: render}
	p.onFrame, p.onTask = callback(p.beginFrame), callback(p.renderNow)
	return p
}

func callback(call func()) js.Func {
	return js.FuncOf(func(js.Value, []js.Value) any {
		call()
		return nil
	})
}

func (p *pacer) request() {
	if p.due = true; !p.frame.Truthy() {
		p.schedule()
	}
}

// schedule asks for a frame beside the task, since a busy browser may put frames before tasks.
func (p *pacer) schedule() {
	p.frame = js.Global().Call("requestAnimationFrame", p.onFrame)
	if p.due && !p.task.Truthy() {
		p.task = js.Global().Call("setTimeout", p.onTask, 0)
	}
}

func (p *pacer) beginFrame() {
	p.frame = js.Undefined()
	switch {
	case !p.due:
	case p.urgent || p.took < cheapRender && time.Since(p.endedAt) < gestureGap:
		p.renderNow()
	default:
		p.urgent = true
		p.schedule()
	}
}

func (p *pacer) renderNow() {
	js.Global().Call("clearTimeout", p.task)
	p.due, p.urgent, p.task = false, false, js.Undefined()
	if !p.frame.Truthy() {
		p.schedule() // the next render waits until this one has been shown
	}
	began := time.Now()
	p.render()
	p.endedAt = time.Now()
	p.took = p.endedAt.Sub(began)
}
