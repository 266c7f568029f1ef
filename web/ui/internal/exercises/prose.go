package exercises

import (
	"math"
	"strconv"
	"strings"

	"github.com/vugu/vugu"

	"cliquelab/core/words"
)

// markup keeps the texts readable in the source: [n] is a variable, ^{2}^ is raised, _{b}_ is
// lowered, and a blank line starts a paragraph. No text of a visitor's ever passes through it.
var markup = strings.NewReplacer(
	"([n], ", "(<var>n</var>,\u00a0", "[", "<var>", "]", "</var>", "^{", "<sup>", "}^", "</sup>", "_{", "<sub>", "}_ ", "</sub>\u00a0",
	"\n\n", "</p><p>", " = ", "\u00a0=\u00a0", " − ", "\u00a0−\u00a0", " · ", "\u00a0·\u00a0", "2 log", "2\u00a0log",
)

func prose(text string) vugu.HTML { return vugu.HTML("<p>" + markup.Replace(text) + "</p>") }

// fill puts the values, in order, in the places of the text's # signs.
func fill(text string, values ...string) string {
	var out strings.Builder
	for _, value := range values {
		before, after, _ := strings.Cut(text, "#")
		out.WriteString(before + value)
		text = after
	}
	return out.String() + text
}

// plain writes a parameter as it would be typed.
func plain(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

func whole(n int) string { return words.Count(n) }

// figure writes a result to three significant digits.
func figure(value float64) string {
	mantissa, exponentText, _ := strings.Cut(strconv.FormatFloat(value, 'e', 2, 64), "e")
	exponent, _ := strconv.Atoi(exponentText)
	text := mantissa + "\u00a0×\u00a010^{" + strconv.Itoa(exponent) + "}^"
	if exponent >= -4 && exponent <= 6 {
		rounded, _ := strconv.ParseFloat(mantissa+"e"+exponentText, 64)
		text = words.Grouped(strconv.FormatFloat(rounded, 'f', max(0, 2-exponent), 64))
	}
	return strong(strings.ReplaceAll(text, "-", "−"))
}

// percent says 0% and 100% only of none and all.
func percent(share float64) string {
	switch rounded := math.Round(100 * share); {
	case rounded == 0 && share > 0:
		return strong("under 1%")
	case rounded == 100 && share < 1:
		return strong("over 99%")
	default:
		return strong(plain(rounded) + "%")
	}
}

func strong(text string) string { return "<b>" + text + "</b>" }
