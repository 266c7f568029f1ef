package reloop

import (
	"slices"

	"cliquelab/tools/internal/wasmfile"
)

// emitter writes units. A branch forward leaves a block that ends just before its target.
type emitter struct {
	*function
	out   []byte
	depth int
	// order lists the blocks as they are written, and place is its inverse.
	order, place []int
	// outermost has the largest unit that starts with each block.
	outermost []*unit
}

func (f *function) emit(units []*unit) []byte {
	e := &emitter{function: f, out: slices.Clone(f.head), place: make([]int, len(f.blocks)), outermost: make([]*unit, len(f.blocks))}
	e.list(units, nil)
	for _, i := range e.order {
		e.chooseBranches(i)
	}
	if f.unwinds {
		e.open(opBlock)
	}
	e.region(units, e.resumptions(units))
	e.out = append(e.out, opUnreachable)
	if f.unwinds {
		e.out = append(e.out, opEnd, opI32Const, 1)
	}
	return append(e.out, opEnd)
}

func (e *emitter) list(units []*unit, around *unit) {
	for _, u := range units {
		if u.around = around; u.body == nil {
			e.place[u.block], e.order = len(e.order), append(e.order, u.block)
		}
		e.list(u.body, u)
		e.outermost[u.block] = u
	}
}

func (e *emitter) follows(from, to int) bool { return to != none && e.place[to] == e.place[from]+1 }

// chooseBranches turns a block's last test round where it can then fall through, and labels its targets.
func (e *emitter) chooseBranches(i int) {
	b := &e.blocks[i]
	if len(b.runs) > 0 && b.next != none {
		if last := &b.runs[len(b.runs)-1]; last.tests() && e.follows(i, last.target) {
			last.target, b.next = b.next, last.target
			last.negate()
		}
	}
	targets := b.successors()
	if e.follows(i, b.next) {
		targets = targets[:len(targets)-1]
	}
	for _, to := range targets {
		if e.place[to] <= e.place[i] {
			continue
		}
		door := e.door(i, to)
		if door.labelled = true; door.block != to {
			e.resumeAt[e.counterOf(to)] = to
		}
	}
}

// door returns the unit that a branch forward goes to. If its target is in the middle
// of a loop, that is the loop, whose table takes it further as if it were resuming.
func (e *emitter) door(from, to int) *unit {
	u := e.outermost[to]
	for u.around != nil && e.place[u.around.block] > e.place[from] {
		u = u.around
	}
	return u
}

func (f *function) counterOf(block int) int {
	counter, _ := slices.BinarySearch(f.table, block)
	return counter
}

// resumption is a table from program counters to units. Any other counter goes to the start.
type resumption struct {
	first   int
	targets []*unit
	start   *unit
}

// resumptions returns the table of some units, and marks the loops among them that need their own.
func (e *emitter) resumptions(units []*unit) (table resumption) {
	table.start = units[0]
	from, until := e.place[units[0].block], e.place[lastBlock(units)]
	holding := func(i int) *unit {
		at, starts := slices.BinarySearchFunc(units, e.place[i], func(u *unit, place int) int { return e.place[u.block] - place })
		if !starts {
			at--
		}
		return units[at]
	}
	for counter, i := range e.resumeAt {
		if i == none || i == table.start.block || e.place[i] < from || e.place[i] > until {
			continue
		}
		target := holding(i)
		if table.targets == nil {
			table.first = counter
		}
		// The counters between are never resumed, or else belong to the start.
		for between := table.first + len(table.targets); between < counter; between++ {
			filler := target
			if e.resumeAt[between] == table.start.block {
				filler = table.start
			}
			table.targets = append(table.targets, filler)
		}
		table.targets = append(table.targets, target)
	}
	return table
}

func lastBlock(units []*unit) int {
	last := units[len(units)-1]
	if last.body == nil {
		return last.block
	}
	return lastBlock(last.body)
}

// region writes the units of the function, or of a loop.
func (e *emitter) region(units []*unit, table resumption) {
	if table.targets != nil {
		table.start.labelled = true
	}
	for _, u := range table.targets {
		u.labelled = true
	}
	inner := make([]resumption, len(units))
	for at, u := range slices.Backward(units) {
		if u.body != nil {
			inner[at] = e.resumptions(u.body)
			u.resumes = inner[at].targets != nil
		}
		if u.labelled {
			u.label = e.open(opBlock)
		}
	}
	if table.targets != nil {
		e.resume(table)
	}
	for at, u := range units {
		if u.labelled {
			e.close()
		}
		if u.body == nil {
			e.block(u.block)
			continue
		}
		u.loopLabel = e.open(opLoop)
		e.region(u.body, inner[at])
		e.close()
	}
}

func (e *emitter) resume(table resumption) {
	e.out = wasmfile.AppendSigned(append(append(e.out, getCounter...), opI32Const), table.first)
	e.out = wasmfile.AppendNumber(append(e.out, opI32Sub, opBrTable), len(table.targets))
	for _, u := range append(table.targets, table.start) {
		e.out = wasmfile.AppendNumber(e.out, e.depth-u.label)
	}
}

func (e *emitter) open(op byte) (label int) {
	e.out = append(e.out, op, noResult)
	e.depth++
	return e.depth
}

func (e *emitter) close() {
	e.out = append(e.out, opEnd)
	e.depth--
}

func (e *emitter) block(i int) {
	b := e.blocks[i]
	for _, r := range b.runs {
		e.out = append(e.out, r.code...)
		switch r.ending {
		case goOn:
		case jump:
			e.branch(opBr, i, r.target, r.depth)
		case jumpIf:
			e.branch(opBrIf, i, r.target, r.depth)
		case jumpUnless:
			e.out = append(e.out, opI32Eqz)
			e.branch(opBrIf, i, r.target, r.depth)
		case panicIf:
			e.setCounter(r.counter)
			e.branch(opBrIf, i, r.target, r.depth)
		case unwindIf:
			e.out = wasmfile.AppendNumber(append(e.out, opBrIf), e.depth-1)
		}
	}
	switch {
	case e.follows(i, b.next):
		e.clearCounter(b.next)
	case b.next != none:
		e.branch(opBr, i, b.next, 0)
	case e.place[i] < len(e.order)-1 && !b.leaves:
		e.out = append(e.out, opUnreachable)
	}
}

func (e *emitter) branch(op byte, from, to, depth int) {
	door := e.door(from, to)
	label := door.label
	if e.place[to] <= e.place[from] {
		label = door.loopLabel
	}
	if door.block == to {
		e.clearCounter(to)
	} else {
		e.setCounter(e.counterOf(to))
	}
	e.out = wasmfile.AppendNumber(append(e.out, op), e.depth+depth-label)
}

// clearCounter tells a loop that can be resumed that this is an ordinary way in.
func (e *emitter) clearCounter(to int) {
	if e.outermost[to].resumes {
		e.setCounter(0)
	}
}

func (e *emitter) setCounter(counter int) {
	e.out = append(wasmfile.AppendSigned(append(e.out, opI32Const), counter), setCounter...)
}
