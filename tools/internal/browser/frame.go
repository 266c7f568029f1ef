package browser

import (
	"strings"

	"github.com/go-rod/rod/lib/proto"
)

// WaitFrameText waits until the page's first frame shows some text, whatever its origin.
func (p *Page) WaitFrameText(text string) {
	p.t.Helper()
	var says string
	if !poll(p.options.Patience, func() bool { says = p.frameText(); return strings.Contains(says, text) }) {
		p.t.Fatalf("gave up waiting for the text “%s”; the frame says:\n%.3000s", text, says)
	}
}

// frameText is empty while the frame is missing or in mid-change.
func (p *Page) frameText() string {
	tab := p.timed()
	tree, err := proto.PageGetFrameTree{}.Call(tab)
	if err != nil || len(tree.FrameTree.ChildFrames) == 0 {
		return ""
	}
	world, err := proto.PageCreateIsolatedWorld{FrameID: tree.FrameTree.ChildFrames[0].Frame.ID, WorldName: "test"}.Call(tab)
	if err != nil {
		return ""
	}
	text, err := proto.RuntimeEvaluate{Expression: "document.body?.innerText ?? ''", ContextID: world.ExecutionContextID}.Call(tab)
	if err != nil {
		return ""
	}
	return text.Result.Value.Str()
}
