package grid

import (
	"slices"
	"strings"
	"unicode"

	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/scan"
)

// Type is what most cells of a column hold.
type Type int

// The types.
const (
	Empty Type = iota
	Names
	// Wholes are whole numbers, which may be ids. Fractions are any other numbers.
	Wholes
	Fractions
	Dates
	// Marks are words for yes and no.
	Marks
	// FreeText is phrases that do not repeat.
	FreeText
)

// Column sums up a column of a grid's head.
type Column struct {
	Type Type
	// Names counts each distinct cell that has a value, and Filled all those cells.
	Names  map[string]int
	Filled int
}

// Columns sums up the first columns of the head.
func (g Grid) Columns() []Column {
	const most = 64
	_, widest := g.Widths()
	columns := make([]Column, min(widest, most))
	for i := range columns {
		columns[i] = g.Column(i)
	}
	return columns
}

// Column sums up one column of the head.
func (g Grid) Column(i int) Column {
	c := Column{Names: map[string]int{}}
	for _, w := range g.Head {
		if cell := w.Cell(i); g.AsStored && !scan.IsMissing(cell) || !g.AsStored && !IsBlank(cell) {
			if whole, ok := strings.CutSuffix(cell, ".0"); ok && scan.IsInteger(whole) && !g.AsStored { // as pandas writes ids beside NaN
				cell = whole
			}
			c.Names[cell]++
			c.Filled++
		}
	}
	var times [FreeText + 1]int
	for cell, n := range c.Names {
		if amount := strings.Trim(cell, "$€£ "); amount != cell && scan.IsNumber(strings.ReplaceAll(amount, ",", "")) && !g.AsStored {
			cell = "0.5" // money is no id, even in whole units
		}
		times[typeOf(cell)] += n
	}
	switch numbers := times[Wholes] + times[Fractions]; {
	case c.Filled == 0:
	case 2*numbers > c.Filled && 10*times[Fractions] > numbers:
		c.Type = Fractions
	case 2*numbers > c.Filled:
		c.Type = Wholes
	case 2*times[Dates] > c.Filled:
		c.Type = Dates
	case times[Marks] == c.Filled && c.Filled > len(c.Names)+1 && !g.AsStored:
		c.Type = Marks
	case 2*times[FreeText] > c.Filled && c.IsDistinct():
		c.Type = FreeText
	default:
		c.Type = Names
	}
	return c
}

// IsBlank reports whether a cell holds nothing, or only a sign that it does. Its column's evidence may still make NA a name.
func IsBlank(cell string) bool {
	return scan.IsMissing(cell) && !scan.IsPersonsName(cell) || cell == "-" || cell == "."
}

func typeOf(cell string) Type {
	const wordsInAName = 5
	switch number := scan.ParseDecimal(strings.TrimSuffix(cell, "%")); {
	case number.Valid && number.Exponent >= 0:
		return Wholes
	case number.Valid:
		return Fractions
	case clue.IsDate(cell):
		return Dates
	case len(cell) > 1 && clue.MeaningOf(cell) != clue.Unclear || scan.Among(cell, "y n"):
		return Marks
	case strings.Count(cell, " ") >= wordsInAName:
		return FreeText
	}
	return Names
}

// IsNumeric reports whether a column holds numbers.
func (c Column) IsNumeric() bool { return c.Type == Wholes || c.Type == Fractions }

// IsNames reports whether a column holds words that could name vertices.
func (c Column) IsNames() bool { return c.Type == Names || c.Type == FreeText }

// IsDistinct reports whether few cells of a column repeat, if any.
func (c Column) IsDistinct() bool { return c.Filled > 0 && 5*len(c.Names) >= 4*c.Filled }

// IsUnique reports whether no cell of a column repeats.
func (c Column) IsUnique() bool { return len(c.Names) == c.Filled }

// IsBits reports whether a column has nothing but 0 and 1.
func (c Column) IsBits() bool { return c.Names["0"]+c.Names["1"] == c.Filled }

// Shared counts the names that two columns both have.
func (c Column) Shared(other Column) (n int) {
	for name := range c.Names {
		if other.Names[name] > 0 {
			n++
		}
	}
	return n
}

// traits are ways of spelling that the names of one column tend to have in common.
var traits = []func(string) bool{
	func(name string) bool { return strings.IndexFunc(name, unicode.IsUpper) == 0 },
	func(name string) bool { return strings.IndexFunc(name, unicode.IsLower) == 0 },
	func(name string) bool { return strings.ToUpper(name) == name },
	func(name string) bool { return strings.ToUpper(name) != name },
	func(name string) bool { return strings.ContainsAny(name, "0123456789") },
	func(name string) bool { return strings.ContainsAny(name, " _-@.:") },
	func(name string) bool { return !isPhrase(name) },
}

// isPhrase reports whether a cell has a word in lower case after its first, as "Sits with" has and "Ann Lee" has not.
func isPhrase(cell string) bool {
	return slices.ContainsFunc(strings.Fields(cell + " X")[1:], func(word string) bool { return strings.IndexFunc(word, unicode.IsLower) == 0 })
}

// IsUnlike reports whether all the names of a column are spelled in some way that a cell is not.
func (c Column) IsUnlike(cell string) bool {
	return c.Filled > 0 && slices.ContainsFunc(traits, func(has func(string) bool) bool {
		for name := range c.Names {
			if !has(name) {
				return false
			}
		}
		return !has(cell)
	})
}

// Meet reports whether two columns have a name in common anywhere in the grid, on different rows.
func (g Grid) Meet(i, j, mostNames int) (met bool) {
	sides := map[string]int{}
	g.Rows(func(w Row) bool {
		if a, b := w.Cell(i), w.Cell(j); a != b && !scan.IsMissing(a) && !scan.IsMissing(b) {
			sides[a] |= 1
			sides[b] |= 2
			met = sides[a] == 3 || sides[b] == 3
		}
		return !met && len(sides) <= mostNames
	})
	return met
}
