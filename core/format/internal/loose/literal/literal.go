// Package literal reads JSON, and the lists, dicts and calls of programming languages. No code is run.
package literal

import (
	"strconv"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/lexer"
	"cliquelab/core/format/internal/loose/chain"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/loose/matrix"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/format/internal/tabular"
)

// readBody reads one value that is a whole graph.
func readBody(b *build.Builder, body Value) {
	const deepest = 5 // each level costs a pass over the text
	body = unwrap(b, body)
	if b.Depth++; b.Depth > deepest {
		b.FailNoGraph(body.at)
	}
	defer func() { b.Depth-- }()
	if body.kind != wholeKind && holdsLinks(b, body) {
		chain.Read(b, body.inner)
		return
	}
	if body.kind != wholeKind && (body.kind != '[' || body.call != "") {
		if p, ok := split(b, body); ok {
			readParts(b, &p)
			return
		}
	}
	first := First(b, body)
	second := first
	alone := !second.Scan()
	switch item := unwrap(b, first.Value); {
	case body.kind == wholeKind && item.kind == '(' && holdsLinks(b, item):
		chain.Read(b, body.inner)
	case body.kind == wholeKind:
		readRows(b, body)
	case first.key.exists() && field(b, item, "source from").kind == lexer.QuotedToken && field(b, item, "target to").exists() && !b.Chose(input.AsStored): // records under their numbers
		readPairs(b, body)
	case first.key.exists() && body.call == "":
		if !readNamedGraph(b, body) {
			readDict(b, body)
		}
	case scan.Among(body.call, "matrix") && !holdsGroup(b, item):
		readVector(b, item, body)
	case !item.IsGroup():
		readVector(b, body, Value{})
	case alone && (holdsGroup(b, item) && !field(b, item, clue.SourceWords).exists() && item.kind != '(' || holdsLinks(b, item)):
		readBody(b, item)
	default:
		readRows(b, body)
	}
}

// groups walks through the rows of a list. Of a whole script it takes the bare groups only.
func groups(b *build.Builder, list Value, visit func(Value) bool) {
	for it := Items(b, list); it.Scan(); {
		if it.top && (!it.Value.IsGroup() || it.Value.call != "") || it.key.exists() && list.call != "" && !it.Value.IsGroup() {
			continue
		}
		if !it.Value.IsGroup() {
			nameOf(b, it.Value)
			b.Fail(it.Value.at, "Put it in brackets like the others, or remove it.", "%s is not a row or a pair", scan.Quote(it.Value.text))
		}
		if !visit(unwrap(b, it.Value)) {
			return
		}
	}
}

// readRows reads a list of lists: a matrix, pairs, or each vertex's neighbours.
func readRows(b *build.Builder, list Value) {
	var nested, keyed, square bool
	groups(b, list, func(first Value) bool {
		keyed, square = First(b, first).key.exists(), first.kind == '[' || first.call == "c"
		nested = First(b, first).Value.IsGroup()
		return false
	})
	if keyed || nested && !square {
		readPairs(b, list)
		return
	}
	if nested {
		readNeighbourLists(b, list)
		return
	}
	var cells []string
	g := grid.New(func(yield func(grid.Row) bool) {
		groups(b, list, func(group Value) bool {
			cells = cells[:0]
			for it := Items(b, group); it.Scan(); {
				if it.Value.isCode() {
					failCode(b, it.Value.at)
				}
				cells = tabular.AppendCell(b.Input, cells, it.Value.text, group.at)
			}
			return yield(grid.Row{At: group.at, Cells: cells})
		})
	})
	narrowest, widest := g.Widths()
	switch {
	case (square || widest != 2) && matrix.ReadIfFits(b, g):
	case b.Named != "edgelist" && square && (b.Named == "adjlist" || (widest != 2 || narrowest != 2) && grid.IsSymmetric(g, true)):
		readNeighbourLists(b, list)
	case len(g.Head) == 2 && narrowest == widest && widest > 3: // PyTorch's edge_index
		it := First(b, list)
		sources := it.Value
		it.Scan()
		readColumns(b, sources, it.Value)
	case narrowest >= 2 && widest <= 3 || !square || b.Named == "edgelist":
		if square && grid.IsSymmetric(g, true) {
			b.NoteOr(input.OfferFormat("adjlist", "Read as lists of neighbours"), "layout", list.at, "Read each inner list as an edge. They would also fit as each vertex's neighbours.")
		}
		b.Also("edgelist")
		readPairs(b, list)
	default:
		b.FailOr(input.OfferFormat("adjlist", "Read as lists of neighbours"), list.at, "Give pairs, a square matrix, or each edge at both its ends.",
			"the inner lists are neither pairs nor a matrix, and they do not agree as lists of neighbours")
	}
}

// readNeighbourLists reads a list whose i-th item lists the neighbours of the i-th vertex.
func readNeighbourLists(b *build.Builder, list Value) {
	b.Also("adjlist")
	b.BothEnds = true
	declared, i := b.Vertices.Declared, 0
	first := firstIndex(b, list)
	groups(b, list, func(neighbours Value) bool {
		switch {
		case i < len(declared):
			readNeighbours(b, declared[i], neighbours)
		case len(declared) == 0:
			readNeighbours(b, b.Declare(strconv.Itoa(first+i), neighbours.at), neighbours)
		default:
			b.Fail(neighbours.at, "Give one list for each vertex.", "there are more lists of neighbours than vertices")
		}
		i++
		return true
	})
	b.CheckDeclared()
}

// firstIndex returns 1 if the lists of neighbours mention their own count, as in R and MATLAB, and else 0.
func firstIndex(b *build.Builder, list Value) int {
	lists, highest := 0, 0
	groups(b, list, func(neighbours Value) bool {
		lists++
		for it := Items(b, neighbours); it.Scan(); {
			n, _ := scan.Natural(it.Value.text)
			highest = max(highest, n)
		}
		return true
	})
	if highest == lists {
		return 1
	}
	return 0
}

// readDict reads a dict from each vertex to its neighbours, or from each pair to a value.
func readDict(b *build.Builder, dict Value) {
	b.Also("adjlist")
	b.BothEnds = true
	var zeros input.Tally
	for it := Items(b, dict); it.Scan(); {
		key, neighbours := it.key, unwrap(b, it.Value)
		switch {
		case key.IsGroup() && !holdsGroup(b, neighbours) && neighbours.kind != '[':
			b.BothEnds = false
			since := len(b.Edges)
			readPair(b, key)
			b.Value(since, neighbours.text, key.at)
			b.EdgeWeights.Add(key.at)
		case key.exists() && neighbours.isNull():
			b.Declare(nameOf(b, key), key.at)
		case key.exists() && neighbours.IsGroup():
			if list := field(b, neighbours, neighbourKeys); list.IsGroup() {
				weighBy(b, b.Vertex(nameOf(b, key), key.at), neighbours)
				neighbours = list
			}
			zeros.Count += readNeighbours(b, b.Declare(nameOf(b, key), key.at), neighbours)
		default:
			b.Fail(it.Value.at, `Map each vertex to a list, as in {"a": ["b", "c"]}, or give "nodes" and "links".`, "%s is not a list of neighbours", scan.Quote(it.Value.text))
		}
	}
	if zeros.Count > 0 {
		b.NoteZerosDropped(zeros.Count, input.Nowhere)
	}
}

// readNeighbours joins v to each item of a list, a set or a dict.
// It returns how many it left out for having the value 0, as the cells of a matrix do.
func readNeighbours(b *build.Builder, v int32, neighbours Value) (zeros int) {
	tuples := strings.HasPrefix(b.Vertices.Name(v), "(")
	for it := Items(b, neighbours); it.Scan(); {
		other, valued, value := it.Value, false, ""
		switch {
		case it.key.exists():
			if scan.IsEntry(other.text) && scan.EntryOf(other.text) == 0 && !b.Chose(input.ZeroIsEdge) {
				zeros++
				continue
			}
			value = other.text
			other, valued = it.key, other.text != "{}"
		case other.kind == '{' && First(b, other).key.exists():
			weight := field(b, other, scan.WeightKeys)
			valued, value = weight.exists(), weight.text
			other = field(b, other, scan.IDKeys+" node "+clue.TargetWords)
			other.at = it.Value.at
		case other.IsGroup() && !tuples:
			pair := First(b, other)
			other, valued = pair.Value, true
			pair.Scan()
			value = pair.Value.text
		}
		if valued {
			b.EdgeWeights.Add(other.at)
		}
		b.ValuedEdge(v, b.Vertex(nameOf(b, other), other.at), value, other.at)
	}
	return zeros
}

const neighbourKeys = "neighbors neighbours adj adjacent edges"
