// Package doubt holds a finished read to account for its names and its lines, whichever reader made it.
// Whatever could mean that the graph is not the one intended becomes a question or a refusal, and never a mere warning.
package doubt

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/scan"
)

// Examine doubts the names, columns and lines of a finished read.
func Examine(b *build.Builder) {
	if b.Table != nil && b.Table.Literal {
		return
	}
	typed := scan.Among(b.Format, "edgelist csv adjlist")
	if !b.Vertices.AreNumbers() {
		if typed {
			doubtProse(b)
			doubtKinds(b)
		}
		doubtMarkup(b)
		if typed {
			doubtPlaceholders(b)
			doubtLists(b)
		}
	}
	if t := b.Table; t != nil && t.Roles != nil && !b.Thresholding() && !b.Projecting() && b.Format != "adjlist" {
		doubtWeightRows(b)
		doubtFirstRow(b, t)
		doubtTransposed(b, t)
	} else if t != nil && t.Roles == nil && !b.Projecting() {
		doubtTotals(b, t)
	}
	if typed && !b.Projecting() && !b.Thresholding() {
		doubtLooseEnds(b)
		doubtLoops(b)
	}
	doubtSkippedLines(b)
	if typed || b.Format == "python" {
		doubtStatedCounts(b)
	}
}

func hasNote(b *build.Builder, kinds string) bool {
	return slices.ContainsFunc(b.Notes, func(note input.Note) bool { return scan.Among(note.Kind, kinds) })
}

// object refuses names that are no names, unless the user has insisted on the reading. Then the cause stays as a note.
func object(b *build.Builder, at int, remedy, cause string) {
	if !scan.Among(b.Named, "edgelist adjlist") && b.Options.Columns == nil {
		b.Object("Read it anyway", at, remedy, "%s", cause)
	}
	b.Note("odd-names", at, "Read as you chose, though %s.", cause)
}

// askAboutName asks whether a vertex is one. The fault completes "the name".
func askAboutName(b *build.Builder, kind string, v int, fault string) {
	name := b.Vertices.Names[v]
	d := input.Doubt{
		Kind: kind, At: int(b.Vertices.FirstAt[v]), Cause: "the name " + scan.Quote(name) + " " + fault,
		Remedy: "Correct it, or say what it is.", Accept: "Read it as a vertex",
	}
	if b.Table != nil && b.Table.Roles != nil && !b.Table.Marked && !b.Sectioned {
		d.Others = []input.Candidate{input.Offer("Read it as nobody", input.MissingReading+strings.Clone(name))}
	}
	b.Ask(d)
}
