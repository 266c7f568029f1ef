package build

import (
	"strconv"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/format/internal/tabular"
)

// MatrixCells collects the nonzero entries of a matrix, to check that it is symmetric or triangular.
type MatrixCells struct {
	*Builder
	rows         [][]matrixCell // each in order of column
	exact        [][]float64    // the same in full precision, under a threshold
	zeros        int
	RowAt        []int32
	VertexOf     []int32 // by row, or nil where the vertices are numbered
	above, below int
	Transposed   bool
	diagonal     input.Tally // entries other than 0 and 1
	unknown      input.Tally
}

type matrixCell struct {
	column int32
	value  float32
}

func (m *MatrixCells) vertexAt(index int) int32 {
	if m.VertexOf == nil {
		return int32(index)
	}
	return m.VertexOf[index]
}

// Add takes one cell. The cells of a row must come in order.
func (m *MatrixCells) Add(row, column int, cell string, at int) {
	if row >= len(m.rows) {
		m.rows, m.RowAt = reach(m.rows, row), reach(m.RowAt, row)
		m.RowAt[row] = int32(at)
	}
	if row == column && m.Chose(input.DiagonalWeights) {
		m.Weigh(m.vertexAt(row), cell, at, "the diagonal of the matrix")
		return
	}
	if m.Thresholding() && m.addValue(row, column, cell, at) || cell == "0" {
		return
	}
	switch value := tabular.Entry(m.Input, cell, at); {
	case value == 0:
		if row != column && cell != "" && (scan.IsMissing(cell) || scan.Among(cell, "inf infinity ∞")) {
			m.unknown.Add(at)
		}
	case row == column:
		if !scan.Among(cell, "x ×") {
			m.Loops.Add(at)
		}
		if value != 1 {
			m.diagonal.Add(at)
		}
	default:
		if row < column {
			m.above++
		} else {
			m.below++
		}
		if max(m.above, m.below) > m.Options.MaxEdges {
			m.FailLimit(at, "edges")
		}
		m.rows[row] = append(m.rows[row], matrixCell{int32(column), value})
	}
}

// addValue keeps a cell's exact value, and reports whether that is all there is to do.
// The diagonal is no pair, and 0 is a value like any other.
func (m *MatrixCells) addValue(row, column int, cell string, at int) (done bool) {
	value, ok := scan.Float(cell)
	if !ok {
		value = float64(tabular.Entry(m.Input, cell, at))
	}
	isKeptZero := ok && value == 0 && *m.Options.Threshold <= 0
	if row == column || value == 0 && !isKeptZero {
		return row == column
	}
	m.exact = reach(m.exact, row)
	if m.exact[row] = append(m.exact[row], value); isKeptZero {
		if m.zeros++; m.zeros > m.MostListed() {
			m.FailLimit(at, "edges")
		}
		m.rows[row] = append(m.rows[row], matrixCell{int32(column), 0})
	}
	return isKeptZero
}

// addPassing is Finish for one cell under a threshold.
func (m *MatrixCells) addPassing(row, index int, mirror float32, triangular bool) {
	cell := m.rows[row][index]
	isAbove := row < int(cell.column)
	inUse := isAbove || mirror != cell.value
	if triangular {
		inUse = isAbove == (m.above > 0)
	}
	switch {
	case !inUse:
	case m.Passes(m.exact[row][index]):
		m.values.passed++
		m.Edge(m.vertexAt(row), m.vertexAt(int(cell.column)), int(m.RowAt[row]))
	default:
		m.values.cut++
	}
}

// mirror returns the entry across the diagonal. The rows must ask in order, so that passed, by row, only ever moves on.
func (m *MatrixCells) mirror(row, column int32, passed []int) float32 {
	if int(column) >= len(m.rows) {
		return 0
	}
	for cells := m.rows[column]; passed[column] < len(cells) && cells[passed[column]].column <= row; passed[column]++ {
		if cell := cells[passed[column]]; cell.column == row {
			return cell.value
		}
	}
	return 0
}

// Finish turns the entries into edges.
func (m *MatrixCells) Finish() {
	triangular, passed := m.above == 0 || m.below == 0, make([]int, len(m.rows))
	var oneWay input.Tally
	m.values.matrix = true
	m.ExpectEdges(max(m.above, m.below))
	for row, cells := range m.rows {
		at := int(m.RowAt[row])
		for index, cell := range cells {
			m.Tick()
			mirror := m.mirror(int32(row), cell.column, passed)
			if !triangular && mirror != cell.value {
				if !m.Chose(input.EitherWay) {
					m.failAsymmetric(row, cell, mirror)
				}
				oneWay.Add(at)
			}
			if m.Thresholding() {
				m.addPassing(row, index, mirror, triangular)
			} else if mirror == 0 || row < int(cell.column) {
				m.Edge(m.vertexAt(row), m.vertexAt(int(cell.column)), at)
				if cell.value != 1 {
					m.EdgeWeights.Add(at)
				}
			}
		}
	}
	if oneWay.Count > 0 {
		m.Note("direction", oneWay.At, "The matrix is not symmetric. Took an entry in either direction for an edge.")
	}
	if triangular && m.above+m.below > 0 && !m.Transposed {
		m.Note("triangular", input.Nowhere, "Only one triangle of the matrix is filled in, so it was mirrored.")
	}
	m.NoteTally(nil, "missing-entries", m.unknown, "missing or infinite entry", "Took %s to mean no edge.")
	if m.diagonal.Count > 0 {
		m.NoteOr(input.DiagonalWeights.Offer("Read the diagonal as weights"), "diagonal", m.diagonal.At, "Took the numbers on the diagonal for self-loops, not for vertex weights.")
	}
}

func (m *MatrixCells) failAsymmetric(row int, cell matrixCell, mirror float32) {
	at, i, j := int(m.RowAt[row]), row+1, int(cell.column)+1
	names := ""
	if first := m.Vertices.Name(m.vertexAt(row)); !scan.IsInteger(first) {
		names = " (" + scan.Quote(first) + " and " + scan.Quote(m.Vertices.Name(m.vertexAt(j-1))) + ")"
	}
	if m.Transposed {
		i, j = j, i
	}
	show := func(value float32) string { return strconv.FormatFloat(float64(value), 'g', -1, 32) }
	m.FailOr(input.EitherWay.Offer("Join a pair if either entry does"), at, "Correct one of them, or fill in one triangle only.",
		"the matrix is not symmetric: row %d column %d is %s, but row %d column %d is %s%s", i, j, show(cell.value), j, i, show(mirror), names)
}
