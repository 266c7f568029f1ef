// Package jsmodule builds the JavaScript module, for the site and as a package for npm.
// Its functions and their types are those of the HTTP API's description.
package jsmodule

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Sources are what the module is made from.
type Sources struct {
	Checkout fs.FS
	// GoRuntime is the toolchain's wasm_exec.js.
	GoRuntime []byte
}

// builder keeps the errors of its reads, to report them together.
type builder struct {
	Sources
	api  description
	errs []error
}

func newBuilder(sources Sources) *builder {
	b := &builder{Sources: sources}
	b.errs = append(b.errs, json.Unmarshal([]byte(b.read("web/server/openapi.json")), &b.api))
	return b
}

func (b *builder) read(name string) string {
	content, err := fs.ReadFile(b.Checkout, name)
	b.errs = append(b.errs, err)
	return string(content)
}

func (b *builder) script(name string) string { return b.read("web/static/js/" + name) }

func (b *builder) worker() string { return string(b.GoRuntime) + b.script("worker.js") }

// module joins the client, what it needs of a platform, and a function for each job.
func (b *builder) module(platform string) []byte {
	text := []byte(b.script("module/client.js") + platform + "\n")
	for _, job := range b.api.jobs() {
		text = fmt.Appendf(text, "export const %s = jobNamed(%q);\n", job.OperationID, job.OperationID)
	}
	return text
}

func (b *builder) inBrowser(program, compile string) []byte {
	worker, _ := json.Marshal(b.worker()) // a string always encodes
	fill := strings.NewReplacer("PROGRAM_PATH", strconv.Quote("./"+program), "WORKER_SCRIPT", string(worker))
	return b.module(fill.Replace(b.script("module/browser.js")) + compile)
}

func (b *builder) types() []byte { return []byte(b.script("module/client.d.ts") + b.api.typeScript()) }

// ForSite returns the module's files in a site, whose full program is at a path from its root.
func ForSite(sources Sources, program string, hasPackedCopies bool) (map[string][]byte, error) {
	b := newBuilder(sources)
	download := "fetchProgram(url, cache)"
	if !hasPackedCopies {
		download = "asProgram((await fetchAsset(url, cache)).body)"
	}
	compile := "\nconst compile = (url) => compileDownload(async (cache) => " + download + ");\n"
	files := map[string][]byte{"cliquelab.js": b.inBrowser(program, "\n"+b.script("program.js")+compile), "cliquelab.d.ts": b.types()}
	return files, errors.Join(b.errs...)
}

// The package's program has no hash in its name and no packed copies, and a host may not know its media type.
const plainCompile = `
/** @param {string} url */
async function compile(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error("the server answered " + response.status + " for " + url);
  return WebAssembly.compileStreaming(new Response(response.body, { headers: { "Content-Type": "application/wasm" } }));
}
`

const manifest = `{
  "name": "cliquelab",
  "version": %q,
  "description": "Maximum weight cliques, random graphs and their theory, in Workers",
  "type": "module",
  "types": "./cliquelab.d.ts",
  "exports": { "types": "./cliquelab.d.ts", "node": "./node.js", "default": "./cliquelab.js" },
  "sideEffects": false,
  "engines": { "node": ">=20" }
}
`

// Package returns the files of the package for npm.
func Package(sources Sources, version string, program []byte) (map[string][]byte, error) {
	b := newBuilder(sources)
	files := map[string][]byte{
		"package.json":   fmt.Appendf(nil, manifest, semantic(version)),
		"README.md":      []byte(b.read("docs/javascript.md")),
		"cliquelab.wasm": program,
		"cliquelab.d.ts": b.types(),
		"cliquelab.js":   b.inBrowser("cliquelab.wasm", plainCompile),
		"node.js":        b.module(b.script("module/node.js")),
		"thread.cjs":     []byte(b.script("module/thread.cjs")),
		"worker.cjs":     slices.Concat([]byte(b.script("module/scope.cjs")), []byte(b.worker())),
	}
	return files, errors.Join(b.errs...)
}

// semantic turns what git describes into a version that npm takes.
func semantic(version string) string {
	if tagged := regexp.MustCompile(`^v?(\d+\.\d+\.\d+(-[0-9A-Za-z.-]+)?)$`).FindStringSubmatch(version); tagged != nil {
		return tagged[1]
	}
	return "0.0.0-g" + regexp.MustCompile(`[^0-9A-Za-z]+`).ReplaceAllString(version, "-")
}
