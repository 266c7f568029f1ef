package chain

import (
	"strings"
	"unicode/utf8"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/scan"
)

// ReadLetterPairs reads edges written as "ab, bc", if that is what the text holds.
func ReadLetterPairs(b *build.Builder, source scan.Lines) bool {
	text := source.Rest()
	isList := strings.Contains(text, ",") && !strings.Contains(strings.TrimSpace(text), "\n")
	for _, reading := range [...]bool{false, true} {
		pairs := 0
		for word, rest := scan.CutWord(text); word != ""; word, rest = scan.CutWord(rest) {
			word = strings.Trim(word, "'.")
			_, size := utf8.DecodeRuneInString(word)
			_, known := b.FindVertex(word[:size])
			if utf8.RuneCountInString(word) != 2 || !known && (b.Vertices.Count > 0 || !scan.IsLetter(word[0]) || !scan.IsLetter(word[1]) || !isList) {
				return false
			}
			if pairs++; reading {
				b.Join(word[:size], word[size:], len(source.Text)-len(rest)-1)
			}
		}
		if pairs == 0 {
			return false
		}
	}
	b.Note("layout", source.Next, "Read each pair of characters as an edge.")
	return true
}
