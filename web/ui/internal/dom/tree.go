// Package dom shows vugu's build output in the document, and changes only what differs from the last render.
//
// It stands in for vugu's domrender, which resends the whole tree through a 16 kB buffer,
// rewrites every innerHTML, serialises the target of each event, and needs eval.
package dom

import (
	"reflect"
	"strings"

	"github.com/vugu/vugu"
	"github.com/vugu/vugu/js"
)

// node is an element or a text, with components and templates expanded.
type node struct {
	*vugu.VGNode
	children []*node
	identity identity
	// class is the first class name: a hint at which old element a new one continues.
	class string
	value js.Value
	// bound has the value of each of Prop.
	bound []js.Value
	// listener is the element's key in Renderer.listening, or 0.
	listener int
}

// identity is what two nodes must share for one to be patched into the other.
type identity struct {
	tag, id, inputType string
	component          reflect.Type
	scripted, raw      bool
}

// expand appends the nodes that source stands for.
func expand(nodes []*node, built *vugu.BuildResults, source *vugu.VGNode, component reflect.Type) []*node {
	switch {
	case source.IsComponent():
		return expand(nodes, built, built.ResultFor(source.Component).Out[0], reflect.TypeOf(source.Component))
	case source.IsTemplate():
		return expandChildren(nodes, built, source)
	case source.Type == vugu.TextNode:
		return append(nodes, &node{VGNode: source})
	case source.Type != vugu.ElementNode:
		return nodes
	}
	element := &node{VGNode: source, children: expandChildren(nil, built, source)}
	element.identity = identity{tag: source.Data, component: component, scripted: source.JSCreateHandler != nil, raw: source.InnerHTML != nil}
	element.identity.id, _ = element.attribute("id")
	element.identity.inputType, _ = element.attribute("type")
	classes, _ := element.attribute("class")
	element.class, _, _ = strings.Cut(classes, " ")
	return append(nodes, element)
}

func expandChildren(nodes []*node, built *vugu.BuildResults, parent *vugu.VGNode) []*node {
	for child := parent.FirstChild; child != nil; child = child.NextSibling {
		nodes = expand(nodes, built, child, nil)
	}
	return nodes
}

// attribute returns the last value given, so that a bound attribute overrides a written one.
func (n *node) attribute(key string) (string, bool) {
	for i := len(n.Attr) - 1; i >= 0; i-- {
		if n.Attr[i].Key == key {
			return n.Attr[i].Val, true
		}
	}
	return "", false
}

// Nodes are akin if they share their first class, as two cards do, and alike if they share all classes and their label.
const akin, alike = 3, 4

// likeness is 0 where old cannot become next, and at most alike.
func likeness(old, next *node) int {
	switch {
	case old.identity != next.identity:
		return 0
	case old.class != next.class:
		return 1
	}
	for _, key := range [...]string{"class", "aria-label", "aria-labelledby"} {
		was, _ := old.attribute(key)
		if is, _ := next.attribute(key); was != is {
			return akin
		}
	}
	return alike
}

// continues reports whether the first of next is the first of old, without a look at the rest.
func continues(old, next []*node) bool {
	if len(old) == len(next) {
		return old[0].identity == next[0].identity && old[0].class == next[0].class
	}
	return likeness(old[0], next[0]) == alike
}

// match returns, for each next node, the old one that it continues, or nil. Matches keep their
// order, so that no element moves: a field keeps its focus while its neighbours come and go.
func match(old, next []*node) []*node {
	matches := make([]*node, len(next))
	rest := matches
	for len(old) > 0 && len(next) > 0 && continues(old, next) {
		rest[0] = old[0]
		old, next, rest = old[1:], next[1:], rest[1:]
	}
	const widestTable = 10_000
	if len(old) == 0 || len(next) == 0 || len(old)*len(next) > widestTable {
		for i := range min(len(old), len(next)) {
			if likeness(old[i], next[i]) > 0 {
				rest[i] = old[i]
			}
		}
		return matches
	}
	// best[i*width+j] is the greatest total likeness of old[i:] and next[j:].
	width := len(next) + 1
	best := make([]int, (len(old)+1)*width)
	for i := len(old) - 1; i >= 0; i-- {
		for j := len(next) - 1; j >= 0; j-- {
			at := i*width + j
			best[at] = max(best[at+1], best[at+width], best[at+width+1]+likeness(old[i], next[j]))
		}
	}
	for i, j := 0, 0; i < len(old) && j < len(next); {
		at, score := i*width+j, likeness(old[i], next[j])
		switch {
		case score > 0 && best[at] == best[at+width+1]+score:
			rest[j] = old[i]
			i, j = i+1, j+1
		case best[at] == best[at+width]:
			i++
		default:
			j++
		}
	}
	return matches
}
