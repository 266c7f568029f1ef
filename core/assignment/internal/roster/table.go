// Package roster reads a course platform's gradebook export, says whom each row is about, and writes it back with one more column.
package roster

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strings"

	"cliquelab/core/assignment/internal/collect"
	"cliquelab/core/format"
	"cliquelab/core/words"
)

// Table is an export. It keeps the text as it came, since a platform may refuse a file in which anything else has changed.
type Table struct {
	// Rows has the headings first, and no empty line.
	Rows [][]string
	// Marked is whether the file started with a byte order mark, and UTF16 whether it was in that encoding, as Blackboard's is.
	Marked, UTF16 bool

	text  string
	comma rune
	// ends has the place in the text at which each row's last cell ends.
	ends []int
}

// Read takes a CSV, a table with semicolons or tabs, or a workbook's first sheet. The encoding is as format.Decode takes it.
func Read(data []byte, encoding string) (*Table, error) {
	t := &Table{UTF16: bytes.HasPrefix(data, []byte{0xff, 0xfe}) || bytes.HasPrefix(data, []byte{0xfe, 0xff})}
	t.Marked = t.UTF16 || bytes.HasPrefix(data, []byte("\ufeff"))
	var err error
	if t.text, err = asText(data, encoding); err != nil {
		return nil, err
	}
	t.comma, _ = collect.Separator(t.text)
	reader := csv.NewReader(strings.NewReader(t.text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = t.comma, -1, t.comma == '\t'
	for {
		row, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		if fault, is := errors.AsType[*csv.ParseError](err); is {
			return nil, fmt.Errorf("a quotation mark on line %d is out of place, or never closed", fault.StartLine)
		}
		t.Rows, t.ends = append(t.Rows, row), append(t.ends, len(strings.TrimRight(t.text[:reader.InputOffset()], "\r\n")))
	}
	if len(t.Rows) < 2 {
		return nil, errors.New("it has no row of headings with students under it")
	}
	return t, nil
}

func asText(data []byte, encoding string) (string, error) {
	switch sheets, err := format.Sheets(data); {
	case err != nil:
		return "", err
	case len(sheets) > 0:
		var out strings.Builder
		err := csv.NewWriter(&out).WriteAll(sheets[0].Rows) // words.CSV would guard the platform's own cells
		return out.String(), err
	}
	text, err := format.Decode(data, encoding)
	if err != nil {
		return "", err
	}
	if refusal, is := errors.AsType[*format.Error](format.CheckDecoded(text)); is {
		return "", fmt.Errorf("line %d is not UTF-8, so its names cannot be read for sure", refusal.Line)
	}
	return text, nil
}

// With returns the text with one more cell in each row, from the headings down. Nothing else in it changes,
// except that a short row gets the empty cells that it lacks.
func (t *Table) With(column []string) string {
	width := 0
	for _, row := range t.Rows {
		width = max(width, len(row))
	}
	var out strings.Builder
	start := 0
	for i, end := range t.ends {
		cell := words.GuardFormula(column[i])
		if strings.ContainsAny(cell, "\",;\t\r\n") {
			cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
		out.WriteString(t.text[start:end] + strings.Repeat(string(t.comma), 1+width-len(t.Rows[i])) + cell)
		start = end
	}
	return out.String() + t.text[start:]
}
