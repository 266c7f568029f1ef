// Package delta filters a WebAssembly program so that it compresses better, as xz's filters do for machine code.
// web/static/js/delta.js restores it bit for bit while it downloads.
//
// Around each call, Go's compiler writes a return address and a branch depth that differ from those of the call
// before, and so break every match. The filter replaces each by its difference from what was to be expected.
// Only the value bits of LEB128 numbers change, so it is reversible for any bytes, from any toolchain.
package delta

import "slices"

// The parts of the binary format that matter here.
const (
	// markAt is the last byte of the format's version, which a filtered program has set.
	markAt      = 7
	codeSection = 10

	opBlock, opIf, opEnd            = 0x02, 0x04, 0x0b
	opBr, opBrIf, opBrTable         = 0x0c, 0x0d, 0x0e
	opCall, opCallIndirect          = 0x10, 0x11
	opLocalGet, opLocalSet          = 0x20, 0x21
	opGlobalSet                     = 0x24
	opFirstLoad, opLastStore        = 0x28, 0x3e
	opI32Const, opI64Const          = 0x41, 0x42
	opF32Const, opF64Const, opExtra = 0x43, 0x44, 0xfc

	// Go numbers its functions from firstFunction, and an address is that number times 65,536, plus a position.
	firstFunction = 0x1000
	addressBytes  = 5
)

// Filter returns a well-formed program in its filtered form.
func Filter(program []byte) []byte {
	in := &cursor{bytes: slices.Clone(program), at: markAt + 1}
	in.bytes[markAt] = 1
	for in.at < len(in.bytes) {
		id := in.byte()
		size := int(in.number())
		if id != codeSection {
			in.at += size
			continue
		}
		for function := range in.number() {
			size := int(in.number())
			filterBody(&cursor{bytes: in.bytes[in.at : in.at+size]}, firstFunction+function)
			in.at += size
		}
		break
	}
	return in.bytes
}

func filterBody(in *cursor, function int64) {
	for groups := in.number(); groups > 0 && in.more(); groups-- { // of locals: a count and a type
		in.number()
		in.at++
	}
	depth, address := int64(0), function<<16
	for op, last := byte(0), byte(0); in.more(); last = op {
		switch op = in.byte(); {
		case op >= opBlock && op <= opIf:
			in.at++
			depth++
		case op == opEnd:
			depth--
		case op == opBr || op == opBrIf:
			// A call or a nil check sets a local and then leaves for the function's end. Other branches are short.
			if label := in.number(); last == opLocalSet && op == opBrIf {
				in.replace(depth - label)
			}
		case op == opBrTable:
			for left, before := in.number(), int64(0); left >= 0 && in.more(); left-- {
				target := in.number()
				in.replace(target - before)
				before = target
			}
		case op == opCall || op >= opLocalGet && op <= opGlobalSet || op == opExtra:
			in.number()
		case op == opCallIndirect || op >= opFirstLoad && op <= opLastStore:
			in.number()
			in.number()
		case op == opI32Const:
			// Local 0 holds the position of a nil check.
			if value := in.number(); in.at+1 < len(in.bytes) && in.bytes[in.at] == opLocalSet && in.bytes[in.at+1] == 0 {
				if in.replace(value - address&0xffff); value > 0 {
					address = function<<16 | value&0xffff
				}
			}
		case op == opI64Const:
			if value := in.number(); in.at-in.start == addressBytes {
				if in.replace(value - address); value>>16 == function {
					address = value
				}
			}
		case op == opF32Const:
			in.at += 4
		case op == opF64Const:
			in.at += 8
		}
	}
}

type cursor struct {
	bytes []byte
	// The last number lies from start to at.
	start, at int
}

func (c *cursor) more() bool { return c.at < len(c.bytes) }

func (c *cursor) byte() byte {
	c.at++
	return c.bytes[c.at-1]
}

// number reads a LEB128 number as unsigned, and returns its low 35 bits.
func (c *cursor) number() (value int64) {
	c.start = c.at
	for shift := 0; c.more(); shift += 7 {
		next := c.byte()
		if shift < 7*addressBytes {
			value |= int64(next&0x7f) << shift
		}
		if next < 0x80 {
			break
		}
	}
	return value
}

// replace writes as many low bits of a value as fit, over the last number.
func (c *cursor) replace(value int64) {
	for at := c.start; at < min(c.at, c.start+addressBytes); at++ {
		c.bytes[at] = c.bytes[at]&0x80 | byte(value&0x7f)
		value >>= 7
	}
}
