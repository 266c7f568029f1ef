// Package reloop gives a Go WebAssembly program real loops and branches.
//
// WebAssembly has no goto, and a goroutine must be able to resume after any call. Go's compiler meets both needs with
// one table at the top of each function: every jump sets the program counter, goes back to the top and is looked up.
// A browser's compiler then sees one loop in which every value is live everywhere, and makes slow code, slowly.
//
// This package recovers each function's flow graph (parse.go), finds its loops (nest.go), and writes jumps as
// branches (emit.go). Tables remain only for resuming. Calls, stack frames and program counters stay as they are,
// so the runtime cannot tell. A function of any other shape is left alone.
package reloop

import "cliquelab/tools/internal/wasmfile"

// Program returns the program with its functions rewritten.
func Program(program []byte) ([]byte, error) {
	return wasmfile.Edit(program, wasmfile.CodeSection, func(section wasmfile.Reader) []byte {
		count := section.Number()
		code := wasmfile.AppendNumber(make([]byte, 0, len(section)), count)
		for range count {
			body, _ := rewrite(section.Bytes(section.Number()))
			code = wasmfile.AppendSized(code, body)
		}
		return code
	})
}

// rewrite returns a function's body, and whether that is a new one.
func rewrite(body []byte) ([]byte, bool) {
	f, ok := parse(body)
	if !ok {
		return body, false
	}
	f.simplify()
	f.skipEmptyBlocks()
	return f.emit(f.nest()), true
}
