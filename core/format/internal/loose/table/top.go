package table

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// top is a table cut into its titles, its header and its body.
type top struct {
	titles []grid.Row
	header grid.Row
	body   grid.Grid
	// named is set where the header has the usual words for both ends, or those that the user gave.
	named bool
}

// findTop finds the header, if there is one, below any titles.
func findTop(b *build.Builder, g grid.Grid) top {
	i, named := chosenHeader(b, g)
	if !named {
		i, named = grid.FindHeader(g)
	}
	if named {
		return top{titles: g.Head[:i], header: g.Head[i], body: g.From(i + 1), named: true}
	}
	if only := g.Head[0]; len(g.Head) == 1 && len(only.Cells) > 1 && g.Separator != scan.AnySpace && (scan.All(only.Cells, isBareHeading) || len(only.Cells) > 2 && !g.AsStored && isBareHeading(only.Cells[0]) && !slices.ContainsFunc(only.Cells, scan.IsNumber)) {
		return top{header: only, body: g.From(1)}
	}
	if t, found := topByColumns(g); found {
		return t
	}
	leading := grid.LeadingRows(g)
	for i := min(leading, len(g.Head)-2); i >= 0; i-- {
		if hasHeadings(g.Head[i], g.From(i+1)) {
			return top{titles: g.Head[:i], header: g.Head[i], body: g.From(i + 1)}
		}
	}
	if leading > 0 {
		last, body := g.Head[leading-1], g.From(leading)
		spare := body.UsualWidth() - len(last.Cells) // row numbers may have no heading
		if len(last.Cells) > 1 && (spare == 0 || spare == 1 || g.Separator != scan.AnySpace) {
			return top{titles: g.Head[:leading-1], header: last, body: body}
		}
	}
	isOdd := leading+1 < len(g.Head) && isUnlikeTheRest(b, g.Head[leading], g.From(leading+1))
	if isOdd || b.Decide(false, input.FirstLineHeader, input.FirstLineEdge) && len(g.Head[leading].Cells) > 1 {
		return top{titles: g.Head[:leading], header: g.Head[leading], body: g.From(leading + 1)}
	}
	return top{titles: g.Head[:leading], body: g.From(leading)}
}

// chosenHeader finds the row that has the headings which the user gave.
func chosenHeader(b *build.Builder, g grid.Grid) (row int, found bool) {
	headings := slices.DeleteFunc(slices.Concat(b.Options.Columns, b.Options.Neighbours, []string{b.Options.WeightColumn}), func(name string) bool {
		return name == "" || scan.IsInteger(name)
	})
	best := 0
	for i, w := range g.Head[:min(len(g.Head), scan.MostTitles)] {
		has := 0
		for _, heading := range headings {
			if findHeading(w.Cells, heading) >= 0 {
				has++
			}
		}
		if has > best && len(w.Cells) > 1 {
			row, best = i, has
		}
	}
	return row, best > 0
}

func findHeading(header []string, heading string) int {
	if i := slices.Index(header, heading); i >= 0 {
		return i
	}
	return slices.IndexFunc(header, func(cell string) bool { return strings.EqualFold(cell, strings.TrimSpace(heading)) })
}

// accept sets the titles aside and notes a header that is a guess. It returns the table as the user's choice leaves it.
func (t top) accept(b *build.Builder, g grid.Grid, aboveCounts bool) top {
	grid.Skip(b.Input, t.titles)
	switch {
	case t.header.Cells == nil || t.named || aboveCounts:
	case b.Decide(true, input.FirstLineHeader, input.FirstLineEdge):
		b.NoteOr(b.OfferLine(input.FirstLineEdge, t.header.At, "an edge"), "header", t.header.At, "Took %s for a header, not an edge.", scan.Quote(strings.Join(t.header.Cells, " ")))
	default:
		t.header, t.body = grid.Row{}, g.From(len(t.titles))
	}
	return t
}

// topByColumns finds a header whose columns say that it is one. Titles have one cell, so it is the first wider row,
// or the next, below a row that names groups of columns.
func topByColumns(g grid.Grid) (t top, found bool) {
	i := slices.IndexFunc(g.Head, func(w grid.Row) bool { return len(w.Cells) > 1 })
	if i < 0 || i > scan.MostTitles || i+2 >= len(g.Head) || g.Separator == scan.AnySpace || g.AsStored {
		return t, false
	}
	if leading := grid.LeadingRows(g); leading > i+2 && mayBeHeader(g.Head[leading-1], g.From(leading)) { // of a second table
		return t, false
	}
	first, second, rest := g.Head[i], g.Head[i+1], g.From(i+2)
	t = top{titles: g.Head[:i], header: first, body: g.From(i + 1)}
	switch isSecond := mayBeHeader(second, rest) && headsOtherTypes(second, rest); {
	case isSecond && isUnits(second):
		return top{titles: append(g.Head[:i:i], second), header: first, body: rest}, true
	case isSecond:
		return top{titles: g.Head[:i+1], header: second, body: rest}, !slices.ContainsFunc(first.Cells, scan.IsNumber) && !slices.ContainsFunc(first.Cells, t.body.Mentions)
	}
	return t, mayBeHeader(first, t.body) && (headsOtherTypes(first, t.body) || standsApart(first, t.body)) && !hasHeadings(second, rest)
}
