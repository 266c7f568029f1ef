package reloop

import (
	"slices"

	"cliquelab/tools/internal/wasmfile"
)

// instruction is an operation and its operands, as they are encoded.
type instruction []byte

func (i instruction) op() byte { return i[0] }

// simplifier shortens what the compiler says the long way. A browser reads all of a program at every visit.
type simplifier struct{ code []instruction }

func (f *function) simplify() {
	var s simplifier
	for _, b := range f.blocks {
		for i := range b.runs {
			s.simplify(&b.runs[i])
		}
	}
}

func (s *simplifier) simplify(r *run) {
	s.code = s.code[:0]
	for in := wasmfile.Reader(r.code); len(in) > 0; {
		before := in
		skipOperands(&in, in.Byte())
		s.add(instruction(before[:len(before)-len(in)]))
	}
	for r.tests() && s.endsWith(opI32Eqz) {
		s.drop(1)
		r.negate()
	}
	r.code = slices.Concat(s.code...)
}

func (s *simplifier) add(next instruction) {
	switch op := next.op(); {
	case op == opI64Eqz && s.endsWith(opExtend):
		s.drop(1)
		next = instruction{opI32Eqz}
	case op == opWrap && s.endsWith(opExtend):
		s.drop(1)
		return
	case op == opWrap && s.endsWith(opI64Const) && fits32(s.back(1)):
		next = append(instruction{opI32Const}, s.drop(1)[0][1:]...)
	case op == opWrap && s.endsWith(opExtend, opI64Const, opI64Add) && fits32(s.back(2)):
		offset := append(instruction{opI32Const}, s.drop(3)[1][1:]...)
		s.code = append(s.code, offset)
		next = instruction{opI32Add}
	case op == opLocalGet && s.endsWith(opLocalSet) && string(s.back(1)[1:]) == string(next[1:]):
		s.drop(1)
		next = append(instruction{opLocalTee}, next[1:]...)
	case op >= opFirstLoad && op <= opLastLoad:
		next = s.foldOffset(next, len(s.code))
	case op > opLastLoad && op <= opLastStore:
		next = s.foldOffset(next, s.startOfValue())
	case op == opReturn:
		s.popFrameAtOnce()
	}
	s.code = append(s.code, next)
}

func (s *simplifier) back(count int) instruction { return s.code[len(s.code)-count] }

// drop removes the last instructions, and returns them until the next is added.
func (s *simplifier) drop(count int) []instruction {
	dropped := s.code[len(s.code)-count:]
	s.code = s.code[:len(s.code)-count]
	return dropped
}

func (s *simplifier) endsWith(ops ...byte) bool {
	return len(s.code) >= len(ops) && slices.EqualFunc(s.code[len(s.code)-len(ops):], ops, func(i instruction, op byte) bool { return i.op() == op })
}

// fits32 reports whether a constant's bytes are too few to hold more than 32 bits.
func fits32(constant instruction) bool { return len(constant) <= 5 }

// stackSlot reports whether the code before end adds a constant that is not negative to the stack pointer.
func (s *simplifier) stackSlot(end int) (offset int, is bool) {
	const signBit = 0x40
	if end < 3 || string(s.code[end-3]) != getStack || s.code[end-2].op() != opI32Const || s.code[end-1].op() != opI32Add {
		return 0, false
	}
	constant := wasmfile.Reader(s.code[end-2][1:])
	negative := constant[len(constant)-1]&signBit != 0
	return constant.Number(), !negative
}

// foldOffset moves the offset of a stack slot, whose address ends at end, into a load or a store.
func (s *simplifier) foldOffset(access instruction, end int) instruction {
	offset, is := s.stackSlot(end)
	if !is {
		return access
	}
	s.code = slices.Delete(s.code, end-2, end)
	operands := wasmfile.Reader(access[1:])
	folded := wasmfile.AppendNumber([]byte{access.op()}, operands.Number())
	return wasmfile.AppendNumber(folded, operands.Number()+offset)
}

// startOfValue returns where the computation of the value on top of the stack begins, or 0 if that is not plain.
func (s *simplifier) startOfValue() int {
	wanted := 1
	for at, i := range slices.Backward(s.code) {
		taken, plain := operandCount(i.op())
		if !plain {
			break
		}
		if wanted += taken - 1; wanted == 0 {
			return at
		}
	}
	return 0
}

// popFrameAtOnce joins the two steps by which a return raises the stack pointer.
func (s *simplifier) popFrameAtOnce() {
	const step = 5 // local.get 1, i32.const, i32.add, local.tee 1, global.set 0
	end, raised := len(s.code)-1, 0
	if !s.endsWith(opI32Const) {
		return
	}
	for end >= step && string(s.code[end-2]) == "\x22\x01" && string(s.code[end-1]) == setStack {
		offset, is := s.stackSlot(end - 2)
		if !is {
			break
		}
		end, raised = end-step, raised+offset
	}
	if raised > 0 {
		s.code = slices.Replace(s.code, end, len(s.code)-1,
			instruction(getStack), wasmfile.AppendSigned([]byte{opI32Const}, raised), instruction{opI32Add}, instruction(setStack))
	}
}
