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
	if _, err := builtBy(runtime.Version(), nil, Program); strings.Contains(err.Error(), "knows") {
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

func TestAnUnknownToolchainIsNotTrusted(t *testing.T) {
	for toolchain, trusted := range map[string]bool{"go1.26.8": true, "go1.27rc1 X:simd": true, "go1.28.0": false, "devel go1.27-abc": false} {
		if _, err := builtBy(toolchain, []byte(preamble), Program); (err == nil) != trusted {
			t.Errorf("%s: %v", toolchain, err)
		}
	}
	if got := WherePossible([]byte("strange"), Program); string(got) != "strange" {
		t.Errorf("a program that cannot be shrunk became %q", got)
	}
}
