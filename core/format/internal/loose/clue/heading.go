package clue

import (
	"slices"
	"strings"
	"unicode"

	"cliquelab/core/format/internal/scan"
)

// The usual headings of an edge's two ends.
const (
	SourceWords = "source from src start origin tail u"
	TargetWords = "target to dst dest destination end tgt sink head v"
)

// endOf returns 1 for a heading of the source, 2 for one of the target, and 0 for any other.
func endOf(heading string) int {
	word := scan.Keyword(heading)
	for _, affix := range [...]string{"name", "label", "id", "node", "vertex"} {
		word = strings.TrimPrefix(strings.TrimSuffix(word, affix), affix)
	}
	switch {
	case len(word) < 2 || scan.Among(word, "start end tail head sink"): // as likely to be names
	case scan.Among(word, SourceWords+" von quelle origen sender"):
		return 1
	case scan.Among(word, TargetWords+" nach ziel cible destino receiver recipient"):
		return 2
	}
	return 0
}

// IsEndWord reports whether a heading is a usual word for an end of an edge.
func IsEndWord(heading string) bool { return endOf(heading) != 0 }

// EndColumns finds the source and the target in a header that has the usual words for both.
func EndColumns(cells []string) (from, to int, ok bool) {
	from, to = -1, -1
	for i, cell := range cells[:min(len(cells), scan.SampleLines)] {
		if end := endOf(cell); end == 1 && from < 0 {
			from = i
		} else if end == 2 && to < 0 {
			to = i
		}
	}
	return from, to, from >= 0 && to >= 0
}

// IsHeadingPair reports whether two cells look like "node1, node2", "gene_a, gene_b" or "u, v".
func IsHeadingPair(first, second string) bool {
	a, b := scan.Keyword(first), scan.Keyword(second)
	if a == "" || b == "" {
		return false
	}
	stem := a[:len(a)-1]
	return scan.Among(a, SourceWords+" parent node vertex name id row") && scan.Among(b, TargetWords+" child neighbor neighbour friend col column") ||
		len(stem) > 1 && stem == b[:len(b)-1] && scan.Among(a[len(stem):]+b[len(stem):], "12 ab ij uv xy") ||
		a == b && scan.Among(a, "node vertex name id") || isUsualPair(a, b)
}

// isUsualPair reports whether two keywords name the two sides of a match, a message or the like.
func isUsualPair(a, b string) bool {
	for _, pair := range [...][2]string{
		{"home", "away"}, {"winner", "loser"}, {"white", "black"}, {"subject", "object"}, {"ego", "alter"},
		{"caller", "callee"}, {"follower", "followee"}, {"citing", "cited"}, {"bait", "prey"}, {"predator", "prey"},
	} {
		if rest, ok := strings.CutPrefix(a, pair[0]); ok && b == pair[1]+rest {
			return true
		}
	}
	return false
}

// Stem returns a heading without its number or its ordinal: "choice" for "Choice 2" and "Second choice".
// It returns "" for a heading that has neither.
func Stem(heading string) string {
	word := scan.Keyword(heading)
	stem := ordinals.Replace(word)
	if stem = strings.Map(func(c rune) rune {
		if unicode.IsDigit(c) {
			return -1
		}
		return c
	}, stem); stem == word {
		return ""
	}
	return stem
}

// hasWord reports whether a word of a heading, without a plural s, is among the given ones.
func hasWord(heading, among string) bool {
	return len(heading) < 200 && slices.ContainsFunc(strings.FieldsFunc(heading, func(c rune) bool { return !unicode.IsLetter(c) }), func(word string) bool {
		return scan.Among(word, among) || scan.Among(strings.TrimRight(word, "sS"), among)
	})
}

const neighbourWords = "neighbor neighbour adjacent adjacency friend connection choice alter nomination nominee pick contact partner " +
	"know like follow coauthor collaborator link"

// IsNeighbourHeading reports whether a heading announces neighbours, as "Friends" and "Choice 1" do.
func IsNeighbourHeading(heading string) bool { return hasWord(heading, neighbourWords) }

// IsAgainst reports whether a heading announces those whom someone would rather keep away from.
func IsAgainst(heading string) bool {
	return hasWord(heading, "not never least dislike avoid enemy enemies reject rejection negative")
}

const thingWords = "name id vertex node person people student pupil respondent employee member user author actor player gene protein"

// IsThingHeading reports whether a heading announces the things that could be vertices.
func IsThingHeading(heading string) bool {
	return hasWord(heading, thingWords) || scan.Among(scan.Keyword(heading), NameWords)
}

// IsAttributeHeading reports whether a heading announces something that describes a vertex.
func IsAttributeHeading(heading string) bool {
	return scan.Among(heading, "x y w") || hasWord(heading, "label name title weight cost score profit value size age gender sex color colour degree lat lon latitude longitude description email "+
		"community cluster group class type category")
}

// IsHeading reports whether a cell has a word that headings have and names do not.
func IsHeading(cell string) bool {
	return IsThingHeading(cell) || IsNeighbourHeading(cell) || IsGroupHeading(cell) ||
		hasWord(cell, "date time timestamp year type predicate relation weight score value label")
}

// IsGroupHeading reports whether a heading announces what people belong to or choose, which is the other side of two-mode data.
func IsGroupHeading(heading string) bool {
	return hasWord(heading, "event group club course class movie film paper project committee team item product tag topic meeting board company")
}

// AreDifferentThings reports whether two headings announce two kinds of thing: people and their groups,
// or the keys of two tables, as InvoiceId and TrackId do. The second key of user_id and boss_id may be a user's too.
func AreDifferentThings(first, second string) bool {
	a, isKey := strings.CutSuffix(scan.Keyword(first), "id")
	b, isOtherKey := strings.CutSuffix(scan.Keyword(second), "id")
	if IsGroupHeading(first) != IsGroupHeading(second) && IsThingHeading(first+" "+second) {
		return true
	}
	const stem = 5 // as PULocationID and DOLocationID share
	return isKey && isOtherKey && !strings.Contains(a, b) && !strings.Contains(b, a[max(0, len(a)-stem):]) && (!IsThingHeading(a) || IsGroupHeading(b)) && !IsNeighbourHeading(b) && !scan.ContainsOne(a+b, "parent", "prereq", "manager", "next", "prev")
}

// IsWhenHeading reports whether a heading announces when an edge came about.
func IsWhenHeading(heading string) bool {
	return scan.Among(scan.Keyword(heading), "year date day week month time timestamp season round match game")
}

// IsValueHeading reports whether a heading announces the value of an edge.
func IsValueHeading(heading string) bool {
	return hasWord(heading, "weight value score similarity correlation corr cor r rho strength count freq frequency rating distance cost")
}

// IsAmountHeading reports whether a heading announces numbers that measure or count something, and so name nothing.
func IsAmountHeading(heading string) bool {
	word := scan.Keyword(heading)
	heading = strings.Join(headingWords(heading), " ")
	return !strings.Contains(word, "id") && (IsValueHeading(heading) || strings.HasPrefix(word, "numberof") ||
		hasWord(heading, "age min max total amount mark price size height length duration level rank"))
}

// IsNodesHeader reports whether a row heads a table of vertices and what describes them.
func IsNodesHeader(cells []string) bool {
	if len(cells) > 2 && cells[0] == "" { // row numbers
		cells = cells[1:]
	}
	if len(cells) == 2 && scan.Among(cells[0], "weight") {
		cells = []string{cells[1], cells[0]}
	}
	if len(cells) < 2 || !IsThingHeading(cells[0]) || slices.ContainsFunc(cells, scan.IsNumber) || strings.ContainsAny(cells[0]+cells[1], "0123456789") {
		return false
	}
	_, _, hasEnds := EndColumns(cells)
	for i := 1; i < min(len(cells), scan.SampleLines); i++ {
		hasEnds = hasEnds || IsHeadingPair(cells[i-1], cells[i]) || IsNeighbourHeading(cells[i])
	}
	// "name, other name" and "user id, item id, score" are edges.
	isOwn := !IsThingHeading(cells[1]) || scan.Among(cells[1], "label name") && !scan.Among(cells[0], "label")
	return !hasEnds && isOwn && IsAttributeHeading(cells[1])
}

// NameWords are the usual headings of a column of vertices.
const NameWords = "name id vertex node label v nodeid vertexid nodename"

// WeightWords are the usual headings of a column of vertex weights.
const WeightWords = "weight value score gewicht poids peso"

// WeightColumns finds the names and the weights in a header. Either is -1 if it is not there.
func WeightColumns(header []string) (name, weight int) {
	name, weight = -1, -1
	for i, cell := range header[:min(len(header), scan.SampleLines)] {
		switch word := scan.Keyword(cell); {
		case name < 0 && scan.Among(word, NameWords):
			name = i
		case strings.Contains(word, "weight") && (weight < 0 || word == "weight"), weight < 0 && scan.Among(word, WeightWords+" w cost profit"):
			weight = i
		}
	}
	return name, weight
}

var ordinals = strings.NewReplacer("first", "", "second", "", "third", "", "fourth", "", "fifth", "", "1st", "", "2nd", "", "3rd", "", "4th", "", "5th", "")

// AreOpposites reports whether two headings differ only in words for the two ends, as from_station and to_station do.
func AreOpposites(first, second string) bool {
	a, b := headingWords(first), headingWords(second)
	if len(a) != len(b) || hasWord(first, "time timestamp ts date year") {
		return false
	}
	differences := 0
	for i := range a {
		isEnds := scan.Among(a[i], SourceWords+" departure dep sender send") && scan.Among(b[i], TargetWords+" arrival arr receiver receive recipient") || isUsualPair(a[i], b[i]) ||
			a[i]+b[i] == "firstsecond" || len(b[i]) > 5 && strings.HasSuffix(b[i], "ee") && strings.HasPrefix(a[i], b[i][:len(b[i])-2]) // infector and infectee
		if a[i] != b[i] && !isEnds {
			return false
		} else if a[i] != b[i] {
			differences++
		}
	}
	return differences == 1
}

// headingWords cuts a heading into words in lower case, at its punctuation and at the capitals of camel case.
func headingWords(heading string) (parts []string) {
	start, wasLower := 0, false
	for i, c := range heading + " " {
		if isWordy := unicode.IsLetter(c) || unicode.IsDigit(c); !isWordy || wasLower && unicode.IsUpper(c) {
			if word := scan.Keyword(heading[start:i]); word != "" {
				parts = append(parts, word)
			}
			start = i
		}
		wasLower = unicode.IsLower(c)
	}
	return parts
}

// AreParties reports whether two headings are made as the names of those who act are: lender and borrower.
func AreParties(first, second string) bool {
	return scan.All([]string{scan.Keyword(first), scan.Keyword(second)}, func(word string) bool {
		return len(word) >= len("buyer") && !IsAttributeHeading(word) && !scan.Among(word, "number order quarter semester chapter sector floor degree") &&
			(strings.HasSuffix(word, "er") || strings.HasSuffix(word, "or") || strings.HasSuffix(word, "ee"))
	})
}
