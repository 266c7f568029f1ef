package main

import (
	"os"
	"strings"
	"testing"
)

func TestATemplateCompilesToCalls(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("GOPACKAGE", "sample")
	const template = `<div>
		<input class="a b" title='x="y"' .value='c.text(1)' @input='c.typed(event)'>
		<p title="a|b">and <b vg-content='fmt.Sprint(1)'></b></p>
		<sample:Other :N='2'></sample:Other>
	</div>`
	if err := os.WriteFile("a-view.vugu", []byte(template), 0o644); err != nil {
		t.Fatal(err)
	}
	if err := compile("a-view.vugu"); err != nil {
		t.Fatal(err)
	}
	code, _ := os.ReadFile("a-view_vgen.go")
	for text, wanted := range map[string]bool{
		`vgnode.Element(vgparent, "input|class=a b|title=x=\"y\"")`: true, `vgnode.Property(vgn, "value", c.text(1))`: true,
		`vgnode.On(vgn, "input", func(`: true, `vgnode.Text(vgparent, "and ")`: true, `vgnode.Reuse[Other](vgin, 0x`: true,
		`vgnode.Component(`: true, `Val: "a|b"`: true, `import "fmt"`: true, `"log"`: false, "vjson": false,
	} {
		if strings.Contains(string(code), text) != wanted {
			t.Errorf("%s is wanted: %v, in\n%s", text, wanted, code)
		}
	}
}
