package input

import (
	"slices"
	"strings"

	"cliquelab/core/format/internal/scan"
)

// Parts are the sheets of a workbook or the entries of an archive, and the one that is read.
type Parts struct {
	Names  []string
	Chosen string
}

// Choose returns the position of the part that the user named: exactly, in another letter case,
// without its folder, or by its position from 1.
func (in *Input) Choose(names []string, wanted, noun string) int {
	for _, matches := range [...]func(string) bool{
		func(name string) bool { return name == wanted },
		func(name string) bool { return strings.EqualFold(strings.TrimSpace(name), strings.TrimSpace(wanted)) },
		func(name string) bool { return strings.HasSuffix(name, "/"+wanted) },
	} {
		if i := slices.IndexFunc(names, matches); i >= 0 {
			return i
		}
	}
	n, ok := scan.Natural(wanted)
	if !ok || n < 1 || n > len(names) {
		in.Fail(Nowhere, "Choose among "+scan.QuoteFew(names)+".", "there is no %s named %s", noun, scan.Quote(wanted))
	}
	return n - 1
}

// Try runs work, and returns the refusal that ended it, if any.
func Try(work func()) (refusal *Error) {
	defer func() {
		if thrown := recover(); thrown != nil {
			if refusal, _ = thrown.(*Error); refusal == nil {
				panic(thrown)
			}
		}
	}()
	work()
	return nil
}

// AskPart asks which of several parts holds the graph. The first is the likeliest.
func (in *Input) AskPart(kind string, at int, names []string, noun, reading string) {
	d := Doubt{Kind: kind, At: at, Cause: "more than one " + noun + " could hold the graph: " + scan.QuoteFew(names), Remedy: "Choose one."}
	for _, name := range names[:min(len(names), MostCandidates)] {
		d.Others = append(d.Others, Offer("Read "+scan.Quote(name), reading+name))
	}
	in.Ask(d)
}

// ChoosePart returns the position of the one that the user named, among the graphs of a file that has several. Failing that it asks.
func (in *Input) ChoosePart(names []string, at int, noun string) (chosen int) {
	if in.Sheets.Names = names; in.Options.Sheet != "" {
		chosen = in.Choose(names, in.Options.Sheet, noun)
	} else if len(names) > 1 {
		in.AskPart("sheets", at, names, noun, SheetReading)
	}
	in.Sheets.Chosen = names[chosen]
	return chosen
}
