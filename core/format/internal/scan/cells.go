package scan

import "strings"

// WithoutBracketed reduces what is in quotes or braces to one letter, since separators do not count there.
func WithoutBracketed(text string) string {
	var out []byte
	for i := 0; i < len(text); i++ {
		if i == 0 || IsPadding(text[i-1]) || text[i-1] == '|' {
			if end := EnclosedEnd(text, i); end > i {
				out, i = append(out, 'x'), end-1
				continue
			}
		}
		if text[i] == '#' && i > 0 && text[i-1] == ' ' {
			break
		}
		out = append(out, text[i])
	}
	return strings.TrimSpace(View(out))
}

// EnclosedEnd returns the place after the quotes or brackets that open at text[i], or i if there are none.
func EnclosedEnd(text string, i int) int {
	size, closer := Quotes(text[i:])
	if bracket := strings.IndexByte("[({", text[i]); bracket >= 0 {
		size, closer = 1, "])}"[bracket:bracket+1]
	}
	const longest = 1000 // keeps a line of openers from taking quadratic time
	if closer != `"` || strings.HasPrefix(text[i:], `""`) && i > 0 && !IsPadding(text[i-1]) {
		text = text[:min(len(text), i+longest)]
	}
	for from := i + size; size > 0; {
		end := strings.Index(text[from:], closer)
		if end < 0 {
			break
		}
		if from += end + len(closer); closer != `"` || !strings.HasPrefix(text[from:], `"`) {
			return from
		}
		from++
	}
	return i
}

// AppendCell is append within the limit on a row's width.
func AppendCell(in *Input, cells []string, cell string, at int) []string {
	if in.Tick(); len(cells) > in.Options.MaxVertices+MostTitles {
		in.FailLimit(at, "vertices")
	}
	return append(cells, cell)
}

// SplitSpaces appends the words of a line. A word in quotes or brackets may hold spaces.
func SplitSpaces(in *Input, cells []string, line string, at int) []string {
	for i := 0; i < len(line); {
		c := line[i]
		if c <= ' ' {
			i++
			continue
		}
		start, plain := i, IsDigit(c) || IsLetter(c)
		if !plain {
			if IsComment(line[i:]) && (len(cells) > 1 || len(cells) == 1 && (i+1 == len(line) || line[i+1] == ' ' || c == '/')) {
				break
			}
			if i = EnclosedEnd(line, i); i == start && c == '"' {
				in.FailUnclosed(at, "quote")
			}
		}
		for i < len(line) && line[i] > ' ' {
			i++
		}
		cell := line[start:i]
		if last := cell[len(cell)-1]; !plain || last == ',' || last == ';' {
			if cell = strings.Trim(cell, ",;"); cell == "" || cell == `\` {
				continue
			}
			cell = Unquote(in, cell, at)
		}
		cells = AppendCell(in, cells, cell, at)
	}
	return cells
}

// Unquote takes off the quotes around a whole cell.
func Unquote(in *Input, cell string, at int) string {
	size, closer := Quotes(cell)
	if size == 0 && IsEllipsis(cell) {
		in.FailEllipsis(at)
	}
	if size == 0 || len(cell) < size+len(closer) || !strings.HasSuffix(cell, closer) {
		return cell
	}
	if cell = cell[size : len(cell)-len(closer)]; closer == `"` {
		return Replace(cell, `""`, `"`)
	}
	return cell
}

// SplitDelimited appends the cells of the current line, as RFC 4180 has them.
// A quoted cell may run on, and l then moves past its lines.
func SplitDelimited(in *Input, cells []string, l *Lines, separator byte) []string {
	text, i, end := l.Text, l.At, l.At+len(l.Line)
	for i <= end {
		for i < end && text[i] == ' ' {
			i++
		}
		start := i
		if i < end && text[i] == '"' {
			if i = quotedEnd(in, text, i); i > end {
				l.Next = i
				end = i
				if at := l.At; l.Scan() {
					end, l.At = l.At+len(l.Line), at
				}
			}
		} else if i < end && StartsWith(text[i:], "{['\xe2") && !IsFormula(text[i+1:end]) {
			i = EnclosedEnd(text[:end], i)
		}
		for i < end && (text[i] != separator || separator == WideSpace && i+1 < end && text[i+1] != ' ') {
			i++
		}
		cell := text[start:i]
		if i++; cell != "" && !IsInteger(cell) {
			if before, found := cutRemark(cell); found {
				cell, i = before, end+1
			}
			cell = cleanCell(in, cell, l.At)
		}
		cells = AppendCell(in, cells, cell, l.At)
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func quotedEnd(in *Input, text string, start int) int {
	for i := start + 1; ; i++ {
		offset := strings.IndexByte(text[i:], '"')
		if offset < 0 {
			in.FailUnclosed(start, "quote")
		}
		if i += offset + 1; !strings.HasPrefix(text[i:], `"`) {
			return i
		}
	}
}

// cutRemark cuts "3 # why" at its comment, but leaves "Room # 5" whole.
func cutRemark(cell string) (before string, found bool) {
	for i := 1; i < len(cell) && cell[0] != '"'; i++ {
		if cell[i-1] == ' ' && IsComment(cell[i:]) {
			before = strings.TrimSpace(cell[:i])
			return before, !IsWord(before) && cell[i:] != "%" || len(before) < i-1
		}
	}
	return cell, false
}

func cleanCell(in *Input, cell string, at int) string {
	cell = strings.TrimRight(strings.TrimSpace(cell), ",;")
	if !strings.HasPrefix(cell, "'") || !IsFormula(cell) {
		cell = Unquote(in, cell, at)
	}
	if strings.HasPrefix(cell, "'") && IsFormula(cell) {
		return cell[1:]
	}
	return cell
}

// IsFormula reports whether a spreadsheet would compute the cell, but for any apostrophes
// that already guard it. Writing adds one more, and reading takes one off.
func IsFormula(cell string) bool {
	cell = strings.TrimLeft(cell, "' ")
	return cell != "" && strings.IndexByte("=+-@", cell[0]) >= 0 && !IsInteger(cell)
}

// IsRule reports whether a line is only drawn, as under the header of a Markdown table.
func IsRule(text string) bool {
	return strings.Trim(text, "-=+|:_ \t\r") == "" && ContainsOne(text, "___", "--", "==", "|-")
}

// A table's separator is one of these, or else the character itself.
const (
	AnySpace  = 0
	WideSpace = ' ' // two spaces or more, as in columns that are printed aligned
)
