// Package e2e tests the built product: the page in real browsers, the binary, and the Cloudflare Worker.
//
// The site is built once a run, or taken from the folder that CLIQUELAB_SITE names.
package e2e

import (
	"flag"
	"log"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"cliquelab/tools/internal/browser"
	"cliquelab/tools/internal/site"
)

var (
	// scratch is a folder that lasts for the whole run.
	scratch  string
	chromium *browser.Browser

	developmentSite = buildOnce("development", site.Development)
	releaseSite     = buildOnce("release", site.Release)
)

func TestMain(m *testing.M) {
	if flag.Parse(); flag.Lookup("test.list").Value.String() != "" {
		m.Run() // listing needs no browser
		return
	}
	var err error
	if chromium, err = browser.Launch(); err != nil {
		log.Fatal(err)
	}
	defer chromium.Close()
	if scratch, err = os.MkdirTemp("", "cliquelab-e2e"); err != nil {
		log.Panic(err)
	}
	defer os.RemoveAll(scratch)
	m.Run()
}

// once makes something for the first test that needs it, and fails every such test if it cannot.
func once[Made any](build func() (Made, error)) func(testing.TB) Made {
	build = sync.OnceValues(build)
	return func(t testing.TB) Made {
		t.Helper()
		made, err := build()
		if err != nil {
			t.Fatal(err)
		}
		return made
	}
}

func buildOnce(name string, mode site.Mode) func(testing.TB) string {
	return once(func() (string, error) {
		if dir := os.Getenv("CLIQUELAB_SITE"); dir != "" {
			return dir, nil
		}
		dir := filepath.Join(scratch, name)
		return dir, site.Build(dir, mode)
	})
}

// open visits the page at a fragment, which may be empty, as a new visitor.
func open(t testing.TB, fragment string) *browser.Page {
	t.Helper()
	return openWith(t, fragment, browser.Options{})
}

// openWith is open on another device.
func openWith(t testing.TB, fragment string, options browser.Options) *browser.Page {
	t.Helper()
	address := browser.Serve(t, developmentSite(t))
	if fragment != "" {
		address += "#" + strings.TrimPrefix(fragment, "#")
	}
	return chromium.Open(t, address, options)
}
