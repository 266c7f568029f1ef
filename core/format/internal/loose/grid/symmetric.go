package grid

import (
	"slices"
	"strconv"

	"cliquelab/core/format/internal/build"
)

// HasDistinctHeads reports whether no two rows of the head start alike.
func (g Grid) HasDistinctHeads() bool {
	seen := map[string]bool{}
	for _, w := range g.Head {
		seen[w.Cell(0)] = true
	}
	return len(seen) == len(g.Head)
}

func hashName(name string) (hash uint64) {
	for i := range len(name) {
		hash = hash*1099511628211 + uint64(name[i]) + 1
	}
	return hash
}

// IsSymmetric reports whether the rows, as lists of neighbours, have each edge at both ends.
// A row's own vertex is its first cell, or else, if indexed, its position from 0 or from 1.
func IsSymmetric(g Grid, indexed bool) bool {
	var balance [2]build.Symmetry
	i, loops, entries := 0, false, 0
	g.Rows(func(w Row) bool {
		own := [2]string{w.Cell(0), w.Cell(0)}
		if indexed {
			own = [2]string{strconv.Itoa(i), strconv.Itoa(i + 1)}
		} else {
			w.Cells = w.Cells[min(1, len(w.Cells)):]
			loops = loops || slices.Contains(w.Cells, own[0])
		}
		for _, cell := range w.Cells {
			for k := range balance {
				if balance[k].Add(hashName(own[k]), hashName(cell)); cell == own[k] {
					balance[k]++
				}
			}
		}
		i, entries = i+1, entries+len(w.Cells)
		return !loops
	})
	return entries > 0 && (balance[0] == 0 || balance[1] == 0)
}
