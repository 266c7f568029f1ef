package clue

import (
	"strings"

	"cliquelab/core/format/internal/scan"
)

// IsSentence reports whether a line reads as a title or a remark, and holds no edges or code.
func IsSentence(text string) bool {
	const (
		longest      = 300
		keywords     = "c p e n import from for IGRAPH Columns strict digraph"
		tellingWords = "the of for with by is are this that graph network matrix list " +
			"exercise problem question homework week example exported created generated"
	)
	if len(text) > longest || !scan.StartsWithLetter(text) || !strings.Contains(text, " ") {
		return false
	}
	words := scan.FirstWords(text)
	isCode := strings.ContainsAny(text, "=[{\"\t|") || strings.Contains(text, "<-") || strings.Count(text, "(") > 1 || strings.Contains(words[0], "(")
	startsFormat := scan.Among(words[0], keywords) || words[0] == "graph" && words[2] == ""
	if heading, _, _ := HeadingOf(text); words[1] == "" || isCode || startsFormat || heading != NoRole {
		return false
	}
	pairs, telling := 0, false
	for word, rest := scan.CutWord(text); word != ""; word, rest = scan.CutWord(rest) {
		word = strings.Trim(word, "().:?")
		if found := scan.FindLink(word, true); found.Size > 0 && scan.AreBrief(word[:found.At], word[found.At+found.Size:]) {
			pairs++
		}
		telling = telling || len(word) == len("2024-03-01") && IsDate(word) || scan.Among(word, tellingWords)
	}
	return pairs < 2 && telling
}

// IsDate reports whether a cell starts with a date or a time of day: 2024-03-01, 1/3/24, 1 Mar 2024 or 14:22.
func IsDate(cell string) bool {
	if len(cell) < 4 || len(cell) > 40 || scan.IsLetter(cell[0]) && !isMonth(cell[:3]) || !strings.ContainsAny(cell, "-/.:, ") || scan.IsNumber(cell) {
		return false
	}
	day, _, _ := strings.Cut(strings.ReplaceAll(cell, "T", " "), " ")
	parts := strings.FieldsFunc(day, func(c rune) bool { return strings.ContainsRune("-/.:", c) })
	if scan.All(parts, scan.IsInteger) && len(parts) > 1 {
		isClock := strings.Contains(day, ":") && len(parts[0]) <= 2 && len(parts[1]) == 2
		hasYear := len(parts) == 3 && len(parts[1]) <= 2 && (len(parts[0]) == 4 || len(parts[2]) == 4 || len(parts[2]) == 2 && strings.Contains(day, "/"))
		return isClock || hasYear
	}
	parts = strings.FieldsFunc(cell, func(c rune) bool { return strings.ContainsRune("-/., ", c) })
	return len(parts) > 1 && (isMonth(parts[0]) && scan.IsInteger(parts[1]) || isMonth(parts[1]) && scan.IsInteger(parts[0]))
}

func isMonth(word string) bool {
	return scan.Among(word, "jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july august september october november december")
}
