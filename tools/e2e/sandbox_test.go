package e2e

import (
	"html"
	"io"
	"net/http"
	"net/http/httptest"
	"testing"

	"cliquelab/tools/internal/browser"
)

// openSandboxed shows an address in a frame that may run scripts and nothing more, and waits for a text in it.
func openSandboxed(t *testing.T, address, text string) {
	course := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = io.WriteString(w, `<!doctype html><iframe sandbox="allow-scripts" width="900" height="700" src="`+html.EscapeString(address)+`"></iframe>`)
	}))
	t.Cleanup(course.Close)
	page := chromium.NewPage(t, browser.Options{})
	page.AllowOrigin(address)
	page.Expect("blocked by CORS policy")
	page.Expect("ERR_FAILED")
	page.Navigate(course.URL)
	page.WaitFrameText(text)
}

func TestTheLoaderStartsInASandboxedFrame(t *testing.T) {
	for name, handler := range siteHosts(t) {
		t.Run(name, func(t *testing.T) {
			openSandboxed(t, startHost(t, handler).address, "proved optimal")
		})
	}
}
