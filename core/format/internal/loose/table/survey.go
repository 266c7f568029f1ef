package table

import (
	"slices"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// findSurvey finds a column of people with several columns of those whom they name, or with a list in one cell.
// Of the columns that could be the people it takes the one whose names come up most often, and says how often that is.
func (t *typed) findSurvey() (layout edgeLayout, mentions int, found bool) {
	if t.header.Cells == nil && t.body.Separator == scan.AnySpace || t.Named == "edgelist" {
		return layout, 0, false
	}
	// "Choice 1" is no person where another column, such as "Student", has the same names.
	hasOwnColumn, isStored := false, t.Chose(input.AsStored)
	for i, c := range t.columns {
		hasOwnColumn = hasOwnColumn || !isInSeries(t.header, i) && c.IsDistinct() && clue.IsThingHeading(t.header.Cell(i))
	}
	from, to, hasEnds := clue.EndColumns(t.header.Cells)
	for ego, own := range t.columns {
		isCandidate := own.IsNames() || own.IsNumeric() && (ego == 0 && t.header.Cells == nil || clue.IsThingHeading(t.header.Cell(ego)) || own.IsUnique() && !isStored)
		if hasEnds && ego != from || !hasEnds && (!isCandidate || isInSeries(t.header, ego) && hasOwnColumn) || found && (isStored || 2*own.Filled < len(t.body.Head)) {
			continue
		}
		var named []int
		hasList, known := false, 0
		for i := range t.columns {
			separators := ""
			if t.Tick(); i != ego && (!hasEnds || i == to) {
				separators = t.listSeparators(ego, i)
			}
			mayName := i > ego || i < ego && (clue.IsNeighbourHeading(t.header.Cell(i)) || isInSeries(t.header, i) && own.IsUnique() && !isStored)
			if separators != "" || !hasEnds && mayName && t.header.Cells != nil && t.namesNeighbours(ego, i) {
				named, hasList, known = append(named, i), hasList || separators != "", known+t.mentions(ego, i, separators)
			}
		}
		named = t.withWholeSeries(ego, named)
		if (hasList || len(named) > 1 && (!own.IsNumeric() || t.isSurveyByNumbers(ego, named))) && (!found || known > mentions && own.IsDistinct()) {
			layout, mentions, found = edgeLayout{from: ego, to: named[0], more: named[1:], value: -1, weight: -1, header: t.header}, known, true
			if _, weight := clue.WeightColumns(t.header.Cells); t.column(weight).IsNumeric() && own.IsDistinct() && !hasEnds && weight != ego && !slices.Contains(named, weight) {
				layout.weight = weight
			}
		}
	}
	return layout, mentions, found
}

// mentions counts how often one column gives a name of another.
func (t *typed) mentions(ego, column int, separators string) (n int) {
	own := t.column(ego)
	for cell, times := range t.column(column).Names {
		for _, name := range t.splitList(nil, cell, separators, own) {
			n += times * min(1, own.Names[name])
		}
	}
	return n
}

// isInSeries reports whether a heading is one of several such as "Choice 1" and "Choice 2".
func isInSeries(header grid.Row, column int) bool {
	heading := header.Cell(column)
	stem := clue.Stem(heading)
	return stem != "" && slices.ContainsFunc(header.Cells, func(cell string) bool { return cell != heading && clue.Stem(cell) == stem })
}

// namesNeighbours reports whether a column is one of several that name the neighbours of another.
func (t *typed) namesNeighbours(ego, column int) bool {
	own, other, heading := t.columns[ego], t.columns[column], t.header.Cell(column)
	inSeries := isInSeries(t.header, column) && clue.Stem(heading) != clue.Stem(t.header.Cell(ego))
	switch {
	case other.Type == grid.Dates || other.Filled > 0 && own.IsNumeric() != other.IsNumeric() && !t.Projecting():
		return false
	case t.Projecting():
		return inSeries && own.IsDistinct() && (own.IsNames() || clue.IsThingHeading(t.header.Cell(ego)))
	case clue.IsNeighbourHeading(heading) && (inSeries || own.IsDistinct()) && (own.IsNames() || inSeries):
		// Headings alone do not make "friend_1, friend_2, strength" a survey of strengths.
		return own.Shared(other) > 0 || inSeries && (t.Chose(input.AsStored) || own.IsDistinct() && !t.isApart(ego, column) || ego < column)
	case own.IsNumeric():
		// Numbers meet by chance, so most must be ids, and nobody's own.
		isBits := other.IsBits() && (other.Names["0"] > 0 || other.Filled > 2)
		return own.IsUnique() && !isBits && (other.Filled > 0 && t.header.Cell(ego) != "" || inSeries) && 2*own.Shared(other) >= len(other.Names) && 4*len(other.Names) >= other.Filled && t.weigh(ego, column).loops == 0 && !clue.IsValueHeading(heading) &&
			!clue.IsAttributeHeading(heading) && !t.Chose(input.AsStored)
	case !own.IsDistinct() && (!inSeries || 4*len(own.Names) < own.Filled && !t.Chose(input.AsStored)):
		return false
	case inSeries:
		return !t.isApart(ego, column) || column > ego && slices.ContainsFunc(t.columns[ego+1:], func(c grid.Column) bool { return own.Shared(c) > 0 })
	}
	if t.Chose(input.AsStored) {
		return 3*own.Shared(other) >= len(other.Names) && !t.repeatsEarlierCell(column)
	}
	return 3*own.Shared(other) >= len(other.Names) && !t.repeatsItsRow(column)
}

// isSurveyByNumbers tells numbered people with their choices from numbered rows of edges:
// by the headings, or by rows that stop short, or by a series of more than two.
func (t *typed) isSurveyByNumbers(ego int, named []int) bool {
	last := named[len(named)-1]
	isPadded := t.columns[last].Filled < t.columns[ego].Filled
	isHeaded := clue.IsNeighbourHeading(t.header.Cell(last)) && isInSeries(t.header, last)
	return t.Projecting() || isHeaded || isPadded || len(named) > 2 && isInSeries(t.header, last)
}

// findPadding returns what fills the places that a survey's people left empty. That is a word for nobody, unless it has a row
// of its own or is a code like the rest, and anything without a row that several people give twice.
func (t *typed) findPadding(ego int, named []int) (isPadding func(string) bool) {
	hasRow, doubled := map[string]bool{}, map[string]int{}
	for _, w := range t.body.Head {
		hasRow[w.Cell(ego)] = true
		if last := w.Cell(named[len(named)-1]); len(named) > 1 && last == w.Cell(named[len(named)-2]) {
			doubled[last]++
		}
	}
	areCodes := t.column(ego).IsNames() && scan.All(t.body.Head, func(w grid.Row) bool { return len(w.Cell(ego)) == len("NA") }) && !t.column(ego).IsUnlike("NA")
	isStored := t.Chose(input.AsStored)
	return func(name string) bool {
		isNobody := t.IsNoName(name) || scan.Among(name, "- – none nobody and") || name == "." && !isStored
		if isStored || name == "" {
			return isNobody
		}
		return (isNobody || doubled[name] > 1 && !scan.StartsWithLetter(name)) && !hasRow[name] && (!areCodes || name != "NA" || doubled[name] > 0)
	}
}

// readSurvey reads rows of a vertex, perhaps its weight, and its neighbours.
func (t *typed) readSurvey(layout edgeLayout) {
	b, named := t.Builder, append([]int{layout.to}, layout.more...)
	separators, isPadding := make([]string, len(named)), t.findPadding(layout.from, named)
	for i, column := range named {
		if separators[i] = t.listSeparators(layout.from, column); separators[i] != "" {
			b.Table.Lists = true
			b.NoteOr(input.CellsAsNames.Offer("Read each cell as one name"), "lists", b.Table.At, "Read each cell of %s as a list of names.", b.Table.Heading(column))
		}
	}
	b.BothEnds = len(named) > 1 || separators[0] != ""
	var names []string
	for w := range t.body.Rows {
		ego := w.Cell(layout.from)
		switch {
		case slices.Equal(w.Cells, t.header.Cells), !b.HasVertex(ego) && (scan.IsTotal(w.Cells[0]) || len(w.Cells) == 1 && (ego == "" || clue.IsSentence(ego))):
			b.Skip(w.At)
			continue
		case ego == "":
			b.Fail(w.At, "Fill it in on every row.", "the row has no name in %s", b.Table.Heading(layout.from))
		case t.header.Cells != nil && len(w.Cells) > len(t.header.Cells) && !layout.pointed && named[len(named)-1] != len(t.header.Cells)-1:
			b.Fail(w.At, "Put quotes around a cell that holds a comma.", "the line has more fields than the header")
		}
		names = names[:0]
		for i, column := range named {
			names = t.splitList(names, w.Cell(column), separators[i], t.column(layout.from))
		}
		if t.header.Cells != nil && !layout.pointed { // a list that runs on past the last heading
			names = append(names, w.Cells[min(len(w.Cells), len(t.header.Cells)):]...)
		}
		v, since := b.Declare(ego, w.At), len(b.Edges)
		for _, name := range names {
			if !isPadding(name) {
				b.Edge(v, b.Vertex(name, w.At), w.At)
			}
		}
		if b.Value(since, w.Cell(layout.value), w.At); w.Cell(layout.value) != "" {
			b.EdgeWeights.Add(w.At)
		}
		if weight := w.Cell(layout.weight); !scan.IsMissing(weight) {
			b.Weigh(v, weight, w.At, "the column "+b.Table.Heading(layout.weight))
		}
	}
}

// isApart reports whether a column shares no name with any in the series of another.
func (t *typed) isApart(ego, column int) bool {
	for i, c := range t.columns {
		if i != ego && clue.Stem(t.header.Cell(i)) == clue.Stem(t.header.Cell(column)) && c.Shared(t.columns[ego]) > 0 {
			return false
		}
	}
	return true
}

// withWholeSeries adds the rest of a series of which most columns name neighbours, so that one odd answer does not cost a column.
func (t *typed) withWholeSeries(ego int, named []int) []int {
	if len(named) < 2 || t.Chose(input.AsStored) {
		return named
	}
	stem := clue.Stem(t.header.Cell(named[len(named)/2]))
	for i, c := range t.columns {
		if stem != "" && clue.Stem(t.header.Cell(i)) == stem && i != ego && !slices.Contains(named, i) && c.Shared(t.columns[ego]) > 0 {
			named = append(named, i)
		}
	}
	return slices.Sorted(slices.Values(named))
}

// doubtQuestions doubts a survey whose columns answer different questions, as "Likes" and "Avoids" do, or two lists, or two series.
// It also doubts lists that name nobody, which are likelier the groups of two-mode data.
func (t *typed) doubtQuestions(layout edgeLayout, mentions int) *input.Doubt {
	if !t.isHeaded() || t.Projecting() {
		return nil
	}
	named, ego := append([]int{layout.to}, layout.more...), t.Table.Heading(layout.from)
	var questions [][]int
	whole := 0
	for k, i := range named {
		if stem := clue.Stem(t.header.Cell(i)); k > 0 && stem != "" && stem == clue.Stem(t.header.Cell(named[k-1])) {
			questions[len(questions)-1] = append(questions[len(questions)-1], i)
		} else if questions = append(questions, []int{i}); isInSeries(t.header, i) || t.listSeparators(layout.from, i) != "" {
			whole++
		}
	}
	isAgainst := func(i int) bool { return clue.IsAgainst(t.header.Cell(i)) }
	d := &input.Doubt{Kind: "ends", At: t.Table.At, Remedy: "Choose those that are edges.", Others: []input.Candidate{t.offer(layout.from, named...)}}
	switch {
	case whole > 1 || slices.ContainsFunc(named, isAgainst) && !scan.All(named, isAgainst):
		d.Cause = "the columns beside " + ego + " may answer different questions"
		for _, question := range questions[:min(len(questions), input.MostCandidates-1)] {
			d.Others = append(d.Others, t.offer(layout.from, question...))
		}
	case mentions == 0 && !t.named && !clue.IsNeighbourHeading(t.header.Cell(layout.to)):
		d.Kind, d.Cause, d.Remedy = "two-mode", ego+" and "+t.Table.Heading(layout.to)+" share no name", "Say what is joined."
		d.Others = append(d.Others, input.Projections(ego, t.Table.Heading(layout.to))...)
	default:
		return nil
	}
	return d
}

// isPaddedWithNA reports whether rows of numbers have their gaps at their ends, and no zeros, as a survey has and a matrix has not.
func isPaddedWithNA(g grid.Grid) bool {
	endsInNA := func(w grid.Row) bool { return len(w.Cells) > 2 && w.Cells[len(w.Cells)-1] == "NA" }
	return !g.AsStored && slices.ContainsFunc(g.Head, endsInNA) && scan.All(g.Head, func(w grid.Row) bool {
		gap := slices.IndexFunc(w.Cells, grid.IsBlank)
		return !slices.Contains(w.Cells[1:], "0") && (gap < 0 || scan.All(w.Cells[gap:], grid.IsBlank))
	})
}
