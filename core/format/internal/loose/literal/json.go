package literal

import (
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/lexer"
	"cliquelab/core/format/internal/loose/chain"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/scan"
)

// ReadNodes declares the vertices of a list of names or objects, or of a dict with names for keys.
func ReadNodes(b *build.Builder, nodes Value) {
	for it := Items(b, nodes); it.Scan(); {
		id, attributes := it.Value, Value{}
		switch {
		case it.key.exists():
			id, attributes = it.key, it.Value
		case id.kind == '{':
			attributes, id = id, deepField(b, id, scan.IDKeys+" "+scan.LabelKeys)
			if id.kind == lexer.QuotedToken && b.HasVertex(id.text) && !deepField(b, attributes, scan.IDKeys).exists() {
				id.text = b.Namesake(id.text, id.at)
			}
			if !id.exists() {
				id = Value{kind: lexer.WordToken, text: strconv.Itoa(len(b.Vertices.Declared)), at: attributes.at}
			}
		case id.IsGroup():
			if pair := First(b, id); pair.Value.exists() { // ("a", {"weight": 2}) or ("a", 2)
				first := pair.Value
				if pair.Scan() && (pair.Value.kind == '{' || !scan.IsNumber(first.text) && scan.IsNumber(pair.Value.text)) {
					id, attributes = first, pair.Value
				}
			}
		}
		v := b.DeclareOnce(nameOf(b, id), id.at)
		if attributes.IsGroup() {
			weighBy(b, v, attributes)
		} else if scan.IsNumber(attributes.text) {
			b.Weigh(v, attributes.text, attributes.at, "the list of vertices")
		}
	}
}

// deepField is field for an object that may keep its attributes one level down.
func deepField(b *build.Builder, object Value, keys string) Value {
	found := field(b, object, keys)
	if !found.exists() {
		if nested := field(b, object, scan.NestedKeys); nested.kind == '{' {
			return field(b, nested, keys)
		}
	}
	return found
}

// weighBy gives v the weight among its attributes, if there is one.
func weighBy(b *build.Builder, v int32, attributes Value) {
	if v > 0 && !strings.ContainsAny(attributes.text, `wW\`) { // which each key of a weight has
		return
	}
	if weight := deepField(b, attributes, scan.WeightKeys); weight.exists() && !weight.isNull() {
		b.Weigh(v, weight.text, weight.at, `the vertices' "weight" attribute`)
	} else if b.Weights == nil && v == 0 {
		for it := Items(b, attributes); it.Scan(); {
			b.NoteIfWeightLike(it.key.text, it.key.at)
		}
	}
}

// readEdges reads a value that is labelled as the edges.
func readEdges(b *build.Builder, edges Value) {
	switch first := First(b, edges); {
	case !first.Value.exists() || first.Value.text == "∅":
	case !first.Value.IsGroup() && !first.key.exists() && chain.ReadLetterPairs(b, edges.inner):
	case !first.Value.IsGroup() || first.key.exists() && !field(b, first.Value, clue.SourceWords).exists() || edges.call != "",
		first.Value.kind == '[' && length(b, first.Value) > 3 && length(b, edges) == 2:
		readBody(b, edges)
	default:
		readPairs(b, edges)
	}
}

// readPairs reads a list of pairs, or of objects with a source and a target.
func readPairs(b *build.Builder, edges Value) {
	byIndex := linksByIndex(b)
	groups(b, edges, func(edge Value) bool {
		if strings.HasPrefix(edge.text, `{"source":`) || First(b, edge).key.exists() {
			readLink(b, edge, byIndex)
		} else {
			readPair(b, edge)
		}
		return true
	})
}

func length(b *build.Builder, list Value) (n int) {
	for it := Items(b, list); it.Scan(); {
		n++
	}
	return n
}

// linksByIndex reports whether a number in a link can only be a position among the nodes, as in D3.
func linksByIndex(b *build.Builder) bool {
	return len(b.Vertices.Declared) > 0 && !slices.ContainsFunc(b.Vertices.Names, scan.IsInteger)
}

// readLink reads an object with a source and a target. Cytoscape lists nodes among them.
func readLink(b *build.Builder, link Value, byIndex bool) {
	var ends [2]Value
	others := false
	for it := Items(b, link); it.Scan(); { // the usual keys, in one pass
		switch it.key.text {
		case "source":
			ends[0] = it.Value
		case "target":
			ends[1] = it.Value
		default:
			others = true
		}
	}
	if !ends[0].exists() || !ends[1].exists() {
		ends = [2]Value{deepField(b, link, clue.SourceWords), deepField(b, link, clue.TargetWords)}
		if id := field(b, field(b, link, "data"), "id"); !ends[0].exists() && !ends[1].exists() && id.exists() {
			weighBy(b, b.DeclareOnce(nameOf(b, id), id.at), link)
			return
		}
		it := First(b, link)
		if first := it; !ends[0].exists() && it.Scan() && (clue.IsHeadingPair(first.key.text, it.key.text) || first.key.text+it.key.text == "ab") {
			ends = [2]Value{first.Value, it.Value}
		}
	}
	var vertices [2]int32
	for i, end := range ends {
		if !end.exists() || end.isNull() {
			b.Fail(link.at, `Write it as in {"source": "a", "target": "b"}.`, "%s is not an edge with a source and a target", scan.Quote(link.text))
		}
		if index, ok := scan.Natural(end.text); ok && byIndex && end.kind == lexer.WordToken && index < len(b.Vertices.Declared) {
			vertices[i] = b.Vertices.Declared[index]
		} else {
			vertices[i] = b.Vertex(nameOf(b, end), end.at)
		}
	}
	var value Value
	if others {
		value = deepField(b, link, "weight value")
	}
	if b.ValuedEdge(vertices[0], vertices[1], value.text, link.at); others && value.exists() {
		b.EdgeWeights.Add(link.at)
	}
}

// readPair reads (u, v), with or without a weight or attributes after them.
func readPair(b *build.Builder, pair Value) {
	it := First(b, pair)
	from := it.Value
	if !it.Scan() || it.key.exists() {
		b.Fail(pair.at, "Write it as in (1, 2).", "%s is not an edge with two ends", scan.Quote(pair.text))
	}
	since := len(b.Edges)
	b.Join(nameOf(b, from), nameOf(b, it.Value), pair.at)
	if scan.Among(pair.call, "DirectedEdge Rule") {
		b.Directed.Add(pair.at)
	}
	if it.Scan() && it.Value.text != "{}" {
		if pair.kind == '{' || it.Value.kind == lexer.QuotedToken && !scan.IsNumber(it.Value.text) && pair.kind == '[' {
			b.Fail(pair.at, "List each pair on its own.", "%s has more than two vertices", scan.Quote(pair.text))
		}
		b.EdgeWeights.Add(pair.at)
		b.Value(since, it.Value.text, pair.at)
	}
}

// readColumns reads edges from a list of sources and a list of targets.
func readColumns(b *build.Builder, sources, targets Value) {
	from, to := Items(b, unwrap(b, sources)), Items(b, unwrap(b, targets))
	for {
		more := from.Scan()
		if more != to.Scan() {
			b.Fail(targets.at, "Give one target for each source.", "the lists of sources and targets differ in length")
		}
		if !more {
			return
		}
		if from.key.exists() && from.key.text != to.key.text || from.key.kind == lexer.WordToken && sources.kind != '{' {
			failCode(b, from.key.at) // a range such as 1:5
		}
		b.Join(nameOf(b, from.Value), nameOf(b, to.Value), from.Value.at)
	}
}

// readNamedGraph reads one of the graphs in an object such as {"before": {"nodes": …, "links": …}, "after": …}, if it is one.
func readNamedGraph(b *build.Builder, object Value) bool {
	var graphs []Value
	var names []string
	for it, i := Items(b, object), 0; i < scan.MostTitles && it.Scan(); i++ {
		// The value of a vertex has no list in it, but for that of its neighbours.
		isLists := First(b, it.Value).Value.kind == '[' && !field(b, it.Value, neighbourKeys).exists() && length(b, it.Value) > 2
		edges := field(b, it.Value, "links edges")
		pair := First(b, First(b, edges).Value)
		isPairs := field(b, First(b, edges).Value, "source from").exists() || pair.Scan() && !pair.key.exists() && pair.Value.kind == lexer.QuotedToken
		if it.Value.kind == '{' && (isLists || isPairs || field(b, it.Value, "nodes vertices").IsGroup() && edges.IsGroup()) {
			graphs, names = append(graphs, it.Value), append(names, it.key.text)
		}
	}
	if graphs == nil || b.Chose(input.AsStored) {
		return false
	}
	readBody(b, graphs[b.ChoosePart(names, object.at, "graph")])
	return true
}
