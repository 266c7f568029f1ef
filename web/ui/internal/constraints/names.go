package constraints

import (
	"errors"
	"slices"
	"strings"
)

// join writes names between commas. One that would be misread so stands in quotes, as in CSV.
func join(names []string) string {
	written := slices.Clone(names)
	for i, name := range names {
		if name == "" || name != strings.TrimSpace(name) || strings.ContainsAny(name, `,"`) {
			written[i] = `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
		}
	}
	return strings.Join(written, ", ")
}

// split reads what join wrote, or what a person would type.
func split(text string) (names []string, err error) {
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimSpace(text) {
		var name string
		quoted := text[0] == '"'
		if !quoted {
			name, text, _ = strings.Cut(text, ",")
			name = strings.TrimSpace(name)
		} else if name, text, err = unquote(text); err != nil {
			return nil, err
		}
		if (quoted || name != "") && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names, nil
}

// unquote reads the quoted name that starts the text.
func unquote(text string) (name, rest string, err error) {
	for rest = text; strings.HasPrefix(rest, `"`); {
		part, after, closed := strings.Cut(rest[1:], `"`)
		if !closed {
			return "", "", errors.New("a quotation mark is not closed")
		}
		name, rest = name+`"`+part, after
	}
	return name[1:], rest, nil
}
