package build

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"cliquelab/core/format/internal/input"
)

// mergeGarbled migrates a version 1 link or saved file that merged lookalikes. That also merged a name
// with its twin whose UTF-8 had been read as Windows-1252, once or more often: "JosÃ©" with "José".
func mergeGarbled(b *Builder) {
	twins := map[string]string{}
	for _, name := range b.Vertices.Names {
		meant := name
		for next := ungarbled(meant); next != meant; next = ungarbled(meant) {
			meant = next
		}
		if meant != name && b.HasVertex(meant) {
			twins[name] = meant
		}
	}
	if len(twins) > 0 {
		b.Note("garbled-names", input.Nowhere, "Merged names that differ only in their encoding, as when the graph was stored.")
		rename(b, func(name string) string { return cmp.Or(twins[name], name) })
	}
}

// ungarbled returns the text whose bytes a name shows, or the name itself if those are not UTF-8.
func ungarbled(name string) string {
	const from0x80 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ"
	var encoded []byte
	for _, c := range name + " " {
		switch before, _, found := strings.Cut(from0x80, string(c)); {
		case found:
			c = 0x80 + rune(utf8.RuneCountInString(before))
		case c > 0xff:
			return name
		case c == ' ' && !utf8.Valid(encoded):
			c = '\u00a0' // the last byte of a letter such as "à", which has been tidied to a space or trimmed by now
		}
		encoded = append(encoded, byte(c))
	}
	if !utf8.Valid(encoded) {
		return name
	}
	return strings.TrimSuffix(string(encoded), " ")
}
