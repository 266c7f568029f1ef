package clue

import (
	"strings"

	"cliquelab/core/format/internal/scan"
)

// IsLiteral reports whether the text is mostly brackets, as code and JSON are.
func IsLiteral(source scan.Lines) bool {
	inside, outside, depth := 0, 0, 0
	for i := 0; i < scan.SampleLines && source.ScanFilled(); i++ {
		text := strings.TrimSpace(source.Line[:min(len(source.Line), scan.SampleLineSize)])
		if depth <= 0 && !OpensLiteral(text) {
			if word, _ := scan.CutWord(text); !scan.Among(word, "import from") && !strings.HasSuffix(text, "=") {
				outside++
			}
			depth = 0
			continue
		}
		inside += 1 + strings.Count(text, ",") + strings.Count(text, ";")
		for k := range len(text) {
			if bracket := strings.IndexByte("[({])}", text[k]); bracket >= 0 {
				depth += 1 - bracket/3*2
			}
		}
	}
	return inside > outside || inside > 0 && inside == outside && depth > 0
}

// OpensLiteral reports whether a line's first bracket starts a value, and is no part of a row or a remark.
func OpensLiteral(line string) bool {
	bracket := strings.IndexAny(line, "[({")
	if bracket < 0 {
		return false
	}
	group := line[bracket:]
	if word := group[:strings.IndexAny(group+" ", " \t")]; scan.IsRIndex(word) && (word != group || strings.Contains(word, ",")) {
		return false
	}
	if scan.ContainsOne(line, "] = {", "] = [", "]:= Graph[", "[Graph[", ":-Graph(") { // int a[3][3] = {...}, or as Mathematica and Maple wrap a graph
		return true
	}
	before := strings.TrimLeft(line[:bracket], "> ")
	start := len(before)
	for start > 0 && (scan.IsLetter(before[start-1]) || scan.EndsWith(before[:start], "0123456789._")) {
		start--
	}
	label, call := strings.TrimSpace(before[:start]), before[start:]
	switch {
	case scan.StartsWithDigit(call):
		return false
	case label == "" && call != "":
		return isCallLine(call, group)
	case scan.EndsWith(label, ":"): // a sentence or a heading, and no vertex
		return len(label) > 16 && !strings.ContainsAny(label, "0123456789") && strings.Contains(label, " ") || len(label) > 2 && RoleOf(label) != NoRole
	}
	return label == "" || scan.EndsWith(label, "=") || strings.HasSuffix(label, "<-")
}

// isCallLine tells a line that starts with a call from a row that starts with a name such as f(x).
func isCallLine(call, rest string) bool {
	if len(call) < 3 && scan.FindLink(rest, false).Size > 0 {
		return false
	}
	isKnown := strings.Contains(call, ".") || scan.HasPrefixFold(call, "Out") || scan.HasPrefixFold(call, "make_") || scan.Among(call, "defaultdict Graph matrix rbind")
	fillsLine := scan.EndsWith(rest, `[({,;\`) || strings.Count(rest, rest[:1]) == 1 && scan.EndsWith(rest, "])}")
	holdsList := strings.ContainsAny(rest[1:min(len(rest), 3)], "[({")
	return isKnown || fillsLine || holdsList || len(call) > 3 && strings.Contains(rest, "=")
}
