package scan

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
	"unsafe"

	"cliquelab/core/words"
)

// Quote shows a piece of the input in a message: short, and on one line.
func Quote(text string) string {
	const longest = 40
	shown := make([]rune, 0, longest+1)
	for _, c := range text {
		if len(shown) == longest {
			shown = append(shown, '…')
			break
		}
		if unicode.IsControl(c) {
			c = ' '
		}
		shown = append(shown, c)
	}
	return `"` + string(shown) + `"`
}

// Keyword reduces a heading or a key to its letters and digits, in lower case,
// so that "Node_1" and "node 1" compare equal. Text too long to be one becomes "?".
func Keyword(text string) string {
	if len(text) > 64 {
		return "?"
	}
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return unicode.ToLower(c)
		}
		return -1
	}, text)
}

// Among reports whether word is one of the space-separated words, in any letter case.
func Among(word, words string) bool {
	_, found := WordsBefore(word, words)
	return found
}

// HasPrefixFold is strings.HasPrefix in any letter case.
func HasPrefixFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}

// IsDigit reports whether c is an ASCII digit.
func IsDigit(c byte) bool { return c-'0' < 10 }

// IsLetter reports whether c is an ASCII letter.
func IsLetter(c byte) bool { return (c|0x20)-'a' < 26 }

// IsSpace reports whether c is ASCII white space.
func IsSpace(c byte) bool { return c == ' ' || c-'\t' <= '\r'-'\t' }

// WordsBefore returns the words that come before word among the space-separated words.
func WordsBefore(word, words string) (before string, found bool) {
	for start, end := 0, 0; word != "" && start < len(words); start = end + 1 {
		for end = start; end < len(words) && words[end] != ' '; {
			end++
		}
		if end-start == len(word) && (words[start]|0x20 == word[0]|0x20 || word[0] >= utf8.RuneSelf) && strings.EqualFold(words[start:end], word) {
			return words[:start], true
		}
	}
	return "", false
}

// ContainsOne reports whether text contains any of the pieces.
func ContainsOne(text string, pieces ...string) bool {
	return slices.ContainsFunc(pieces, func(piece string) bool { return strings.Contains(text, piece) })
}

// StartsWith tests the first byte against ASCII characters.
func StartsWith(text, characters string) bool {
	for i := 0; text != "" && i < len(characters); i++ { // quicker than a call, for so few
		if characters[i] == text[0] {
			return true
		}
	}
	return false
}

// EndsWith tests the last byte against ASCII characters.
func EndsWith(text, characters string) bool {
	return StartsWith(text[max(0, len(text)-1):], characters)
}

// StartsWithLetter reports whether text starts with an ASCII letter.
func StartsWithLetter(text string) bool { return text != "" && IsLetter(text[0]) }

// StartsWithDigit reports whether text starts with an ASCII digit.
func StartsWithDigit(text string) bool { return text != "" && IsDigit(text[0]) }

// All reports whether something holds of every item.
func All[T any](items []T, holds func(T) bool) bool {
	for _, item := range items {
		if !holds(item) {
			return false
		}
	}
	return true
}

// View sees data as a string without copying it. Nothing that Read returns may point into it.
func View(data []byte) string { return unsafe.String(unsafe.SliceData(data), len(data)) }

// WideOffset is how far above the ASCII characters their wide forms are, which East Asian keyboards type.
const WideOffset = '！' - '!'

// IsWide reports whether c is the wide form of an ASCII character.
func IsWide(c rune) bool { return c >= '！' && c <= '～' }

// QuoteFew lists the first few of some pieces of the input.
func QuoteFew(pieces []string) string {
	const most = 8
	quoted := slices.Clone(pieces)
	for i := range quoted[:min(len(quoted), most)] {
		quoted[i] = Quote(quoted[i])
	}
	return words.Few(quoted, most)
}
