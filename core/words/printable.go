package words

import (
	"strings"
	"unicode/utf8"
)

// Printable returns a text that is safe on one line of a terminal or a picture. Tabs and line ends
// become spaces; other control characters, overrides of the writing direction and bytes that are not UTF-8 become U+FFFD.
func Printable(text string) string { return strings.Map(PrintableRune, text) }

// PrintableRune is Printable for one character.
func PrintableRune(r rune) rune {
	switch {
	case r == '\t', r == '\n', r == '\r', r == 0x2028, r == 0x2029:
		return ' '
	case r < ' ', r >= 0x7F && r < 0xA0, r >= 0x202A && r <= 0x202E, r >= 0x2066 && r <= 0x2069, r == 0xFFFE, r == 0xFFFF:
		return utf8.RuneError
	}
	return r
}
