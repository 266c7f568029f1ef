// Package shrink makes a Go WebAssembly program smaller to download. It changes no instruction.
//
// Go's linker cuts the program's data into tens of thousands of segments, whose addresses
// compress far worse than the zeros that they skip; and it keeps a table of source lines,
// which only stack traces read. A shrunken program's traces name functions, but no lines or arguments.
// After brotli, the two save about 105 kB and 150 kB of the page's download.
package shrink

import (
	"bytes"

	"cliquelab/tools/internal/wasmfile"
)

// The parts of the WebAssembly binary format that matter here.
const (
	i32Const = 0x41
	end      = 0x0b
)

// Program returns the program with its data in a few segments, and without source lines.
func Program(program []byte) ([]byte, error) { return edited(program, dropLines) }

// Nameless is Program without the names of functions either, which saves 65 kB more.
func Nameless(program []byte) ([]byte, error) { return edited(program, dropLines, dropNames) }

func edited(program []byte, edits ...func(memory []byte)) ([]byte, error) {
	return wasmfile.Edit(program, wasmfile.DataSection, func(section wasmfile.Reader) []byte {
		address, memory := joinSegments(section)
		for _, edit := range edits {
			edit(memory)
		}
		return fewSegments(address, memory)
	})
}

// joinSegments returns the memory that a data section fills, and where it starts.
func joinSegments(section wasmfile.Reader) (int, []byte) {
	var memory []byte
	for range section.Number() {
		head := section.Bytes(2)
		address := section.Number() // signed, but never negative
		if head[0] != 0 || head[1] != i32Const || section.Byte() != end {
			panic("a data segment has no fixed address")
		}
		data := section.Bytes(section.Number())
		memory = append(memory, make([]byte, max(0, address+len(data)-len(memory)))...)
		copy(memory[address:], data)
	}
	memory = bytes.TrimRight(memory, "\x00")
	used := bytes.TrimLeft(memory, "\x00")
	return len(memory) - len(used), used
}

// fewSegments skips only the longest runs of zeros, which every instance would otherwise have to copy.
func fewSegments(address int, memory []byte) []byte {
	gap := make([]byte, 4096)
	var segments []byte
	count := 0
	for ; len(memory) > 0; count++ {
		data, rest, _ := bytes.Cut(memory, gap)
		segments = append(wasmfile.AppendSigned(append(segments, 0, i32Const), address), end)
		segments = wasmfile.AppendSized(segments, data)
		rest = bytes.TrimLeft(rest, "\x00")
		address, memory = address+len(memory)-len(rest), rest
	}
	return append(wasmfile.AppendNumber(nil, count), segments...)
}
