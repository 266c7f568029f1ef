package table

import (
	"slices"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// labelColumn returns the column whose every cell heads a column of marks, or -1.
func (m *markGrid) labelColumn() int {
	_, width := m.rows.Widths()
	for i := range min(width, scan.MostTitles) {
		hasColumn := func(w grid.Row) bool {
			k := slices.Index(m.header.Cells, w.Cell(i))
			return w.Cell(i) != "" && k != i && slices.Contains(m.marks, k)
		}
		if len(m.rows.Head) > 1 && scan.All(m.rows.Head, hasColumn) && m.rows.Column(i).IsUnique() {
			return i
		}
	}
	return -1
}

// readIfAdjacency reads a grid with the same labels on both sides, where words, gaps or other columns keep it from being a plain matrix.
func (m *markGrid) readIfAdjacency() bool {
	label := m.labelColumn()
	if label < 0 || m.Chose(input.AsStored) {
		return false
	}
	isFull := m.body.Separator == scan.AnySpace || scan.All(m.body.Head, func(w grid.Row) bool { return len(w.Cells) == len(m.header.Cells) })
	if label == 0 && len(m.vocabulary) == 0 && (!m.body.Complete || isFull && m.rows.HasHead(m.header.Cell(1)) && len(m.header.Cells) <= len(m.rows.Head)+3) {
		return false
	}
	labels := map[string]bool{}
	m.body.Rows(func(w grid.Row) bool {
		labels[w.Cell(label)] = true
		return len(labels) <= len(m.marks)
	})
	_, weight := clue.WeightColumns(m.header.Cells)
	rowless := slices.IndexFunc(m.marks, func(i int) bool {
		heading := m.header.Cell(i)
		return !labels[heading] && heading != "" && m.isBinary(i) && m.rows.Column(i).Filled > 0 && scan.All(m.rows.Head, func(w grid.Row) bool { return m.isMark(w.Cell(i)) }) && !clue.IsAttributeHeading(heading)
	})
	if m.label = label; rowless >= 0 {
		m.show()
		m.Ask(input.Doubt{
			Kind: "unused-column", At: m.Table.At, Cause: "the column " + m.Table.Heading(m.marks[rowless]) + " has no row of its own",
			Remedy: "If the matrix is cut off, get the whole of it.", Accept: "Leave such columns out", Others: input.Projections("rows", "columns"),
		})
	}
	m.marks = slices.DeleteFunc(m.marks, func(i int) bool { return !labels[m.header.Cell(i)] })
	m.show()
	m.Table.Marked = false
	isYes, cells := m.chooseYes(), &build.MatrixCells{Builder: m.Builder}
	position := map[string]int{}
	for k, i := range m.marks {
		cells.VertexOf, position[m.header.Cell(i)] = append(cells.VertexOf, m.DeclareOnce(m.header.Cell(i), m.header.At)), k
	}
	names := -1
	if m.rows.Column(label).IsNumeric() {
		names = slices.IndexFunc(m.rows.Columns(), func(c grid.Column) bool { return c.IsNames() && c.IsUnique() })
	}
	m.eachRow(func(w grid.Row, name string) {
		row, found := position[name]
		if delete(position, name); !found {
			m.Fail(w.At, "Give each vertex one row and one column.", "the row of %s has no column of its own", scan.Quote(name))
		}
		m.Label(cells.VertexOf[row], w.Cell(names))
		for k, i := range m.marks {
			cell := w.Cell(i)
			if !scan.IsNumber(cell) {
				cell = map[bool]string{false: "0", true: "1"}[isYes(cell, w.At)]
			}
			cells.Add(row, k, cell, w.At)
		}
		if weight >= 0 && !slices.Contains(m.marks, weight) {
			m.Weigh(cells.VertexOf[row], w.Cell(weight), w.At, "the column "+m.Table.Heading(weight))
		}
	})
	cells.Finish()
	m.Table.Roles = nil
	return true
}
