package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"cliquelab/tools/internal/repo"
)

func newFirefoxTab(t *testing.T) *Tab {
	t.Helper()
	if testing.Short() {
		t.Skip("needs Firefox")
	}
	program, found := FindFirefox()
	if !found {
		repo.Lacks(t, "Firefox")
	}
	return OpenFirefox(t, program)
}

func TestFirefoxLeavesAPageThatRewritesItsAddress(t *testing.T) {
	slowHost := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		time.Sleep(500 * time.Millisecond)
		fmt.Fprint(w, `<!doctype html><link rel="icon" href="data:,"><title>Fixture</title>`)
	}))
	t.Cleanup(slowHost.Close)
	tab := newFirefoxTab(t)
	tab.Navigate(slowHost.URL + "/old")
	tab.Eval(`() => { setInterval(() => history.replaceState(null, "", "#" + Date.now()), 100) }`)
	tab.Navigate(slowHost.URL + "/new#link")
	if path := tab.Eval(`() => location.pathname`); path != "/new" {
		t.Errorf("the tab is at %s", path)
	}
}

func TestFirefoxAlwaysStartsAWorkersWorker(t *testing.T) {
	greetings := newFirefoxTab(t).Eval(`async () => {
		const script = (text) => URL.createObjectURL(new Blob([text]));
		const parent = script('new Worker("' + script("postMessage(1)") + '").onmessage = ({data}) => postMessage(data)');
		let greetings = 0;
		for (let i = 0; i < 600; i++) {
			const worker = new Worker(parent);
			greetings += (await new Promise((resolve) => worker.onmessage = resolve)).data;
			worker.terminate();
		}
		return greetings;
	}`)
	if greetings != "600" {
		t.Errorf("%s of 600 Workers answered", greetings)
	}
}
