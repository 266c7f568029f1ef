package kit

import (
	"testing"

	"cliquelab/core/words"
)

func TestFormats(t *testing.T) {
	for _, c := range [][2]string{
		{words.Count(999), "999"},
		{words.Count(-123456), "-123,456"},
		{words.Grouped("1234567.12345"), "1,234,567.12345"},
		{words.Plural(1, "vertex"), "1 vertex"},
		{words.Plural(1000, "vertex"), "1,000 vertices"},
		{Seconds(0.0004), "< 1 ms"},
		{Seconds(0.9996), "1.00 s"},
		{Seconds(12.34), "12.3 s"},
		{Bytes(999_600), "1.0 MB"},
		{Sentence("a worker died"), "A worker died."},
		{Sentence("n is too big"), "n is too big."},
		{Sentence("Try again."), "Try again."},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestParseCount(t *testing.T) {
	const refused = 0
	for text, want := range map[string]int{"12": 12, " 1,000 ": 1000, "1 000": 1000, "1,5": refused, "1.5": refused, "": refused, "-1": refused, "5001": refused} {
		if got, err := words.ParseWhole(text, 1, 5000); got != want || (err != nil) != (want == refused) {
			t.Errorf("%q gives %d, %v", text, got, err)
		}
	}
}
