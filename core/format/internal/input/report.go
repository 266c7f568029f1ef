package input

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"cliquelab/core/format/internal/scan"
	"cliquelab/core/graph"
	"cliquelab/core/internal/lean"
	"cliquelab/core/words"
)

// Tally counts something that a note will report, and keeps the first place.
type Tally struct{ Count, At int }

// Add counts one more.
func (t *Tally) Add(at int) {
	if t.Count == 0 || at < t.At {
		t.At = at
	}
	t.Count++
}

// line takes time in the length of the text: call it once for a note, not once for a row.
func (in *Input) line(at int) int {
	if at < 0 {
		return 0
	}
	return 1 + strings.Count(in.Text[:min(at, max(0, len(in.Text)-1))], "\n")
}

// Fail refuses the input. The layout and its arguments give the cause.
func (in *Input) Fail(at int, remedy, layout string, args ...any) {
	in.FailOr(nil, at, remedy, layout, args...)
}

// FailOr refuses the input, and offers a way to read it anyway.
func (in *Input) FailOr(other *Reading, at int, remedy, layout string, args ...any) {
	in.refuse(at, &Error{Cause: fmt.Sprintf(layout, args...), Remedy: remedy, Other: other})
}

// refuse ends the read. On a line with bytes that are not UTF-8, those are the likelier cause, and come first.
func (in *Input) refuse(at int, refusal *Error) {
	if line := in.LineAt(at); len(line) < scan.SampleLineSize && !utf8.ValidString(line) && !utf8.ValidString(in.Text) {
		in.AskEncoding(line, at)
	}
	refusal.Line = in.line(at)
	panic(refusal)
}

// FailLimit refuses an input that has more of something than the limit of that name.
func (in *Input) FailLimit(at int, limit string) {
	cause, remedy := "", "Use a smaller graph."
	switch limit {
	case "bytes":
		size := words.Count(in.Options.MaxBytes) + " bytes"
		if in.Options.MaxBytes%(1<<20) == 0 {
			size = words.Count(in.Options.MaxBytes>>20) + " MiB"
		}
		cause = "the input, unpacked, is larger than the limit of " + size
	case "vertices":
		cause = "the graph has more than the limit of " + words.Count(in.Options.MaxVertices) + " vertices"
	case "edges":
		cause = "the input lists more than the limit of " + words.Count(in.Options.MaxEdges) + " edges"
	case "depth":
		cause, remedy = "the nesting is deeper than the limit of "+words.Count(MaxDepth)+" levels", "Flatten it, or save the graph as an edge list."
	case "weight":
		cause, remedy = graph.ErrTooHeavy.Error(), "Divide all the weights by a power of ten."
	}
	panic(&Error{Line: in.line(at), Cause: cause, Remedy: remedy, Limit: limit})
}

// LimitVertices refuses a number of vertices that is past the limit.
func (in *Input) LimitVertices(n, at int) {
	if n > in.Options.MaxVertices {
		in.FailLimit(at, "vertices")
	}
}

// LimitEdges refuses a number of edges, or the work of listing them, that is past the most that the limit allows.
func (in *Input) LimitEdges(n, most, at int) {
	if n > most {
		in.FailLimit(at, "edges")
	}
}

// Note reports something that was dropped or assumed.
func (in *Input) Note(kind string, at int, layout string, args ...any) {
	in.NoteOr(nil, kind, at, layout, args...)
}

// NoteOr reports a reading that was taken, and offers the other.
func (in *Input) NoteOr(other *Reading, kind string, at int, layout string, args ...any) {
	in.Notes = append(in.Notes, Note{Kind: kind, Message: fmt.Sprintf(layout, args...), Line: in.line(at), Other: other})
}

// Skip sets a title or a footer aside. A line may be set aside more than once.
func (in *Input) Skip(at int) {
	const most = 200 // past that, it is the graph that is the exception
	if len(in.titles) == most {
		in.FailNoGraph(in.Skipped.At)
	}
	if !slices.Contains(in.titles, at) {
		in.titles = append(in.titles, at)
		in.Skipped.Add(at)
	}
}

// NoteSkipped reports the lines that were set aside.
func (in *Input) NoteSkipped() {
	lines := in.Skipped
	if lines.Count == 0 {
		return
	}
	first, _, _ := strings.Cut(in.Text[lines.At:], "\n")
	first = scan.Quote(strings.Trim(first, scan.Padding))
	if lines.Count == 1 {
		in.Note("skipped-text", lines.At, "Skipped %s, which is no part of the graph.", first)
	} else {
		in.Note("skipped-text", lines.At, "Skipped %s that are no part of the graph, the first being %s.", words.Plural(lines.Count, "line"), first)
	}
}

// NoteRest reports any text after the graph, which ends at the given place.
func (in *Input) NoteRest(at int) {
	var rest Tally
	for l := (scan.Lines{Text: in.Body.Text, Next: at}); l.ScanFilled(); {
		rest.Add(l.At)
	}
	in.NoteTally(nil, "skipped-text", rest, "line", "Read only the first graph, and skipped the %s after it.")
}

// FailNoGraph refuses a text that fits no layout.
func (in *Input) FailNoGraph(at int) {
	in.Fail(at, `Give one edge to a line, as in "1 2", or a matrix, or a file in a graph format.`, "the text does not look like a graph")
}

// Titles returns the places of the lines that Skip set aside.
func (in *Input) Titles() []int { return in.titles }

// LineAt returns the rest of the line from a place, cut short.
func (in *Input) LineAt(at int) string {
	if at < 0 || at >= len(in.Text) {
		return ""
	}
	line, _, _ := strings.Cut(in.Text[at:min(len(in.Text), at+scan.SampleLineSize)], "\n")
	return line
}

// CalculateIt is the remedy for a formula that stands where its result is needed.
const CalculateIt = "The formula was never calculated: open the file in a spreadsheet, and save it again."

// FailEllipsis refuses a shortened print.
func (in *Input) FailEllipsis(at int) {
	in.Fail(at, "Save the whole graph to a file instead, as numpy.savetxt, to_csv and write.csv do.", "this is a shortened print, with part of the graph left out")
}

// FailUnclosed refuses a bracket, a quote or a tag that has no end.
func (in *Input) FailUnclosed(at int, what string) {
	in.Fail(at, "Close it, or get the whole input if it was cut off.", "the %s that opens here is never closed", what)
}

// FailDamaged refuses a packed file that cannot be unpacked.
func (in *Input) FailDamaged(kind string) {
	in.Fail(Nowhere, "Download or save it again.", "the %s is damaged or cut off", kind)
}

// LeftOut is the refusal with which the lean build hands a read on to the full one.
func LeftOut(part string) *Error {
	return &Error{Cause: lean.Missing(part).Error(), Remedy: "Save the graph as CSV or plain text, in UTF-8."}
}

// Object refuses the input, unless the user has chosen to read it anyway. The label offers that.
func (in *Input) Object(label string, at int, remedy, layout string, args ...any) {
	if !in.Chose(ReadAnyway) {
		in.FailOr(ReadAnyway.Offer(label), at, remedy, layout, args...)
	}
}

// NoteTally is NoteOr for something that was counted, if there was any. The layout's one verb takes the count with its noun.
func (in *Input) NoteTally(other *Reading, kind string, t Tally, noun, layout string) {
	if t.Count > 0 {
		in.NoteOr(other, kind, t.At, layout, words.Plural(t.Count, noun))
	}
}
