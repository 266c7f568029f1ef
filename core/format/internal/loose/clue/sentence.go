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
		telling = telling || isDate(word) || scan.Among(word, tellingWords)
	}
	return pairs < 2 && telling
}

func isDate(word string) bool {
	digits := scan.Replace(word, "-", "", "/", "", ".", "")
	return len(word) == len("2024-03-01") && len(digits) == len("20240301") && scan.IsInteger(digits)
}
