// Package grid cuts text into rows of cells, and finds their separator, titles and header.
package grid

import (
	"iter"
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/format/internal/tabular"
)

// Row is a line of a table, or an inner list. Its cells are only good until the next row.
type Row struct {
	At    int
	Cells []string
	// Source stands at the row, while a table's lines are being walked. Moving it on passes rows by.
	Source *scan.Lines
}

// Cell returns the cell of a column, or "" where the row has none.
func (w Row) Cell(i int) string {
	if i < 0 || i >= len(w.Cells) {
		return ""
	}
	return w.Cells[i]
}

// Skip sets rows aside as titles or footers.
func Skip(in *input.Input, rows []Row) {
	for _, w := range rows {
		in.Skip(w.At)
	}
}

// Grid is rows of cells that can be walked many times. Guesses rest on its head.
type Grid struct {
	Rows iter.Seq[Row]
	Head []Row
	// Complete is whether the head holds all the rows.
	Complete  bool
	Separator byte
	// Indent counts the empty columns on the left, which the rows leave out.
	Indent int
	// AsStored is set under the reading of that name.
	AsStored bool
}

// New samples the head of the rows.
func New(rows iter.Seq[Row]) Grid {
	const mostCells = 100_000
	g, cells := Grid{Rows: rows, Complete: true}, 0
	for w := range rows {
		if len(g.Head) == scan.SampleLines || cells > mostCells && len(g.Head) > 3 {
			g.Complete = false
			break
		}
		g.Head = append(g.Head, Row{At: w.At, Cells: slices.Clone(w.Cells)})
		cells += len(w.Cells)
	}
	return g
}

// From returns the grid without its first rows, of which the head must have that many.
func (g Grid) From(start int) Grid {
	if start == 0 {
		return g
	}
	all := g.Rows
	g.Head = g.Head[start:]
	g.Rows = func(yield func(Row) bool) {
		passed := 0
		all(func(w Row) bool {
			passed++
			return passed <= start || yield(w)
		})
	}
	return g
}

// Length counts the rows, up to the given most.
func (g Grid) Length(most int) (n int) {
	if g.Complete {
		return len(g.Head)
	}
	g.Rows(func(Row) bool {
		n++
		return n < most
	})
	return n
}

// Widths returns the fewest and the most cells in a row of the head.
func (g Grid) Widths() (narrowest, widest int) {
	for i, w := range g.Head {
		if i == 0 || len(w.Cells) < narrowest {
			narrowest = len(w.Cells)
		}
		widest = max(widest, len(w.Cells))
	}
	return narrowest, widest
}

// UsualWidth returns the commonest width above 1. Later rows win a tie, as titles come first.
func (g Grid) UsualWidth() int {
	var times [64]int
	usual := 1
	for _, w := range g.Head {
		if width := min(len(w.Cells), len(times)-1); width > 1 {
			if times[width]++; times[width] >= times[usual] {
				usual = width
			}
		}
	}
	return usual
}

// Mentions reports whether any row of the head has the name.
func (g Grid) Mentions(name string) bool {
	return (name != "" || g.AsStored) && slices.ContainsFunc(g.Head, func(w Row) bool { return slices.Contains(w.Cells, name) })
}

// HasHead reports whether a row of the head starts with the name.
func (g Grid) HasHead(name string) bool {
	return slices.ContainsFunc(g.Head, func(w Row) bool { return w.Cell(0) == name })
}

// IsNumbered reports whether the first cells count up from 0 or 1.
func (g Grid) IsNumbered() bool {
	first := make([]string, len(g.Head))
	for i, w := range g.Head {
		first[i] = strings.TrimRight(w.Cell(0), ".):")
	}
	return IsCounting(first)
}

// IsCounting reports whether the cells count up from 0 or 1.
func IsCounting(cells []string) bool {
	start := 0
	for i, cell := range cells {
		n, ok := scan.Natural(cell)
		if i == 0 {
			start = n
		}
		if !ok || n != start+i || start > 1 {
			return false
		}
	}
	return len(cells) > 0
}

// OfText splits lines into cells, and leaves out comments, rules and empty columns on the left.
func OfText(b *build.Builder, source scan.Lines, separator byte) Grid {
	var cells []string
	indent := 0
	rows := func(yield func(Row) bool) {
		l, started := source, false
		for l.Scan() {
			b.Tick()
			if l.Line == "" || !scan.IsDigit(l.Line[0]) && isNoRow(b, l, separator, started) {
				continue
			}
			cells, started = splitRow(b, cells[:0], &l, separator), true
			blank := 0
			for blank < min(indent, len(cells)) && cells[blank] == "" {
				blank++
			}
			if len(cells) > 0 && !yield(Row{At: l.At, Cells: cells[blank:], Source: &l}) {
				return
			}
		}
	}
	g := New(rows)
	least := -1
	for _, w := range g.Head {
		// A title, alone in its row, may start further left than the table does.
		if blank := slices.IndexFunc(w.Cells, func(cell string) bool { return cell != "" }); blank < len(w.Cells)-1 && (least < 0 || blank < least) {
			least = blank
		}
	}
	if indent = max(least, 0); indent > 0 {
		g = New(rows)
	}
	g.Separator, g.Indent, g.AsStored = separator, indent, b.Chose(input.AsStored)
	return g
}

func splitRow(b *build.Builder, cells []string, l *scan.Lines, separator byte) []string {
	if separator == scan.AnySpace {
		// A line with a comma may stand among lines with spaces, or a spreadsheet may have quoted it whole.
		if cells = tabular.SplitSpaces(b.Input, cells, l.Line, l.At); len(cells) == 1 && !strings.Contains(l.Line, "[") {
			if i := strings.IndexAny(cells[0], ",;"); i > 0 && strings.Count(cells[0], `"`)%2 == 0 {
				return tabular.SplitDelimited(b.Input, cells[:0], &scan.Lines{Text: cells[0], Line: cells[0]}, cells[0][i])
			}
		}
		return cells
	}
	if cells = tabular.SplitDelimited(b.Input, cells, l, separator); len(cells) == 1 {
		if words := scan.FirstWords(cells[0]); scan.AreBrief(words[0], words[1]) && !strings.Contains(l.Line, `"`) {
			return splitRow(b, cells[:0], l, scan.AnySpace)
		}
	}
	return cells
}

// isNoRow reports whether a line is empty, a comment, or part of how a table is printed.
func isNoRow(b *build.Builder, l scan.Lines, separator byte, started bool) bool {
	text := scan.TrimPadding(l.Line)
	switch {
	case text == "":
		return true
	case scan.IsLetter(text[0]):
		return false
	case !scan.IsComment(text):
		word, _ := scan.CutWord(text)
		isRTypes, isPandasSize := scan.Among(word, "<chr> <dbl> <int> <fct> <char> <num>"), text[0] == '[' && strings.HasSuffix(text, " columns]")
		return scan.IsRule(text) || isRTypes || isPandasSize || strings.Trim(text, scan.Padding+`"`) == ""
	case !started && separator == '\t' && strings.HasPrefix(text, "#\t") && !b.Chose(input.AsStored): // a heading, if there is a column for it
		return !l.ScanFilled() || !scan.StartsWith(l.Line, "01") || strings.Count(l.Line, "\t") != strings.Count(text, "\t")
	case len(text) < 2 || text[1] <= '#' || text[1] == '%' || text[0] == '/':
		return true
	case b.Chose(input.HashNames) || scan.IsPadding(text[1]) || started && separator != scan.AnySpace && !scan.IsDigit(text[1]) && strings.IndexByte(text, separator) > 0:
		return false // a table has no comments, but it may have hashtags, or "#" above its row numbers
	}
	if words := scan.FirstWords(text[1:]); !b.HashLine && words[1] != "" && (started || words[2] == "" && !clue.IsEndWord(words[0])) {
		b.HashLine = true
		b.NoteOr(input.HashNames.Offer("Read such lines as edges"), "comments", l.At, "Skipped lines such as %s as comments.", scan.Quote(text))
	}
	return true
}

// UsualKind returns the kind of most cells in a column, going by the rows of the given width or more.
func (g Grid) UsualKind(column, width int) scan.Kind {
	var times [3]int
	for _, w := range g.Head[len(g.Head)/3:] {
		if len(w.Cells) >= width {
			times[scan.KindOf(w.Cell(column))]++
		}
	}
	for k := scan.NumberKind; k > scan.WordKind; k-- {
		if times[k] > 0 && 2*times[k] >= times[0]+times[1]+times[2] {
			return k
		}
	}
	return scan.WordKind
}

// Table returns the head as a table below the given header, which may be empty.
func (g Grid) Table(header Row) *build.Table {
	t := &build.Table{Header: header.Cells, At: header.At, Indent: g.Indent}
	for _, w := range g.Head {
		t.Rows = append(t.Rows, w.Cells)
	}
	if header.Cells == nil && len(g.Head) > 0 {
		t.At = g.Head[0].At
	}
	return t
}
