package scan

import "strings"

// Link is an arrow or a dash between two names. Its size is 0 where there is none.
type Link struct {
	At, Size           int
	Directed, Backward bool
	// Tight is set for a hyphen with no space around it, which may be part of a name.
	Tight bool
}

// linkSigns go both ways, forward, backward, or have no direction.
var linkSigns = [...][]string{
	{"<-->", "<->", "<=>", "↔", "⟷", "⇔", `\[UndirectedEdge]`, "\uf3d4"},
	{"-->", "->", "==>", "=>", "→", "⟶", "⇒", "–>", "—>", `\[DirectedEdge]`, "\uf3d5"},
	{"<--", "<-", "←"},
	{"---", "--", "–", "—"},
}

// LinkAt returns the link that starts at text[i], if there is one.
func LinkAt(text string, i int) Link {
	if !StartsWith(text[i:], "-<=~\\\xe2\xef") {
		return Link{}
	}
	for kind, signs := range linkSigns {
		for _, sign := range signs {
			if sign[0] == text[i] && strings.HasPrefix(text[i:], sign) {
				return Link{At: i, Size: len(sign), Directed: kind == 1 || kind == 2, Backward: kind == 2}
			}
		}
	}
	size := 1
	if strings.HasPrefix(text[i:], "−") {
		size = len("−")
	} else if text[i] != '-' && text[i] != '~' {
		return Link{}
	}
	before, after := byte(' '), byte(' ')
	if i > 0 {
		before = text[i-1]
	}
	if i+size < len(text) {
		after = text[i+size]
	}
	inExponent := before|0x20 == 'e' && EndsWith(text[:i-1], "0123456789.")
	if IsDigit(after) && (IsPadding(before) || IsPunctuation(before) || inExponent) { // a minus sign
		return Link{}
	}
	return Link{At: i, Size: size, Tight: !IsSpace(before) && !IsSpace(after)}
}

// FindLink returns the first link outside quotes and brackets.
func FindLink(text string, orTight bool) Link {
	for i := 0; i < len(text); i++ {
		if c := text[i]; IsDigit(c) || IsLetter(c) || IsPadding(c) {
			continue
		}
		if found := LinkAt(text, i); found.Size > 0 && (orTight || !found.Tight) {
			return found
		}
		if i == 0 || !IsLetter(text[i-1]) || text[i] != '\'' {
			i = max(i, EnclosedEnd(text, i)-1)
		}
	}
	return Link{}
}

// CutItem splits a line at its first comma or semicolon outside quotes and brackets.
func CutItem(line string) (item, rest string) {
	for i := 0; i < len(line); i++ {
		switch c := line[i]; {
		case c == ',' || c == ';':
			return strings.TrimSpace(line[:i]), line[i+1:]
		case IsComment(line[i:]) && i > 0 && IsSpace(line[i-1]) && (i+1 == len(line) || !IsLetter(line[i+1])):
			return strings.TrimSpace(line[:i]), ""
		case !IsDigit(c) && !IsLetter(c) && c != ' ' && (c != '\'' || i == 0 || !IsLetter(line[i-1])):
			i = max(i, EnclosedEnd(line, i)-1)
		}
	}
	return strings.TrimSpace(line), ""
}

// ItemLink returns an item's first link. A hyphen counts only where there is no other.
func ItemLink(item string) Link {
	if found := FindLink(item, false); found.Size > 0 {
		return found
	}
	return FindLink(item, true)
}

// WithoutNumbering takes a label such as "1." or "e1:" off the start of text.
func WithoutNumbering(text string) string {
	text = strings.TrimSpace(text)
	if label, rest, found := strings.Cut(text, ":"); found && rest != "" && rest[0] == ' ' && !strings.ContainsAny(label, `"'`) {
		text = strings.TrimSpace(rest)
	}
	if word, rest, found := strings.Cut(text, " "); found && IsNumbering(word) && (KindOf(word[:len(word)-1]) == NumberKind || word[len(word)-1] != '.') {
		return strings.TrimSpace(rest)
	}
	return text
}

// IsNumbering reports whether a word only numbers or labels its line: "1.", "a)", "e1:" or R's "[1]".
func IsNumbering(word string) bool {
	return len(word) > 1 && EndsWith(word, ".):") || IsRIndex(word)
}

// BareItem takes off what stands around a whole item: a bullet, a full stop, brackets or quotes.
func BareItem(item string) string {
	for _, bullet := range [...]string{"- ", "* ", "• ", "and "} {
		item = strings.TrimPrefix(item, bullet)
	}
	if end := len(item) - 1; end > 0 && item[end] == '.' && !IsWord(item[strings.LastIndexAny(item, " ->")+1:end]) {
		item = item[:end]
	}
	if len(item) > 2 && item[0] < 0x80 && EnclosedEnd(item, 0) == len(item) && FindLink(item[1:len(item)-1], true).Size > 0 {
		return strings.TrimSpace(item[1 : len(item)-1])
	}
	return item
}
