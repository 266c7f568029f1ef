package table

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/format/internal/tabular"
	"cliquelab/core/words"
)

// show records the grid for a preview. One that is too wide to point at has no roles.
func (m *markGrid) show() {
	const widest = 40
	m.Table = m.body.Table(m.header)
	if m.Table.Marked, m.Table.Vouched = true, true; m.label >= 0 && len(m.marks) > 0 && slices.Max(m.marks) < widest {
		(&edgeLayout{from: m.label, to: m.marks[0], more: m.marks[1:], value: -1, weight: -1, header: m.header}).show(m.Table)
	}
}

// askSide asks which side of a grid is the graph.
func (m *markGrid) askSide() {
	m.setAttributesAside()
	m.show()
	cause := "the table has " + words.Plural(m.body.Length(math.MaxInt32), "row") + " and " + words.Plural(len(m.marks), "column") + " of other things, so it is no square adjacency matrix"
	m.Question(m.Table.At, cause, "If it says who belongs to what, project it on its rows or its columns. If it lists edges, choose their columns.", input.Projections("rows", "columns")...)
}

// eachRow visits the rows of the body with their names, and accounts for all the other rows and columns.
func (m *markGrid) eachRow(visit func(w grid.Row, name string)) {
	m.Settle("matrix")
	grid.Skip(m.Input, m.titles)
	var ignored []string
	for i, heading := range m.header.Cells {
		if heading != "" && i != m.label && !slices.Contains(m.marks, i) {
			ignored = append(ignored, heading)
		}
	}
	if ignored != nil && m.Options.Columns == nil {
		m.Note("columns", m.header.At, "Ignored %s: %s.", words.Plural(len(ignored), "column"), scan.QuoteFew(ignored))
	}
	_, width := m.rows.Widths()
	width, rows := max(width, len(m.header.Cells)), 0
	for w := range m.body.Rows {
		switch name := w.Cell(m.label); {
		case m.isFooter(w) || scan.IsTotal(name) || slices.Equal(w.Cells, m.header.Cells):
			m.Skip(w.At)
		case len(w.Cells) > width || len(w.Cells) < width && m.body.Separator == scan.AnySpace:
			m.Fail(w.At, "Give every row one entry for each column.", "the row has %s, where %d are expected", words.Plural(len(w.Cells), "cell"), width)
		case m.label < 0:
			rows++
			visit(w, strconv.Itoa(rows))
		default:
			visit(w, name)
		}
	}
}

// read ties each row to the columns in which it has a yes.
func (m *markGrid) read() {
	doubt := m.setAttributesAside()
	if m.show(); doubt != nil {
		m.Ask(*doubt)
	}
	isYes := m.chooseYes()
	for k, i := range m.marks {
		m.Modes[1] = append(m.Modes[1], m.Vertex(cmp.Or(m.header.Cell(i), strconv.Itoa(k+1)), m.Table.At))
	}
	if len(slices.Compact(slices.Sorted(slices.Values(m.Modes[1])))) < len(m.Modes[1]) {
		m.Fail(m.header.At, "Give each column a heading of its own.", "two columns have the same heading")
	}
	hasRow, asked := map[int32]bool{}, false
	m.eachRow(func(w grid.Row, name string) {
		v := m.Vertex(name, w.At)
		if hasRow[v] && !asked {
			asked = true
			m.Ask(input.Doubt{Kind: "repeated-rows", At: w.At, Cause: "there is a second row for " + scan.Quote(name), Remedy: "If they are two, give each a name of its own.", Accept: "Read them as one"})
		}
		m.Modes[0], hasRow[v] = append(m.Modes[0], v), true
		for k, i := range m.marks {
			if cell := w.Cell(i); isYes(cell, w.At) {
				if m.Edge(v, m.Modes[1][k], w.At); scan.IsNumber(cell) && !scan.IsBinary(cell) {
					m.EdgeWeights.Add(w.At)
				}
			}
		}
	})
}

// setAttributesAside drops the columns of numbers that describe a row, such as an age or a total.
// It doubts one that is unlike the rest for no clear reason.
func (m *markGrid) setAttributesAside() (doubt *input.Doubt) {
	if m.Options.Columns != nil {
		return nil
	}
	binary, gapped, all := m.count(m.isBinary), m.count(m.hasGaps), slices.Clone(m.marks)
	odd := -1
	m.marks = slices.DeleteFunc(m.marks, func(i int) bool {
		heading := m.header.Cell(i)
		switch {
		case scan.IsTotal(heading), i == 0 && heading == "" && m.label > 0: // or row numbers
			return true
		case m.Chose(input.AsStored) || m.header.Cells == nil || isInSeries(m.header, i) || scan.IsNumber(heading):
		case m.isBinary(i):
			return scan.Among(heading, "gender sex male female")
		case binary > 1 && 2*binary >= len(all) && (!m.hasGaps(i) || m.isSum(i, all)) || clue.IsAttributeHeading(heading) && !m.hasGaps(i) || len(m.vocabulary) > 0:
			return true
		case binary > 1 && binary == len(all)-1 || !m.hasGaps(i) && gapped == len(all)-1:
			odd = i
		}
		return false
	})
	if len(m.marks) == 0 {
		m.marks = all
	}
	if odd < 0 || m.label < 0 || len(m.marks) < 2 {
		return nil
	}
	m.show()
	without := (&typed{Builder: m.Builder}).offer(m.label, slices.DeleteFunc(slices.Clone(m.marks), func(i int) bool { return i == odd })...)
	without.Label = "Leave " + m.Table.Heading(odd) + " out"
	return &input.Doubt{
		Kind: "odd-column", At: m.Table.At, Cause: "the numbers in " + m.Table.Heading(odd) + " are unlike those in the other columns, so they may only describe the rows",
		Remedy: "Say whether it counts.", Accept: "Count it like the others", Others: []input.Candidate{without},
	}
}

// isSum reports whether a column counts the ones of the binary columns.
func (m *markGrid) isSum(column int, all []int) bool {
	return scan.All(m.rows.Head, func(w grid.Row) bool {
		sum := float32(0)
		for _, i := range all {
			if m.isBinary(i) {
				sum += scan.EntryOf(w.Cell(i))
			}
		}
		return sum == scan.EntryOf(w.Cell(column))
	})
}

// chooseYes settles which marks mean yes: those that the user chose, or else those that usually do.
// It asks unless there is just one way to say yes, and every other mark is a way to say no.
func (m *markGrid) chooseYes() func(cell string, at int) bool {
	if chosen := m.ChosenValues(input.MarkReading); chosen != nil {
		m.Note("marks", m.Table.At, "Took %s to mean yes, and anything else no.", scan.QuoteFew(chosen))
		return func(cell string, _ int) bool {
			return slices.ContainsFunc(chosen, func(mark string) bool { return strings.EqualFold(mark, cell) })
		}
	}
	var marks [3][]string // by their usual meaning
	hasBlanks := false
	for w := range m.body.Rows {
		for _, i := range m.marks {
			cell := w.Cell(i)
			if hasBlanks = hasBlanks || cell == ""; cell == "" || scan.IsNumber(cell) || m.isFooter(w) || cell == m.header.Cell(i) {
				continue
			}
			same := &marks[meaningOf(cell)]
			if len(*same) < input.MostCandidates && !slices.ContainsFunc(*same, func(mark string) bool { return strings.EqualFold(mark, cell) }) {
				*same = append(*same, cell)
			}
		}
	}
	yes, no, unclear := marks[clue.Yes], marks[clue.No], marks[clue.Unclear]
	hasOnes := slices.ContainsFunc(m.rows.Head, func(w grid.Row) bool {
		return slices.ContainsFunc(m.marks, func(i int) bool { return scan.IsNumber(w.Cell(i)) && scan.EntryOf(w.Cell(i)) != 0 })
	})
	isCross := func(mark string) bool { return scan.Among(mark, "x ×") }
	switch isAlone := len(unclear) == 1 && yes == nil && no == nil && hasBlanks && !hasOnes; {
	case m.Chose(input.AsStored):
	case isAlone:
		m.Note("marks", m.Table.At, "Took %s to mean yes, and an empty cell no.", scan.Quote(unclear[0]))
		return func(cell string, _ int) bool { return cell != "" }
	case len(unclear) == 1 && len(yes)+len(no) == 1 && !hasBlanks && !hasOnes && isPlainMark(slices.Concat(yes, no)[0]): // of two marks, the other means the opposite
		mark := append(yes, unclear[0])[0]
		m.Note("marks", m.Table.At, "Took %s to mean yes, and anything else no.", scan.Quote(mark))
		return func(cell string, _ int) bool { return strings.EqualFold(cell, mark) }
	case unclear != nil, yes == nil && no != nil && !hasOnes && hasBlanks, !hasBlanks && no == nil && len(yes) > 1,
		slices.ContainsFunc(yes, isCross) && !scan.All(yes, isCross) && no == nil:
		if hasOnes {
			yes = append(yes, "1")
		}
		m.askYes(yes, slices.Concat(unclear, no), unclear, hasBlanks)
	}
	return func(cell string, at int) bool {
		if scan.IsEntry(cell) || m.Chose(input.AsStored) {
			return tabular.Entry(m.Input, cell, at) != 0
		}
		return clue.MeaningOf(cell) == clue.Yes
	}
}

func meaningOf(cell string) clue.Meaning {
	if scan.EntryOf(cell) == 0 {
		return clue.No
	} else if scan.IsEntry(cell) {
		return clue.Yes
	}
	return clue.MeaningOf(cell)
}

// askYes offers each mark alone, each unclear one beside those that usually mean yes, and the empty cell.
func (m *markGrid) askYes(yes, others, unclear []string, hasBlanks bool) {
	d := input.Doubt{Kind: "marks", At: m.Table.At, Cause: "it is unclear which of the marks " + scan.QuoteFew(slices.Concat(yes, others)) + " means yes", Remedy: "Choose the mark."}
	if len(yes)+len(others) == 1 {
		d.Cause = "it is unclear whether " + scan.Quote(others[0]) + " or an empty cell means yes"
	}
	offer := func(marks ...string) {
		ids := make([]string, len(marks))
		for i, mark := range marks {
			ids[i] = input.MarkReading + mark
		}
		d.Others = append(d.Others, input.Offer("Yes is "+scan.QuoteFew(marks), ids...))
	}
	for _, mark := range slices.Concat(yes, others) {
		if offer(mark); yes != nil && slices.Contains(unclear, mark) {
			offer(append(slices.Clone(yes), mark)...)
		}
	}
	if all := slices.Concat(yes, unclear); len(all) > 1 && (len(yes) == 0 || len(unclear) != 1) && (hasBlanks || len(others) > len(unclear)) {
		offer(all...)
	}
	if hasBlanks && yes == nil {
		d.Others = append(d.Others, input.Offer("Yes is an empty cell", input.MarkReading))
	}
	m.Ask(d)
}

// isPlainMark reports whether a mark leaves no doubt. A cross means no in Japan, and A may be a grade.
func isPlainMark(mark string) bool {
	return utf8.RuneCountInString(mark) > 1 && !scan.IsMissing(mark) || scan.Among(mark, "y n")
}
