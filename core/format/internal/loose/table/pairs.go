package table

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// pair is two columns that could be the ends of an edge, with the evidence for them.
type pair struct {
	from, to int
	// headed is set where their headings belong together, and ofNames where both hold words.
	headed, ofNames bool
	// shared counts the names that both have, on different rows, and loops the rows on which they have the same.
	shared, loops int
	// fewest and most are the numbers of different names in each.
	fewest, most int
}

// drawsOnOneSet reports whether the columns have more names in common than chance gives to first names and surnames.
func (p pair) drawsOnOneSet() bool { return p.shared > 0 && 8*p.shared >= p.fewest }

func (t *typed) weigh(from, to int) pair {
	a, b := t.column(from), t.column(to)
	p := pair{from: from, to: to, ofNames: a.IsNames() && b.IsNames(), fewest: min(len(a.Names), len(b.Names)), most: max(len(a.Names), len(b.Names))}
	same := map[string]int{}
	for _, w := range t.body.Head {
		if name := w.Cell(from); name == w.Cell(to) && a.Names[name] > 0 {
			same[name]++
			p.loops++
		}
	}
	for name, times := range a.Names {
		if times > same[name] && b.Names[name] > same[name] {
			p.shared++
		}
	}
	first, second := t.header.Cell(from), t.header.Cell(to)
	isSeries := clue.IsHeadingPair(first, second) && (to == from+1 || !clue.IsThingHeading(first) || clue.Stem(first) != "")
	arePlaces := !p.ofNames && strings.HasSuffix(scan.Keyword(first), "x") && strings.HasSuffix(scan.Keyword(second), "y") && !clue.IsThingHeading(first)
	p.headed = !arePlaces && (isSeries || clue.AreOpposites(first, second) || clue.AreOpposites(second, first)) && t.mayBeEnd(from)
	return p
}

func isUnixTime(cell string) bool {
	return (len(cell) == 10 || len(cell) == 13) && cell[0] == '1' && scan.IsInteger(cell)
}

// hasFewLoops tells ends from two columns of kinds or scores, which often agree on a row.
func (t *typed) hasFewLoops(p pair) bool { return 7*p.loops <= len(t.body.Head) }

// areKinds reports whether two columns have a few values that come in the same pairs again and again, as those of a census do.
func (t *typed) areKinds(p pair) bool {
	const enough = 12
	pairs := map[[2]string]bool{}
	for _, w := range t.body.Head {
		pairs[[2]string{w.Cell(p.from), w.Cell(p.to)}] = true
	}
	return len(t.body.Head) >= enough && 2*len(pairs) <= len(t.body.Head) && (p.shared == 0 || !t.hasFewLoops(p) || p.fewest <= 2)
}

// describes reports whether a pair only gives something about the vertices of another, such as their names or their towns.
func (t *typed) describes(p, other pair) bool {
	if p.from == other.from || p.from == other.to || p.to == other.from || p.to == other.to {
		return false
	}
	names, fixed := t.fixes([2]int{other.from, p.from}, [2]int{other.to, p.to})
	return fixed && names < 2*len(t.body.Head)
}

// fixes reports whether each name in the first column of a side always goes with one cell in the second, and counts those names.
func (t *typed) fixes(sides ...[2]int) (names int, fixed bool) {
	said := map[string]string{}
	for _, w := range t.body.Head {
		for _, side := range sides {
			if earlier, known := said[w.Cell(side[0])]; known && earlier != w.Cell(side[1]) {
				return 0, false
			}
			said[w.Cell(side[0])] = w.Cell(side[1])
		}
	}
	return len(said), true
}

// mayBeEnd rules out the columns that say when or how much.
func (t *typed) mayBeEnd(i int) bool {
	c := t.column(i)
	if t.header.Cells == nil && i > 1 && 10*c.Filled < 9*min(t.column(0).Filled, t.column(1).Filled) { // only some rows run on so far
		return false
	}
	return !t.isWhen(i) && (c.IsNames() || c.Type == grid.Wholes && !clue.IsAmountHeading(t.header.Cell(i)))
}

// isWhen reports whether a column holds dates. Seconds from 1970 count, unless the next column has such numbers too.
func (t *typed) isWhen(i int) bool {
	hasTimes := func(i int) bool { return scan.All(t.body.Head, func(w grid.Row) bool { return isUnixTime(w.Cell(i)) }) }
	return t.column(i).Type == grid.Dates || clue.IsWhenHeading(t.header.Cell(i)) || hasTimes(i) && !hasTimes(i+1) && !hasTimes(i-1)
}

// meetByDesign reports whether two columns of numbers meet as two separate numberings would hardly do by chance:
// they never agree on a row though chance would have them do so, or they share far more numbers than their spread explains.
func (t *typed) meetByDesign(p pair) bool {
	const chanceLoops, timesChance = 3, 4
	columns, agreeing := [...]grid.Column{t.column(p.from), t.column(p.to)}, 0
	var numbers [2][]int
	for side, c := range columns {
		for name, times := range c.Names {
			n, _ := scan.Natural(name)
			numbers[side], agreeing = append(numbers[side], n), agreeing+side*times*columns[0].Names[name]
		}
	}
	low, high := max(slices.Min(numbers[0]), slices.Min(numbers[1])), min(slices.Max(numbers[0]), slices.Max(numbers[1]))
	chance := 1 / float64(high-low+1)
	for _, own := range numbers {
		chance *= float64(len(slices.DeleteFunc(own, func(n int) bool { return n < low || n > high })))
	}
	return t.body.Complete && p.loops == 0 && (agreeing >= chanceLoops*len(t.body.Head) || p.shared > 1 && float64(p.shared) >= timesChance*chance)
}
