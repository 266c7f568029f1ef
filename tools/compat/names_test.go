// Package compat holds the checkout to what release 29fe21d promised: its exported Go names,
// flags, JSON fields, routes, generated graphs and the members of ELS's finished trials.
//
// The fixtures come from a checkout of that release: go test ./tools/compat -record FOLDER
package compat

import (
	"flag"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"cliquelab/tools/internal/repo"
)

var record = flag.String("record", "", "a checkout of the release, from which to write the fixtures anew")

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// checkout returns the folder under test.
func checkout(t *testing.T) string {
	if *record != "" {
		return *record
	}
	root, err := repo.Root()
	must(t, err)
	// go test keeps a result until a file changes that the test itself has read.
	for _, folder := range []string{"core", "web/server", "web/ui", "wasm", "tools/cliquelab"} {
		_, err := repo.ReadTree(os.DirFS(root), folder)
		must(t, err)
	}
	return root
}

func runGo(t *testing.T, dir string, env []string, args ...string) string {
	t.Helper()
	command := exec.Command("go", args...)
	command.Dir, command.Env = dir, append(os.Environ(), env...)
	output, err := repo.Output(command)
	must(t, err)
	return output
}

// importable returns the packages that another module can import.
func importable(t *testing.T, dir string, env []string, patterns ...string) (all []*types.Package) {
	t.Helper()
	list := []string{"list", "-export", "-deps", "-f", "{{.ImportPath}} {{.Name}} {{.DepOnly}} {{.Export}}"}
	compiled := map[string]string{}
	reader := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) })
	for line := range strings.SplitSeq(runGo(t, dir, env, append(list, patterns...)...), "\n") {
		fields := strings.SplitN(line, " ", 4)
		if len(fields) < 4 || fields[3] == "" {
			continue // only tests, or unsafe
		}
		path, name, onlyImported := fields[0], fields[1], fields[2] == "true"
		compiled[path] = fields[3]
		if name != "main" && !onlyImported && !slices.Contains(strings.Split(path, "/"), "internal") {
			pkg, err := reader.Import(path)
			must(t, err)
			all = append(all, pkg)
		}
	}
	return all
}

// broken returns the promises that some packages do not keep.
func broken(promises []string, packages []*types.Package) []string {
	kept := describe(packages, promises)
	return slices.DeleteFunc(slices.Clone(promises), func(promise string) bool { return slices.Contains(kept, promise) })
}

func TestExportedNamesKeepWorking(t *testing.T) {
	for name, build := range map[string]struct{ env, patterns []string }{
		"native": {nil, []string{"./core/...", "./web/..."}},
		"wasm":   {[]string{"GOOS=js", "GOARCH=wasm"}, []string{"./wasm/worker", "./core/job"}},
	} {
		t.Run(name, func(t *testing.T) {
			packages, fixture := importable(t, checkout(t), build.env, build.patterns...), "testdata/names-"+name+".txt"
			if *record != "" {
				lines := slices.DeleteFunc(describe(packages, nil), func(line string) bool { return name == "wasm" && !strings.HasPrefix(line, "worker.") })
				must(t, os.WriteFile(fixture, []byte(strings.Join(lines, "\n")+"\n"), 0o644))
			}
			text, err := os.ReadFile(fixture)
			must(t, err)
			for _, promise := range broken(strings.Split(strings.TrimSpace(string(text)), "\n"), packages) {
				t.Errorf("no longer true: %s", promise)
			}
		})
	}
}

func TestABrokenNameIsNoticed(t *testing.T) {
	module := func(source, inner string) []*types.Package {
		dir := t.TempDir()
		must(t, os.CopyFS(dir, fstest.MapFS{
			"go.mod":            {Data: []byte("module cliquelab\ngo 1.26")},
			"p/p.go":            {Data: []byte("package p\n" + source)},
			"p/internal/q/q.go": {Data: []byte("package q\n" + inner)},
		}))
		return importable(t, dir, nil, "./...")
	}
	promises := describe(module("type S struct{ A int }; func (S) M() {}; type I interface{ M() }; func F(S) {}; const C = 1", ""), nil)
	const moved = `import "cliquelab/p/internal/q"; type A = q.T; type S = q.T; type I interface{ M() }; func F(renamed S) {}; const C = 1`
	for _, c := range []struct {
		source, inner string
		breaks        int
	}{
		{moved, "type T struct{ B, A int }; func (T) M() {}", 0},
		{moved, "type T struct{ A int64 }; func (*T) M() {}", 2},
		{"type S struct{ A int; B []int }; func (S) M() {}; type I interface{ M(); N() }; func F(S, ...int) {}; const C = 2", "", 4},
	} {
		if got := broken(promises, module(c.source, c.inner)); len(got) != c.breaks {
			t.Errorf("%s, %s: %q, want %d breaks", c.source, c.inner, got, c.breaks)
		}
	}
}
