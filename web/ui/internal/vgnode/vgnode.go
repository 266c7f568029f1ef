// Package vgnode builds nodes for the code that templates compile to. A call in place
// of each of vugu's literals makes that code half the size.
package vgnode

import (
	"strings"

	"github.com/vugu/vjson"
	"github.com/vugu/vugu"
)

// Separator stands between a tag and its attributes in Element.
const Separator = "|"

// Element adds an element that is written as "tag|name=value|name=value".
func Element(parent *vugu.VGNode, written string) *vugu.VGNode {
	tag, attributes, more := strings.Cut(written, Separator)
	node := &vugu.VGNode{Type: vugu.ElementNode, Data: tag}
	for more {
		var attribute string
		attribute, attributes, more = strings.Cut(attributes, Separator)
		name, value, _ := strings.Cut(attribute, "=")
		node.Attr = append(node.Attr, vugu.VGAttribute{Key: name, Val: value})
	}
	parent.AppendChild(node)
	return node
}

// Text adds a text node.
func Text(parent *vugu.VGNode, text string) *vugu.VGNode {
	node := &vugu.VGNode{Type: vugu.TextNode, Data: text}
	parent.AppendChild(node)
	return node
}

// Component adds a component, to be built in its turn.
func Component(out *vugu.BuildOut, parent *vugu.VGNode, component vugu.Builder) *vugu.VGNode {
	out.Components = append(out.Components, component)
	node := &vugu.VGNode{Component: component}
	parent.AppendChild(node)
	return node
}

// Reuse returns the component that the last build had at a place in a template, or a new one.
func Reuse[Value any, Pointer interface {
	*Value
	vugu.Builder
}](in *vugu.BuildIn, place uint64, iteration any) Pointer {
	key := vugu.MakeCompKey(place^in.CurrentPositionHash(), iteration)
	component, _ := in.BuildEnv.CachedComponent(key).(Pointer)
	if component == nil {
		component = new(Value)
		in.BuildEnv.WireComponent(component)
	}
	in.BuildEnv.UseComponent(key, component)
	return component
}

// On adds an event's handler.
func On(node *vugu.VGNode, eventType string, handle func(vugu.DOMEvent)) {
	node.DOMEventHandlerSpecList = append(node.DOMEventHandlerSpecList, vugu.DOMEventHandlerSpec{EventType: eventType, Func: handle})
}

// Property binds a live property.
func Property(node *vugu.VGNode, name string, value any) {
	encoded, err := vjson.Marshal(value)
	if err != nil {
		panic(err) // a template binds something that is not a string, a number or a truth value
	}
	node.Prop = append(node.Prop, vugu.VGProperty{Key: name, JSONVal: encoded})
}
