package site

import (
	"cliquelab/tools/internal/repo"
	"cliquelab/tools/internal/shrink"
)

// hotPackages are those that generate, solve and lay out graphs, and what their loops call.
// Only they are compiled with inlining, which elsewhere buys little speed for many bytes.
var hotPackages = []string{
	"cliquelab/core/solve/...", "cliquelab/core/graph", "cliquelab/core/generate",
	"cliquelab/core/internal/...", "cliquelab/core/draw/internal/layout",
	"runtime", "internal/...", "sync/...", "math/...", "cmp", "slices", "encoding/binary",
}

// compileProgram builds ./wasm with a tag, which may be empty.
func compileProgram(mode Mode, tag string) ([]byte, error) {
	flags := []string{"-tags=" + tag, "-gcflags=all=-l"}
	for _, pattern := range hotPackages {
		flags = append(flags, "-gcflags="+pattern+"=")
	}
	program, err := repo.Compile("./wasm", "js", "wasm", "", flags...)
	if err != nil || !mode.Smallest {
		return program, err
	}
	if tag == "lean" { // a crash can be repeated in the full program, to learn where it is
		return shrink.WherePossible(program, shrink.Nameless), nil
	}
	return shrink.WherePossible(program, shrink.Program), nil
}
