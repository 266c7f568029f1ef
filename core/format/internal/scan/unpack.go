package scan

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"io"
	"strings"
)

// Unpack returns the input without its gzip wrapping, and refuses files that hold no text.
func Unpack(in *Input, data []byte) []byte {
	if len(data) > in.Options.MaxBytes {
		in.FailLimit(Nowhere, "bytes")
	}
	// A download is sometimes gzipped a second time on its way.
	for layers := 0; layers < 2 && bytes.HasPrefix(data, []byte("\x1f\x8b")); layers++ {
		data = gunzip(in, data)
	}
	const unpackIt, saveIt = "Unpack it, and use the graph file inside.", "Save the graph as CSV or plain text."
	for _, kind := range []struct {
		offset              int
		magic, name, remedy string
	}{
		{0, "PK\x03\x04", "a zip archive or an Excel workbook", "Unpack an archive; save a sheet as CSV, or paste its cells."},
		{0, "\xd0\xcf\x11\xe0", "an Excel or Word file", saveIt},
		{0, "\x1f\x8b", "gzipped several times over", unpackIt},
		{4, "1AY&SY", "a bzip2 archive", unpackIt},
		{0, "\xfd7zXZ", "an xz archive", unpackIt},
		{0, "7z\xbc\xaf", "a 7z archive", unpackIt},
		{0, "\x28\xb5\x2f\xfd", "a Zstandard archive", unpackIt},
		{257, "ustar\x00", "a tar archive", unpackIt},
		{257, "ustar  \x00", "a tar archive", unpackIt},
		{0, "%PDF-", "a PDF document", saveIt},
		{0, `{\rtf`, "a rich text document", saveIt},
		{0, "\x89PNG", "a picture", saveIt},
		{0, "\xff\xd8\xff", "a picture", saveIt},
		{0, "\x93NUMPY", "a binary NumPy array", "Save it with numpy.savetxt."},
		{0, "MATLAB 5.0 MAT", "a binary MATLAB file", "Save it with writematrix."},
	} {
		if strings.HasPrefix(View(data[min(kind.offset, len(data)):]), kind.magic) {
			in.Fail(Nowhere, kind.remedy, "the input is %s, not a graph as text", kind.name)
		}
	}
	return data
}

// gunzip believes the size in the trailer only where it is modest. Otherwise it
// measures first, so that a bomb is refused without being stored.
func gunzip(in *Input, data []byte) []byte {
	const modestRatio = 16
	var trailer [4]byte
	copy(trailer[:], data[max(0, len(data)-len(trailer)):])
	stated := int64(binary.LittleEndian.Uint32(trailer[:]))
	if stated <= min(int64(in.Options.MaxBytes), modestRatio*int64(len(data))) {
		out := make([]byte, stated)
		if inflate(in, data, out) == len(out) {
			return out
		}
	}
	out := make([]byte, inflate(in, data, nil))
	inflate(in, data, out)
	return out
}

// inflate fills out as far as it goes, and returns the whole unpacked size.
func inflate(in *Input, data, out []byte) int {
	stream, err := gzip.NewReader(bytes.NewReader(data))
	size, overflow := 0, make([]byte, 32<<10)
	for err == nil {
		into := overflow
		if size < len(out) {
			into = out[size:]
		}
		in.Poll()
		var n int
		n, err = stream.Read(into)
		if size += n; size > in.Options.MaxBytes {
			in.FailLimit(Nowhere, "bytes")
		}
	}
	if err != io.EOF { //nolint:errorlint // io.Reader promises this very value
		in.Fail(Nowhere, "Download or compress it again.", "the gzip file is damaged or cut off")
	}
	return size
}

// IsPacked reports whether data starts as one of the compressed files and archives that are read.
func IsPacked(data []byte) bool {
	text := View(data)
	return strings.HasPrefix(text, "\x1f\x8b") || strings.HasPrefix(text, "PK\x03\x04") || strings.HasPrefix(text, "\xfd7zXZ")
}
