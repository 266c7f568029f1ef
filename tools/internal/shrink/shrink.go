// Package shrink makes a Go WebAssembly program smaller to download. It changes no instruction.
//
// Go's linker cuts the program's data into tens of thousands of segments, whose addresses
// compress far worse than the zeros that they skip; and it keeps a table of source lines,
// which only stack traces read. A shrunken program's traces name functions, but no lines or arguments.
// After brotli, the two save about 105 kB and 150 kB of the page's download.
package shrink

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"go/version"
	"log"
	"slices"
	"strings"

	"cliquelab/tools/internal/repo"
)

// The parts of the WebAssembly binary format that matter here.
const (
	preamble    = "\x00asm\x01\x00\x00\x00"
	dataSection = 11
	i32Const    = 0x41
	end         = 0x0b
)

// known are the Go releases whose private tables lines.go was checked against.
var known = []string{"go1.26", "go1.27"}

// WherePossible shrinks a program that the go command in use has built, by Program or Nameless. For a release
// of Go that this package does not know, it prints a note and returns the program as it is, which works as well.
func WherePossible(program []byte, how func([]byte) ([]byte, error)) []byte {
	toolchain, _ := repo.Go(nil, "env", "GOVERSION") // without it, the toolchain is unknown
	shrunken, err := builtBy(toolchain, program, how)
	if err != nil {
		log.Printf("Note: the program is left unshrunk, so its download is about a sixth larger: %v.", err)
		return program
	}
	return shrunken
}

func builtBy(toolchain string, program []byte, how func([]byte) ([]byte, error)) ([]byte, error) {
	if name, _, _ := strings.Cut(toolchain, " "); !slices.Contains(known, version.Lang(name)) {
		return nil, fmt.Errorf("tools/internal/shrink knows %s, but not %s", strings.Join(known, " and "), toolchain)
	}
	return how(program)
}

// Program returns the program with its data in one segment, and without source lines.
func Program(program []byte) ([]byte, error) { return edited(program, dropLines) }

// Nameless is Program without the names of functions either, which saves 65 kB more.
func Nameless(program []byte) ([]byte, error) { return edited(program, dropLines, dropNames) }

func edited(program []byte, edits ...func(memory []byte)) (shrunken []byte, err error) {
	// Any surprise in the layout shows as an index out of range.
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("the program is not laid out as this Go release is expected to: %v", fault)
		}
	}()
	in := reader(program)
	if string(in.bytes(len(preamble))) != preamble {
		return nil, errors.New("not a WebAssembly program")
	}
	shrunken = []byte(preamble)
	for len(in) > 0 {
		id := in.bytes(1)[0]
		section := in.bytes(in.number())
		if id == dataSection {
			address, memory := joinSegments(section)
			for _, edit := range edits {
				edit(memory)
			}
			section = oneSegment(address, memory)
		}
		shrunken = append(binary.AppendUvarint(append(shrunken, id), uint64(len(section))), section...)
	}
	return shrunken, nil
}

// joinSegments returns the memory that a data section fills, and where it starts.
func joinSegments(section reader) (int, []byte) {
	var memory []byte
	for range section.number() {
		head := section.bytes(2)
		address := section.number() // signed, but never negative
		if head[0] != 0 || head[1] != i32Const || section.bytes(1)[0] != end {
			panic("a data segment has no fixed address")
		}
		data := section.bytes(section.number())
		memory = append(memory, make([]byte, max(0, address+len(data)-len(memory)))...)
		copy(memory[address:], data)
	}
	memory = bytes.TrimRight(memory, "\x00")
	used := bytes.TrimLeft(memory, "\x00")
	return len(memory) - len(used), used
}

func oneSegment(address int, memory []byte) []byte {
	head := binary.AppendUvarint([]byte{1, 0, i32Const}, uint64(address))
	// The address is read as signed: one more byte keeps its sign bit clear.
	head[len(head)-1] |= 0x80
	head = append(head, 0, end)
	return slices.Concat(binary.AppendUvarint(head, uint64(len(memory))), memory)
}

// reader takes from the front of a slice.
type reader []byte

func (r *reader) bytes(count int) []byte {
	taken := (*r)[:count]
	*r = (*r)[count:]
	return taken
}

// number reads a LEB128 number.
func (r *reader) number() int {
	value, size := binary.Uvarint(*r)
	if size <= 0 {
		panic("a number is cut off")
	}
	r.bytes(size)
	return int(value)
}
