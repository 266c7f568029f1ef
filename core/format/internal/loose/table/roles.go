package table

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// IsPointed reports whether the user said what the columns of a table hold.
func IsPointed(b *build.Builder) bool {
	return b.Options.Columns != nil || b.Options.WeightColumn != ""
}

// point gives the columns the roles that the user chose.
func (layout *edgeLayout) point(b *build.Builder, body grid.Grid) {
	_, width := body.Widths()
	header := layout.header.Cells
	width = max(width, len(header))
	var taken []int
	find := func(name string) int {
		i := findHeading(header, name)
		if n, _ := scan.Natural(name); scan.IsInteger(name) && n > body.Indent && n <= body.Indent+width {
			i = n - 1 - body.Indent
		}
		remedy := "Give a number from " + strconv.Itoa(body.Indent+1) + " to " + strconv.Itoa(body.Indent+width) + "."
		if header != nil {
			remedy = "Its headings are " + scan.QuoteFew(header) + "."
		}
		if i < 0 {
			b.Fail(b.Table.At, remedy, "the table has no column %s", scan.Quote(name))
		}
		if slices.Contains(taken, i) {
			b.Fail(b.Table.At, "Give each column one role.", "the column %s is chosen twice", scan.Quote(name))
		}
		taken = append(taken, i)
		return i
	}
	if chosen := b.Options.Columns; chosen != nil {
		layout.from, layout.to, layout.value, layout.more, layout.weight = find(chosen[0]), find(chosen[1]), -1, nil, -1
		if layout.pointed = true; len(chosen) > 2 {
			layout.value = find(chosen[2])
		}
		for _, name := range b.Options.Neighbours {
			layout.more = append(layout.more, find(name))
		}
	} else {
		taken = append([]int{layout.from, layout.to}, layout.more...)
	}
	if b.Options.WeightColumn != "" {
		if layout.weight = find(b.Options.WeightColumn); layout.weight == layout.value {
			layout.value = -1
		}
	}
}

// findEndsByNames takes for the ends the two columns that share the most names, where the first two share none.
func (layout *edgeLayout) findEndsByNames(columns []grid.Column) bool {
	if len(columns) < 3 || layout.to >= len(columns) {
		return false
	}
	for i := range columns {
		c := &columns[i]
		isWhen := clue.IsWhenHeading(layout.header.Cell(i)) || i == 0 && columns[1].Shared(columns[2]) > 0 && !slices.ContainsFunc(slices.Collect(maps.Keys(c.Names)), func(name string) bool { return !isUnixTime(name) })
		c.Dated = c.Dated || isWhen
	}
	from, to := columns[layout.from], columns[layout.to]
	isDated := from.Dated != to.Dated
	if from.Shared(to) > 0 && !isDated {
		return false
	}
	best, most := [2]int{}, 0
	for i, a := range columns {
		for k := i + 1; k < len(columns); k++ {
			c := columns[k]
			// Numbers meet by chance, and so do the likes of "yes" and "no".
			score := 2 * a.Shared(c)
			if !a.IsNames() || !c.IsNames() || max(len(a.Names), len(c.Names)) <= 2 && a.Filled > 4 {
				score = 0
			}
			if a.Numeric && c.Numeric && (clue.IsValueHeading(layout.header.Cell(i)) || clue.IsValueHeading(layout.header.Cell(k))) {
				continue
			}
			if isDated && !a.Dated && !c.Dated && a.Numeric == c.Numeric && a.Filled > 0 && c.Filled > 0 {
				score++
			}
			if score > most {
				best, most = [2]int{i, k}, score
			}
		}
	}
	if most > 0 {
		layout.from, layout.to = best[0], best[1]
	}
	return most > 0
}

// findValues settles which column a threshold goes by. It returns the candidates where there are several.
func (layout *edgeLayout) findValues(columns []grid.Column) (candidates []int) {
	header := layout.header
	for i, c := range columns {
		isFree := i != layout.from && i != layout.to && i != layout.weight && !slices.Contains(layout.more, i)
		if isFree && c.Numeric && (i > 0 || header.Cell(0) != "") && !scan.Among(header.Cell(i), "id index") {
			candidates = append(candidates, i)
		}
	}
	if header.Cells == nil || slices.Contains(candidates, layout.value) && clue.IsValueHeading(header.Cell(layout.value)) {
		return nil
	}
	if headed := slices.DeleteFunc(slices.Clone(candidates), func(i int) bool { return !clue.IsValueHeading(header.Cell(i)) }); len(headed) > 0 {
		candidates = headed
	}
	if layout.value = -1; len(candidates) != 1 {
		return candidates
	}
	layout.value = candidates[0]
	return nil
}

// show records the roles in the table that doubts and previews see.
func (layout *edgeLayout) show(t *build.Table) {
	width := len(layout.header.Cells)
	for _, row := range t.Rows {
		width = max(width, len(row))
	}
	t.Header, t.Roles = layout.header.Cells, slices.Repeat([]build.Role{build.Ignored}, max(width, 2))
	if strings.Join(t.Header, "") == "" {
		t.Header = nil
	}
	set := func(column int, role build.Role) {
		if column >= 0 && column < len(t.Roles) {
			t.Roles[column] = role
		}
	}
	if slices.ContainsFunc(t.Rows, func(row []string) bool {
		cell := grid.Row{Cells: row}.Cell(layout.value)
		return cell != "" && (layout.pointed || isValue(cell) && !clue.IsDate(cell))
	}) {
		set(layout.value, build.EdgeValue)
	}
	for _, column := range layout.more {
		set(column, build.Neighbours)
	}
	set(layout.weight, build.VertexWeight)
	set(layout.from, build.OneEnd)
	set(layout.to, build.OtherEnd)
}

// isUnixTime reports whether a cell could count the seconds or milliseconds from 1970 to a recent day.
func isUnixTime(cell string) bool {
	return (len(cell) == 10 || len(cell) == 13) && cell[0] == '1' && scan.IsInteger(cell)
}
