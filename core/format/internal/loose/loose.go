// Package loose reads what people type and programs print: tables, lists, arrows and scripts.
// These have no specification, so their layout is told by evidence, and each guess gets a note.
package loose

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/chain"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/loose/lists"
	"cliquelab/core/format/internal/loose/literal"
	"cliquelab/core/format/internal/loose/table"
	"cliquelab/core/format/internal/loose/weightlist"
	"cliquelab/core/format/internal/scan"
)

// Read reads the formats that people type and print, which shade into each other.
func Read(b *build.Builder) {
	refuseShortened(b)
	source, nodes := splitTables(b, b.Body)
	b.Sectioned = nodes.Text != ""
	if table.IsPointed(b) || startsAsTable(b, source) || b.Named == "csv" && isDelimited(source) {
		table.Read(b, source)
	} else if !readSections(b, source) && !readTGF(b, source) {
		readAnyLayout(b, source)
	}
	if b.NodesAt > 0 {
		nodes = scan.Lines{Text: source.Text, Next: b.NodesAt}
	}
	if nodes.Text != "" {
		if _, matched := weightlist.ReadNodes(b, nodes); !matched {
			b.Fail(nodes.Next, "List the vertices by the names that the edges use.", "the table of nodes names no vertex that has an edge")
		}
	}
	if b.Format == "" {
		b.Settle("edgelist")
	}
}

// refuseShortened looks for the lines with which R, igraph and SciPy say that they left something out.
func refuseShortened(b *build.Builder) {
	if !scan.ContainsOne(b.Text, "[ reached ", "+ ... omitted", ":\t:", "more rows") {
		return
	}
	for l := b.Body; l.Scan(); {
		text := strings.TrimSpace(l.Line)
		if strings.HasPrefix(text, "[ reached ") || strings.HasPrefix(text, "+ ... omitted") || text == ":\t:" ||
			strings.HasPrefix(text, "# ") && strings.Contains(text, " more rows") {
			b.FailEllipsis(l.At)
		}
	}
}

// readAnyLayout reads a whole text, or the section of one that holds the edges.
func readAnyLayout(b *build.Builder, source scan.Lines) {
	if !b.Chose(input.AsStored) {
		source = source.Rewritten("│", " | ", "─", "---", "═", "---") // as databases draw their tables
	}
	source = withoutTemplate(b, withoutLaTeX(source))
	source = withoutBullets(source, scan.Sample(source))
	texts := scan.Sample(source)
	if slices.ContainsFunc(texts, func(text string) bool { return strings.HasPrefix(text, `\node`) }) && !b.Chose(input.AsStored) {
		b.Object("Read it anyway", input.Nowhere, `Give one edge to a line, as in "a b".`, "the text looks like TikZ, not like a list of edges")
	}
	switch {
	case lists.IsRList(texts):
		lists.ReadRList(b, source)
	case hasWholeCells(b, source, texts):
		table.Read(b, source)
	case len(texts) > 0 && joinsTuples(texts[len(texts)/2]) && !b.Chose(input.AsStored):
		chain.Read(b, source.Rewritten("[", "(", "]", ")")) // since square brackets after a link would list neighbours
	case clue.IsLiteral(source) || scan.Among(b.Named, "json python"):
		if start := scan.TrimPadding(source.Rest()); scan.StartsWith(start, "{[") && strings.Contains(start[:min(len(start), scan.SampleLineSize)], `":`) {
			b.Settle("json")
		}
		if b.Settle("python"); scan.StartsWith(scan.TrimPadding(source.Rest()), "{[") && !strings.ContainsAny(source.Rest(), "('") {
			b.Also("json")
		}
		literal.Read(b, source)
	case grid.HasHeaderLine(source) || hasHeadings(texts):
		table.Read(b, source)
	case lists.ReadIfColonLists(b, source, texts):
	case chain.Fits(b, texts):
		chain.Read(b, source)
	default:
		table.Read(b, source)
	}
}

// withoutLaTeX turns a LaTeX matrix or table into plain rows, and \{ into {.
func withoutLaTeX(source scan.Lines) scan.Lines {
	head := source.Rest()
	head = head[:min(len(head), scan.SampleLineSize)]
	if strings.Contains(head, `"`) {
		return source // the backslashes may be in names
	}
	if strings.Contains(head, `\{`) {
		return source.Rewritten(`\{`, " {", `\}`, " }", "$", " ", `\,`, "  ")
	}
	begin := strings.Index(head, `\begin{`)
	if begin < 0 {
		return source
	}
	source.Next += begin + len(`\begin`)
	for strings.HasPrefix(source.Rest(), "{") && strings.Contains(source.Rest(), "}") {
		source.Next += strings.IndexByte(source.Rest(), '}') + 1
	}
	if end := strings.Index(source.Rest(), `\end{`); end >= 0 {
		source.Text = source.Text[:source.Next+end]
	}
	return source.Rewritten(`\\`, " \n", "&", "\t", `\hline`, "      ", "$", " ")
}

// StartsAsTable reports whether the text starts with a header of an edge list, or a count that its rows fit.
func StartsAsTable(b *build.Builder) bool { return startsAsTable(b, b.Body) }

func startsAsTable(b *build.Builder, first scan.Lines) bool {
	return table.StatedCounts(b, first).Exact || first.ScanFilled() && grid.IsHeaderLine(first)
}

// isDelimited reports whether the text is cells between commas or the like, and neither code nor sections.
func isDelimited(source scan.Lines) bool {
	texts := scan.Sample(source)
	isHeading := func(text string) bool {
		role, _, _ := clue.HeadingOf(text)
		return role != clue.NoRole
	}
	return grid.ChooseSeparator(texts) > scan.WideSpace && !clue.IsLiteral(source) && !slices.ContainsFunc(texts, isHeading)
}
