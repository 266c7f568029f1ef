package shrink

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"cliquelab/tools/internal/repo"
)

func TestAShrunkenProgramRunsAndRecovers(t *testing.T) {
	if testing.Short() {
		t.Skip("needs Node.js")
	}
	if err := repo.CheckRewritable(runtime.Version()); err != nil {
		t.Skip(err)
	}
	program, err := repo.Compile("./tools/internal/shrink/testdata/sample", "js", "wasm", "")
	if err != nil {
		t.Fatal(err)
	}
	for frame, how := range map[string]func([]byte) ([]byte, error){"main.main.func1": Program, nameless: Nameless} {
		shrunken, err := how(program)
		if err != nil {
			t.Fatal(err)
		}
		path := filepath.Join(t.TempDir(), "sample.wasm")
		if err := os.WriteFile(path, shrunken, 0o644); err != nil {
			t.Fatal(err)
		}
		run, err := repo.RunWasm(path)
		if err != nil {
			t.Fatal(err)
		}
		output, err := run.CombinedOutput()
		for _, want := range []string{"200010000\nruntime error: invalid memory address", "called using nil", "panic: for the trace", frame + "()\n\t?:0"} {
			if !strings.Contains(string(output), want) {
				t.Errorf("no %q in the output (%v):\n%s", want, err, output)
			}
		}
	}

	for name, damaged := range map[string][]byte{"cut off": program[:len(program)/2], "not wasm": []byte("<!doctype html>")} {
		if _, err := Program(damaged); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}
