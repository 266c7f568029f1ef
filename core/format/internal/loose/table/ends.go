package table

import (
	"slices"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// findEnds chooses the two ends. With a doubt, they are only the first guess.
func (t *typed) findEnds() (layout edgeLayout, doubt *input.Doubt) {
	width, notes := t.body.UsualWidth(), len(t.Notes)
	from, to, named := clue.EndColumns(t.header.Cells)
	// In a table of nodes the first column is the vertices, and a year or the like is no row number.
	isOwn := clue.IsNodesHeader(t.header.Cells) || len(t.header.Cells) >= width && clue.IsWhenHeading(t.header.Cell(0))
	first := 0
	if !isOwn && hasRowNumbers(t.Builder, t.body, t.header.Cells, named) {
		if first = 1; t.header.Cell(0) != "" && len(t.header.Cells) < width {
			t.header.Cells = append([]string{""}, t.header.Cells...)
			t.Table.Header, from, to = t.header.Cells, from+1, to+1
		}
	}
	ends := pair{from: from, to: to, headed: true}
	if named = named && (width == 2 || t.column(from).Type != grid.Dates); !named {
		ends, doubt = t.weighPairs(first)
	}
	if t.Chose(input.AsStored) {
		if stored := t.storedEnds(first); stored.from != ends.from || stored.to != ends.to {
			doubt = t.doubtEnds("the ends seem to be "+t.both(ends), []pair{stored, ends})
			ends = stored
		}
	}
	layout = edgeLayout{from: ends.from, to: ends.to, value: max(ends.from, ends.to) + 1, weight: -1, header: t.header, numbered: first == 1}
	t.Table.Vouched = t.Table.Vouched || ends.headed
	if layout.byNames = !ends.headed && (ends.from != first || ends.to != first+1); layout.byNames || ends.headed && !named {
		t.Notes, layout.numbered = t.Notes[:notes], layout.numbered && t.body.IsNumbered() // the first column is no end, whatever it is
	}
	if layout.byNames && t.header.Cells == nil {
		layout.header.Cells = make([]string, width)
	}
	if named && layout.value < len(t.header.Cells) {
		layout.value = -1 // unless a heading says so
	}
	layout.findOtherColumns(t.body)
	return layout, doubt
}

// weighPairs returns the pair of columns, from the given one on, that has the evidence. Headings that belong together are
// evidence, and so are words that two columns share. Numbers meet by chance, so they count only where custom gives no ends.
func (t *typed) weighPairs(first int) (pair, *input.Doubt) {
	if len(t.body.Head) == 0 || t.Chose(input.FormatReading+"edgelist") || t.Chose(input.NoRowNumbers) {
		return t.weigh(first, first+1), nil
	}
	all, usual := t.allPairs(first), t.usualPair(first)
	isCustomary := t.isCustomary(usual)
	numeric := those(all, func(p pair) bool {
		areTogether := t.header.Cells != nil || p.to == p.from+1 || t.column(p.from+1).IsNames()
		return t.numbersMeet(p) && areTogether && (p.fewest > 2 || p == usual || !isCustomary)
	})
	found := those(all, func(p pair) bool {
		// Two columns of kinds, such as colours, draw on one set too. It is a small one, or they often agree.
		areKinds := isCustomary && p.from > usual.to && (p.most <= 4 || !t.hasFewLoops(p)) && (usual.headed || usual.shared > 0 && p.loops > 0 || t.body.Separator == scan.AnySpace)
		return p.headed && (t.areAlike(p) || p.to == p.from+1 && !isInSeries(t.header, p.to+1)) && (2*p.loops <= len(t.body.Head) || p.most > 3) || p.ofNames && p.drawsOnOneSet() && !t.Projecting() && !areKinds
	})
	isEvident := found != nil
	mayBeUsual := isEvident && isCustomary && !slices.ContainsFunc(found, func(p pair) bool { return p.headed || p.from <= usual.to })
	switch {
	case mayBeUsual && usual.shared > 0:
		found = t.sift(slices.Insert(found, 0, usual))
	case mayBeUsual && (found[0].loops > 0 || found[0].most <= min(4, usual.most)):
		found = slices.Insert(t.sift(found), 0, usual)
	case isEvident && t.header.Cells == nil && len(t.columns) > 8 && found[0] == usual && scan.All(found[1:], func(p pair) bool { return p.from > usual.to }):
		found = found[:1]
	case isEvident:
		found = t.sift(found)
	case !isCustomary && numeric != nil && !t.Projecting():
		found = t.sift(numeric)
	default:
		found = []pair{usual}
	}
	cause := t.objection(found[0], isEvident, all)
	if len(found) > 1 {
		cause = severalPairs
	} else if cause == "" {
		return found[0], nil
	}
	return found[0], t.doubtEnds(cause, slices.Concat(found, []pair{usual}, numeric, those(all, t.isOpen)))
}

// allPairs weighs each two columns that may be ends. One before the given column is left out where it only numbers the rows.
func (t *typed) allPairs(first int) (all []pair) {
	var columns []int
	for i, c := range t.columns {
		if t.mayBeEnd(i) && (i >= first || c.IsNames() || !t.body.IsNumbered() && t.header.Cell(0) != "") {
			columns = append(columns, i)
		}
	}
	for k, from := range columns {
		for _, to := range columns[k+1:] {
			t.Tick()
			all = append(all, t.weigh(from, to))
		}
	}
	return all
}

func those(pairs []pair, holds func(pair) bool) (chosen []pair) {
	for _, p := range pairs {
		if holds(p) {
			chosen = append(chosen, p)
		}
	}
	return chosen
}

func (t *typed) areAlike(p pair) bool {
	return p.ofNames || t.column(p.from).Type == t.column(p.to).Type
}

func (t *typed) isCustomary(p pair) bool {
	return t.areAlike(p) && t.mayBeEnd(p.from) && t.mayBeEnd(p.to)
}

func (t *typed) numbersMeet(p pair) bool {
	return !p.ofNames && t.areAlike(p) && p.most > 1 && 3*p.shared >= p.fewest && t.hasFewLoops(p) && !t.areKinds(p)
}

// usualPair is the first two columns, but for any that say when, and for a word that stands between the ends on every row.
func (t *typed) usualPair(first int) pair {
	var left []int
	for i := first; i < len(t.columns); i++ {
		isVerb := len(left) == 1 && t.header.Cells == nil && len(t.column(i+1).Names) > 1 && (len(t.columns) == 3 || t.body.Head[0].Cell(3) == ".") &&
			len(t.column(i).Names) == 1 && t.column(i).Filled > 1 && t.column(i).IsNames() && t.column(i+1).Type == t.column(left[0]).Type
		if !t.isWhen(i) && !isVerb {
			left = append(left, i)
		}
	}
	if len(left) < 2 || t.column(first).Type == grid.Dates && t.column(first).Shared(t.column(first+1)) > 0 && len(t.columns) < first+4 {
		return t.weigh(first, first+1)
	}
	return t.weigh(left[0], left[1])
}

// sift narrows the pairs that have evidence down to the best, unless none is better than the rest.
func (t *typed) sift(pairs []pair) []pair {
	for _, isBetter := range []func(pair) bool{
		func(p pair) bool { return t.hasFewLoops(p) && (p.most > 2 || len(t.body.Head) <= 4) },
		func(p pair) bool { // of ids and the names that go with them, the first are kept only where custom has the ends
			return !slices.ContainsFunc(pairs, func(other pair) bool {
				goesFirst := other.from < p.from && (other.ofNames || !p.ofNames || other.to == other.from+1) || other.ofNames && !p.ofNames && p.to > p.from+1
				return t.describes(p, other) && (goesFirst || !t.describes(other, p))
			})
		},
		func(p pair) bool { return p.headed && p.ofNames && p.shared > 0 },
		func(p pair) bool { return p.shared > 0 },
		func(p pair) bool {
			return p.ofNames || !slices.ContainsFunc(pairs, func(other pair) bool { return other.ofNames && other.headed })
		},
	} {
		if len(pairs) < 2 || len(pairs) > scan.SampleLines {
			break
		}
		if better := those(pairs, isBetter); better != nil {
			pairs = better
		}
	}
	return pairs
}

func (t *typed) both(p pair) string { return t.Table.Heading(p.from) + " and " + t.Table.Heading(p.to) }

// doubtEnds offers each of the pairs, the first end with all that share its names, and the projections of a pair that may be two-mode.
func (t *typed) doubtEnds(cause string, pairs []pair) *input.Doubt {
	d, best := &input.Doubt{Kind: "ends", At: t.Table.At, Cause: cause, Remedy: "Choose the columns."}, pairs[0]
	var others []int
	for i, p := range pairs {
		if slices.Index(pairs, p) != i {
			continue
		}
		if d.Others = append(d.Others, t.offer(p.from, p.to)); p.from == best.from && p.shared > 0 && p.ofNames {
			others = append(others, p.to)
		}
	}
	if narrowest, widest := t.body.Widths(); len(others) > 1 && narrowest < widest && t.header.Cells == nil {
		d.Others = slices.Insert(d.Others, 1, input.Offer("Join the first name of each row to the others", input.FormatReading+"adjlist"))
	} else if len(others) > 1 {
		d.Others = slices.Insert(d.Others, 2, t.offer(best.from, others...))
	} else if !t.Projecting() && (!best.ofNames || best.shared == 0) && best.to == best.from+1 && cause != severalPairs {
		d.Kind, d.Others = "two-mode", slices.Insert(d.Others, 1, input.Projections(t.Table.Heading(best.from), t.Table.Heading(best.to))...)
	}
	d.Others = d.Others[:min(len(d.Others), input.MostCandidates)]
	return d
}
