package doubt

import (
	"strings"
	"unicode/utf8"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/scan"
)

// doubtProse refuses "edges" that share no vertex and read like sentences, and measurements.
func doubtProse(b *build.Builder) {
	s := &b.Vertices
	isHeaded := b.Table != nil && b.Table.Vouched && b.Format != "adjlist"
	if b.Named != "" || isHeaded || b.Projecting() || s.Count < 2*b.Listed()-b.Listed()/4 {
		return
	}
	for v, name := range s.Names {
		isClause := strings.Count(name, " ") > 2 || len(name) > 4 && scan.EndsWith(name, ".!?")
		if (isClause || s.Count > 4 && scan.IsNumber(name) && !scan.IsInteger(name)) && (b.Table != nil || !isQuoted(b, v)) {
			b.FailOr(input.OfferFormat("edgelist", "Read it as edges anyway"), int(s.FirstAt[v]), `Give one edge to a line, as in "1 2".`,
				"the text does not look like a graph: %s is unlike a vertex's name", scan.Quote(name))
		}
	}
}

// doubtKinds doubts names of another kind than the rest: dates, fractions, or a few words among numbers.
func doubtKinds(b *build.Builder) {
	s := &b.Vertices
	var dates, fractions, others input.Tally // of vertices
	for v, name := range s.Names {
		switch b.Tick(); {
		case scan.IsInteger(name):
			continue
		case clue.IsDate(name):
			dates.Add(v)
		case scan.IsNumber(name) && !isQuoted(b, v) && b.Table != nil && !b.Table.Vouched:
			fractions.Add(v)
		}
		others.Add(v)
	}
	switch {
	case b.Projecting() || others.Count == 0:
	case dates.Count > 1 && dates.Count < s.Count && b.Options.Columns == nil:
		b.Ask(input.Doubt{
			Kind: "odd-names", At: int(s.FirstAt[dates.At]), Cause: "some of the vertices would be dates, such as " + scan.Quote(s.Names[dates.At]),
			Remedy: "If they only say when, choose other columns for the ends.", Accept: "Read the dates as vertices",
		})
	case s.Count >= 4*others.Count && others.Count <= 3:
		askAboutName(b, "mixed-names", others.At, "stands among names that are mostly numbers")
	case fractions.Count > 0 && fractions.Count < s.Count:
		b.Ask(input.Doubt{
			Kind: "odd-names", At: int(s.FirstAt[fractions.At]), Cause: "the name " + scan.Quote(s.Names[fractions.At]) + " looks like a value",
			Remedy: "Choose the columns of the ends.", Accept: "Read it as a vertex",
			Others: []input.Candidate{input.Offer("Read the rows as a matrix", input.FormatReading+"matrix")},
		})
	}
}

// doubtMarkup doubts names that are pieces of some language's syntax.
func doubtMarkup(b *build.Builder) {
	s := &b.Vertices
	var odd input.Tally // of vertices
	var fault string
	touches := make([]bool, len(s.Names))
	for v, name := range s.Names {
		b.Tick()
		if found := faultOf(b, v, name); found != "" {
			if odd.Add(v); odd.Count == 1 {
				fault = found
			}
			touches[v] = true
		}
	}
	if odd.Count == 0 {
		return
	}
	edges := 0
	for _, edge := range b.Edges {
		if touches[edge[0]] || touches[edge[1]] {
			edges++
		}
	}
	at, name := int(s.FirstAt[odd.At]), scan.Quote(s.Names[odd.At])
	const remedy = `Give one edge to a line, as in "a b", with quotes around a name that is meant so.`
	switch {
	case fault == spansRows:
		object(b, at, "Close the quote on its own line, or remove it.", "a stray quote makes one name of several rows: "+name)
	case fault == isFormula:
		object(b, at, input.CalculateIt, "the name "+name+" is a formula")
	case 2*edges > len(b.Edges) && b.Listed() > 1 || odd.Count > 1 && 3*odd.Count >= s.Count:
		object(b, at, remedy, "the text looks like "+languageOf(b.Text)+", not like a list of edges: the name "+name+" "+fault)
	default:
		askAboutName(b, "odd-names", odd.At, fault)
	}
}

const (
	spansRows = "spans rows"
	isFormula = "is a formula"
)

// faultOf completes "the name", or returns "" for a name that is in order. Quotes vouch for almost anything.
func faultOf(b *build.Builder, v int, name string) string {
	isPlain := true
	for i := 0; isPlain && i < len(name); i++ {
		isPlain = scan.IsLetter(name[i]) || scan.IsDigit(name[i]) || name[i] == ' ' || name[i] == '_' || name[i] >= utf8.RuneSelf
	}
	switch {
	case isPlain && (b.Table != nil && b.Table.Vouched || !isKeyword(b, name)):
		return ""
	case b.Formulas[name]:
		return isFormula
	case b.Table != nil && strings.Contains(name, "\n") && strings.ContainsAny(name, ",;\t"):
		return spansRows
	case scan.Among(name, "#REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #N/A"):
		return "is a spreadsheet's error"
	case b.Table != nil && strings.Count(name, `"`) == 1 && b.HasVertex(strings.ReplaceAll(name, `"`, "")):
		return "has a stray quote"
	case isQuoted(b, v):
		return ""
	case isPlain:
		return "is a keyword"
	case !scan.IsBalanced(name):
		return "has a bracket without its partner"
	case strings.Contains(name, `\`) && scan.StartsWithLetter(name[strings.IndexByte(name, '\\')+1:]) && !scan.StartsWithLetter(name),
		name[0] == '<' && scan.EndsWith(name, ">") && !strings.Contains(name, "://") || strings.Contains(name, "</"):
		return "is markup"
	case strings.Trim(name, "-=*>|:&.;</") == "":
		return "is only punctuation"
	case scan.ContainsOne(name, "--", "->", "=>", `="`) || scan.EndsWith(name, ":="):
		return "holds an operator"
	}
	if scan.ContainsOne(name, ")-[", "]-(", "[:") {
		return "is markup"
	}
	// A[Ann] beside A is one vertex with its label. edge(1,2) is a call.
	if open := strings.IndexAny(name, "[({"); open > 0 && name[open-1] != ' ' && (b.HasVertex(name[:open]) || scan.Among(name[:open], "edge arc link node vertex")) {
		return "holds brackets"
	}
	return ""
}

// isKeyword reports whether a name is a word of a language, or a key beside its twin.
func isKeyword(b *build.Builder, name string) bool {
	if len(name) < 4 && name != "to" || len(name) > 9 || name[0] < 'a' || !scan.Among(b.Format, "edgelist csv adjlist") {
		return false
	}
	if scan.Among(name, "digraph subgraph flowchart nodedef edgedef") {
		return true
	}
	return b.Table == nil && (name == "source" && b.HasVertex("target") || name == "target" && b.HasVertex("source") || name == "from" && b.HasVertex("to") || name == "to" && b.HasVertex("from")) && strings.Count(b.Text, name+":") > 1
}

// isQuoted reports whether a name stood in quotes where it first came up. One that is not there as it is had escapes.
func isQuoted(b *build.Builder, v int) bool {
	at := int(b.Vertices.FirstAt[v])
	line, name := b.Text[max(at, 0):min(len(b.Text), max(at, 0)+scan.SampleLineSize/8)], b.Vertices.Names[v]
	if b.Format != "python" && !scan.Among(b.Format, "edgelist csv adjlist matrix dl gdf lgl") || at < 0 {
		return true // the format has no other way to write a name
	}
	return !strings.Contains(line, name) || scan.ContainsOne(line, `"`+name, "'"+name, "“"+name, "‘"+name)
}

// languageOf names the language of a text that is not read, for a message.
func languageOf(text string) string {
	switch text = text[:min(len(text), scan.SampleLineSize)]; {
	case scan.ContainsOne(text, "tikzpicture", `\draw`, `\node`, `\path`):
		return "TikZ"
	case scan.ContainsOne(text, ").\n", ").\r"):
		return "Prolog facts"
	}
	return "code or markup"
}
