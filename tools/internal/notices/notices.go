// Package notices gathers the licences of what a program bundles, from the modules that it links.
package notices

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"cliquelab/tools/internal/repo"
)

// FileName is what the notices are called in the site and in the archives.
const FileName = "NOTICES.txt"

// Program is a main package and a platform that it is built for.
type Program struct{ Package, OS, Arch string }

// Page is the browser's program.
var Page = Program{"./wasm", "js", "wasm"}

// Notice is one module's licence files.
type Notice struct{ Name, Text string }

var licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)`)

// Of returns the notices of Go itself and of every module that the programs link.
func Of(programs ...Program) ([]Notice, error) {
	goRoot, err := repo.Go(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	var modules []string
	for _, program := range programs {
		listed, err := repo.Go([]string{"GOOS=" + program.OS, "GOARCH=" + program.Arch}, "list", "-deps", "-f",
			"{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}", program.Package)
		if err != nil {
			return nil, err
		}
		modules = slices.AppendSeq(modules, strings.FieldsFuncSeq(listed, func(r rune) bool { return r == '\n' }))
	}
	slices.Sort(modules)

	all := []Notice{{"Go: the runtime, the standard library and wasm_exec.js", goLicence(goRoot)}}
	for _, module := range slices.Compact(modules) {
		name, dir, _ := strings.Cut(module, "\t")
		text := licenceIn(dir)
		if text == "" {
			return nil, fmt.Errorf("%s has no licence file, so it cannot be bundled", name)
		}
		all = append(all, Notice{name, text})
	}
	return all, nil
}

// goLicence allows for Linux distributions, which keep a toolchain's licence elsewhere.
func goLicence(goRoot string) string {
	for _, dir := range []string{goRoot, filepath.Join(goRoot, "src", "vendor", "golang.org", "x", "text")} {
		if text := licenceIn(dir); text != "" {
			return text
		}
	}
	return "Copyright The Go Authors. Distributed under the BSD licence at https://go.dev/LICENSE"
}

func licenceIn(dir string) string {
	var texts []string
	entries, _ := os.ReadDir(dir) // a missing folder has no licence
	for _, entry := range entries {
		if !licenceFile.MatchString(entry.Name()) {
			continue
		}
		if text, err := os.ReadFile(filepath.Join(dir, entry.Name())); err == nil {
			texts = append(texts, strings.TrimSpace(string(text)))
		}
	}
	return strings.Join(texts, "\n\n")
}

// Text joins notices into one file.
func Text(all []Notice) []byte {
	text := []byte("Clique Lab includes the following software, under these terms.\n")
	for _, notice := range all {
		text = fmt.Appendf(text, "\n\n%s\n%s\n\n%s\n", notice.Name, strings.Repeat("=", len(notice.Name)), notice.Text)
	}
	return text
}
