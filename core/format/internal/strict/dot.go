package strict

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/scan"
)

// dot reads Graphviz's language.
type dot struct {
	*build.Builder
	x scan.Lexer
	// mentions holds the vertices named so far in the statements that are still open,
	// so that a subgraph's members are a span of it.
	mentions []int32
	// work counts the vertices and pairs that subgraphs stood for: a short text can stand for many.
	work int
}

// IsDOT reports whether a line starts "graph {", "strict digraph name {" or the like.
func IsDOT(_ *scan.Input, l scan.Lines) bool {
	opening, _, found := strings.Cut(l.Text[l.At:min(len(l.Text), l.At+1000)], "{")
	word, rest := scan.CutWord(opening)
	if scan.Among(word, "strict") {
		word, rest = scan.CutWord(rest)
	}
	rest = strings.TrimSpace(rest)
	isName := scan.StartsWith(rest, `"/`) || !strings.ContainsAny(rest, "=:[(\n ") // or a comment
	isJSONKey := strings.HasPrefix(rest, `":`)
	return found && scan.Among(word, "graph digraph") && isName && !isJSONKey
}

// ReadDOT reads the first graph in Graphviz's language.
func ReadDOT(b *build.Builder) {
	d := dot{Builder: b, x: scan.NewLexer(b.Input, fromLine(b, IsDOT), scan.DOTDialect)}
	t := d.x.Scan()
	for ; t.Kind != '{'; t = d.x.Scan() {
		if t.Kind == scan.EndToken {
			b.Fail(scan.Nowhere, `Write it as in "graph { a -- b }".`, "there is no DOT graph")
		}
	}
	d.readBlock(t, scan.Token{}, 1)
	d.x.Accept(';')
	b.NoteRest(d.x.Peek().At)
}

// readBlock reads statements up to the closing brace. New vertices get the default weight, if there is one.
func (d *dot) readBlock(opener, defaultWeight scan.Token, depth int) {
	if depth > scan.MaxDepth {
		d.FailLimit(opener.At, "depth")
	}
	for {
		if depth == 1 {
			d.mentions = d.mentions[:0]
		}
		switch t := d.x.Scan(); {
		case t.Kind == '}':
			return
		case t.Kind == scan.EndToken:
			d.FailUnclosed(opener.At, `"{"`)
		case t.Kind == ';' || t.Kind == ',':
		case t.Kind == scan.WordToken && scan.Among(t.Text, "graph node edge") && d.x.Peek().Kind == '[':
			if weight := d.readAttributes(); scan.Among(t.Text, "node") && weight.Kind != scan.EndToken {
				defaultWeight = weight
			}
		case d.x.Accept('='):
			d.readID(d.x.Scan())
		default:
			d.readStatement(t, defaultWeight, depth)
		}
	}
}

// readStatement reads a vertex, a subgraph, or a chain of them.
func (d *dot) readStatement(first, defaultWeight scan.Token, depth int) {
	from, isSubgraph := d.readOperand(first, defaultWeight, depth)
	before, chained := d.Listed(), false
	for link := d.x.Peek(); link.Kind == scan.LinkToken; link = d.x.Peek() {
		if chained = d.x.Accept(scan.LinkToken); link.Text == "->" {
			d.Directed.Add(link.At)
		}
		to, _ := d.readOperand(d.x.Scan(), defaultWeight, depth)
		d.joinAll(from, to, link.At)
		from = to
	}
	weight := d.readAttributes()
	switch {
	case chained && weight.Kind != scan.EndToken:
		d.EdgeWeights.Add(weight.At)
		d.EdgeWeights.Count += max(0, d.Listed()-before-1)
	case !chained && !isSubgraph:
		for _, v := range from {
			// A name in "a -- {b c}" is no declaration.
			if depth == 1 || weight.Kind != scan.EndToken {
				d.Declare(d.Vertices.Name(v), first.At)
			}
			d.reweigh(v, weight)
		}
	}
}

// reweigh lets a later attribute override an earlier one, as Graphviz does.
func (d *dot) reweigh(v int32, weight scan.Token) {
	if weight.Kind == scan.EndToken || weight.Text == "" {
		return
	}
	if int(v) < len(d.Weights) {
		d.Weights[v] = scan.Decimal{}
	}
	d.Weigh(v, weight.Text, weight.At, `the nodes' "weight" attribute`)
}

func (d *dot) joinAll(from, to []int32, at int) {
	if len(from) > 1 || len(to) > 1 {
		if d.work += len(from) + len(to); d.work > d.MostListed()+len(d.Text) {
			d.FailLimit(at, "edges")
		}
		from, to = slices.Compact(slices.Sorted(slices.Values(from))), slices.Compact(slices.Sorted(slices.Values(to)))
		if d.Listed()+len(from)*len(to) > d.Options.MaxEdges {
			d.FailLimit(at, "edges")
		}
		d.ExpectEdges(len(from) * len(to))
	}
	for _, u := range from {
		for _, v := range to {
			d.Edge(u, v, at)
		}
	}
}

// readOperand reads a subgraph, or vertices with commas between them, and returns the vertices.
func (d *dot) readOperand(t, defaultWeight scan.Token, depth int) (members []int32, isSubgraph bool) {
	start := len(d.mentions)
	if t.Kind == scan.WordToken && scan.Among(t.Text, "subgraph") {
		if t = d.x.Scan(); t.Kind != '{' {
			name := t
			if t = d.x.Scan(); t.Kind != '{' {
				d.Fail(name.At, "List its vertices in braces.", "the subgraph %s has no body", scan.Quote(name.Text))
			}
		}
	}
	if t.Kind == '{' {
		d.readBlock(t, defaultWeight, depth+1)
		return d.mentions[start:], true
	}
	for {
		known := d.Vertices.Count
		v := d.Vertex(d.readID(t), t.At)
		if int(v) == known {
			d.reweigh(v, defaultWeight)
		}
		d.mentions = append(d.mentions, v)
		for d.x.Accept(':') { // a port
			d.readID(d.x.Scan())
		}
		// Graphviz takes "a -- b, c" for two edges. In "a -- b, c -- d" people mean two as well.
		ahead := d.x
		if !ahead.Accept(',') {
			return d.mentions[start:], false
		}
		if t = ahead.Scan(); t.Kind != scan.WordToken && t.Kind != scan.QuotedToken || start > 0 && ahead.Peek().Kind == scan.LinkToken {
			return d.mentions[start:], false
		}
		d.x = ahead
	}
}

func (d *dot) readID(t scan.Token) string {
	if t.Kind == scan.WordToken && t.Text != "-" && t.Text != "–" && t.Text != "—" {
		return t.Text
	}
	if t.Kind == scan.EndToken {
		d.Fail(t.At, "Get the whole input.", "the input is cut off in the middle of a statement")
	}
	if t.Kind != scan.QuotedToken {
		d.Fail(t.At, `Write edges as in "a -- b", and put odd names in double quotes.`, "%s is out of place in DOT", scan.Quote(t.Text))
	}
	text := []byte(t.Text)
	for ahead := d.x; ahead.Scan().Text == "+" && ahead.Peek().Kind == scan.QuotedToken; d.x = ahead {
		text = append(text, ahead.Scan().Text...)
	}
	return scan.Replace(scan.View(text), `\"`, `"`, `\\`, `\`, "\\\n", "", "\\\r\n", "")
}

// readAttributes reads any lists of attributes, and returns the value of "weight".
func (d *dot) readAttributes() (weight scan.Token) {
	for d.x.Accept('[') {
		for key := d.x.Scan(); key.Kind != ']'; key = d.x.Scan() {
			if key.Kind == ',' || key.Kind == ';' {
				continue
			}
			if name := d.readID(key); d.x.Accept('=') {
				value := d.x.Scan()
				if value.Text = d.readID(value); scan.Among(name, scan.WeightKeys) {
					weight = value
				}
			}
		}
	}
	return weight
}
