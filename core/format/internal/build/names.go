package build

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/scan"
)

// TidyNames looks over the names of a typed or printed graph for several spellings of one.
func TidyNames(b *Builder) {
	s := &b.Vertices
	if missing := b.ChosenValues(input.MissingReading); slices.ContainsFunc(missing, b.HasVertex) {
		b.Note("missing-names", input.Nowhere, "Took %s to stand for nobody.", scan.QuoteFew(missing))
		rename(b, func(name string) string {
			if slices.Contains(missing, name) {
				return ""
			}
			return name
		})
	}
	if s.AreNumbers() {
		return
	}
	var integers, wholes int
	for _, name := range s.Names {
		if scan.IsInteger(name) {
			integers++
		} else if _, ok := wholeName(name); ok {
			wholes++
		}
	}
	switch strangers := s.Count - integers - wholes; {
	case strangers == 0 && wholes > 0 && !b.Chose(input.IDsAsNames):
		at := int(s.FirstAt[slices.IndexFunc(s.Names, func(name string) bool { return !scan.IsInteger(name) })])
		b.NoteOr(input.IDsAsNames.Offer("Keep the names as written"), "whole-numbers", at, "Read ids such as 1.0 as whole numbers.")
		rename(b, func(name string) string {
			if whole, ok := wholeName(name); ok {
				return whole
			}
			return name
		})
	case strangers == 0:
		noteLookalikes(b, func(name string) string { return name[len(name)-1-len(strings.TrimLeft(name[:len(name)-1], "0")):] }, "leading zeros")
	default:
		if b.Chose(input.AsStored) && b.Chose(input.MergeLookalikes) {
			mergeGarbled(b)
		}
		noteLookalikes(b, plainSpelling, "letter case, accents, punctuation or spacing")
	}
}

// wholeName returns "1" for a whole number spelled as 1.0, or as 1e+05 by R.
func wholeName(name string) (string, bool) {
	d := scan.ParseDecimal(name)
	units, exact := d.Scaled(0)
	if !d.Valid || !exact || units >= 1e18 || !strings.ContainsAny(name, ".+") && !strings.HasSuffix(name, ",0") {
		return "", false
	}
	if d.Negative {
		units = -units
	}
	return strconv.FormatInt(units, 10), true
}

// noteLookalikes points out names that differ only in what fold takes away, and merges them on request.
func noteLookalikes(b *Builder, fold func(string) string, difference string) {
	s := &b.Vertices
	if !slices.ContainsFunc(s.Names, func(name string) bool { return fold(name) != name }) {
		return
	}
	first, at := make(map[string]int32, s.Count), input.Nowhere
	var earlier, later string
	for v, name := range s.Names {
		if u, seen := first[fold(name)]; !seen {
			first[fold(name)] = int32(v)
		} else if later == "" {
			earlier, later, at = s.Names[u], name, int(s.FirstAt[v])
		}
	}
	switch names, pair := s.Names, scan.Quote(earlier)+" and "+scan.Quote(later); {
	case later == "":
	case b.Chose(input.MergeLookalikes):
		b.Note("lookalikes", at, "Merged names that differ only in %s, such as %s.", difference, pair)
		rename(b, func(name string) string { return names[first[fold(name)]] })
	case isSlip(b, earlier):
		b.Ask(input.Doubt{
			Kind: "lookalikes", At: at, Cause: "the names " + pair + " differ only in " + difference, Remedy: "Correct one, or say whether they are the same.",
			Accept: "Read them as two vertices", Others: []input.Candidate{input.Offer("Read them as one vertex", string(input.MergeLookalikes))},
		})
	default:
		b.NoteOr(input.MergeLookalikes.Offer("Read them as one vertex"), "lookalikes", at, "Read %s as two vertices, though they differ only in %s.", pair, difference)
	}
}

// isSlip reports whether a name with a lookalike is a word in a text short enough to be typed. A and a are meant apart,
// and so are some among the thousands of names that a program wrote.
func isSlip(b *Builder, name string) bool {
	const mostTyped = 100
	return b.Vertices.Count <= mostTyped && len(name) > 2 && scan.IsWord(name)
}

// rename gives every vertex a new name. Vertices that get the same one merge, and those that get none go.
func rename(b *Builder, newName func(string) string) {
	old, edges, weights := b.Vertices, b.Edges, b.Weights
	b.Vertices, b.Edges, b.Weights = VertexSet{}, edges[:0], nil
	renamed := make([]int32, old.Count)
	for v, name := range old.Names {
		if name, renamed[v] = newName(name), -1; name == "" {
			continue
		}
		renamed[v] = b.Vertex(name, int(old.FirstAt[v]))
		if v < len(weights) && weights[v].Valid {
			b.setWeight(renamed[v], weights[v], int(old.FirstAt[v]))
		}
	}
	for _, v := range old.Declared {
		if renamed[v] >= 0 {
			b.Declare(b.Vertices.Names[renamed[v]], input.Nowhere)
		}
	}
	for _, edge := range edges {
		if u, v := renamed[edge[0]], renamed[edge[1]]; min(u, v) >= 0 {
			b.Edge(u, v, input.Nowhere)
		}
	}
}

// FindSpelled is FindVertex for a name that may be a whole number spelled as 1.0.
func (b *Builder) FindSpelled(name string) (int32, bool) {
	v, found := b.FindVertex(name)
	if found {
		return v, true
	}
	if whole, ok := wholeName(name); ok {
		return b.FindVertex(whole)
	}
	return v, false
}

// unaccented has the plain letter of each from U+00E0 on. Unlike Unicode's decomposition, it also knows ø, ł and đ.
const unaccented = "aaaaaa.ceeeeiiii.nooooo.ouuuuy.y" +
	"aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiii..jjkk.llllllllllnnnnnnn..oooooo..rrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzz"

// plainSpelling is a name without capitals, accents, wide letters, typeset punctuation, spaces or a final full stop.
func plainSpelling(name string) string {
	return strings.Map(func(c rune) rune {
		switch c = unicode.ToLower(c); {
		case c == ' ' || c >= '\u0300' && c <= '\u036f': // combining accents
			return -1
		case c >= 'à' && int(c-'à') < len(unaccented) && unaccented[c-'à'] != '.':
			return rune(unaccented[c-'à'])
		case scan.IsWide(c):
			return c - scan.WideOffset
		case c == '’' || c == '‘' || c == 'ʼ':
			return '\''
		case c >= '‐' && c <= '—': // hyphens and dashes
			return '-'
		}
		return c
	}, strings.TrimSuffix(name, "."))
}

// CheckDecoded asks for the encoding if bytes that are not UTF-8 have reached a name or a label.
func (b *Builder) CheckDecoded() {
	s := &b.Vertices
	if s.AreNumbers() && s.Labels == nil {
		return
	}
	for _, names := range [...][]string{s.Names, s.Labels} {
		for _, name := range names {
			if b.IsUndecoded(name) {
				b.AskEncoding(name, b.Body.Next)
			}
		}
	}
}
