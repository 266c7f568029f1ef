package dom

import (
	"slices"
	"strings"
	"testing"

	"github.com/vugu/vugu"
	"pgregory.net/rapid"
)

// siblings makes nodes from words such as "div.card".
func siblings(words []string) (nodes []*node) {
	for _, word := range words {
		tag, classes, _ := strings.Cut(word, ".")
		class := vugu.VGAttribute{Key: "class", Val: strings.ReplaceAll(classes, ".", " ")}
		nodes = expand(nodes, nil, &vugu.VGNode{Type: vugu.ElementNode, Data: tag, Attr: []vugu.VGAttribute{class}}, nil)
	}
	return nodes
}

// matched returns, for each next node, the index of the old one that it continues, or -1.
func matched(old, next []string) (indexes []int) {
	oldNodes := siblings(old)
	for _, continued := range match(oldNodes, siblings(next)) {
		indexes = append(indexes, slices.Index(oldNodes, continued))
	}
	return indexes
}

func TestMatchKeepsAnElementWhileItsNeighboursChange(t *testing.T) {
	for _, c := range []struct {
		old, next string
		want      []int
	}{
		{"div.field", "div.error div.field", []int{-1, 0}},
		{"div.error div.field p", "div.field p", []int{1, 2}},
		{"section.card.stage section.card.settings", "section.card.stage section.card.measures section.card.settings", []int{0, -1, 1}},
		{"section.card.measures section.card.settings", "section.card.settings", []int{1}},
		{"tr.row.tied tr.row", "tr.row tr.row.tied", []int{0, 1}},
		{"input p", "p input p", []int{-1, 0, 1}},
		{"button.on", "button.off", []int{0}},
		{"li li", "li li li", []int{0, 1, -1}},
		{"p", "div", []int{-1}},
	} {
		if got := matched(strings.Fields(c.old), strings.Fields(c.next)); !slices.Equal(got, c.want) {
			t.Errorf("%q to %q: got %v, want %v", c.old, c.next, got, c.want)
		}
	}
}

func TestMatchesKeepTheirOrderAndTag(t *testing.T) {
	words := rapid.SliceOfN(rapid.SampledFrom([]string{"p", "p.hint", "a", "a.tab", "b"}), 0, 150)
	rapid.Check(t, func(t *rapid.T) {
		old, next := words.Draw(t, "old"), words.Draw(t, "next")
		last := -1
		for j, i := range matched(old, next) {
			if i >= 0 && (i <= last || old[i][0] != next[j][0]) {
				t.Fatalf("node %d continues node %d, after %d", j, i, last)
			}
			last = max(last, i)
		}
	})
}
