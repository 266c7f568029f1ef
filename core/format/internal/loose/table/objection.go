package table

import (
	"cmp"
	"slices"
	"sync"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/loose/matrix"
	"cliquelab/core/format/internal/scan"
)

// objection says why the best pair of columns may still be no ends, or returns "". Some objections hold even against evidence.
// The rest are to custom, which is not enough where the table looks like one of things and what describes them.
func (t *typed) objection(p pair, isEvident bool, all []pair) string {
	from, to := t.column(p.from), t.column(p.to)
	// Whether the columns have a name in common may take a pass through the whole table.
	meet := sync.OnceValue(func() bool { return t.body.Meet(p.from, p.to, t.Options.MaxVertices) })
	switch {
	case t.Named == "edgelist" || t.Chose(input.ReadAnyway):
		return ""
	case t.Projecting():
		return t.objectToSides(p, all)
	case t.holdsNodes(p, isEvident):
		t.Table.Vouched = true // so that names which read like prose raise no second doubt
		if _, weight := clue.WeightColumns(t.header.Cells); weight >= 0 {
			return "this is a table of vertex weights, not of edges"
		}
		return "this is a table of nodes, not of edges"
	case t.holdKinds(p, isEvident, meet):
		return t.both(p) + " have only a few values, which look more like kinds than like vertices"
	case t.isHeaded() && from.IsUnique() && from.Filled >= manyRows && to.IsBits() && len(to.Names) == 2:
		return t.describedCause(p.from)
	case isEvident || len(t.body.Head) < 2 || t.Table.Vouched && len(t.columns) <= 3 && from.Type == to.Type:
		return ""
	}
	if t.refuseBrokenMatrix(); !t.isHeaded() && p.from == 0 && len(t.columns) > 4 && t.body.IsNumbered() && from.Filled >= manyRows {
		return t.describedCause(0)
	}
	hasFractions := from.Type == grid.Fractions || to.Type == grid.Fractions
	if !t.isHeaded() && (hasFractions || len(t.columns) == 2 && from.IsNumeric() == to.IsNumeric()) {
		return "" // bare pairs leave no choice, and fractions are doubted as names
	}
	return t.objectToCustom(p, all, meet)
}

func (t *typed) objectToCustom(p pair, all []pair, meet func() bool) string {
	const enough = 3
	from, first, second := t.column(p.from), t.header.Cell(p.from), t.header.Cell(p.to)
	switch key := t.describedColumn(p); {
	case t.isHeaded() && !p.ofNames && t.areAlike(p) && clue.AreDifferentThings(first, second) && meet() && !t.meetByDesign(p):
		return t.both(p) + " seem to number different things"
	case t.isHeaded() && slices.ContainsFunc(all, func(rival pair) bool { return t.isClearer(rival, p) }):
		return severalPairs
	case key >= 0:
		return t.describedCause(key)
	case from.Filled < enough || t.column(p.to).Filled == 0 || clue.AreParties(first, second) && t.isCustomary(p) && 2*p.fewest >= p.most:
		return ""
	case t.holdAmounts(p):
		return "nothing shows which columns are the ends of the edges"
	case (p.drawsOnOneSet() || !from.IsUnique() || !t.body.Complete || !t.isHeaded()) && meet(): // a few names prove nothing of a column of keys
		return ""
	case t.isKeyed(p):
		return t.describedCause(p.from)
	case slices.ContainsFunc(all, func(other pair) bool { return other.from >= p.from && other.to > p.to && t.isOpen(other) }):
		return t.both(p) + " share no name, and no other columns do"
	case !from.IsUnique() && clue.IsHeading(t.header.Cell(0)):
		t.NoteTwoMode(t.Table.At)
	}
	return ""
}

const severalPairs = "more than one pair of columns could be the ends of the edges"

func (t *typed) describedCause(key int) string {
	return "no name in " + t.Table.Heading(key) + " comes up twice, so the other columns may only describe it"
}

func (t *typed) isHeaded() bool { return t.header.Cells != nil }

// holdsNodes reports whether a table has a row for each vertex, under the headings that such tables have.
func (t *typed) holdsNodes(p pair, isEvident bool) bool {
	if clue.IsNodesHeader(t.header.Cells) && (t.column(0).IsUnique() || t.header.Cell(0) == "" && t.column(1).IsUnique()) {
		return !isEvident || !p.headed && scan.Among(t.header.Cell(1), "label")
	}
	from, to := t.column(p.from), t.column(p.to)
	return !isEvident && p.shared == 0 && clue.IsThingHeading(t.header.Cell(0)) && from.Filled > 2 && from.IsUnique() && to.IsUnique()
}

// holdKinds reports whether a pair among other columns has so few values that they are likelier grades or classes.
func (t *typed) holdKinds(p pair, isEvident bool, meet func() bool) bool {
	const wide = 5
	from, to := t.column(p.from), t.column(p.to)
	if len(t.columns) <= 2 || !t.isHeaded() && len(t.columns) <= wide || p.headed && p.from <= 1 || !t.body.Complete && len(to.Names) >= manyRows {
		return false
	}
	return t.areKinds(p) || !isEvident && !p.ofNames && 10*len(to.Names) <= len(from.Names) && meet()
}

// holdAmounts reports whether a column of the pair says when or how much, by its heading or its cells.
func (t *typed) holdAmounts(p pair) bool {
	from, to := t.column(p.from), t.column(p.to)
	switch {
	case from.Type == grid.Fractions || to.Type == grid.Fractions:
		return true
	case !t.isHeaded():
		return false
	case t.isWhen(p.from) || t.isWhen(p.to):
		return !p.drawsOnOneSet()
	case !p.ofNames && p.from > 0 && p.loops > 0 && !t.isSerial(0) && !t.isWhen(0): // two scores often agree, and two ends do not
		return true
	}
	return len(t.header.Cells) >= len(t.columns) && (!t.mayBeEnd(p.to) || !t.isCustomary(p) && len(t.columns) > 2 && to.IsDistinct())
}

// isKeyed reports whether the first of two columns that share no name has a row for each thing, and so is likelier a key than an end.
func (t *typed) isKeyed(p pair) bool {
	const enough = 8
	from, to := t.column(p.from), t.column(p.to)
	if !from.IsUnique() && (!from.IsDistinct() || p.to == p.from+1) {
		return false
	}
	hasGroups := from.Filled >= enough && len(to.Names) > 1 && !to.IsUnique()
	return from.IsNumeric() != to.IsNumeric() || t.isHeaded() && (len(t.columns) > 2 || clue.IsThingHeading(t.header.Cell(0)) || hasGroups)
}

// describedColumn returns a column that has a row for each thing, where the pair looks like measures or kinds of those things, or else -1.
func (t *typed) describedColumn(p pair) int {
	const rowsOfAKind = 5
	for i, c := range t.columns[:min(len(t.columns), p.to+1)] {
		isThings, describes := clue.IsThingHeading(t.header.Cell(i)), false
		switch other := t.header.Cell(p.from + p.to - i); {
		case !c.IsUnique() || c.Filled < 3:
		case i == p.from || i == p.to:
			areKinds := c.Filled >= manyRows && rowsOfAKind*len(t.column(p.from+p.to-i).Names) <= c.Filled
			describes = isThings && areKinds && !clue.IsNeighbourHeading(other) && !clue.IsThingHeading(other) && (i == p.to || !p.ofNames)
		case c.Type == grid.Dates: // a series of measurements
			describes = t.isHeaded() && !p.ofNames && 3*p.shared < p.most && c.Filled > rowsOfAKind
		default:
			areAttributes := !t.areAlike(p) || clue.IsAttributeHeading(t.header.Cell(p.from)) || clue.IsAttributeHeading(t.header.Cell(p.to))
			isNames := c.Type == grid.Names && c.Filled == len(t.body.Head) && (i < p.from || t.isHeaded() || t.column(p.from).IsUnique()) && !t.isSerial(i)
			describes = isNames && !p.ofNames || isThings && p.shared == 0 && areAttributes
		}
		if describes {
			return i
		}
	}
	return -1
}

// manyRows is how many it takes to show that a column has only a few values.
const manyRows = 20

// isSerial reports whether a column labels the rows, as e1, e2 and e3 do.
func (t *typed) isSerial(column int) bool {
	return scan.All(t.body.Head, func(w grid.Row) bool {
		return clue.Stem(w.Cell(column)+"x") == cmp.Or(clue.Stem(t.body.Head[0].Cell(column)+"x"), "?")
	})
}

// isClearer reports whether two columns of numbers meet far better than those of the usual pair do.
func (t *typed) isClearer(p, usual pair) bool {
	meetsWell := t.numbersMeet(p) && p.fewest > 2 && p.loops == 0 && 2*p.shared >= p.most
	return p != usual && t.body.Complete && !usual.ofNames && meetsWell && (usual.loops > 0 || 2*usual.shared*p.most <= p.shared*usual.most)
}

// isOpen reports whether a pair is worth offering, with no evidence for or against it.
func (t *typed) isOpen(p pair) bool {
	last := t.column(p.to)
	if t.isHeaded() {
		return len(last.Names) > 2 && t.header.Cell(p.to) != ""
	}
	// Beside A and B, a word such as "red" is no third vertex.
	isOdd := scan.All(t.body.Head, func(w grid.Row) bool { return scan.AreBrief(w.Cell(0), w.Cell(1)) && scan.IsWord(w.Cell(p.to)) })
	return p.ofNames && len(last.Names) > 2 && !isOdd && len(last.Names) >= len(t.column(1).Names) && t.body.UsualWidth() > p.to && (t.body.Separator != scan.AnySpace || len(t.columns) == 3)
}

// objectToSides doubts a projection by a column that only describes the first, where another column varies.
func (t *typed) objectToSides(p pair, all []pair) string {
	isFixed := func(column int) bool {
		_, fixed := t.fixes([2]int{p.from, column})
		return fixed
	}
	to := t.column(p.to)
	if len(to.Names) <= 5 && t.column(p.from).IsDistinct() && to.Shared(t.column(p.to+1)) > 0 && !p.headed {
		return t.both(t.weigh(p.to, p.to+1)) + " seem to hold marks, but the table is not laid out as a grid"
	}
	if !p.headed && isFixed(p.to) && slices.ContainsFunc(all, func(other pair) bool {
		return other.to > p.to && t.column(other.to).IsNames() && !t.column(other.to).IsUnique() && !isFixed(other.to)
	}) {
		return t.Table.Heading(p.to) + " never changes for one name in " + t.Table.Heading(p.from) + ", so it may only describe it"
	}
	return ""
}

// refuseBrokenMatrix refuses rows of zeros and ones that made no matrix.
func (t *typed) refuseBrokenMatrix() {
	isBit := func(cell string) bool { return scan.IsNumber(cell) && scan.IsBinary(cell) }
	g, cells, bits, rowsOfBits := t.body, 0, 0, 0
	for _, w := range g.Head {
		if len(w.Cells) > 2 && scan.All(w.Cells, isBit) {
			rowsOfBits++
		}
		for _, cell := range w.Cells[:min(len(w.Cells), scan.SampleLines)] {
			if cells++; isBit(cell) {
				bits++
			}
		}
	}
	// An edge list may start with many rows such as "1 57 1 0", but then its targets vary.
	targetsVary := !scan.All(g.Head[len(g.Head)/2:], func(w grid.Row) bool { return !scan.IsNumber(w.Cell(1)) || isBit(w.Cell(1)) })
	isWide := g.UsualWidth() > matrix.SmallMatrix || rowsOfBits >= matrix.SmallMatrix && 2*rowsOfBits > len(g.Head)
	if !IsPointed(t.Builder) && !targetsVary && 3*bits > 2*cells && isWide {
		t.FailOr(input.OfferFormat("edgelist", "Read the first two of each line"), g.Head[0].At, "Give one row and one column for each vertex, with any labels in the first row and the first column.",
			"the table is mostly zeros and ones, but is not laid out as an adjacency matrix")
	}
}
