//go:build js && wasm

package dom

import (
	_ "embed"
	"fmt"
	"strings"
	"testing"

	"github.com/vugu/vugu"
	"github.com/vugu/vugu/js"
	"pgregory.net/rapid"
)

//go:embed testdata/document.js
var fakeDocument string

// stage is a Renderer in a document of its own.
type stage struct {
	mount    js.Value
	renderer *Renderer
	tree     *vugu.VGNode
}

func newStage() *stage {
	s := &stage{mount: js.Global().Call("eval", fakeDocument)}
	s.renderer = New(s.mount, nil, func(handle func()) { handle() })
	return s
}

func (s *stage) Build(*vugu.BuildIn) *vugu.BuildOut {
	return &vugu.BuildOut{Out: []*vugu.VGNode{s.tree}}
}

// show renders a tree, and returns the HTML and the number of changes made to the document.
func (s *stage) show(tree *vugu.VGNode) (html string, changes int) {
	s.tree = tree
	builds, _ := vugu.NewBuildEnv()
	js.Global().Get("document").Set("changes", 0)
	s.renderer.Render(builds.RunBuild(s))
	return s.mount.Get("innerHTML").String(), js.Global().Get("document").Get("changes").Int()
}

func (s *stage) find(tag string) js.Value { return s.mount.Call("find", tag) }

// element makes a node from a tag with attributes, such as "p class=hint".
func element(opening string, children ...*vugu.VGNode) *vugu.VGNode {
	words := strings.Fields(opening)
	n := &vugu.VGNode{Type: vugu.ElementNode, Data: words[0]}
	for _, word := range words[1:] {
		key, value, _ := strings.Cut(word, "=")
		n.Attr = append(n.Attr, vugu.VGAttribute{Key: key, Val: value})
	}
	for _, child := range children {
		n.AppendChild(child)
	}
	return n
}

func text(data string) *vugu.VGNode { return &vugu.VGNode{Type: vugu.TextNode, Data: data} }

// anyTree returns a tree and its HTML.
func anyTree(t *rapid.T, depth int) (*vugu.VGNode, string) {
	opening := rapid.SampledFrom([]string{"p", "p class=a", "p class=b title=c", "p id=x", "b", "raw", "text"}).Draw(t, "node")
	content := rapid.SampledFrom([]string{"1", "2"}).Draw(t, "content")
	if opening == "text" {
		return text(content), content
	}
	n, inner := element(opening), ""
	if opening == "raw" {
		n.InnerHTML, inner = &content, content
	} else if depth > 0 {
		for range rapid.IntRange(0, 4).Draw(t, "children") {
			child, html := anyTree(t, depth-1)
			n.AppendChild(child)
			inner += html
		}
	}
	return n, fmt.Sprintf("<%s>%s</%s>", opening, inner, n.Data)
}

func TestTheDocumentEqualsTheLastBuild(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := newStage()
		for range 4 {
			tree, want := anyTree(t, 3)
			if got, _ := s.show(tree); got != want {
				t.Fatalf("got %s, want %s", got, want)
			}
			if _, changes := s.show(tree); changes != 0 {
				t.Fatalf("showing %s again made %d changes", want, changes)
			}
		}
	})
}

func TestAFieldKeepsWhatIsTypedUntilItsBindingChanges(t *testing.T) {
	s := newStage()
	show := func(value string, before ...*vugu.VGNode) string {
		field := element("input")
		field.Prop = []vugu.VGProperty{{Key: "value", JSONVal: []byte(`"` + value + `"`)}}
		s.show(element("div", append(before, field)...))
		return s.find("input").Get("value").String()
	}
	show("bound")
	s.find("input").Set("value", "typed")
	s.find("input").Set("focused", true)
	if got := show("bound", element("p class=error")); got != "typed" {
		t.Errorf("while it has the focus and a neighbour arrives: %q", got)
	}
	if got := show("changed"); got != "changed" {
		t.Errorf("with a new binding: %q", got)
	}
	s.find("input").Set("value", "typed")
	s.find("input").Set("focused", false)
	if got := show("changed"); got != "changed" {
		t.Errorf("without the focus: %q", got)
	}
}

func TestAnEventReachesOnlyTheNewestHandler(t *testing.T) {
	s := newStage()
	var heard []string
	click := func(name string) js.Value {
		button := element("button id=go")
		if name != "" {
			button.DOMEventHandlerSpecList = []vugu.DOMEventHandlerSpec{{EventType: "click", Func: func(e vugu.DOMEvent) {
				heard = append(heard, name+" "+e.PropString("target", "tag")+e.PropString("no", "such"))
			}}}
		}
		s.show(element("div", button))
		s.find("button").Call("fire", "click")
		return s.find("button")
	}
	click("first")
	click("second")
	click("")
	gone := click("third")
	s.show(element("div"))
	gone.Call("fire", "click")
	if got := strings.Join(heard, ", "); got != "first button, second button, third button" || len(s.renderer.listening) != 0 {
		t.Errorf("heard %s, with %d elements still listening", got, len(s.renderer.listening))
	}
}

func TestSVGHasItsNamespaceAndLongTextArrivesWhole(t *testing.T) {
	s, long := newStage(), strings.Repeat("ω", 20_000)
	html, _ := s.show(element("div", element("svg", element("path")), element("p", text(long))))
	if !strings.Contains(html, long) || s.find("path").Get("namespace").String() != svgNamespace || s.find("p").Get("namespace").Truthy() {
		t.Errorf("got %.200s", html)
	}
}

func TestScriptsRunOnceTheDocumentIsWhole(t *testing.T) {
	s := newStage()
	var seen []string
	for range 2 {
		canvas := element("canvas")
		canvas.JSCreateHandler = vugu.JSValueFunc(func(js.Value) { seen = append(seen, "created "+s.mount.Get("innerHTML").String()) })
		canvas.JSPopulateHandler = vugu.JSValueFunc(func(js.Value) { seen = append(seen, "populated") })
		s.show(element("b", canvas, text("after")))
	}
	if got := strings.Join(seen, ", "); got != "created <b><canvas></canvas>after</b>, populated, populated" {
		t.Errorf("got %s", got)
	}
}
