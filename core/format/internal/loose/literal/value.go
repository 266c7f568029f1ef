package literal

import (
	"strings"

	"cliquelab/core/format/internal/build"
	"cliquelab/core/format/internal/lexer"
	"cliquelab/core/format/internal/loose/clue"
	"cliquelab/core/format/internal/scan"
)

// Value is a word, a string or a bracketed group in JSON, Python, R, MATLAB or Mathematica.
// A group is only a span of the text, walked when needed, so that no tree is ever built.
// The zero value stands for one that is absent.
type Value struct {
	kind byte   // wordToken, quotedToken or the opening bracket
	text string // of a group: its source
	at   int
	// call is the name of the function whose arguments the group holds.
	call  string
	inner scan.Lines
}

// wholeKind is the kind of a whole text, taken as a list without brackets.
const wholeKind = 't'

// WholeText takes a text for a list without brackets.
func WholeText(source scan.Lines) Value {
	return Value{kind: wholeKind, inner: source, at: source.Next}
}

func (v Value) exists() bool { return v.kind != lexer.EndToken }

// IsGroup reports whether v stands in brackets.
func (v Value) IsGroup() bool { return v.kind == '[' || v.kind == '(' || v.kind == '{' }

func (v Value) isNull() bool { return v.kind == lexer.WordToken && scan.Among(v.text, "null None nil") }

func (v Value) isCode() bool { return v.kind == lexer.WordToken && (v.text == "for" || v.text == "*") }

// Walk goes through a group's values, and the keys of those that have one.
type Walk struct {
	lexer.Lexer
	b          *build.Builder
	key, Value Value
	// top is set for a whole text, where prose may leave stray marks.
	top bool
}

// Items starts a walk before a group's first item.
func Items(b *build.Builder, group Value) Walk {
	return Walk{b: b, Lexer: lexer.NewLexer(b.Input, group.inner, lexer.LiteralDialect), top: group.kind == wholeKind}
}

// Scan moves to the next item.
func (it *Walk) Scan() bool {
	it.b.Tick()
	it.key, it.Value = Value{}, it.scanValue()
	// In "x: list = [...]" and "Out[1]: A = [...]" the last key counts.
	for it.Value.exists() && it.acceptAssignment() {
		it.key, it.Value = it.Value, it.scanValue()
		if !it.Value.exists() && !it.top {
			it.b.Fail(it.key.at, "Give it one.", "%s has no value", scan.Quote(it.key.text))
		}
	}
	return it.Value.exists()
}

func (it *Walk) acceptAssignment() bool {
	it.SkipSpace()
	rest := it.Text[it.Next:]
	if rest == "" || strings.IndexByte(":=<-", rest[0]) < 0 || isGraphCall(it.Value) && strings.HasSuffix(it.Value.text, "})") { // Maple ends a statement with a colon
		return false
	}
	for _, sign := range [...]string{":=", ":", "=", "<- ", "-> {"} {
		if strings.HasPrefix(rest, sign) {
			it.Next += min(len(sign), 2)
			return true
		}
	}
	return false
}

func (it *Walk) scanValue() Value {
	t := it.Lexer.Scan()
	for t.Kind == ',' || t.Kind == ';' || it.top && strings.IndexByte("):=", t.Kind) >= 0 {
		t = it.Lexer.Scan()
	}
	v := Value{kind: t.Kind, text: t.Text, at: t.At}
	switch t.Kind {
	case lexer.EndToken:
		return v
	case lexer.QuotedToken:
		v.text = lexer.Unescape(t.Text)
		return v
	case lexer.WordToken:
		if rest := it.Text[it.Next:]; rest == "" || rest[0] != '(' && rest[0] != '[' || scan.IsDigit(t.Text[0]) {
			if scan.IsEllipsis(t.Text) && !it.top {
				it.b.FailEllipsis(t.At)
			}
			return v
		}
		v.call, t = t.Text, it.Lexer.Scan()
		if v.kind = t.Kind; !v.IsGroup() { // the bracket began a comment
			it.Next = t.At
			return Value{kind: lexer.WordToken, text: v.call, at: v.at}
		}
	case '[', '(', '{':
	default:
		it.b.Fail(t.At, "Check the brackets and commas.", "%s is out of place", scan.Quote(t.Text))
	}
	it.SkipGroup(t)
	v.text, v.inner = it.Text[v.at:it.Next], scan.Lines{Text: it.Text[:it.Next-1], Next: t.At + 1}
	if strings.HasPrefix(v.call, "np.") && !strings.ContainsAny(v.inner.Rest(), "[(,") && scan.Among(v.call[3:min(6, len(v.call))], "int uin flo str") {
		if scalar := First(it.b, v); scalar.Value.exists() { // NumPy prints 1 as np.int64(1)
			return scalar.Value
		}
	}
	return v
}

// First returns a walk that stands at a group's first item.
func First(b *build.Builder, group Value) Walk {
	it := Items(b, group)
	it.Scan()
	return it
}

// field returns the value under the earliest of the space-separated keys that the group has.
func field(b *build.Builder, group Value, keys string) Value {
	var found Value
	for it := Items(b, group); keys != "" && it.Scan(); {
		if before, ok := scan.WordsBefore(it.key.text, keys); ok {
			found, keys = it.Value, before
		}
	}
	return found
}

// unwrap looks through calls with one list for an argument, such as np.array([...], dtype=int).
func unwrap(b *build.Builder, v Value) Value {
	const deepest = 4 // each level costs a pass over the text
	for range deepest {
		if v.call == "" || scan.Among(v.call, "c rbind cbind matrix list") && First(b, v).Value.call == "c" {
			break
		}
		var only Value
		for it := Items(b, v); it.Scan(); {
			if isVertexCount(b, v, it) || it.Value.IsGroup() && (only.exists() || it.key.exists() && clue.RoleOf(it.key.text) != clue.NoRole) {
				return v
			}
			if it.Value.IsGroup() && !it.key.exists() {
				only = it.Value
			}
		}
		if !only.exists() {
			break
		}
		v = only
	}
	return v
}

// nameOf returns the name of the vertex that a value stands for. A tuple such as (0, 1) is one too.
func nameOf(b *build.Builder, v Value) string {
	if v.kind == '{' {
		v = field(b, v, scan.IDKeys+" "+scan.LabelKeys) // D3 replaces a link's ends by the nodes themselves
	}
	if !v.exists() || v.isNull() {
		b.Fail(v.at, "Give it one.", "a vertex has no name")
	}
	if v.IsGroup() && v.call != "" || v.isCode() {
		failCode(b, v.at)
	}
	return v.text
}

func failCode(b *build.Builder, at int) {
	b.Fail(at, "Run it, and give the list or the matrix that it prints.", "this is code that computes a graph, and code is not run")
}
