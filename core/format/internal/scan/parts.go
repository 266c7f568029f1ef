package scan

import (
	"slices"
	"strings"

	"cliquelab/core/words"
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
	n, ok := Natural(wanted)
	if !ok || n < 1 || n > len(names) {
		in.Fail(Nowhere, "Choose among "+QuoteFew(names)+".", "there is no %s named %s", noun, Quote(wanted))
	}
	return n - 1
}

// QuoteFew lists the first few of some pieces of the input.
func QuoteFew(pieces []string) string {
	const most = 8
	quoted := slices.Clone(pieces)
	for i := range quoted[:min(len(quoted), most)] {
		quoted[i] = Quote(quoted[i])
	}
	return words.Few(quoted, most)
}

// Contents are what a container holds.
type Contents struct {
	Graph []byte
	// Nodes is a table of nodes that stood beside it, if any, and NodesName says where: `the sheet "Nodes"`.
	Nodes     []byte
	NodesName string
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
