package matrix

import (
	"math"
	"slices"

	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// evidence is what the head of a grid shows of being a matrix.
type evidence struct {
	// entries is whether the cells are entries, but for a typo. binary is whether they are 0 and 1.
	entries, binary bool
	// even is whether the rows are of one width, and blanks whether any cell is empty.
	even, blanks                        bool
	zeroDiagonal, symmetric, triangular bool
	// zeroEdge is whether a triangle's rows have zeros where its diagonal would be.
	zeroEdge bool
	// unitDiagonal and unitEdge are the same for ones, as correlations have. fractional is whether the first columns have fractions.
	unitDiagonal, unitEdge, fractional bool
	firstWidth                         int
}

// weighEvidence also sets the layout's columns and slope.
func (m *matrixGuess) weighEvidence() evidence {
	rows := make([][]string, len(m.body.Head))
	for i, w := range m.body.Head {
		rows[i] = m.entries(w)
	}
	e := m.measureShape(rows)
	e.zeroDiagonal, e.symmetric, e.zeroEdge, e.binary = true, true, true, true
	e.unitDiagonal, e.unitEdge = true, true
	var above, below bool
	var cells, strangers int
	for i, entries := range rows {
		if len(entries) > 0 && scan.EntryOf(entries[max(0, m.slope)*(len(entries)-1)]) != 0 {
			e.zeroEdge = false
		}
		e.unitEdge = e.unitEdge && len(entries) > 0 && scan.EntryOf(entries[max(0, m.slope)*(len(entries)-1)]) == 1
		cells += len(entries)
		for k, cell := range entries {
			if !scan.IsEntry(cell) {
				strangers++
				continue
			}
			value := scan.EntryOf(cell)
			// A large matrix may have weights on its diagonal.
			e.binary = e.binary && (value == 0 || value == 1 || k == i && m.Columns > SmallMatrix)
			e.unitDiagonal = e.unitDiagonal && (k != i || value == 1)
			e.fractional = e.fractional || k < 2 && value != float32(math.Trunc(float64(value)))
			e.zeroDiagonal = e.zeroDiagonal && (k != i || value == 0)
			e.symmetric = e.symmetric && (k >= i || value == scan.EntryOf(grid.Row{Cells: rows[k]}.Cell(i)))
			above, below = above || k > i && value != 0, below || k < i && value != 0
		}
	}
	const cellsPerTypo = 15
	hasTypo := cells > cellsPerTypo*strangers && m.Columns > SmallMatrix && e.firstWidth > 0 && scan.All(rows[0][:min(2, e.firstWidth)], scan.IsEntry)
	e.entries = strangers == 0 && cells > 0 || hasTypo
	e.triangular = !above || !below
	return e
}

// measureShape takes the commonest width for the number of columns, so that a faulty row is the one that is named.
func (m *matrixGuess) measureShape(rows [][]string) evidence {
	e := evidence{even: true, firstWidth: len(rows[0])}
	if len(rows) > 1 {
		m.slope = len(rows[1]) - e.firstWidth
	}
	times, widest := map[int]int{}, 0
	for i, entries := range rows {
		width := len(entries)
		times[width]++
		if lead := times[width] - times[m.Columns]; lead > 0 || lead == 0 && width > m.Columns && width == len(rows) {
			m.Columns = width
		}
		if width != e.firstWidth+i*m.slope || m.slope*m.slope != 1 {
			m.slope = 0
		}
		widest = max(widest, width)
		e.even = e.even && width == e.firstWidth
		e.blanks = e.blanks || width == 0 || slices.Contains(entries, "")
	}
	if e.blanks && m.body.Separator != scan.AnySpace {
		m.Columns = widest
	}
	return e
}
