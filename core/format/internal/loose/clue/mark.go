package clue

import "cliquelab/core/format/internal/scan"

// Meaning is what a mark in a grid says.
type Meaning int

// The meanings.
const (
	Unclear Meaning = iota
	Yes
	No
)

// MeaningOf returns what a word or a sign usually means in a register or a checklist.
func MeaningOf(mark string) Meaning {
	switch {
	case scan.Among(mark, "y yes true t present p attended attending presente vrai vero verdadero here member x ✓ ✔ ✔️ ✅ ☑ √ × + * ● • ja j oui si sí sì sim да ano tak ναι kyllä anwesend wahr 是 [x] ○"):
		return Yes
	case scan.Among(mark, "n no false f absent a missed declined assente ausente faux falso ✗ ✘ ❌ ☐ - – — . · nein nee non não нет ne nie όχι ei fehlt falsch 否 no-show"):
		return No
	}
	return Unclear
}
