package wire

import (
	"bytes"
	"slices"
)

// fileBytes is the size from which a string or a []byte is a file: something that never changes once it has been
// sent, so that a worker which still has it need not get it again. Other arrays may change between messages.
const fileBytes = 64 << 10

// split returns a message's first parts, and its files, which follow an empty part.
func split(message Message) (rest, files Message) {
	for i := 1; i < len(message); i++ {
		if len(message[i]) == 0 {
			return message[:i], message[i+1:]
		}
	}
	return message, nil
}

// Files are those of the last request to one worker that had any. The caller and the worker each keep a Files,
// and pass every request through it.
type Files struct{ held Message }

// Has reports whether the request's first file, which is its graph, is held.
func (f *Files) Has(request Message) bool {
	_, files := split(request)
	return len(files) > 0 && f.holds(0, files[0])
}

// holds is quick for the very bytes that were sent, since equal pointers end the comparison.
func (f *Files) holds(place int, file []byte) bool {
	return place < len(f.held) && bytes.Equal(f.held[place], file)
}

// Abridge returns the request with an empty part for each file that the worker holds.
func (f *Files) Abridge(request Message) Message {
	abridged := slices.Clone(request)
	_, files := split(abridged)
	for i, file := range files {
		if f.holds(i, file) {
			files[i] = nil
		}
	}
	f.keep(request)
	return abridged
}

// Restore undoes Abridge, in place. A file that is not held stays empty, which Unpack refuses.
func (f *Files) Restore(request Message) {
	_, files := split(request)
	for i, file := range files {
		if len(file) == 0 && i < len(f.held) {
			files[i] = f.held[i]
		}
	}
	f.keep(request)
}

func (f *Files) keep(request Message) {
	if _, files := split(request); len(files) > 0 {
		f.held = slices.Clone(files)
	}
}
