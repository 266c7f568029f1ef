package loose

import (
	"slices"
	"strings"
	"unicode"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/grid"
	"cliquelab/core/format/internal/loose/lists"
	"cliquelab/core/format/internal/scan"
)

// template is the words that a program prints on every line, around the two ends of an edge:
// "Added edge (a, b)", "Edge 3: a - b", "link(a, b)." or "Ann is friends with Bo".
type template struct {
	words []string
	// phrase is what a line must have: its first word, or else some words in a row.
	phrase string
	// namesEdges is set where one of the words says that each line is an edge.
	namesEdges bool
	// gap is what takes the place of the words. A tab keeps names with spaces whole.
	gap byte
}

// withoutTemplate leaves only what varies from line to line, if that is two ends which draw on one set of names.
func withoutTemplate(b *build.Builder, source scan.Lines) scan.Lines {
	texts := scan.Sample(source)
	if len(texts) < 2 || b.Chose(input.AsStored) || scan.Among(b.Named, "adjlist matrix") {
		return source
	}
	if scan.All(texts[len(texts)/2:], func(text string) bool { return strings.HasPrefix(text, `[1] "`) && strings.Count(text, `"`) == 2 }) { // as R prints a string
		source = source.Rewritten(`[1] "`, "     ", `"`, " ")
		texts = scan.Sample(source)
	}
	t, texts := findTemplate(texts)
	if t.words == nil {
		return source
	}
	for _, t.gap = range []byte{'\t', ' '} {
		if !t.leavesEnds(texts) {
			continue
		}
		out := []byte(source.Text)
		for l := source; l.ScanFilled(); {
			if b.Tick(); t.fits(l.Line) {
				t.blank(out[l.At : l.At+len(l.Line)])
			}
		}
		b.Note("layout", source.Next, "Ignored %s on each line.", scan.QuoteFew(t.words))
		return scan.Lines{Text: scan.View(out), Next: source.Next}
	}
	return source
}

func wordsOf(line string) []string {
	return strings.FieldsFunc(line, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) && c != '_' })
}

// findTemplate also returns the lines that fit, which must be all but a title or a footer.
func findTemplate(texts []string) (t template, fitting []string) {
	margin, middle := min(2, (len(texts)-2)/2), texts[len(texts)/2]
	typical := wordsOf(middle)
	for i := 0; i < min(len(typical), scan.MostTitles) && t.phrase == "" && middle[0] != '"' && !strings.Contains(middle, `":`); i++ {
		phrase := typical[0]
		if i > 0 && scan.Among(typical[i], "vs versus") {
			phrase = " " + typical[i] + " "
		} else if i > 0 {
			phrase = " " + typical[i-1] + " " + typical[i] + " "
		}
		if isFixed(phrase, middle) && (i == 0 || !strings.ContainsAny(middle, ",;|\t")) && scan.All(texts[margin:len(texts)-margin], template{phrase: phrase}.fits) {
			t.phrase = phrase
		}
	}
	for _, text := range texts {
		if t.phrase == "" || !t.fits(text) && len(wordsOf(text)) == len(typical) {
			return template{}, nil
		} else if t.fits(text) {
			fitting = append(fitting, text)
		}
	}
	for _, word := range typical[:min(len(typical), scan.MostTitles)] {
		// A word that a line has twice is part of both names, as in "Team A, Team B".
		isOnce := func(text string) bool {
			return len(slices.DeleteFunc(wordsOf(text), func(other string) bool { return other != word })) == 1
		}
		isCall := scan.ContainsOne(middle, word+"(", word+"[") && (scan.HasPrefixFold(scan.Keyword(word), "addedge") || scan.Among(word, "DirectedEdge UndirectedEdge"))
		switch isCommon := isFixed(word, middle) && scan.All(fitting, isOnce); {
		case isCall || !isCommon && slices.Contains(wordsOf(t.phrase), word): // a script may say more than its edges
			return template{}, nil
		case isCommon:
			t.words, t.namesEdges = append(t.words, word), t.namesEdges || scan.Among(word, "edge arc link pair connection kante arista arête")
		}
	}
	return t, fitting
}

// isFixed reports whether a word of a line could be the program's own. One letter is likelier a vertex, unless a value is assigned to it.
func isFixed(word, line string) bool {
	return (len(word) > 1 || strings.Contains(line, word+"=")) && !strings.ContainsAny(word, "0123456789")
}

func (t template) fits(line string) bool {
	return strings.Contains(line, t.phrase) && (t.phrase[0] == ' ' || wordsOf(line)[0] == t.phrase)
}

// blank rubs out the template's words and the punctuation around them, and the number that counts an edge.
func (t template) blank(line []byte) {
	text, filled, at := string(line), false, 0
	link := scan.FindLink(text, t.gap == ' ')
	rub := func(from, to int) {
		if copy(line[from:to], strings.Repeat(" ", to-from)); filled && link.Size == 0 {
			line[from], filled = t.gap, false
		}
	}
	for _, word := range append(wordsOf(text), "") {
		start := at + strings.Index(text[at:], word)
		if word == "" {
			start = len(text)
		}
		for ; at < start; at++ {
			if strings.IndexByte(`()[]{}:;,#\`, text[at]) >= 0 || text[at] == '=' && at != link.At || text[at] == '.' && word == "" {
				rub(at, at+1)
			}
		}
		at += len(word)
		if slices.Contains(t.words, word) || t.namesEdges && !filled && scan.IsInteger(word) && (strings.HasPrefix(text[at:], ": ") || strings.HasPrefix(text[at:], " = ")) {
			rub(start, at)
		} else {
			filled = true
		}
	}
}

// leavesEnds reports whether the template leaves the same few cells of every line, of which two could be ends.
func (t template) leavesEnds(texts []string) bool {
	var g grid.Grid
	for _, text := range texts {
		if head, _, isList := lists.CutColon(text); isList && !t.namesEdges && !scan.All(wordsOf(head), func(word string) bool { return slices.Contains(t.words, word) }) {
			return false // "Vertex 3: 1 2"
		}
		line := []byte(text)
		t.blank(line)
		if link := scan.FindLink(string(line), t.gap == ' '); link.Size > 0 {
			copy(line[link.At:], strings.Repeat(string(t.gap), link.Size))
		}
		var cells []string
		for cell := range strings.SplitSeq(string(line), string(t.gap)) {
			if cell = strings.TrimSpace(cell); cell != "" {
				cells = append(cells, cell)
			}
		}
		g.Head = append(g.Head, grid.Row{Cells: cells})
	}
	narrowest, widest := grid.Grid{Head: g.Head[min(1, len(g.Head)/3):]}.Widths()
	meet := func(i int) bool { return g.Column(i).Shared(g.Column(i+1)) > 0 }
	return narrowest == widest && widest > 1 && widest <= 4 && (meet(0) || widest > 2 && g.IsNumbered() && meet(1) || t.namesEdges && widest == 2)
}
