// Package chain reads names that arrows or dashes join.
package chain

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/lists"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/format/internal/tabular"
)

// chains reads "a -> b", "1-2, 2-3", "a -- b -- c" and "a -> b, c".
type chains struct {
	*build.Builder
	// spaced is set where names hold spaces, and numbered where such names may end in a number.
	spaced, numbered bool
	// weighted is set where a number after an edge is its weight, and not another neighbour.
	weighted bool
	// fans is set where "a -> b -> c" lists the neighbours of a, as a linked list prints.
	fans bool
	// head is the vertex that further names on the line are joined to, by the link last.
	head        int32
	last        scan.Link
	value       string // that split found beside a name
	since       int    // the position of the latest edge
	words       []string
	lone, tight input.Tally
	long        input.Tally // chains of arrows
}

// Read reads lines of names that arrows or dashes join.
func Read(b *build.Builder, source scan.Lines) {
	source = source.Rewritten(cellsAsSpaces...)
	c := chains{Builder: b}
	c.study(scan.Sample(source))
	declared, declaredAt := -1, input.Nowhere
	for l := source; l.ScanFilled(); {
		text := strings.TrimSpace(l.Line)
		switch words := scan.FirstWords(text); {
		case scan.Among(words[0], "IGRAPH"):
			for _, word := range slices.Backward(words[2:4]) {
				if n, ok := scan.Natural(word); ok {
					declared, declaredAt = n, l.At
				}
			}
			c.weighted = false
		case declared >= 0 && (text[0] == '+' || text[0] == '|'), scan.IsRule(text):
		default:
			c.readLine(l, text)
		}
	}
	if b.Listed() == 0 && declared < 0 {
		b.FailNoGraph(source.Next)
	}
	c.report()
	build.TidyNames(b)
	if declared >= 0 {
		build.FillTo(b, declared, declaredAt)
	} else {
		build.NoteGaps(b)
	}
}

func (c *chains) readLine(l scan.Lines, text string) {
	c.head = -1
	for rest := text; rest != ""; {
		var item string
		item, rest = scan.CutItem(rest)
		item = scan.BareItem(item)
		found := scan.ItemLink(item)
		switch {
		case item == "":
		case c.head >= 0 && (found.Size == 0 || found.Tight && !c.last.Tight && scan.IsWord(item[:found.At])):
			c.readExtras(c.split(item, l.At), l.At)
		case found.Size == 0:
			c.readLone(l, item, rest)
			if c.Listed() == 0 && c.lone.Count == 0 || scan.IsWord(item) {
				return
			}
		case c.Listed() == 0 && clue.IsEndWord(item[:found.At]) && clue.IsEndWord(item[found.At+found.Size:]):
			return
		default:
			c.readItem(item, found, l.At)
		}
	}
}

// readLone reads an item with no link: a title, a footer, or a vertex on its own.
func (c *chains) readLone(l scan.Lines, item, rest string) {
	words := scan.FirstWords(item)
	amongWords := c.Listed() > 0 && scan.IsWord(c.Vertices.Names[0]) && scan.TrimPadding(rest) == ""
	isName := words[1] == "" && !scan.EndsWith(item, ":") && (!scan.IsWord(item) || amongWords)
	switch {
	case scan.IsEllipsis(item):
		c.FailEllipsis(l.At)
	case c.Listed() == 0 && (!isName || scan.IsNumber(item)) || !isName && l.IsLast() && scan.IsWord(words[0]):
		c.Skip(l.At)
	case isName || c.spaced && scan.TrimPadding(rest) == "":
		c.Declare(tabular.Unquote(c.Input, item, l.At), l.At)
		c.lone.Add(l.At)
	default:
		c.Fail(l.At, "Join the two ends as on the other lines.", "%s has no arrow or dash", scan.Quote(item))
	}
}

func (c *chains) readItem(item string, found scan.Link, at int) {
	left := c.split(scan.WithoutNumbering(item[:found.At]), at)
	if len(left) != 1 {
		if c.Listed() == 0 && len(left) > 1 {
			c.Skip(at)
			return
		}
		c.Fail(at, `Write it as in "a -> b", with quotes around a name that holds spaces.`, "%s does not start with one name", scan.Quote(item))
	}
	if found.Tight && scan.IsWord(left[0]) {
		c.tight.Add(at)
	}
	c.head = c.Vertex(left[0], at)
	for links := 1; found.Size > 0; links++ {
		c.last, item = found, item[found.At+found.Size:]
		between := item
		if found = scan.FindLink(item, found.Tight); found.Size > 0 {
			between = item[:found.At]
		}
		words := c.split(between, at)
		if len(words) == 0 || c.IsNoName(words[0]) && !c.isNamedNan(left[0], words) || scan.Among(words[0], "none") {
			if found.Size > 0 || !c.last.Directed && c.last.Size == 1 {
				c.Fail(at, "Put a name on both sides of it.", "an arrow or a dash leads to no vertex")
			}
			if links == 1 {
				c.lone.Add(at)
			}
			return
		}
		next := c.link(words[0], at)
		switch last := len(words) - 1; {
		case found.Size == 0:
			c.readExtras(words[1:], at)
		case last > 0: // "1-2 2-3": the last word starts another edge
			c.readExtras(words[1:last], at)
			c.head = c.Vertex(words[last], at)
		case !c.fans:
			if c.head = next; c.last.Directed {
				c.long.Add(at)
			}
		}
	}
}

// split returns the names in text, and counts the weights among them: "b(3)", "b: 3" or "b [weight=3]".
func (c *chains) split(text string, at int) []string {
	text = strings.TrimSpace(text)
	if text != "" && (text[0] == '[' || text[0] == '{') && scan.EnclosedEnd(text, 0) == len(text) && c.head >= 0 { // a -> [b, c]
		c.BothEnds, c.weighted, c.last.Directed = true, false, false
		c.words = lists.SplitNeighbours(c.Builder, c.words[:0], text, false, at)
		return c.words
	}
	if id, label, _ := strings.Cut(text, ":"); scan.IsInteger(id) && scan.StartsWithLetter(label) && c.head >= 0 && !c.Chose(input.AsStored) { // 0->1:A
		text = id
	}
	if size, _ := scan.Quotes(text); size == 0 {
		if cut := strings.IndexAny(text, ":=([{"); cut > 0 && (text[cut] != ':' || scan.IsNumber(strings.TrimSpace(text[cut+1:]))) {
			end := max(scan.EnclosedEnd(text, cut), cut)
			if end == cut {
				end = len(text)
			}
			if value := text[cut:end]; strings.ContainsAny(value, "0123456789") {
				c.EdgeWeights.Add(at)
				c.value = strings.Trim(value, ":=([{}]) ")
				text = strings.TrimSpace(strings.TrimSuffix(text[:cut], " weight") + text[end:])
			}
		}
		if space := strings.LastIndexByte(text, ' '); c.spaced && text != "" {
			if space > 0 && !c.numbered && scan.IsNumber(text[space+1:]) {
				return append(c.words[:0], strings.TrimSpace(text[:space]), text[space+1:])
			}
			return append(c.words[:0], tabular.Unquote(c.Input, text, at))
		}
	}
	c.words = tabular.SplitSpaces(c.Input, c.words[:0], text, at)
	return c.words
}

// link joins the head to a name, and returns that name's vertex.
func (c *chains) link(name string, at int) int32 {
	v := c.Vertex(name, at)
	if c.last.Directed && !c.fans {
		c.Directed.Add(at)
	}
	if c.since = len(c.Edges); c.last.Backward {
		c.Edge(v, c.head, at)
	} else {
		c.Edge(c.head, v, at)
	}
	if c.value != "" {
		c.setValue(c.value, at)
	}
	return v
}

func (c *chains) setValue(value string, at int) {
	c.Value(c.since, value, at)
	c.since, c.value = len(c.Edges), ""
}

func (c *chains) readExtras(words []string, at int) {
	for _, word := range words {
		switch {
		case word == "and" || word == "{}":
		case scan.IsNumber(word) && (c.weighted || !scan.IsInteger(word)):
			c.EdgeWeights.Add(at)
			c.setValue(word, at)
		case c.last.Tight:
			c.Declare(word, at)
			c.lone.Add(at)
		default:
			c.link(word, at)
			c.BothEnds = true
		}
	}
}

func (c *chains) report() {
	if c.BothEnds = c.BothEnds || c.fans; c.BothEnds {
		c.Settle("adjlist")
	}
	c.NoteTally(nil, "lone-names", c.lone, "name", "Read %s with no partner as a vertex, not an edge.")
	if c.tight.Count > 0 {
		c.NoteOr(input.DashesInNames.Offer("Read dashes as part of names"), "dashes", c.tight.At, "Took each dash to join two vertices.")
	}
	if c.long.Count > 0 {
		c.NoteOr(input.OfferFormat("adjlist", "Read as lists of neighbours"), "layout", c.long.At, "Read a -> b -> c as a path, not as the neighbours of a.")
	}
}

// isNamedNan reports whether "nan" is spelled like the word that an undirected link joins it to, as in "basil -- nan".
func (c *chains) isNamedNan(left string, words []string) bool {
	return words[0] == "nan" && !c.last.Directed && len(left) > 1 && !c.Chose(input.AsStored) &&
		strings.Trim(left+strings.Join(words, ""), "abcdefghijklmnopqrstuvwxyz") == ""
}
