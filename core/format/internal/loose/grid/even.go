package grid

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/scan"
)

// Even describes a table that a program saved: a row of words between separators of one kind, with as many of those as
// nearly every line below it. Any other separators are then inside cells. The zero value stands for no such table.
type Even struct {
	Separator byte
	// At is the place of the first row, and Separators their number on each line.
	At, Separators int
}

// FindEven looks for such a table below any titles.
func FindEven(in *input.Input, source scan.Lines) Even {
	if in.Chose(input.AsStored) {
		return Even{}
	}
	const separators = ",;\t|"
	for i := 0; i < scan.MostTitles && source.ScanFilled(); i++ {
		header := strings.TrimRight(source.Line[:min(len(source.Line), scan.SampleLineSize)], scan.Padding)
		first := strings.IndexAny(header, separators)
		if first < 0 {
			continue
		}
		e := Even{Separator: header[first], At: source.At}
		cells := strings.Split(header, string(e.Separator))
		isOdd := func(cell string) bool {
			return scan.IsNumber(cell) || strings.ContainsAny(cell, separators) || !scan.IsBalanced(cell) || strings.Count(cell, `"`) == 1
		}
		e.Separators = e.count(source.Line)
		isPlain, rows, fitting := scan.IsWord(cells[0]) && !scan.IsNumber(scan.FirstWords(cells[0])[2]) && !slices.ContainsFunc(cells, isOdd), 0, 0
		for below := source; isPlain && rows < scan.SampleLines && below.ScanFilled(); rows++ {
			if e.Fits(below) {
				fitting++
			}
		}
		if rows > 1 && rows-fitting <= max(rows/10, min(1, rows/4)) {
			return e
		} else if !clue.IsSentence(header) {
			break
		}
	}
	return Even{}
}

func (e Even) count(line string) int {
	return strings.Count(scan.WithoutBracketed("x "+line[:min(len(line), scan.SampleLineSize)]+"x"), string(e.Separator))
}

// Fits reports whether a line has the shape of the table's rows.
func (e Even) Fits(l scan.Lines) bool {
	return e.Separators > 0 && l.At >= e.At && e.count(l.Line) == e.Separators
}
