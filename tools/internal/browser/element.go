package browser

import (
	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

// Element is one element of a Page. vugu reuses elements, so find it again after the view changes.
type Element struct {
	// Rod is the element itself, for what this package does not wrap.
	Rod  *rod.Element
	page *Page
}

func (e *Element) timed() *rod.Element { return e.Rod.Timeout(e.page.options.Patience) }

func (e *Element) eval(function string, args ...any) *proto.RuntimeRemoteObject {
	e.page.t.Helper()
	value, err := e.timed().Eval(function, args...)
	e.page.must(err)
	return value
}

// Click waits until the element is enabled and uncovered, and clicks it with the mouse.
func (e *Element) Click() {
	e.page.t.Helper()
	e.aim("click", func() { e.page.must(e.timed().Click(proto.InputMouseButtonLeft, 1)) })
}

// guardAim swallows the pointer's events from the first that misses the element, up to the last of the gesture.
const guardAim = `(last) => {
	const aim = globalThis.aim = {missed: false, landed: false, ended: new AbortController()};
	const guard = (event) => {
		if (!event.isTrusted) return;
		aim.missed ||= !this.contains(event.target);
		if (event.type === last) {
			aim.landed = !aim.missed;
			aim.ended.abort();
		}
		if (!aim.missed) return;
		event.preventDefault();
		event.stopImmediatePropagation();
	};
	for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", last]) {
		addEventListener(type, guard, {capture: true, signal: aim.ended.signal});
	}
}`

// aim repeats a gesture until it lands on the element, which a result that arrives meanwhile may move.
func (e *Element) aim(lastEvent string, gesture func()) {
	e.page.t.Helper()
	e.page.Wait("a "+lastEvent+" to land", func() bool {
		e.eval(guardAim, lastEvent)
		gesture()
		landed, err := e.page.timed().Eval(`() => { aim.ended.abort(); return aim.landed }`)
		return err != nil || landed.Value.Bool() // an error comes from the page that a hit led to
	})
	e.page.WaitRendered()
}

// Fill replaces the text of a field, as a paste does.
func (e *Element) Fill(text string) {
	e.page.t.Helper()
	e.eval(`() => { this.focus(); this.select() }`)
	if text == "" {
		e.page.Press(input.Delete)
		return
	}
	e.page.must(e.page.timed().InsertText(text))
	e.page.WaitRendered()
}

// Set gives a slider or another input a value, with the events that a user's change sends.
func (e *Element) Set(value string) {
	e.page.t.Helper()
	e.eval(`(value) => {
		this.value = value;
		for (const type of ["input", "change"]) this.dispatchEvent(new Event(type, {bubbles: true}));
	}`, value)
	e.page.WaitRendered()
}

// Choose picks a select's option by its label or its value.
func (e *Element) Choose(option string) {
	e.page.t.Helper()
	e.Set(e.eval(`(wanted) => {
		const option = [...this.options].find(({label, value}) => label === wanted || value === wanted);
		if (!option) throw new Error("no option " + wanted + " among " + [...this.options].map(({label}) => label));
		return option.value;
	}`, option).Value.Str())
}

// Focus moves the keyboard's focus to the element.
func (e *Element) Focus() {
	e.page.t.Helper()
	e.eval(`() => this.focus()`)
}

// Text returns the element's visible text.
func (e *Element) Text() string {
	e.page.t.Helper()
	return e.eval(`() => this.innerText ?? this.textContent`).Value.Str()
}

// Value returns what a field holds.
func (e *Element) Value() string {
	e.page.t.Helper()
	return e.eval(`() => this.value`).Value.Str()
}

// Attribute returns an attribute's value, or "" where there is none.
func (e *Element) Attribute(name string) string {
	e.page.t.Helper()
	return e.eval(`(name) => this.getAttribute(name) ?? ""`, name).Value.Str()
}

// Centre scrolls the element into view, and returns its middle in the viewport.
func (e *Element) Centre() proto.Point {
	e.page.t.Helper()
	centre := e.eval(`() => {
		this.scrollIntoView({block: "nearest", behavior: "instant"});
		const {x, y, width, height} = this.getBoundingClientRect();
		return {x: x + width / 2, y: y + height / 2};
	}`).Value
	return proto.Point{X: centre.Get("x").Num(), Y: centre.Get("y").Num()}
}

// Press types keys, one after another, into whatever has the focus.
func (p *Page) Press(keys ...input.Key) {
	p.t.Helper()
	p.must(p.Rod.Keyboard.Type(keys...))
	p.WaitRendered()
}
