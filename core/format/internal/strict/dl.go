package strict

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/format/internal/tabular"
	"cliquelab/core/internal/lean"
	"cliquelab/core/words"
)

// dl reads the data of a UCINET file. Ties are kept by position until all the labels are known.
type dl struct {
	*build.Builder
	dlHeader
	words dlWords
	// position finds a label of either side, in lower case, as UCINET does.
	position [2]map[string]int32
	// wanted is the matrix to read, and matrix the one at hand.
	wanted, matrix int
	// byLabel is set once a list has named a vertex by a label.
	byLabel bool
}

// secondMode is added to the position of a column of two-mode data, until the number of rows is known.
const secondMode = 1 << 24

// ReadDL reads one matrix of a file in UCINET's data language, in any of its layouts.
func ReadDL(b *build.Builder) {
	if lean.Build {
		panic(input.LeftOut("UCINET DL"))
	}
	d := dl{Builder: b, words: dlWords{in: b.Input, lines: fromLine(b, IsDL)}}
	d.dlHeader = readDLHeader(b, &d.words)
	d.chooseMatrix()
	for side := range d.labels {
		d.position[side] = map[string]int32{}
		for i, label := range slices.Backward(d.labels[side]) {
			d.position[side][strings.ToLower(label)] = int32(i)
		}
	}
	switch d.layout {
	case "fullmatrix", "upperhalf", "lowerhalf":
		for ; d.matrix <= d.wanted; d.matrix++ {
			d.readMatrix()
		}
		if _, more := d.words.next(false); more && d.matrices == 1 && d.words.lines.Line != "!" {
			b.Fail(d.words.lines.At, "Correct N, or say that the labels are embedded.", "the DL data goes on after its %s", words.Plural(d.size[0], "row"))
		}
	case "blockmatrix":
		d.readBlocks()
	default:
		d.readLists()
	}
	b.BothEnds = !d.twoMode
	d.nameVertices()
}

func (d *dl) chooseMatrix() {
	if d.matrices == 1 {
		return
	}
	names := d.matrixLabels
	for i := len(names); i < min(d.matrices, scan.SampleLines); i++ {
		names = append(names, strconv.Itoa(i+1))
	}
	d.wanted = d.ChoosePart(names[:min(len(names), d.matrices)], d.at, "matrix")
}

// side returns which list of labels serves the rows (0) or the columns (1).
func (d *dl) side(of int) int {
	if d.twoMode {
		return of
	}
	return 0
}

// find returns the position that a word stands for: a label, or a number from 1.
func (d *dl) find(word string, of int) int32 {
	side, at := d.side(of), d.words.lines.At
	n, isNumber := scan.Natural(word)
	if i, known := d.position[side][strings.ToLower(word)]; known && (d.embedded[of] || !isNumber) {
		return i
	}
	if isNumber && !d.embedded[of] && !d.byLabel {
		if n < 1 || n > cmp.Or(d.size[side], d.Options.MaxVertices) {
			d.Fail(at, "Number the vertices from 1 to N, or say that the labels are embedded.", "vertex %s is outside the %s declared", scan.Quote(word), words.Plural(d.size[side], "vertex"))
		}
		return int32(n - 1)
	}
	i := len(d.labels[side])
	if i == d.Options.MaxVertices {
		d.FailLimit(at, "vertices")
	}
	if i == d.size[side] && i > 0 {
		d.Object("Add the missing vertices", at, "Correct the name or the count.", "%s is past the %s declared", scan.Quote(word), words.Plural(i, "vertex"))
	}
	d.byLabel = d.byLabel || !d.embedded[of] && d.Listed() == 0
	d.labels[side], d.position[side][strings.ToLower(word)] = append(d.labels[side], word), int32(i)
	return int32(i)
}

// tie takes a value of the matrix at hand. The diagonal is no tie, and neither is 0 or a missing value.
func (d *dl) tie(row, column int32, value string) {
	at := d.words.lines.At
	if d.Tick(); d.matrix != d.wanted || value == "0" && !d.Thresholding() {
		return
	}
	entry := tabular.Entry(d.Input, value, at)
	const missing = 1e37 // and above
	if entry >= missing || entry == 0 && (!d.Thresholding() || !scan.IsNumber(value)) {
		return
	}
	if d.twoMode {
		column += secondMode
	} else if row == column && d.Thresholding() {
		return
	}
	if d.ValuedEdge(row, column, value, at); entry != 1 && row != column {
		d.EdgeWeights.Add(at)
	}
}

func (d *dl) word() string {
	word, ok := d.words.next(false)
	if word == "!" {
		word, ok = d.words.next(false)
	}
	if !ok {
		d.Fail(len(d.Text), "Get the whole file, or correct its header.", "the input looks cut off: it has too few values for %s", words.Plural(d.size[0], "row"))
	}
	return word
}

// readMatrix reads a full matrix or a half. Its values may be wrapped at any place.
func (d *dl) readMatrix() {
	rows, columns := d.size[0], d.size[1]
	if rows*(columns-1)/2 > len(d.Text) {
		d.Fail(len(d.Text), "Get the whole file, or correct its header.", "the input looks cut off: it has too few values for %s", words.Plural(rows, "row"))
	}
	order := build.Span(0, columns)
	if d.embedded[1] {
		d.readColumnLabels(order)
	}
	gap := 0
	if d.noDiagonal {
		gap = 1
	}
	for i := range rows {
		first, end := 0, columns
		switch d.layout {
		case "upperhalf":
			first = i + gap
		case "lowerhalf":
			end = i + 1 - gap
		}
		row := int32(i)
		if d.embedded[0] && (first < end || d.labelFollows(i)) {
			row = d.find(d.word(), 0)
		}
		d.spreadBits(end - first)
		for k := first; k < end; k++ {
			if k != i || !d.noDiagonal || d.twoMode {
				d.tie(row, order[k], d.word())
			}
		}
	}
}

// spreadBits makes a word of each digit, where a row of so many values is written as 0110.
func (d *dl) spreadBits(values int) {
	w := &d.words
	if values < 2 || len(w.left) == 0 && !w.nextLine(false) {
		return
	}
	if len(w.left) == 1 && len(w.left[0]) == values && strings.Trim(w.left[0], "01") == "" {
		w.left = strings.Split(w.left[0], "")
	}
}

// readColumnLabels reads the labels above a matrix. A square one is two-mode if its rows have other labels.
func (d *dl) readColumnLabels(order []int32) {
	labels := make([]string, len(order))
	for k := range labels {
		labels[k] = d.word()
	}
	if ahead := d.words; d.embedded[0] && d.matrix == 0 && d.labels[0] == nil {
		first, _ := ahead.next(false)
		d.twoMode = d.twoMode || !slices.ContainsFunc(labels, func(label string) bool { return strings.EqualFold(label, first) })
	}
	for k, label := range labels {
		order[k] = d.find(label, 1)
	}
}

// labelFollows reports whether a row of a half that has no values still has its label.
func (d *dl) labelFollows(row int) bool {
	ahead := d.words
	word, ok := ahead.next(false)
	if i, known := d.position[0][strings.ToLower(word)]; known {
		return int(i) == row
	}
	return ok && len(ahead.left) == 0 && word != "!"
}

// nextRow returns the words of the next line. A line with "!" ends a matrix.
func (d *dl) nextRow() (row []string, ok bool) {
	for len(d.words.left) > 0 || d.words.nextLine(false) {
		if row, d.words.left = d.words.left, nil; row[0] != "!" {
			return row, true
		}
		d.matrix++
	}
	return nil, false
}

func (d *dl) readLists() {
	count, matrix := int32(0), 0
	for row, ok := d.nextRow(); ok; row, ok = d.nextRow() {
		if matrix != d.matrix {
			count, matrix = 0, d.matrix
		}
		switch d.layout {
		case "edgelist1", "edgelist2":
			d.readEdge(row)
		case "partition":
			d.joinClass(row)
		case "nodelist1b": // a row for each vertex in order, which starts with its number of neighbours
			if n, ok := scan.Natural(row[0]); !ok || n != len(row)-1 || int(count) >= d.size[0] {
				d.Fail(d.words.lines.At, "Give a row for each vertex, which starts with its number of neighbours.", "the row does not fit the layout nodelist1b")
			}
			d.tieAll(count, row[1:])
			count++
		default:
			d.tieAll(d.find(row[0], 0), row[1:])
		}
	}
}

func (d *dl) readEdge(row []string) {
	from := d.find(row[0], 0)
	switch values := row[min(2, len(row)):]; {
	case len(row) == 1:
	case len(values) == d.matrices && d.matrices > 1: // a value for each matrix
		d.matrix = d.wanted
		d.tie(from, d.find(row[1], 1), values[d.wanted])
	case len(values) > 1:
		d.Fail(d.words.lines.At, "Put quotes around a label that holds a space.", "the line has %s, where an edge has two ends and perhaps a value", words.Plural(len(row), "field"))
	default:
		d.tie(from, d.find(row[1], 1), append(values, "1")[0])
	}
}

func (d *dl) tieAll(from int32, names []string) {
	for _, name := range names {
		if name != "0" || d.embedded[1] { // which fills a short row up
			d.tie(from, d.find(name, 1), "1")
		}
	}
}

// joinClass joins all the vertices of a row.
func (d *dl) joinClass(row []string) {
	d.LimitEdges(len(row)*(len(row)-1)/2, d.Options.MaxEdges, d.words.lines.At)
	for i, name := range row {
		d.tieAll(d.find(name, 0), row[i+1:])
	}
}

// nameVertices gives the positions their labels, or their numbers. Columns of two-mode data come after the rows.
func (d *dl) nameVertices() {
	var counts [2]int
	for side := range counts {
		counts[side] = max(d.size[side], len(d.labels[side]))
	}
	for _, edge := range d.Edges {
		for _, v := range edge {
			counts[v/secondMode] = max(counts[v/secondMode], int(v%secondMode)+1)
		}
	}
	if !d.twoMode {
		counts[1] = 0
	}
	unnamed := 0
	for side, n := range counts {
		for i := range n {
			name := strconv.Itoa(i + 1)
			if i < len(d.labels[side]) && d.labels[side][i] != "" {
				name = d.labels[side][i]
			} else if d.labels[side] != nil {
				unnamed++
			}
			if d.HasVertex(name) && side == 1 {
				d.Label(int32(d.Vertices.Count), name) // for a projection on the columns
				name = "column " + name
			}
			if d.HasVertex(name) {
				name += " (" + strconv.Itoa(i+1) + ")"
			}
			d.DeclareOnce(name, d.at)
		}
	}
	if !d.Projecting() {
		d.Vertices.Labels = nil
	}
	if unnamed > 0 {
		d.Note("vertex-count", d.at, "The header declares %s that the data does not name. They are isolated, and go by their numbers.", words.Plural(unnamed, "vertex"))
	}
	if d.twoMode {
		for i := range d.Edges {
			d.Edges[i][1] += int32(counts[0]) - secondMode
		}
		d.Modes = [2][]int32{build.Span(0, counts[0]), build.Span(counts[0], counts[1])}
		d.NoteTwoMode(d.at)
	}
}
