package collect

import (
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"errors"
	"hash/crc32"
	"strconv"
	"strings"
)

// The wrappings are those of docs/sharing.md.
const (
	version   = 1
	fileStart = `{"cliquelab":`
)

var (
	errDamaged = errors.New("it is damaged: cut short or changed after it was made")
	errNewer   = errors.New("it was made by a newer version of Clique Lab")
	errTooBig  = errors.New("it was too big for a link, and must be sent as a file")
)

// unescape undoes what mail filters do to a link when they wrap it in one of their own.
var unescape = strings.NewReplacer("%23", "#", "%2F", "/", "%2f", "/")

// inPassage returns each link and saved file in a text once: a web page or a document
// has a link both as its target and as its text.
func inPassage(from, text string) (items []Item) {
	seen := map[string]bool{}
	add := func(wrapped string, open func(string) ([]byte, error)) {
		if !seen[wrapped] {
			seen[wrapped] = true
			state, err := open(wrapped)
			items = append(items, Item{From: from, State: state, Err: err})
		}
	}
	var outside strings.Builder // a link that a saved file quotes is no second hand-in
	for {
		before, rest, found := strings.Cut(text, fileStart)
		outside.WriteString(before + "\n")
		if !found {
			break
		}
		text = text[len(before):]
		var whole json.RawMessage
		if json.NewDecoder(strings.NewReader(text)).Decode(&whole) != nil {
			line, _, _ := strings.Cut(rest, "\n")
			whole = []byte(fileStart + line)
		}
		add(string(whole), openFile)
		text = text[len(whole):]
	}
	for _, rest := range strings.Split(unescape.Replace(outside.String()), "#v")[1:] {
		if end := strings.IndexFunc(rest, func(r rune) bool { return r != '/' && endsLink(r) }); end >= 0 {
			rest = rest[:end]
		}
		if digits, _, _ := strings.Cut(rest, "/"); digits != "" && strings.Trim(digits, "0123456789") == "" {
			add(rest, openLink)
		}
	}
	return items
}

func endsLink(r rune) bool {
	return (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') && (r < '0' || r > '9') && r != '-' && r != '_'
}

// openLink reads "1/[embed/]view/state".
func openLink(fragment string) ([]byte, error) {
	parts := strings.Split(strings.Replace(strings.TrimSuffix(fragment, "/"), "/embed/", "/", 1), "/")
	switch number, _ := strconv.Atoi(parts[0]); {
	case number > version:
		return nil, errNewer
	case number == version && len(parts) == 2:
		return nil, errOtherLink
	case number != version || len(parts) != 3:
		return nil, errDamaged
	case parts[2] == "too-big":
		return nil, errTooBig
	}
	checked, err := base64.RawURLEncoding.DecodeString(parts[2])
	end := len(checked) - crc32.Size
	if err != nil || end <= 0 || crc32.ChecksumIEEE(checked[:end]) != binary.BigEndian.Uint32(checked[end:]) {
		return nil, errDamaged
	}
	return checked[:end], nil
}

// openFile reads a saved file's first line. JSON without that wrapping is a state by itself.
func openFile(text string) ([]byte, error) {
	var file struct {
		Version int             `json:"cliquelab"`
		State   json.RawMessage `json:"state"`
	}
	switch err := json.Unmarshal([]byte(text), &file); {
	case file.Version > version:
		return nil, errNewer
	case err != nil, file.Version != 0 && file.State == nil:
		return nil, errDamaged
	case file.Version == 0:
		return []byte(text), nil
	}
	return file.State, nil
}
