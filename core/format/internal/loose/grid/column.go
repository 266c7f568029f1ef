package grid

import (
	"strings"

	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/scan"
)

// Column sums up a column of a grid's head.
type Column struct {
	// Names counts each distinct cell, and Filled the cells that are not empty.
	Names  map[string]int
	Filled int
	// Numeric and Dated are set where most cells are numbers, or dates.
	Numeric, Dated bool
}

// Columns sums up the first columns of the head.
func (g Grid) Columns() []Column {
	const most = 64
	_, widest := g.Widths()
	columns := make([]Column, min(widest, most))
	for i := range columns {
		c, numbers, dates := Column{Names: map[string]int{}}, 0, 0
		for _, w := range g.Head {
			cell := w.Cell(i)
			if scan.IsMissing(cell) {
				continue
			}
			c.Names[cell]++
			if c.Filled++; scan.IsNumber(strings.TrimSuffix(cell, "%")) {
				numbers++
			} else if clue.IsDate(cell) {
				dates++
			}
		}
		c.Numeric, c.Dated = 2*numbers > c.Filled, 2*dates > c.Filled
		columns[i] = c
	}
	return columns
}

// IsNames reports whether a column holds words.
func (c Column) IsNames() bool { return c.Filled > 0 && !c.Numeric && !c.Dated }

// IsDistinct reports whether few cells of a column repeat, if any.
func (c Column) IsDistinct() bool { return c.Filled > 0 && 5*len(c.Names) >= 4*c.Filled }

// Shared counts the names that two columns both have.
func (c Column) Shared(other Column) (n int) {
	for name := range c.Names {
		if other.Names[name] > 0 {
			n++
		}
	}
	return n
}
