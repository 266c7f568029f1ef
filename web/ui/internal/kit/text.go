package kit

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"cliquelab/core/words"
)

// Seconds writes a duration to two or three figures.
func Seconds(seconds float64) string {
	switch {
	case seconds < 0.001:
		return "< 1 ms"
	case seconds < 0.9995:
		return fmt.Sprintf("%.0f ms", seconds*1000)
	case seconds < 10:
		return fmt.Sprintf("%.2f s", seconds)
	}
	return fmt.Sprintf("%.1f s", seconds)
}

// Bytes writes a file's size.
func Bytes(size int) string {
	switch {
	case size < 1000:
		return words.Plural(size, "byte")
	case size < 999_500:
		return fmt.Sprintf("%.0f kB", float64(size)/1e3)
	}
	return fmt.Sprintf("%.1f MB", float64(size)/1e6)
}

// Sentence gives a message its capital and its full stop. A first word of one letter is a symbol, such as n, and stays small.
func Sentence(message string) string {
	if len(message) < 2 {
		return message
	}
	if first := message[0]; first >= 'a' && first <= 'z' && (first == 'a' || message[1] != ' ') {
		message = string(first-'a'+'A') + message[1:]
	}
	if !strings.ContainsAny(message[len(message)-1:], ".?!") {
		message += "."
	}
	return message
}

// ParseSeed reads a seed.
func ParseSeed(text string) (uint64, error) { return words.ParseWhole[uint64](text, 0, math.MaxUint64) }

// If picks one of two texts, for templates.
func If(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}

// Bool writes the value of an ARIA attribute.
func Bool(truth bool) string { return strconv.FormatBool(truth) }
