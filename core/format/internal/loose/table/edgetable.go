package table

import (
	"cmp"
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/words"
)

// edgeLayout says which columns of a table hold what.
type edgeLayout struct {
	from, to  int
	value     int      // the column that may hold an edge's weight, or -1
	header    grid.Row // with a cell for each column, if there is one
	direction int      // the column in which Gephi says "Directed", or 0
	more      []int    // the columns of further neighbours
	weight    int      // the column of the first end's weight, or -1
	// pointed is set where the user chose the columns, byNames where their cells did, and numbered where the first only counts the rows.
	pointed, byNames, numbered bool
	// literal is set where every row is known to be an edge, and every name is as written.
	literal   bool
	bipartite bool
}

// typed is a table whose columns have their types, and are about to get their roles.
type typed struct {
	*build.Builder
	top
	columns []grid.Column
}

func typeColumns(b *build.Builder, t top) *typed {
	if _, widest := t.body.Widths(); len(t.header.Cells) == widest-1 && widest > 3 && t.body.IsNumbered() && t.body.Separator == scan.AnySpace && !t.body.AsStored {
		t.header.Cells = append([]string{""}, t.header.Cells...) // a console prints no heading above its row numbers
	}
	return &typed{Builder: b, top: t, columns: t.body.Columns()}
}

// column also gives the empty columns past the last.
func (t *typed) column(i int) grid.Column {
	if i < 0 || i >= len(t.columns) {
		return grid.Column{}
	}
	return t.columns[i]
}

// readEdgeTable finds the counts and the columns of an edge list, and reads it.
func readEdgeTable(b *build.Builder, g grid.Grid, found top, s Stated) {
	c := counts{vertices: -1}
	if !b.Projecting() && !IsPointed(b) {
		found.body, c = cutCounts(b, found.body)
	}
	t := typeColumns(b, found.accept(b, g, c.vertices >= 0))
	b.Table = t.body.Table(t.header)
	if len(t.body.Head) == 0 && c.vertices < 0 {
		b.Fail(g.Head[len(g.Head)-1].At, "Put one edge on each line below it.", "there is a header, but no edges")
	}
	b.Table.Vouched = c.vertices >= 0 || s.bipartite
	layout, isSurvey := t.layOut()
	if layout.bipartite = s.bipartite && !b.Projecting(); isSurvey {
		b.Also("adjlist")
		t.readSurvey(layout)
	} else {
		t.readEdgeRows(layout)
	}
	if b.Listed() == 0 && c.vertices < 0 && !b.Table.Vouched {
		b.FailNoGraph(g.Head[0].At)
	}
	build.TidyNames(b)
	b.Directed = cmp.Or(b.Directed, s.directed)
	applyCounts(b, c)
}

// layOut gives each column its role: as the user chose, or else by the evidence. Where that leaves a doubt, it asks.
func (t *typed) layOut() (layout edgeLayout, isSurvey bool) {
	notes := len(t.Notes)
	var doubt *input.Doubt
	layout, mentions, isSurvey := t.findSurvey()
	if isSurvey {
		doubt = t.doubtQuestions(layout, mentions)
	} else {
		layout, doubt = t.findEnds()
	}
	if layout.show(t.Table); IsPointed(t.Builder) {
		if layout.point(t.Builder, t.body); layout.pointed {
			t.Notes, doubt = t.Notes[:notes], nil // those of the guess
		}
		isSurvey = len(layout.more) > 0 || layout.weight >= 0 || t.listSeparators(layout.from, layout.to) != ""
	}
	var values []int
	if t.Thresholding() && len(t.Options.Columns) < 3 && (!layout.pointed || !t.Options.Preview) {
		values = layout.findValues(t.columns)
	}
	layout.show(t.Table)
	if doubt == nil && !layout.pointed {
		doubt = t.accountForColumns(layout, isSurvey)
	}
	if doubt != nil {
		t.Ask(*doubt)
	}
	if t.Table.Vouched = t.Table.Vouched || layout.pointed || isSurvey || t.Chose(input.AsStored) && clue.IsNodesHeader(t.header.Cells); values != nil {
		t.askValues(layout, values)
	}
	if !layout.pointed {
		layout.noteColumns(t.Builder, isSurvey)
	}
	return layout, isSurvey
}

// offer makes a candidate of two ends and any columns of more neighbours.
func (t *typed) offer(from int, others ...int) input.Candidate {
	var names, headings []string
	for _, i := range others {
		names, headings = append(names, t.Table.Name(i)), append(headings, t.Table.Heading(i))
	}
	id := input.ColumnsReading + t.Table.Name(from) + "," + names[0]
	if len(names) > 1 {
		id += "+" + strings.Join(names[1:], ",")
	}
	return input.Offer("Join "+t.Table.Heading(from)+" to "+words.Few(headings, 4), id)
}

// accountForColumns doubts a layout that leaves out a column which looks like those in use.
func (t *typed) accountForColumns(layout edgeLayout, isSurvey bool) *input.Doubt {
	used, table := append([]int{layout.to}, layout.more...), t.Table
	for i, c := range t.columns {
		if i >= len(table.Roles) || table.Roles[i] != build.Ignored && !t.runsOn(i) || c.Type == grid.Empty || t.Projecting() || t.Named == "edgelist" {
			continue
		}
		heading, known := layout.header.Cell(i), 0
		for name := range c.Names {
			if t.column(layout.from).Names[name] > 0 || slices.ContainsFunc(used, func(k int) bool { return t.column(k).Names[name] > 0 }) {
				known++
			}
		}
		d := input.Doubt{Kind: "unused-column", At: table.At, Accept: "Leave " + table.Heading(i) + " out"}
		inSeries := clue.Stem(heading) != "" && clue.Stem(heading) == clue.Stem(layout.header.Cell(layout.to))
		switch {
		case heading != "" && heading == layout.header.Cell(layout.from) && i > layout.to:
			d.Cause, d.Remedy = "there is a second column headed "+table.Heading(i), "If the edges go on there, move them below the others."
		case (!table.Vouched || isSurvey || inSeries) && (c.IsNames() || t.runsOn(i)) && known > 1 && 2*known >= len(c.Names) && !t.repeatsItsRow(i):
			d.Cause, d.Remedy = table.Heading(i)+" holds names of vertices too", "Say whether they are joined."
			for k := i; k < len(t.columns) && (k == i || t.header.Cells == nil && t.columns[k].Type == c.Type); k++ {
				used = append(used, k)
			}
			d.Others = []input.Candidate{t.offer(layout.from, used...)}
		default:
			continue
		}
		return &d
	}
	return nil
}

// repeatsItsRow reports whether a column, such as the winner of a match, only has names that stand elsewhere in the same row.
func (t *typed) repeatsItsRow(column int) bool {
	return scan.All(t.body.Head, func(w grid.Row) bool {
		cell := w.Cell(column)
		return cell == "" || slices.Contains(w.Cells[:column], cell) || slices.Contains(w.Cells[column+1:], cell)
	})
}

// askValues asks which of several columns a threshold is for.
func (t *typed) askValues(layout edgeLayout, columns []int) {
	var candidates []input.Candidate
	for _, i := range columns[:min(len(columns), input.MostCandidates)] {
		id := input.ColumnsReading + t.Table.Name(layout.from) + "," + t.Table.Name(layout.to) + "," + t.Table.Name(i)
		candidates = append(candidates, input.Offer("Go by "+t.Table.Heading(i), id))
	}
	t.Question(t.Table.At, "the threshold could be for "+t.Table.Heading(columns[0])+" or for "+t.Table.Heading(columns[1]), "Name the column of the values.", candidates...)
}

// runsOn reports whether only some of many rows of numbers reach a column, as where each row is a group and no edge.
func (t *typed) runsOn(column int) bool {
	return t.header.Cells == nil && !t.Thresholding() && t.columns[column].Type == grid.Wholes && len(t.columns[column].Names) >= manyRows/2 && !t.mayBeEnd(column) && !t.isWhen(column)
}
