package doubt

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/graph"
)

// doubtPlaceholders doubts what people write in a cell for "nobody" or "as above". As a vertex, it would
// join rows that have nothing in common. A graph of words, of signs or of negative numbers may mean it.
func doubtPlaceholders(b *build.Builder) {
	s := &b.Vertices
	var signs, phrases, negatives input.Tally // of vertices
	lowerCase := 0
	for v, name := range s.Names {
		b.Tick()
		switch first, _ := utf8.DecodeRuneInString(name); {
		case first == '-' && scan.IsNumber(name):
			negatives.Add(v)
		case name == "" || scan.IsDigit(name[len(name)-1]): // the usual name in a large graph, skipped for speed
		case strings.Trim(name, `?–—−…"″〃`) == "":
			signs.Add(v)
		case len(name) <= len("(unknown)") && scan.Among(name, "unknown none n/a nobody missing tbd n.a. (blank) (empty) (none) (null) (unknown)"):
			phrases.Add(v)
		case unicode.IsLower(first) && len(name) > 1 && scan.IsWord(name):
			lowerCase++
		}
	}
	var odd input.Tally
	switch {
	case signs.Count > 0:
		odd = signs
	case negatives.Count == 1 && joinsRows(b, int32(negatives.At)):
		odd = negatives
	case 2*lowerCase < s.Count-phrases.Count || b.HasVertex("None"):
		odd = phrases
	}
	if odd.Count > 0 && odd.Count <= 2 && !hasNote(b, "odd-names mixed-names") {
		askAboutName(b, "odd-names", odd.At, "may stand for a name that is left out")
	}
}

func joinsRows(b *build.Builder, v int32) bool {
	touches := func(edge graph.Edge) bool { return edge[0] == v || edge[1] == v }
	return slices.ContainsFunc(b.Edges[slices.IndexFunc(b.Edges, touches)+1:], touches)
}

// doubtLists doubts a name that is a list of other vertices. Where half are, the vertices are sets.
func doubtLists(b *build.Builder) {
	const separators = ",;/&+|"
	isSeparator := func(c rune) bool { return strings.ContainsRune(separators, c) }
	isVertex := func(part string) bool { return b.HasVertex(strings.TrimSpace(part)) }
	s := &b.Vertices
	var lists input.Tally // of vertices
	for v, name := range s.Names {
		b.Tick()
		if name = strings.ReplaceAll(name, " and ", "&"); !strings.ContainsAny(name, separators) {
			continue
		}
		if parts := strings.FieldsFunc(name, isSeparator); len(parts) > 1 && scan.All(parts, isVertex) {
			lists.Add(v)
		}
	}
	if lists.Count > 0 && 2*lists.Count < s.Count && !hasNote(b, "odd-names") {
		d := input.Doubt{
			Kind: "odd-names", At: int(s.FirstAt[lists.At]), Cause: "the name " + scan.Quote(s.Names[lists.At]) + " lists other vertices",
			Remedy: "If it means each of them, give each a row.", Accept: "Read it as one vertex",
		}
		if b.Table != nil && !b.Chose(input.CellsAsLists) && strings.ContainsAny(s.Names[lists.At], separators) {
			d.Others = []input.Candidate{input.Offer("Read such cells as lists", input.CellsAsLists)}
		}
		b.Ask(d)
	}
}
