package lists

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/loose/matrix"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/format/internal/tabular"
)

// CutColon splits "A: B C" at its colon. It fails where the colon is part of a name or a value.
func CutColon(line string) (head, rest string, ok bool) {
	line = strings.TrimLeft(line, scan.Padding+"-*•")
	quoted := 0
	if size, _ := scan.Quotes(line); size > 0 {
		quoted = scan.EnclosedEnd(line, 0)
	}
	unquoted, rest, found := strings.Cut(line[quoted:], ":")
	head = strings.TrimSpace(line[:quoted+len(unquoted)])
	if !found || head == "" || strings.ContainsAny(strings.TrimSpace(unquoted), ",;\t{") {
		return "", "", false
	}
	bare, _ := cutWeight(head)
	words := scan.FirstWords(bare)
	isEdge := words[1] != "" && !scan.IsWord(words[0]) || scan.FindLink(head, scan.IsNumber(strings.Trim(rest, scan.Padding))).Size > 0 // "1 2: 5"
	tight := rest != "" && !scan.IsPadding(rest[0]) && !scan.IsPunctuation(rest[0])
	inName := tight && (strings.Contains(rest, ":") || rest[0] == '/' || words[1] != "" || scan.IsWord(head) && scan.IsDigit(rest[0])) // "GO:1 GO:2"
	return head, rest, !isEdge && !inName
}

// cutWeight splits "A(5)" or "A [weight=5]".
func cutWeight(head string) (name, weight string) {
	open := strings.IndexAny(head, "([")
	if open <= 0 || scan.EnclosedEnd(head, open) != len(head) {
		return head, ""
	}
	weight = head[open+1 : len(head)-1]
	if weight = weight[strings.LastIndexAny(weight, "= ")+1:]; !scan.IsNumber(weight) {
		return head, ""
	}
	return strings.TrimSpace(head[:open]), weight
}

func isColonList(texts []string) bool {
	lists, edges := 0, 0
	for _, text := range texts {
		_, rest, ok := CutColon(text)
		if !ok {
			continue
		}
		lists++
		// "e1: A-B" names an edge.
		link := scan.FindLink(rest, true)
		if left := strings.TrimSpace(rest[:link.At]); left != "" && !link.Directed && (!link.Tight || !scan.IsWord(left)) {
			edges++
		}
	}
	belowTitle := len(texts) == 2 && lists == 1 && strings.Contains(texts[1], ":")
	return (2*lists > len(texts) || belowTitle) && 2*edges <= lists
}

// withoutWraps gives each list of neighbours one line. nauty lets a list go on, indented, on the next.
func withoutWraps(source scan.Lines) scan.Lines {
	first := source
	first.ScanFilled()
	if colons := strings.Count(first.Line, ":"); colons > 1 && strings.Count(first.Line, ";") >= colons-1 {
		return source.Rewritten(";", "\n") // "1: 2, 3; 2: 1"
	}
	var out []byte
	headIndent, lists, before := -1, 0, ""
	terminated := strings.HasSuffix(strings.TrimSpace(source.Text), ";")
	for l, i := source, 0; (lists > 0 || i < scan.MostTitles) && l.Scan(); i++ {
		indent := len(l.Line) - len(strings.TrimLeft(l.Line, " \t"))
		goesOn := indent > headIndent || terminated && indent > 0 && !scan.EndsWith(before, ";")
		switch _, rest, isList := CutColon(l.Line); {
		case isList && scan.TrimPadding(rest) != "":
			headIndent, lists = indent, lists+1
		case headIndent >= 0 && goesOn && !strings.ContainsAny(l.Line, ":#"):
			if out == nil {
				out = []byte(source.Text)
			}
			if out[l.At-1] = ' '; out[l.At-2] == '\r' {
				out[l.At-2] = ' '
			}
		default:
			headIndent = -1
		}
		before = strings.TrimSpace(l.Line)
	}
	if out == nil {
		return source
	}
	return scan.Lines{Text: scan.View(out), Next: source.Next}
}

// ReadIfColonLists reads lines such as "A: B, C", if that is what the text holds.
func ReadIfColonLists(b *build.Builder, source scan.Lines, texts []string) bool {
	source = withoutWraps(source)
	// One line with a colon above indented ones is a title.
	unwrapped := scan.Sample(source)
	found := isColonList(unwrapped) && (len(unwrapped) > 1 || len(texts) <= 2)
	if found {
		readColonLists(b, source)
	}
	return found
}

func readColonLists(b *build.Builder, source scan.Lines) {
	g := colonGrid(b, source)
	if len(g.Head) == 0 {
		b.FailNoGraph(input.Nowhere)
	}
	if titles := grid.LeadingRows(g); g.UsualKind(0, 1) != scan.WordKind {
		grid.Skip(b.Input, g.Head[:titles])
		g = g.From(titles)
	}
	narrowest, widest := g.Widths()
	if !b.Projecting() && narrowest == widest && widest > matrix.SmallMatrix && scan.All(g.Head[0].Cells[1:], scan.IsBinary) && matrix.ReadIfFits(b, g) {
		return
	}
	// Settings and weights have colons too.
	mayBeValues := g.UsualKind(0, 1) == scan.WordKind || narrowest == 2 && widest == 2 && g.UsualKind(0, 1) != g.UsualKind(1, 2)
	unconnected := scan.All(g.Head, func(w grid.Row) bool { return !slices.ContainsFunc(w.Cells[1:], g.HasHead) })
	if b.Named == "" && !b.Projecting() && mayBeValues && unconnected && (len(g.Head) < 3 || hasDistinctNeighbours(g)) {
		b.FailOr(input.OfferFormat("adjlist", "Read as lists of neighbours"), g.Head[0].At, `Write each vertex as in "A: B, C".`,
			"the text does not look like a graph: no name after a colon has a line of its own")
	}
	isLabelled := func(w grid.Row) bool { return strings.Contains(w.Cell(0), " ") && scan.All(w.Cells[1:], scan.IsNumber) }
	if b.Named == "" && !b.Projecting() && unconnected && scan.All(g.Head, isLabelled) {
		b.Ask(input.Doubt{
			Kind: "no-shared-names", At: g.Head[0].At, Cause: "no number after a colon has a line of its own, so the words before the colons may be no vertices",
			Remedy: `Write each vertex as in "1: 2, 3".`, Accept: "Read as lists of neighbours",
		})
	}
	b.EdgeWeights = input.Tally{} // the walks so far have counted some already
	readLists(b, g, false)
}

// colonGrid has a row for each vertex, with its neighbours after it.
func colonGrid(b *build.Builder, source scan.Lines) grid.Grid {
	spaced, start := false, source.Rest()[:min(len(source.Rest()), 16*scan.SampleLineSize)]
	for _, text := range scan.Sample(source) {
		head, rest, ok := CutColon(text)
		if head, _ = cutWeight(head); ok && strings.Contains(bareName(head), " ") {
			spaced = spaced || strings.Contains(start, " "+head) || strings.Contains(rest, ",")
		}
	}
	var cells []string
	return grid.New(func(yield func(grid.Row) bool) {
		for l, started := source, false; l.ScanFilled(); {
			head, rest, ok := CutColon(l.Line)
			head, weight := cutWeight(head)
			if !ok && started && (!scan.IsWord(scan.FirstWords(l.Line)[0]) || !l.IsLast()) {
				b.Fail(l.At, `Write it as in "A: B, C".`, "the line has no colon after its vertex")
			}
			isHeading := !started && (len(head) > 1 && clue.RoleOf(head) != clue.NoRole || !spaced && strings.Contains(bareName(head), " "))
			if !ok || isHeading && scan.TrimPadding(rest) == "" {
				b.Skip(l.At)
				continue
			}
			started, cells = true, append(cells[:0], bareName(tabular.Unquote(b.Input, head, l.At)))
			if weight != "" {
				b.Weigh(b.Vertex(cells[0], l.At), weight, l.At, "the numbers in brackets after the vertices")
			}
			if cells = SplitNeighbours(b, cells, rest, spaced, l.At); !yield(grid.Row{At: l.At, Cells: cells}) {
				return
			}
		}
	})
}

func hasDistinctNeighbours(g grid.Grid) bool {
	seen, total := map[string]bool{}, 0
	for _, w := range g.Head {
		for _, name := range w.Cells[1:] {
			seen[name] = true
			total++
		}
	}
	return 4*len(seen) > 3*total
}
