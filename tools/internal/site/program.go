package site

import (
	"cliquelab/tools/internal/repo"
	"cliquelab/tools/internal/shrink"
)

// unpacking are the packages that read a workbook. No first visit waits for the full program, so there speed counts for more than size.
var unpacking = []string{"cliquelab/core/format/...", "compress/...", "hash/...", "bufio", "bytes", "strings", "unicode/utf8"}

// compileProgram builds ./wasm with a tag, which may be empty.
func compileProgram(mode Mode, tag string) ([]byte, error) {
	var alsoHot []string
	if tag == "" {
		alsoHot = unpacking
	}
	program, err := repo.CompileWasm("./wasm", tag, alsoHot...)
	if err != nil || !mode.Smallest {
		return program, err
	}
	if tag == "lean" { // a crash can be repeated in the full program, to learn where it is
		return repo.WherePossible(program, shrink.Nameless), nil
	}
	return repo.WherePossible(program, shrink.Program), nil
}
