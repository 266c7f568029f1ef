package tex

import (
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"cliquelab/core/words"
)

// letters are those beyond ASCII that LaTeX's default fonts can set as they are.
const letters = "¡¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ" +
	"ĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰűŴŵŶŷŸŹźŻżŽžȘșȚț–—‘’“”"

// symbols pairs each character that needs a command with that command. Those in mathematics start with $.
const symbols = `\$\backslash {$\{ }$\} <$< >$> |$| ~$\sim ^\^{} _\_ #\# %\% &\& $$\$ "{\ttfamily\char34} ` +
	`−$- ×$\times ±$\pm ≥$\geq ≤$\leq ≈$\approx ≠$\neq ∞$\infty √$\surd ·$\cdot …$\ldots →$\rightarrow °$^\circ ∈$\in ` +
	`α$\alpha β$\beta γ$\gamma δ$\delta ε$\varepsilon ζ$\zeta η$\eta θ$\theta ι$\iota κ$\kappa λ$\lambda μ$\mu ν$\nu ξ$\xi ο$o ` +
	`π$\pi ρ$\rho σ$\sigma ς$\varsigma τ$\tau υ$\upsilon φ$\varphi χ$\chi ψ$\psi ω$\omega ` +
	`Γ$\Gamma Δ$\Delta Θ$\Theta Λ$\Lambda Ξ$\Xi Π$\Pi Σ$\Sigma Φ$\Phi Ψ$\Psi Ω$\Omega ` +
	`⁰$^0 ¹$^1 ²$^2 ³$^3 ⁴$^4 ⁵$^5 ⁶$^6 ⁷$^7 ⁸$^8 ⁹$^9 ⁻$^- ₀$_0 ₁$_1 ₂$_2`

// Text returns LaTeX that prints a text. A character that pdflatex has no font for is printed as its code, [U+4E2D].
func Text(text string) string {
	var out strings.Builder
	last := ' '
	for _, r := range words.Printable(text) {
		switch command := commands()[r]; {
		case command != "":
			out.WriteString(command)
		case r <= '~' || strings.ContainsRune(letters, r):
			if r == '`' || r == last && (r == '-' || r == '\'') {
				out.WriteString(`\kern0pt`) // or the font would join the two
			}
			out.WriteRune(r)
		default:
			code := strings.ToUpper(strconv.FormatInt(int64(r), 16))
			out.WriteString("{[}U+" + strings.Repeat("0", max(4-len(code), 0)) + code + "]")
		}
		last = r
	}
	return out.String()
}

var commands = sync.OnceValue(func() map[rune]string {
	table := map[rune]string{}
	for entry := range strings.FieldsSeq(symbols) {
		r, size := utf8.DecodeRuneInString(entry)
		if table[r] = entry[size:]; entry[size] == '$' {
			table[r] = `\ensuremath{` + entry[size+1:] + `}`
		}
	}
	return table
})
