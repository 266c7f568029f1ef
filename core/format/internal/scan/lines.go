// Package scan walks through the lines of a text, and says what a word, a number or an arrow looks like.
// It is made of plain functions of strings, and knows nothing of graphs.
package scan

import "strings"

// Padding is what a spreadsheet leaves around a line, and in an empty one.
const Padding = " \t\r\n,;"

// Lines walks through the lines of text from the place next. A copy is a bookmark.
type Lines struct {
	Text string
	Next int
	// Line is the current line without its end, and at is its place.
	Line string
	At   int
}

// Scan moves to the next line.
func (l *Lines) Scan() bool {
	if l.Next >= len(l.Text) {
		return false
	}
	line := l.Text[l.Next:]
	if end := strings.IndexByte(line, '\n'); end >= 0 {
		line = line[:end]
	}
	l.At, l.Next = l.Next, l.Next+len(line)+1
	l.Line = strings.TrimSuffix(line, "\r")
	return true
}

// ScanFilled moves to the next line that holds more than padding or a comment.
func (l *Lines) ScanFilled() bool {
	for l.Scan() {
		if text := TrimPadding(l.Line); text != "" && !IsComment(text) {
			return true
		}
	}
	return false
}

// Rest returns the text after the current line.
func (l Lines) Rest() string { return l.Text[min(l.Next, len(l.Text)):] }

// Rewritten returns the same lines with each old text replaced by a new one of
// the same length, so that places still count in the original. Comments stay as they are.
func (l Lines) Rewritten(oldNew ...string) Lines {
	var out []byte
	replacer, hasAny := strings.NewReplacer(oldNew...), false
	for i := 0; i < len(oldNew) && !hasAny; i += 2 {
		hasAny = strings.Contains(l.Text, oldNew[i])
	}
	for each := l; hasAny && each.ScanFilled(); {
		line := l.Text[each.At:min(each.Next, len(l.Text))]
		if changed := replacer.Replace(line); changed != line {
			if out == nil {
				out = []byte(l.Text)
			}
			copy(out[each.At:], changed)
		}
	}
	if out == nil {
		return l
	}
	return Lines{Text: View(out), Next: l.Next}
}

// IsLast reports whether only padding follows the current line.
func (l *Lines) IsLast() bool { return TrimPadding(l.Rest()) == "" }

// IsPadding reports whether c is in Padding.
func IsPadding(c byte) bool { return IsSpace(c) || c == ',' || c == ';' }

// TrimPadding takes the padding off the start of text.
func TrimPadding(text string) string {
	for text != "" && IsPadding(text[0]) {
		text = text[1:]
	}
	return text
}

// IsComment reports whether text starts with #, % or //.
func IsComment(text string) bool {
	return text != "" && (text[0] == '#' || text[0] == '%' || strings.HasPrefix(text, "//"))
}

// CutWord returns the first word of a line of keywords and numbers, and the rest.
// Commas, semicolons and quotes separate as spaces do, since such files pass through spreadsheets.
// A comment ends the line.
func CutWord(line string) (word, rest string) {
	start := 0
	for start < len(line) && (IsPadding(line[start]) || line[start] == '"') {
		start++
	}
	if IsComment(line[start:]) {
		return "", ""
	}
	end := start
	for end < len(line) && !IsPadding(line[end]) && line[end] != '"' {
		end++
	}
	return line[start:end], line[end:]
}

// FirstWords returns the first words of a line, followed by empty ones.
func FirstWords(line string) (words [6]string) {
	for i := range words {
		words[i], line = CutWord(line)
	}
	return words
}

// PlainNumber reads up to nine digits at text[i], without a leading zero.
// It returns the place after them, which is i where there is no such number.
func PlainNumber(text string, i int) (n, end int) {
	for end = i; uint(end) < uint(len(text)); end++ { // unsigned, which spares the check of the index
		digit := text[end] - '0'
		if digit > 9 {
			break
		}
		n = n*10 + int(digit)
	}
	if end-i > 9 || end-i > 1 && text[i] == '0' {
		return 0, i
	}
	return n, end
}

// LineEnd returns the start of the next line if the line ends at text[i], and else 0.
func LineEnd(text string, i int) int {
	if i < len(text) && text[i] == '\r' {
		i++
	}
	if i < len(text) && text[i] == '\n' {
		return i + 1
	}
	return 0
}

// IsRule reports whether a line is only drawn, as under the header of a Markdown table.
func IsRule(text string) bool {
	return strings.Trim(text, "-=+|:_ \t\r┌┬┐├┼┤└┴┘╒╤╕╞╪╡") == "" && ContainsOne(text, "___", "--", "==", "|-")
}

// A table's separator is one of these, or else the character itself.
const (
	AnySpace  = 0
	WideSpace = ' ' // two spaces or more, as in columns that are printed aligned
)
