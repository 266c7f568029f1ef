package solveview

import (
	"bytes"
	"strings"
	"unicode/utf16"
)

// numberedLine is one line of an excerpt.
type numberedLine struct {
	Number int
	Text   string
	Wanted bool
}

// lineSpan returns where a line, counted from 1, starts and ends, in the UTF-16 units that a textarea counts.
func lineSpan(text string, line int) (start, end int) {
	for _, r := range text {
		if r != '\n' {
			end += utf16.RuneLen(r)
			continue
		}
		if line--; line == 0 {
			break
		}
		end++
		start = end
	}
	return start, end
}

// lineBounds returns where a line, counted from 1, starts and ends in text, without its line end.
func lineBounds(text []byte, wanted int) (start, end int) {
	for line := range bytes.Lines(text) {
		if wanted--; wanted == 0 {
			return start, start + len(bytes.TrimRight(line, "\r\n"))
		}
		start += len(line)
	}
	return start, start
}

// linesAround returns a line and its neighbours.
func linesAround(data []byte, wanted int) (lines []numberedLine) {
	const context, widest = 2, 200
	lineEnd := []byte("\n")
	if head := data[:min(len(data), 1<<16)]; !bytes.Contains(head, lineEnd) && bytes.Contains(head, []byte("\r")) {
		lineEnd = []byte("\r")
	}
	for number := 1; number <= wanted+context && len(data) > 0; number++ {
		var line []byte
		line, data, _ = bytes.Cut(data, lineEnd)
		if number >= wanted-context {
			lines = append(lines, numberedLine{number, shorten(strings.TrimRight(string(line[:min(len(line), 4*widest)]), "\r"), widest), number == wanted})
		}
	}
	return lines
}

// shorten cuts text to a number of characters.
func shorten(text string, most int) string {
	for at := range text {
		if most--; most < 0 {
			return text[:at] + "…"
		}
	}
	return text
}
