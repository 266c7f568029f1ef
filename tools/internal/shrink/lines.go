package shrink

import (
	"bytes"
	"encoding/binary"
	"strings"

	"cliquelab/tools/internal/wasmfile"
)

// tableHeader starts runtime.pcHeader since Go 1.20: its magic number, padding, and wasm's two sizes.
const tableHeader = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// Offsets in runtime.pcHeader.
const (
	headerFunctionCount = 8
	headerNames         = 32
	headerUnits         = 40
	headerTables        = 56
	headerFunctions     = 64
)

// Offsets in runtime._func, of 32-bit fields.
const (
	funcName       = 4
	funcStack      = 16
	funcFile       = 20
	funcLine       = 24
	funcTableCount = 28
	funcUnit       = 32
	funcStartLine  = 36
	funcDataCount  = 43 // one byte
	funcTables     = 44 // followed by the data
)

// Indexes, from internal/abi, of what only stack traces read, or only preemption by signal, which wasm lacks.
const (
	unsafePointTable  = 0
	liveArgumentTable = 3
	argumentLayout    = 5
	argumentLiveness  = 6
	noDatum           = ^uint32(0)
)

var order = binary.LittleEndian

// pcHeader is memory from the start of runtime.pcHeader.
type pcHeader []byte

func findHeader(memory []byte) pcHeader {
	start := bytes.Index(memory, []byte(tableHeader))
	if start < 0 || start != bytes.LastIndex(memory, []byte(tableHeader)) {
		panic("there is not exactly one function table")
	}
	return memory[start:]
}

func (h pcHeader) word(offset int) int { return int(order.Uint64(h[offset:])) }

// between returns the tables from the one that a field points to, up to another's.
func (h pcHeader) between(from, to int) []byte { return h[h.word(from):h.word(to)] }

// functions returns memory from the start of each runtime._func.
func (h pcHeader) functions() (records [][]byte) {
	table := h[h.word(headerFunctions):]
	for index := range h.word(headerFunctionCount) {
		entry := table[8*index:] // the function's start, and the offset of its record
		record := table[order.Uint32(entry[4:]):]
		if order.Uint32(record) != order.Uint32(entry) {
			panic("a function's record does not match its entry")
		}
		records = append(records, record)
	}
	return records
}

// nameless is shaped like a method, since runtime.panicwrap parses the name of its caller.
const nameless = "_.(*_)._"

// dropNames gives all functions one name, but for the few kinds that the runtime tells by theirs.
func dropNames(memory []byte) {
	header := findHeader(memory)
	names := header.between(headerNames, headerUnits)
	kept := []byte("\x00") // offset 0 means no name
	moved := map[string]uint32{}
	for _, function := range header.functions() {
		own, _, _ := bytes.Cut(names[order.Uint32(function[funcName:]):], []byte{0})
		name := string(own)
		switch {
		case name == "reflect.makeFuncStub" || name == "reflect.methodValueCall" || name == "runtime.gopanic":
		case strings.HasPrefix(name, "runtime."):
			name = "runtime." + nameless
		default:
			name = nameless
		}
		if moved[name] == 0 {
			moved[name] = uint32(len(kept))
			kept = append(append(kept, name...), 0)
		}
		order.PutUint32(function[funcName:], moved[name])
	}
	clear(names)
	copy(names[:len(kept)], kept)
}

// dropLines removes each function's file and line tables, which the runtime then reports as "?" and 0,
// and what describes its arguments.
// The other tables stay: the collector, stack growth and recover need them. Nothing else moves.
func dropLines(memory []byte) {
	header := findHeader(memory)
	tables := header.between(headerTables, headerFunctions)

	kept := []byte{0} // offset 0 means no table
	moved := map[uint32]uint32{0: 0}
	keep := func(field []byte) {
		old := order.Uint32(field)
		if _, done := moved[old]; !done {
			moved[old] = uint32(len(kept))
			kept = append(kept, firstTable(tables[old:])...)
		}
		order.PutUint32(field, moved[old])
	}
	for _, function := range header.functions() {
		for _, field := range []int{funcFile, funcLine, funcUnit, funcStartLine} {
			order.PutUint32(function[field:], 0)
		}
		keep(function[funcStack:])
		tableCount := order.Uint32(function[funcTableCount:])
		for table := range tableCount {
			field := function[funcTables+4*table:]
			if table == unsafePointTable || table == liveArgumentTable {
				order.PutUint32(field, 0)
			}
			keep(field)
		}
		for datum := uint32(argumentLayout); datum < min(uint32(function[funcDataCount]), argumentLiveness+1); datum++ {
			order.PutUint32(function[funcTables+4*(tableCount+datum):], noDatum)
		}
	}
	clear(header.between(headerUnits, headerFunctions)) // file names and all the tables
	copy(tables[:len(kept)], kept)
}

// firstTable returns the table at the start of tables: pairs of numbers, until a later pair starts with 0.
func firstTable(tables []byte) []byte {
	rest := wasmfile.Reader(tables)
	for first := true; rest.Number() != 0 || first; first = false {
		rest.Number()
	}
	return tables[:len(tables)-len(rest)]
}
