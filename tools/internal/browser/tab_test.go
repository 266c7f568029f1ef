package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"cliquelab/tools/internal/repo"
)

func TestFirefoxLeavesAPageThatRewritesItsAddress(t *testing.T) {
	if testing.Short() {
		t.Skip("needs Firefox")
	}
	program, found := FindFirefox()
	if !found {
		repo.Lacks(t, "Firefox")
	}
	slowHost := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		time.Sleep(500 * time.Millisecond)
		fmt.Fprint(w, `<!doctype html><link rel="icon" href="data:,"><title>Fixture</title>`)
	}))
	t.Cleanup(slowHost.Close)
	tab := OpenFirefox(t, program)
	tab.Navigate(slowHost.URL + "/old")
	tab.Eval(`() => { setInterval(() => history.replaceState(null, "", "#" + Date.now()), 100) }`)
	tab.Navigate(slowHost.URL + "/new#link")
	if path := tab.Eval(`() => location.pathname`); path != "/new" {
		t.Errorf("the tab is at %s", path)
	}
}
