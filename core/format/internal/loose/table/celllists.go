package table

import (
	"maps"
	"slices"
	"strings"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/scan"
)

// listSeparators returns what separates the names inside the cells of a column, or "" if each cell is one name.
// A column is a list only as a whole, where its pieces are names that come up by themselves or in other places.
// "Lee, Ann" is one name where it stands as such elsewhere, or where its parts do not.
func (t *typed) listSeparators(ego, column int) string {
	if t.Chose(input.CellsAsNames) {
		return ""
	}
	own, other, isNew := t.column(ego), t.column(column), !t.Chose(input.AsStored)
	headed := clue.IsNeighbourHeading(t.header.Cell(column))
	ownNames := strings.Join(slices.Collect(maps.Keys(own.Names)), "")
	sorted := slices.Sorted(maps.Keys(other.Names))
	mayListNumbers := headed || isNew && t.listsNumbers(own, column)
	for kind, separators := range [...]string{",;|\n", ";|\n", "/&+、", " "} { // the second for names such as "Lee, Ann"
		cells, pieces, known, again, moved, isFirst := 0, 0, 0, 0, 0, map[string]bool{}
		for _, cell := range sorted {
			hasSeparator := strings.ContainsAny(cell, separators) || kind == 0 && isNew && len(t.splitList(nil, cell, separators, own)) > 1
			if !hasSeparator || own.Names[cell] > 0 || scan.IsNumber(cell) && !mayListNumbers || scan.StartsWith(cell, "(") {
				continue
			}
			cells++
			for i, name := range t.splitList(nil, cell, separators, own) {
				wasFirst, seen := isFirst[name]
				if pieces++; own.Names[name] > 0 || other.Names[name] > 0 && (headed || t.Projecting()) {
					known++
				} else if seen {
					again++
				}
				if own.Names[name] == 0 && (seen && wasFirst != (i == 0) || other.Names[name] > 0 && i > 0) {
					moved++
				}
				isFirst[name] = i == 0
			}
		}
		inNames, isPunctuated := strings.ContainsAny(ownNames, separators), kind == 0
		switch {
		case cells == 0 || other.Type == grid.Dates || isNew && pieces == 0 || !isNew && (kind == 1 || kind == 2):
		case t.Chose(input.CellsAsLists) && known > 0 && separators != " ":
			return separators
		case cells == 1 && (t.named || !headed && known < pieces):
		case t.Projecting() && isPunctuated && 3*(known+again) >= pieces && 2*cells >= len(other.Names),
			!t.Projecting() && headed && (known > 0 || isPunctuated && !other.IsNumeric() && (!isNew || len(t.columns) < 5)) && !inNames,
			!t.Projecting() && 2*known >= pieces && (isPunctuated || !inNames) && (separators != " " || 2*known > pieces || !isNew),
			!t.Projecting() && isNew && isPunctuated && !inNames && other.IsNames() && (own.IsDistinct() || known > 0) && known+moved > 1 && 4*(known+moved) >= pieces:
			return separators
		}
	}
	return ""
}

// splitList appends the names in a cell such as "Bob, Cy and Di" or "['Bob', 'Cy']".
func (t *typed) splitList(names []string, cell, separators string, own grid.Column) []string {
	if separators == "" {
		return append(names, cell)
	}
	if scan.StartsWith(cell, "[{") && scan.EndsWith(cell, "]}") {
		cell = cell[1 : len(cell)-1]
	}
	for name := range strings.FieldsFuncSeq(cell, func(c rune) bool { return strings.ContainsRune(separators, c) }) {
		name = strings.TrimPrefix(strings.TrimSpace(name), "and ")
		if size, closer := scan.Quotes(name); size > 0 && len(name) > size && strings.HasSuffix(name[size:], closer) {
			name = name[size : len(name)-len(closer)]
		}
		if strings.Contains(name, " and ") && own.Names[name] == 0 && !t.Chose(input.AsStored) {
			if parts := strings.Split(name, " and "); slices.ContainsFunc(parts, func(part string) bool { return own.Names[part] > 0 }) {
				names = append(names, parts...)
				continue
			}
		}
		names = append(names, name)
	}
	return names
}

// listsNumbers reports whether "9,12" is a list, and no fraction: another cell of its column has two commas,
// or all have ids on both sides that are too long to be there by chance.
func (t *typed) listsNumbers(ids grid.Column, column int) bool {
	areIDs := func(w grid.Row) bool {
		first, second, isPair := strings.Cut(w.Cell(column), ",")
		return !isPair || len(second) > 1 && ids.Names[first] > 0 && ids.Names[second] > 0
	}
	return scan.All(t.body.Head, areIDs) || slices.ContainsFunc(t.body.Head, func(w grid.Row) bool { return strings.Count(w.Cell(column), ",") > 1 })
}
