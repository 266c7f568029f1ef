package collect

import (
	"cmp"
	"encoding/csv"
	"encoding/json"
	"errors"
	"path"
	"slices"
	"strconv"
	"strings"
)

// record is a line of a text, or a row of a table.
type record struct {
	line  int
	cells []string
}

// inText gives each record its items, or one that says that it has none: a student's
// row must not vanish because its link is missing.
func inText(name, text string) []Item {
	trimmed := strings.TrimSpace(text)
	switch {
	case strings.HasPrefix(trimmed, "{") && json.Valid([]byte(trimmed)):
		state, err := openFile(trimmed)
		return []Item{{From: place(name, 0), State: state, Err: err}}
	case strings.HasPrefix(trimmed, "<") && !strings.HasPrefix(trimmed, "<http"), strings.ContainsRune(text, 0):
		return inPassage(name, text)
	}
	extension := strings.ToLower(path.Ext(name))
	isExport := extension == ".csv" || extension == ".tsv"
	records := split(text, isExport)
	var items, found []Item
	for i, r := range records {
		line := r.line
		if len(records) == 1 && name != "" {
			line = 0
		}
		from := place(name, line) + r.sender()
		here := inPassage(from, strings.Join(r.cells, "\n"))
		isHeader := i == 0 && (isExport || len(r.cells) > 1)
		if len(here) == 0 && slices.ContainsFunc(r.cells, isAddress) {
			here = []Item{{From: from, Err: errOtherLink}}
		}
		if found = append(found, here...); len(here) == 0 && !isHeader {
			here = []Item{{From: from, Err: ErrNothing}}
		}
		items = append(items, here...)
	}
	// One link among other lines is a student's letter, and none is not a list at all.
	if name != "" && (len(found) == 0 || len(found) == 1 && !isExport) {
		return found
	}
	return items
}

var errOtherLink = errors.New("the link is not a hand-in")

func isAddress(cell string) bool { return strings.Contains(cell, "://") }

func place(name string, line int) string {
	name = strings.ToValidUTF8(cmp.Or(name, "pasted text"), "?")
	if line == 0 {
		return name
	}
	return name + ", line " + strconv.Itoa(line)
}

// sender quotes a row's other cells, where a form puts its time, name and address.
func (r record) sender() string {
	const mostRunes = 120
	var others []string
	for _, cell := range r.cells {
		if cell = strings.Join(strings.Fields(cell), " "); cell != "" && len(inPassage("", cell)) == 0 {
			others = append(others, cell)
		}
	}
	if len(others) == 0 {
		return ""
	}
	runes := []rune(strings.ToValidUTF8(strings.Join(others, ", "), "?"))
	if len(runes) > mostRunes {
		runes = append(runes[:mostRunes], '…')
	}
	return " (" + string(runes) + ")"
}

func split(text string, isExport bool) []record {
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
	for i := range lines {
		whole, taken := unwrap(lines[i], lines[i+1:])
		lines[i] = whole
		clear(lines[i+1:][:taken]) // they stay as empty lines, so that the rest keep their numbers
	}
	text = strings.Join(lines, "\n")
	first, _, _ := strings.Cut(strings.TrimLeft(text, " \n"), "\n")
	comma := slices.MaxFunc([]rune{',', ';', '\t'}, func(a, b rune) int {
		return strings.Count(first, string(a)) - strings.Count(first, string(b))
	})
	// A saved file's own quotes and commas are not a table's, unless the table has doubled them.
	if strings.Contains(text, fileStart) || !isExport && !strings.ContainsRune(first, comma) {
		return splitLines(lines)
	}
	table := csv.NewReader(strings.NewReader(text))
	table.Comma, table.LazyQuotes, table.FieldsPerRecord = comma, true, -1
	var records []record
	for {
		cells, err := table.Read()
		if err != nil { // with lazy quotes, only the end
			return records
		}
		if strings.TrimSpace(strings.Join(cells, "")) != "" {
			line, _ := table.FieldPos(0)
			records = append(records, record{line, cells})
		}
	}
}

func splitLines(lines []string) (records []record) {
	for i, line := range lines {
		if line = strings.TrimSpace(line); line != "" {
			records = append(records, record{i + 1, []string{line}})
		}
	}
	return records
}

// unwrap joins a link that a mail program broke into lines. Its checksum says where it ends.
func unwrap(line string, next []string) (whole string, taken int) {
	const mostLines = 250 // the longest link, at 72 characters a line
	isCut := func(text string) bool {
		items := inPassage("", text)
		return len(items) == 1 && errors.Is(items[0].Err, errDamaged)
	}
	if !isCut(line) {
		return line, 0
	}
	whole = strings.TrimSpace(line)
	for i, piece := range next[:min(len(next), mostLines)] {
		piece = strings.TrimSpace(piece)
		if piece == "" || strings.ContainsFunc(piece, endsLink) {
			break
		}
		if whole += piece; !isCut(whole) {
			return whole, i + 1
		}
	}
	return line, 0
}
