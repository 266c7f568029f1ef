package dom

import (
	"slices"
	"strings"

	"github.com/vugu/vugu"
	"github.com/vugu/vugu/js"
)

const svgNamespace = "http://www.w3.org/2000/svg"

// Renderer keeps the children of one element equal to the last build.
type Renderer struct {
	document, mount js.Value
	// parse, same and set are JSON.parse, Object.is and Reflect.set.
	parse, same, set js.Value
	shown            []*node
	listening        map[int]*node
	listeners        int
	onEvent          js.Func
	// scripts are the vg-js-create and vg-js-populate calls that wait for the patch to end.
	scripts []func()
}

// New returns a renderer into mount. It passes each event's handler to handle, which calls it under the page's lock.
func New(mount js.Value, env vugu.EventEnv, handle func(func())) *Renderer {
	r := &Renderer{document: js.Global().Get("document"), mount: mount, listening: map[int]*node{}}
	r.parse, r.same, r.set = js.Global().Get("JSON").Get("parse"), js.Global().Get("Object").Get("is"), js.Global().Get("Reflect").Get("set")
	r.onEvent = js.FuncOf(func(element js.Value, args []js.Value) any {
		handle(func() { r.dispatch(&event{value: args[0], element: element, env: env}) })
		return nil
	})
	return r
}

// Render shows a build. The first one replaces whatever the mount held.
func (r *Renderer) Render(built *vugu.BuildResults) {
	if r.shown == nil {
		r.mount.Call("replaceChildren")
	}
	next := expand(nil, built, built.Out.Out[0], nil)
	r.patchChildren(r.mount, r.shown, next, false)
	r.shown = next
	for _, script := range r.scripts {
		script()
	}
	r.scripts = nil
}

func (r *Renderer) patchChildren(parent js.Value, old, next []*node, inSVG bool) {
	matches := match(old, next)
	for i, child := range next {
		if matches[i] == nil {
			before := js.Null()
			if len(old) > 0 {
				before = old[0].value
			}
			r.create(child, inSVG)
			parent.Call("insertBefore", child.value, before)
			continue
		}
		for ; old[0] != matches[i]; old = old[1:] {
			r.remove(old[0])
		}
		r.patch(old[0], child, inSVG)
		old = old[1:]
	}
	for _, child := range old {
		r.remove(child)
	}
}

func (r *Renderer) create(n *node, inSVG bool) {
	blank := &node{VGNode: &vugu.VGNode{}}
	switch {
	case n.Type == vugu.TextNode:
		n.value = r.document.Call("createTextNode", n.Data)
		return
	case inSVG || n.Data == "svg":
		blank.value = r.document.Call("createElementNS", svgNamespace, n.Data)
	default:
		blank.value = r.document.Call("createElement", n.Data)
	}
	r.schedule(n.JSCreateHandler, blank.value)
	r.patch(blank, n, inSVG)
}

func (r *Renderer) patch(old, next *node, inSVG bool) {
	next.value = old.value
	if next.Type == vugu.TextNode {
		if next.Data != old.Data {
			next.value.Set("data", next.Data)
		}
		return
	}
	patchAttributes(old, next)
	r.patchListeners(old, next)
	if next.InnerHTML == nil {
		r.patchChildren(next.value, old.children, next.children, inSVG || next.Data == "svg")
	} else {
		next.children = nil
		if old.InnerHTML == nil || *old.InnerHTML != *next.InnerHTML {
			setContent(next.value, *next.InnerHTML)
		}
	}
	r.patchProperties(old, next) // after the children, since a select's value needs its options
	r.schedule(next.JSPopulateHandler, next.value)
}

// setContent spares plain text the parser, which also changes carriage returns and zeros.
func setContent(element js.Value, html string) {
	if strings.ContainsAny(html, "<&\r\x00") {
		element.Set("innerHTML", html)
	} else {
		element.Set("textContent", html)
	}
}

func (r *Renderer) schedule(handler vugu.JSValueHandler, element js.Value) {
	if handler != nil {
		r.scripts = append(r.scripts, func() { handler.JSValueHandle(element) })
	}
}

func patchAttributes(old, next *node) {
	if slices.Equal(old.Attr, next.Attr) {
		return
	}
	for _, attribute := range next.Attr {
		value, _ := next.attribute(attribute.Key)
		if was, had := old.attribute(attribute.Key); !had || was != value {
			next.value.Call("setAttribute", attribute.Key, value)
		}
	}
	for _, attribute := range old.Attr {
		if _, kept := next.attribute(attribute.Key); !kept {
			next.value.Call("removeAttribute", attribute.Key)
		}
	}
}

// patchProperties makes live properties equal to their bindings, except that
// a field keeps what is being typed into it until its binding changes.
func (r *Renderer) patchProperties(old, next *node) {
	for i, property := range next.Prop {
		unchanged := i < len(old.Prop) && string(old.Prop[i].JSONVal) == string(property.JSONVal)
		var wanted js.Value
		if unchanged {
			wanted = old.bound[i]
		} else {
			wanted = r.parse.Invoke(string(property.JSONVal))
		}
		next.bound = append(next.bound, wanted)
		if r.same.Invoke(next.value.Get(property.Key), wanted).Bool() {
			continue
		}
		if !unchanged || property.Key != "value" || !next.value.Call("matches", "input:focus,textarea:focus").Bool() {
			r.set.Invoke(next.value, property.Key, wanted)
		}
	}
}

func (r *Renderer) remove(n *node) {
	r.forget(n)
	n.value.Call("remove")
}

func (r *Renderer) forget(n *node) {
	delete(r.listening, n.listener)
	for _, child := range n.children {
		r.forget(child)
	}
}
