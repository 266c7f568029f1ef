package exercises

import (
	"strconv"
	"strings"
	"unicode"
)

// members reads a list of vertex numbers as a program prints one. What it does not know stays, for the check to refuse by name.
func members(answer string) (names []string) {
	answer, fromR := withoutHeading(answer)
	for _, token := range tokens(answer) {
		inner := strings.Trim(token, "[]")
		switch {
		case fromR && token == "["+strconv.Itoa(len(names)+1)+"]": // R starts each line with its first item's index
		case inner == "", strings.HasSuffix(token, "(") && isType(token), strings.HasPrefix(token, "dtype="):
		default:
			names = append(names, plainWhole(strings.TrimSuffix(inner, "(")))
		}
	}
	return names
}

// withoutHeading drops what is printed before the list: "ans =", "clique:", or R's lines up to its "[1] ".
func withoutHeading(answer string) (list string, fromR bool) {
	if before, after, found := strings.Cut(answer, "[1] "); found && !strings.HasPrefix(strings.TrimSpace(after), "[") {
		if before = strings.TrimSpace(before); before == "" || strings.HasSuffix(before, ":") || strings.HasSuffix(before, "]]") {
			return after, true
		}
	}
	if at := strings.IndexAny(answer, ":="); at >= 0 {
		heading := strings.TrimSpace(answer[:at])
		wordy := strings.IndexFunc(heading, unicode.IsLetter) == 0 || strings.Contains(heading, "-element")
		if wordy && !strings.HasSuffix(heading, "dtype") {
			return answer[at+1:], false
		}
	}
	return answer, false
}

// tokens cuts at punctuation. Square brackets stay on their word, and a call such as "array(" keeps its parenthesis.
func tokens(list string) []string {
	list = strings.ReplaceAll(list, "(", "( ")
	return strings.FieldsFunc(list, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;){}'"`, r) })
}

// isType reports whether a word before a parenthesis is a name such as c, set or np.int64, or nothing.
func isType(call string) bool {
	name := strings.Trim(call, "[(")
	return name == "" || unicode.IsLetter(rune(name[0]))
}

// plainWhole turns R's 79L and the floats 79. and 79.0 into 79.
func plainWhole(token string) string {
	whole, rest, _ := strings.Cut(strings.TrimSuffix(token, "L"), ".")
	if _, err := strconv.Atoi(whole); err == nil && strings.Trim(rest, "0") == "" {
		return whole
	}
	return token
}

// countedFromOne returns the numbers with 1 added to each, or nil unless all are numbers.
func countedFromOne(names []string) (shifted []string) {
	for _, name := range names {
		number, err := strconv.Atoi(name)
		if err != nil {
			return nil
		}
		shifted = append(shifted, strconv.Itoa(number+1))
	}
	return shifted
}
