package main

import (
	"go/format"
	"path"
	"regexp"
	"strconv"
	"strings"

	"cliquelab/web/ui/internal/vgnode"
)

const (
	quoted   = `"(?:[^"\\]|\\.)*"`
	appended = `\s*vgparent\.AppendChild\(vgn\)`
)

var (
	element   = regexp.MustCompile(`&vugu\.VGNode\{Type: vugu\.VGNodeType\(3\), Namespace: "\w*", Data: "([\w-]+)", Attr: (.*)\}` + appended)
	attribute = regexp.MustCompile(`Namespace: (` + quoted + `), Key: (` + quoted + `), Val: (` + quoted + `)`)

	calls = []struct {
		literal *regexp.Regexp
		call    string
	}{
		{regexp.MustCompile(`&vugu\.VGNode\{Type: vugu\.VGNodeType\(1\), Data: (` + quoted + `)\}` + appended), `vgnode.Text(vgparent, $1)`},
		{
			regexp.MustCompile(`vgout\.Components = append\(vgout\.Components, vgcomp\)\s*vgn = &vugu\.VGNode\{Component: vgcomp\}` + appended),
			`vgn = vgnode.Component(vgout, vgparent, vgcomp)`,
		},
		{
			regexp.MustCompile(`(?s)vgcompKey := vugu\.MakeCompKey\((0x\w+)\^vgin\.CurrentPositionHash\(\), ([^\n]*)\)\n.*?vgcomp = new\(([^\n]*)\)\n.*?UseComponent[^\n]*`),
			`vgcomp := vgnode.Reuse[$3](vgin, $1, $2)`,
		},
		{
			regexp.MustCompile(`(?s)vgn\.DOMEventHandlerSpecList = append\([^\n]*\s*EventType:\s*(` + quoted + `),\s*Func:\s*(.*?),\s*// TODO[^\n]*\s*\}\)`),
			`vgnode.On(vgn, $1, $2)`,
		},
		{
			regexp.MustCompile(`\{\s*b, err := vjson\.Marshal\((.*)\)\s*if err != nil \{\s*panic\(err\)\s*\}\s*vgn\.Prop = [^"]*(` + quoted + `).*\s*\}`),
			`vgnode.Property(vgn, $2, $1)`,
		},
		{regexp.MustCompile(`(?s)// 'fix' unused imports.*`), ``},
	}
)

// compact puts calls to package vgnode in place of the literals that vugu generates. What it does not recognise stays.
func compact(code string) ([]byte, error) {
	code = element.ReplaceAllStringFunc(code, compactElement)
	for _, each := range calls {
		code = each.literal.ReplaceAllString(code, each.call)
	}
	code = strings.Replace(code, "\nimport ", "\nimport \"cliquelab/web/ui/internal/vgnode\"\nimport ", 1)
	for _, imported := range []string{"fmt", "reflect", "log", "github.com/vugu/vjson", "github.com/vugu/vugu/js", "cliquelab/web/ui/internal/vgnode"} {
		if !regexp.MustCompile(`\b` + path.Base(imported) + `\.[A-Z]`).MatchString(regexp.MustCompile(quoted).ReplaceAllString(code, "")) {
			code = regexp.MustCompile(`import (\w+ )?"`+imported+`"\n`).ReplaceAllString(code, "")
		}
	}
	return format.Source([]byte(code))
}

func compactElement(literal string) string {
	parts := element.FindStringSubmatch(literal)
	written := parts[1]
	for _, fields := range attribute.FindAllStringSubmatch(parts[2], -1) {
		name, _ := strconv.Unquote(fields[2]) // the pattern takes only what is quoted
		value, _ := strconv.Unquote(fields[3])
		if fields[1] != `""` || strings.Contains(value, vgnode.Separator) {
			return literal
		}
		written += vgnode.Separator + name + "=" + value
	}
	return "vgnode.Element(vgparent, " + strconv.Quote(written) + ")"
}
