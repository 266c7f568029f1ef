package site

import (
	"cliquelab/tools/internal/repo"
	"cliquelab/tools/internal/shrink"
)

// compileProgram builds ./wasm with a tag, which may be empty.
func compileProgram(mode Mode, tag string) ([]byte, error) {
	program, err := repo.CompileWasm("./wasm", tag)
	if err != nil || !mode.Smallest {
		return program, err
	}
	if tag == "lean" { // a crash can be repeated in the full program, to learn where it is
		return shrink.WherePossible(program, shrink.Nameless), nil
	}
	return shrink.WherePossible(program, shrink.Program), nil
}
