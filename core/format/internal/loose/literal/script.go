package literal

import (
	"cmp"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/lexer"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/scan"
)

// parts are the values that together describe a graph: variables of a script, or keys of an object.
type parts struct {
	of   [clue.Roles]Value
	more []Value // further lists of edges
	// numbered is set where a count or a range gives the vertices.
	numbered *numbering
}

// Read reads JSON, and the lists, dicts and matrices of programming languages.
func Read(b *build.Builder, source scan.Lines) {
	var p parts
	bare, loops, lastLine := 0, false, input.Nowhere
	script := WholeText(source)
	for it := Items(b, script); it.Scan(); {
		v, label := it.Value, cmp.Or(it.key.call, it.key.text) // V(G) = ... is labelled V
		if it.key.exists() && v.kind == '(' && v.call == "" && clue.RoleOf(label) == clue.NoRole && strings.Contains(source.Text[it.key.at+len(it.key.text):v.at], "\n") && strings.Contains(source.Text[it.key.at:v.at], ":") && !b.Chose(input.AsStored) {
			it.key = Value{} // a title above pairs
		}
		switch method := scan.Keyword(v.call[strings.LastIndexByte(v.call, '.')+1:]); {
		case scan.Among(method, "addedge addnode addvertex"):
			if loops {
				failCode(b, v.at)
			}
			readCall(b, v, method == "addedge")
		case v.kind == '(' && v.call == "" && v.at < lastLine && !it.key.exists() &&
			(!strings.Contains(v.text, ",") || strings.HasSuffix(source.Text[:v.at], "shape ")): // a remark in a title
		case v.IsGroup() && v.call == "" && (!it.key.exists() || bare > 0):
			if bare++; bare == 1 {
				script.at, script.inner.Next = v.at, v.at
				assign(b, &p, "", v)
			}
		case v.IsGroup() && (label != "" || clue.RoleOf(v.call) != clue.EdgesRole && clue.RoleOf(v.call) != clue.VerticesRole):
			assign(b, &p, label, v)
		case v.IsGroup():
			assign(b, &p, v.call, v)
		case clue.RoleOf(label) == clue.VerticesRole && scan.IsNatural(v.text):
			p.of[clue.VerticesRole] = v
		case bare > 0 && scan.IsEllipsis(v.text):
			b.FailEllipsis(v.at)
		case bare > 0 && scan.IsNumber(v.text): // a sparse matrix prints as "(0, 1) 1"
			b.EdgeWeights.Add(v.at)
		case v.at > lastLine:
			line, _, _ := strings.Cut(source.Text[v.at:], "\n")
			lastLine = v.at + len(line)
			loops = loops || scan.Among(v.text, "for while")
			if !scan.Among(v.text, "import from ' >>> ... > >> const let var") && !strings.ContainsAny(line, "[({") {
				b.Skipped.Add(v.at)
			}
		}
	}
	if bare > 1 {
		p.of[clue.GraphRole] = script
	}
	readParts(b, &p)
}

// readCall reads G.add_edge(1, 2) or G.add_node(1, weight=3).
func readCall(b *build.Builder, call Value, isEdge bool) {
	if isEdge {
		readPair(b, call)
		return
	}
	v := b.Declare(nameOf(b, First(b, call).Value), call.at)
	weighBy(b, v, call)
}

// assign files a variable of a script under its role.
func assign(b *build.Builder, p *parts, label string, v Value) {
	if scan.Among(v.call, "range") || strings.HasPrefix(v.text, "list(range(") {
		if b.Skipped.Add(v.at); clue.RoleOf(label) == clue.VerticesRole {
			p.numbered = numberingOf(b, v)
		}
		return
	}
	if strings.HasSuffix(v.call, "DiGraph") {
		b.Directed.Add(v.at)
	}
	v = unwrap(b, v)
	kind := clue.RoleOf(label)
	if numbered := numberingOf(b, v); kind == clue.VerticesRole && numbered != nil {
		p.numbered = numbered
		return
	}
	if v.call != "" && !scan.Among(v.call, "c") && !holdsGroup(b, v) && !holdsLinks(b, v) {
		return // a call such as print(G)
	}
	if kind == clue.NoRole && !holdsGroup(b, v) && !holdsLinks(b, v) && p.of[clue.GraphRole].exists() {
		b.Skipped.Add(v.at)
		return
	}
	if kind == clue.NoRole {
		kind = clue.GraphRole
	}
	switch earlier := p.of[kind]; {
	case !earlier.exists():
		p.of[kind] = v
	case kind == clue.EdgesRole && len(p.more) < b.Options.MaxVertices/100:
		p.more = append(p.more, v)
	case kind == clue.GraphRole && len(v.text) > len(earlier.text) && !holdsGroup(b, earlier):
		p.of[kind] = v // the earlier one was a remark, or G = (V, E)
	default:
		b.Fail(v.at, "Give one graph at a time.", "%s is a second graph, or a second list of the same thing", scan.Quote(v.text))
	}
}

func holdsGroup(b *build.Builder, group Value) bool {
	for it := Items(b, group); it.Scan(); {
		if it.Value.IsGroup() || it.key.IsGroup() {
			return true
		}
	}
	return false
}

// holdsLinks reports whether a group starts as {1 <-> 2, ...} or [A-B, ...] does.
func holdsLinks(b *build.Builder, group Value) bool {
	x := lexer.NewLexer(b.Input, group.inner, lexer.LiteralDialect)
	for range 3 {
		t := x.Scan()
		if t.Kind != lexer.WordToken && t.Kind != lexer.QuotedToken {
			break
		}
		if t.Kind == lexer.WordToken && !scan.IsNumber(t.Text) && scan.FindLink(t.Text, true).Size > 0 {
			return true
		}
	}
	return false
}

// split returns the parts of an object such as {"nodes": ..., "links": ...}, or of a
// call such as Graph[{1, 2}, {1 <-> 2}]. It fails for any other value.
func split(b *build.Builder, object Value) (p parts, ok bool) {
	var unnamed []Value
	letters, strangers, hasOptions := false, false, false
	for it := Items(b, object); it.Scan(); {
		v, kind := unwrap(b, it.Value), clue.RoleOf(it.key.text)
		switch {
		case hasOptions && !it.key.exists():
		case isVertexCount(b, object, it):
			p.numbered = numberingOf(b, v)
		case !it.key.exists() && v.kind == lexer.WordToken && unnamed != nil && isGraphCall(object) && !strings.Contains(object.text[v.at-object.at:], "Weight->"):
			hasOptions = true // such as VertexLabels -> "Name"
		case !it.key.exists():
			if unnamed = append(unnamed, v); len(unnamed) > 2 {
				return p, false
			}
		case scan.Among(it.key.text, "directed"):
			if scan.Among(v.text, "true") {
				b.Directed.Add(v.at)
			}
		case kind != clue.NoRole && (v.IsGroup() || kind == clue.VerticesRole && scan.IsNatural(v.text)):
			letters = letters || len(it.key.text) == 1
			if len(v.text) > len(p.of[kind].text) || scan.Among(it.key.text, "adjacency") {
				p.of[kind] = v
			}
		case v.IsGroup():
			strangers = true
		}
	}
	assignArguments(b, &p, object, unnamed)
	edges, body, vertices := p.of[clue.EdgesRole], p.of[clue.GraphRole], p.of[clue.VerticesRole]
	hasColumns := p.of[clue.SourcesRole].exists() && p.of[clue.TargetsRole].exists()
	// A dict of neighbours may have vertices named E, V, s, t or data.
	nested := holdsGroup(b, edges) || holdsGroup(b, body) || holdsGroup(b, vertices)
	isNeighbours := letters && (strangers || !holdsGroup(b, edges)) || strangers && !nested && !hasColumns
	return p, (edges.exists() || body.exists() || vertices.IsGroup() || hasColumns) && (object.call != "" || !isNeighbours)
}

// assignArguments gives roles to the unnamed values in Graph[V, E], (V, E), graph(s, t) and graph(A).
func assignArguments(b *build.Builder, p *parts, object Value, unnamed []Value) {
	isCall := object.call != ""
	switch {
	case len(unnamed) == 0 || !unnamed[len(unnamed)-1].IsGroup() || !isCall && object.kind != '(':
	case len(unnamed) == 1 && p.numbered != nil && (unnamed[0].kind == '{' || unnamed[0].call == "c"): // Maple, Mathematica and R count from 1
		if p.of[clue.EdgesRole] = unnamed[0]; p.numbered.first < 0 {
			p.numbered.first = 1
		}
	case len(unnamed) == 1:
		if isCall && !scan.Among(object.call, "matrix") {
			p.of[clue.GraphRole] = unnamed[0]
		}
	case scan.Among(object.call, "rbind list") || holdsGroup(b, unnamed[0]): // two rows
	case holdsGroup(b, unnamed[1]) || holdsLinks(b, unnamed[1]):
		p.of[clue.VerticesRole], p.of[clue.EdgesRole] = unnamed[0], unnamed[1]
	case isCall:
		p.of[clue.SourcesRole], p.of[clue.TargetsRole] = unnamed[0], unnamed[1]
	}
}

func readParts(b *build.Builder, p *parts) {
	vertices, body := p.of[clue.VerticesRole], p.of[clue.GraphRole]
	if vertices.IsGroup() {
		ReadNodes(b, vertices)
	}
	switch {
	case p.of[clue.EdgesRole].exists():
		for _, edges := range append([]Value{p.of[clue.EdgesRole]}, p.more...) {
			readEdges(b, edges)
		}
	case p.of[clue.SourcesRole].exists() && p.of[clue.TargetsRole].exists():
		readColumns(b, p.of[clue.SourcesRole], p.of[clue.TargetsRole])
		if p.of[clue.WeightsRole].exists() { // as in MATLAB's graph(s, t, weights)
			b.EdgeWeights = input.Tally{Count: b.Listed(), At: p.of[clue.WeightsRole].at}
			p.of[clue.WeightsRole] = Value{}
		}
	case body.exists() && b.Listed() == 0:
		readBody(b, body)
	case vertices.IsGroup() && b.Listed() == 0:
		b.Note("no-edges", vertices.at, `Found vertices but no edges: those go under "edges" or "links".`)
	case b.Vertices.Count == 0:
		b.FailNoGraph(input.Nowhere)
	}
	if vertices.IsGroup() {
		b.CheckDeclared()
	} else if n, ok := scan.Natural(vertices.text); ok {
		build.FillTo(b, n, vertices.at)
	}
	if n := p.numbered; n != nil && !vertices.exists() {
		build.FillFrom(b, n.first, n.count, n.at)
	}
	if weights := p.of[clue.WeightsRole]; weights.exists() {
		ReadWeightValues(b, weights, "the list of weights")
	}
}
