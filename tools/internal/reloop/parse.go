package reloop

import "cliquelab/tools/internal/wasmfile"

// none is the successor of a block that has none.
const none = -1

// function is a flow graph. It starts in block 0.
type function struct {
	// head declares the locals and loads the stack pointer.
	head   []byte
	blocks []block
	// table has the block of each program counter.
	table []int
	// resumeAt has, for each program counter, the block that it resumes, or none.
	resumeAt []int
	// unwinds is whether any call may ask it to return at once, so that another goroutine can run.
	unwinds bool
}

// block is code that is entered only at its start.
type block struct {
	runs []run
	next int
	// leaves is whether it ends in a return or a trap.
	leaves bool
}

// run is some instructions, and how they end.
type run struct {
	code            []byte
	ending          ending
	target, counter int
	// depth is how many of the block's own ifs and loops are open at its end.
	depth int
}

type ending int

const (
	goOn ending = iota
	jump
	jumpIf
	jumpUnless
	unwindIf
	// panicIf goes to the function's one call of sigpanic, which learns from counter where the nil pointer was.
	panicIf
)

func (r *run) tests() bool { return r.ending == jumpIf || r.ending == jumpUnless }
func (r *run) jumps() bool { return r.tests() || r.ending == jump || r.ending == panicIf }
func (r *run) negate()     { r.ending = jumpIf + jumpUnless - r.ending }

// parser reads what cmd/internal/obj/wasm writes:
//
//	block            if it unwinds
//	  loop           if it jumps
//	    block ... block
//	      br_table   on the program counter
//	    end, and a block's code, for each block
//	  end
//	  unreachable
//	end, i32.const 1
type parser struct {
	function
	in    wasmfile.Reader
	jumps bool
	// resumable marks the blocks that the runtime may enter.
	resumable []bool
	// code collects the instructions of all runs.
	code []byte
	// nilPanic is the code that all nil checks share.
	nilPanic []byte
}

func parse(body []byte) (*function, bool) {
	p := &parser{in: body, code: make([]byte, 0, len(body))}
	if !p.readHead() {
		return nil, false
	}
	for i := range p.blocks {
		if !p.readBlock(i) {
			return nil, false
		}
	}
	if p.nilPanic != nil {
		p.blocks = append(p.blocks, block{runs: []run{{code: p.nilPanic, target: none}}, next: none, leaves: true})
	}
	p.resumeAt = make([]int, len(p.table))
	for counter, i := range p.table {
		if p.resumeAt[counter] = none; p.resumable[i] {
			p.resumeAt[counter] = i
		}
	}
	return &p.function, len(p.in) == 0
}

func (p *parser) readHead() bool {
	body := p.in
	for range p.in.Number() {
		p.in.Number()
		p.in.Byte()
	}
	if !take(&p.in, reloadStack) {
		return false
	}
	p.head = body[:len(body)-len(p.in)]
	const openBlock, openLoop = "\x02\x40", "\x03\x40"
	open := takeAll(&p.in, openBlock)
	p.jumps = open <= 1 && take(&p.in, openLoop)
	open += takeAll(&p.in, openBlock)
	if !take(&p.in, getCounter+"\x0e") {
		return false
	}
	p.table = make([]int, p.in.Number()+1)
	for counter := range p.table {
		p.table[counter] = p.in.Number()
	}
	count := p.table[len(p.table)-1] + 1
	p.blocks, p.resumable, p.unwinds = make([]block, count), make([]bool, count), open > count

	tail := "\x00\x0b"
	if p.unwinds {
		tail = "\x00\x0b\x41\x01\x0b"
	}
	if p.jumps {
		tail = "\x0b" + tail
	}
	if len(p.in) <= len(tail) || string(p.in[len(p.in)-len(tail):]) != tail {
		return false
	}
	// With an end in place of the tail, the last block reads like the others.
	p.in = append(p.in[:len(p.in)-len(tail):len(p.in)-len(tail)], opEnd)
	return (open == count || open == count+1) && p.in.Byte() == opEnd
}

// readBlock reads up to the end that closes block i.
func (p *parser) readBlock(i int) bool {
	b := &p.blocks[i]
	// After a panic the runtime enters at the call of deferreturn, before which a block holds at most a nop.
	takeAll(&p.in, "\x01")
	p.resumable[i] = p.resumable[i] || startsWith(p.in, pushFrame)
	start, depth, last := len(p.code), 0, byte(opNop)
	endRun := func(how ending, target int) {
		b.runs = append(b.runs, run{code: p.code[start:], ending: how, target: target, depth: depth})
		start, last = len(p.code), opNop
	}
	for len(p.in) > 0 {
		// top is the label that jumps go back to, seen from here.
		top := depth + len(p.blocks) - 1 - i
		if how, target := p.takeJump(top); how != goOn {
			if target == 0 {
				return false // only assembly jumps to the start
			}
			endRun(how, target)
			continue
		}
		if counter, is := p.takeNilCheck(top, last); is {
			endRun(panicIf, len(p.blocks))
			b.runs[len(b.runs)-1].counter = counter
			continue
		}
		if p.takeUnwind(&p.in, top) {
			if depth == 0 {
				p.code = append(p.code, reloadStack...)
				endRun(unwindIf, none)
				p.resumable[min(i+1, len(p.blocks)-1)] = true
			} else {
				// Only morestack and sigpanic are called inside an if, and they always unwind.
				p.code = append(p.code, opReturn)
			}
			continue
		}
		before := p.in
		op := p.in.Byte()
		operands := p.in
		switch {
		case !skipOperands(&p.in, op), (op == opBr || op == opBrIf) && operands.Number() >= depth:
			return false
		case op == opNop:
			continue
		case op >= opBlock && op <= opIf:
			depth++
		case op == opEnd && depth > 0:
			depth--
		case op == opEnd:
			b.leaves = last == opReturn || last == opUnreachable
			if start < len(p.code) {
				endRun(goOn, none)
			}
			if b.next = i + 1; b.leaves || b.next == len(p.blocks) {
				b.next = none
			}
			b.followLastJump()
			return true
		}
		p.code, last = append(p.code, before[:len(before)-len(p.in)]...), op
	}
	return false
}

// followLastJump makes the target of a jump at the block's end its successor.
func (b *block) followLastJump() {
	if last := len(b.runs) - 1; last >= 0 && b.runs[last].ending == jump {
		b.next, b.runs[last].ending = b.runs[last].target, goOn
		if len(b.runs[last].code) == 0 {
			b.runs = b.runs[:last]
		}
	}
}

// takeJump reads a jump, or an if that holds nothing else.
func (p *parser) takeJump(top int) (how ending, target int) {
	in := p.in
	switch {
	case !p.jumps:
		return goOn, none
	case take(&in, "\x45\x04\x40"):
		how, top = jumpUnless, top+1
	case take(&in, "\x04\x40"):
		how, top = jumpIf, top+1
	default:
		how = jump
	}
	if !take(&in, "\x41") {
		return goOn, none
	}
	counter := in.Number()
	if !take(&in, setCounter+"\x0c") || in.Number() != top || how != jump && !take(&in, "\x0b") {
		return goOn, none
	}
	p.in = in
	return how, p.table[min(counter, len(p.table)-1)]
}

// takeNilCheck reads an if that only calls sigpanic. Moving that call away spares the code around it from saving its registers.
func (p *parser) takeNilCheck(top int, last byte) (counter int, is bool) {
	in := p.in
	if last != opI64Eqz || !take(&in, "\x04\x40"+pushFrame+getStack+"\x42") {
		return 0, false
	}
	address := in.Number()
	if !take(&in, storeAndCall) {
		return 0, false
	}
	callee := in.Number()
	counter = address & 0xffff
	shared := wasmfile.AppendSigned([]byte(pushFrame+getStack+getCounter+"\xad\x42"), address-counter)
	shared = append(wasmfile.AppendNumber(append(append(shared, opI64Add), storeAndCall...), callee), opReturn)
	if !p.takeUnwind(&in, top+1) || !take(&in, "\x0b") || p.nilPanic != nil && string(shared) != string(p.nilPanic) {
		return 0, false
	}
	p.in, p.nilPanic = in, shared
	return counter, true
}

// takeUnwind reads the test that follows a call.
func (p *parser) takeUnwind(from *wasmfile.Reader, top int) bool {
	if p.jumps {
		top++
	}
	in := *from
	if !p.unwinds || !take(&in, reloadStack+"\x0d") || in.Number() != top {
		return false
	}
	*from = in
	return true
}

// skipEmptyBlocks makes every way into a block without code lead to its successor.
func (f *function) skipEmptyBlocks() {
	skip := func(target *int) {
		// An empty loop would never end.
		for hops := 0; *target > 0 && hops < len(f.blocks); hops++ {
			b := f.blocks[*target]
			if len(b.runs) > 0 || b.next == none {
				return
			}
			*target = b.next
		}
	}
	for i := range f.blocks {
		b := &f.blocks[i]
		skip(&b.next)
		for r := range b.runs {
			skip(&b.runs[r].target)
		}
	}
	for counter := range f.resumeAt {
		skip(&f.resumeAt[counter])
	}
}
