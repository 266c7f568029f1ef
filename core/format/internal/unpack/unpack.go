// Package unpack inflates compressed data within the limit on its size.
package unpack

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/binary"
	"io"
	"strings"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/internal/lean"
)

// Gunzip returns the input without its gzip wrapping, if it has one.
func Gunzip(in *input.Input, data []byte) []byte {
	if len(data) > in.Options.MaxBytes {
		in.FailLimit(input.Nowhere, "bytes")
	}
	// A download is sometimes gzipped a second time on its way.
	for layers := 0; layers < 2 && bytes.HasPrefix(data, []byte("\x1f\x8b")); layers++ {
		if lean.Build {
			panic(input.LeftOut("gzip"))
		}
		var trailer [4]byte
		packed := data
		copy(trailer[:], packed[max(0, len(packed)-len(trailer)):])
		data = Inflate(in, Packed{Kind: "gzip file", Size: len(packed), Stated: int64(binary.LittleEndian.Uint32(trailer[:])),
			Open: func() (io.Reader, error) { return gzip.NewReader(bytes.NewReader(packed)) }})
	}
	return data
}

// IsContainer reports whether data starts as a zip, a workbook, bzip2, xz or tar.
func IsContainer(data []byte) bool {
	text := scan.View(data)
	return strings.HasPrefix(text, "PK\x03\x04") || strings.HasPrefix(text, "PK\x05\x06") || strings.HasPrefix(text, "\xfd7zXZ") ||
		len(text) > 10 && text[:3] == "BZh" && (text[4:10] == "1AY&SY" || text[4:7] == "\x17rE") ||
		len(text) > 265 && (text[257:263] == "ustar\x00" || text[257:265] == "ustar  \x00")
}

// Packed is a compressed stream.
type Packed struct {
	Kind string // for a message
	Size int
	// Stated is the unpacked size that the file claims, or 0.
	Stated int64
	Open   func() (io.Reader, error)
}

// Inflate unpacks a stream. It stores it at once only as far as its size is modest.
// Beyond that it measures first, so that a bomb is refused without being stored.
func Inflate(in *input.Input, p Packed) []byte {
	const modestRatio = 16
	modest := min(int64(in.Options.MaxBytes), modestRatio*int64(p.Size))
	var out []byte
	if p.Stated <= modest {
		out = make([]byte, cmp.Or(p.Stated, modest/2))
	}
	size := inflate(in, p, out)
	if size > len(out) {
		out = make([]byte, size)
		inflate(in, p, out)
	}
	return out[:size]
}

// inflate fills out as far as it goes, and returns the whole unpacked size.
func inflate(in *input.Input, p Packed, out []byte) int {
	const piece = 64 << 10
	stream, err := p.Open()
	size, overflow := 0, make([]byte, piece/2)
	for err == nil {
		into := overflow
		if size < len(out) {
			into = out[size:min(len(out), size+piece)]
		}
		in.Poll()
		var n int
		n, err = stream.Read(into)
		if size += n; size > in.Options.MaxBytes {
			in.FailLimit(input.Nowhere, "bytes")
		}
	}
	if err != io.EOF { //nolint:errorlint // io.Reader promises this very value
		in.FailDamaged(p.Kind)
	}
	return size
}

// Contents are what a container holds.
type Contents struct {
	Graph []byte
	// Nodes is a table of nodes that stood beside it, if any, and NodesName says where: `the sheet "Nodes"`.
	Nodes     []byte
	NodesName string
}
