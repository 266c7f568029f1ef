package reloop

import "cliquelab/tools/internal/wasmfile"

// The operations that matter here.
const (
	opUnreachable, opNop             = 0x00, 0x01
	opBlock, opLoop, opIf            = 0x02, 0x03, 0x04
	opElse, opEnd                    = 0x05, 0x0b
	opBr, opBrIf, opBrTable          = 0x0c, 0x0d, 0x0e
	opReturn                         = 0x0f
	opCall, opCallIndirect           = 0x10, 0x11
	opDrop, opSelect                 = 0x1a, 0x1b
	opLocalGet, opLocalSet           = 0x20, 0x21
	opLocalTee                       = 0x22
	opGlobalGet, opGlobalSet         = 0x23, 0x24
	opFirstLoad, opLastLoad          = 0x28, 0x35
	opLastStore                      = 0x3e
	opMemorySize                     = 0x3f
	opI32Const, opI64Const           = 0x41, 0x42
	opF32Const, opF64Const           = 0x43, 0x44
	opI32Eqz, opI64Eqz               = 0x45, 0x50
	opI32Add, opI32Sub               = 0x6a, 0x6b
	opI64Add                         = 0x7c
	opWrap, opExtend                 = 0xa7, 0xad
	opLastNumeric                    = 0xc4
	opExtra                          = 0xfc
	extraMemoryCopy, extraMemoryFill = 10, 11

	// noResult is the type of a block that leaves nothing on the stack.
	noResult = 0x40
)

// Go keeps the program counter in local 0, and the stack pointer in global 0 with a copy in local 1.
const (
	getCounter  = "\x20\x00"
	setCounter  = "\x21\x00"
	getStack    = "\x20\x01"
	setStack    = "\x24\x00"
	reloadStack = "\x23\x00\x21\x01"
	// pushFrame makes room for a return address, and so starts every call.
	pushFrame = getStack + "\x41\x08\x6b\x22\x01" + setStack
	// storeAndCall follows the return address, and is followed by the function's number.
	storeAndCall = "\x37\x03\x00\x41\x00\x10"
)

// skipOperands reads past what follows an operation, and reports whether it knows that one.
func skipOperands(in *wasmfile.Reader, op byte) bool {
	switch {
	case op >= opI32Eqz && op <= opLastNumeric, op == opUnreachable, op == opNop, op == opElse, op == opEnd,
		op == opReturn, op == opDrop, op == opSelect:
	case op >= opLocalGet && op <= opGlobalSet, op >= opMemorySize && op <= opI64Const, op >= opBlock && op <= opIf,
		op == opBr, op == opBrIf, op == opCall:
		in.Number()
	case op >= opFirstLoad && op <= opLastStore, op == opCallIndirect:
		in.Number()
		in.Number()
	case op == opF32Const:
		in.Bytes(4)
	case op == opF64Const:
		in.Bytes(8)
	case op == opExtra:
		return skipExtra(in)
	default:
		return false
	}
	return true
}

func skipExtra(in *wasmfile.Reader) bool {
	const lastTruncation = 7
	switch extra := in.Number(); extra {
	case extraMemoryCopy:
		in.Bytes(2)
	case extraMemoryFill:
		in.Bytes(1)
	default:
		return extra <= lastTruncation
	}
	return true
}

// operandCount returns how many values an operation takes, if all that it does is to give one.
func operandCount(op byte) (count int, plain bool) {
	const (
		lastComparison              = 0x66
		lastI32Unary, lastI32Binary = 0x69, 0x78
		lastI64Unary, lastI64Binary = 0x7b, 0x8a
	)
	switch {
	case op == opLocalGet, op == opGlobalGet, op >= opI32Const && op <= opF64Const:
		return 0, true
	case op >= opFirstLoad && op <= opLastLoad, op == opI32Eqz, op == opI64Eqz, op >= opWrap && op <= opLastNumeric,
		op > lastComparison && op <= lastI32Unary, op > lastI32Binary && op <= lastI64Unary:
		return 1, true
	case op > opI32Eqz && op <= lastI64Binary:
		return 2, true
	}
	return 0, false
}

// take reads past some bytes, if they come next.
func take(in *wasmfile.Reader, wanted string) bool {
	if !startsWith(*in, wanted) {
		return false
	}
	*in = (*in)[len(wanted):]
	return true
}

func takeAll(in *wasmfile.Reader, wanted string) (count int) {
	for take(in, wanted) {
		count++
	}
	return count
}

func startsWith(code []byte, wanted string) bool {
	return len(code) >= len(wanted) && string(code[:len(wanted)]) == wanted
}
