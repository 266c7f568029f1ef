package e2e

import (
	"net/http"
	"os"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/go-rod/rod/lib/proto"

	"cliquelab/tools/internal/browser"
)

func shownRelease(page *browser.Page) string {
	return browser.Eval[string](page, `() => document.querySelector("[data-release]").dataset.release`)
}

// waitUntilKept waits until the page's own release is the one that would open offline.
func waitUntilKept(page *browser.Page) {
	page.WaitJS(`async (release) => {
		const {installing, waiting, active} = await navigator.serviceWorker.ready;
		const cacheName = (await caches.keys()).find((name) => name.endsWith(release));
		return cacheName && await caches.match("./", {cacheName}) && !installing && !waiting && active.state === "activated";
	}`, shownRelease(page))
}

// startsAWorker proves that the page can still get its own release's Worker script.
func startsAWorker(page *browser.Page) bool {
	return browser.Eval[bool](page, `() => new Promise((resolve) => {
		const worker = Object.assign(new Worker(cliquelab.workerURL), {onmessage: () => resolve(true), onerror: () => resolve(false)});
		worker.postMessage({module: cliquelab.module});
	})`)
}

func TestOneVisitMakesTheSiteInstallableAndOffline(t *testing.T) {
	host := startHost(t, http.FileServer(http.Dir(releaseSite(t))))
	page := chromium.Open(t, host.address, browser.Options{OnDisk: true})
	waitUntilKept(page)
	faults, err := proto.PageGetInstallabilityErrors{}.Call(page.Rod)
	mustDo(t, err)
	for _, fault := range faults.InstallabilityErrors {
		t.Errorf("not installable: %s", fault.ErrorID)
	}

	host.goAway(page)
	tab := page.NewTab()
	tab.Visit(host.address + "index.html?from=course")
	doMainJob(t, tab)
	page.Reload()
	doMainJob(t, page)
}

func TestTheOfflineCopyKeepsTheHostsHeaders(t *testing.T) {
	files := http.FileServer(http.Dir(releaseSite(t)))
	host := startHost(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cross-Origin-Embedder-Policy", "require-corp") // a Worker's script must then have it too
		files.ServeHTTP(w, r)
	}))
	page := chromium.Open(t, host.address, browser.Options{})
	waitUntilKept(page)
	if !startsAWorker(page) {
		t.Error("no Worker starts from the offline copy")
	}
}

func TestANewReleaseArrivesWhole(t *testing.T) {
	host := startHost(t, http.FileServer(http.Dir(releaseSite(t))))
	oldTab := chromium.Open(t, host.address, browser.Options{})
	waitUntilKept(oldTab)

	host.serve(http.FileServerFS(nextRelease(t, releaseSite(t), "second")))
	newTab := oldTab.NewTab()
	newTab.Visit(host.address)
	if got := shownRelease(newTab); got != "second" {
		t.Fatalf("the next visit has the release %s", got)
	}
	waitUntilKept(newTab)

	host.goAway(newTab)
	newTab.Reload()
	doMainJob(t, newTab)
	for _, url := range browser.Eval[[]string](newTab, `() => performance.getEntriesByType("resource").map(({name}) => name)`) {
		if !strings.Contains(url, "/assets/second/") {
			t.Errorf("the new release used %s", url)
		}
	}
	if !startsAWorker(oldTab) {
		t.Error("the tab that was open lost its release")
	}

	mustDo(t, oldTab.Rod.Close())
	newTab.Reload()
	newTab.WaitJS(`async () => (await caches.keys()).filter((name) => name.includes(location.host)).length === 1`)
}

func TestABrokenReleaseIsNotKept(t *testing.T) {
	files := os.DirFS(releaseSite(t))
	host := startHost(t, http.FileServerFS(files))
	page := chromium.Open(t, host.address, browser.Options{})
	waitUntilKept(page)
	first := shownRelease(page)

	// Some hosts answer a file that is not there yet with their front page.
	host.serve(except(nextRelease(t, releaseSite(t), "second"), "/worker-", func(w http.ResponseWriter, r *http.Request) {
		http.ServeFileFS(w, r, files, "index.html")
	}))
	state := browser.Eval[string](page, `async () => {
		const {installing} = await (await navigator.serviceWorker.ready).update();
		await new Promise((resolve) => installing.addEventListener("statechange", resolve));
		return installing.state;
	}`)
	host.goAway(page)
	page.Reload()
	if got := shownRelease(page); got != first || state != "redundant" {
		t.Errorf("offline, the release is %s, and the new one is %s", got, state)
	}
	doMainJob(t, page)
}

func TestOfflineASubPathNeedsNoLastSlash(t *testing.T) {
	var redirects atomic.Int32
	files := http.FileServer(http.Dir(releaseSite(t)))
	host := startHost(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "" {
			files.ServeHTTP(w, r)
			return
		}
		w.Header().Set("Location", r.RequestURI+"/")
		w.WriteHeader(http.StatusMovedPermanently)
		redirects.Add(1)
	}))
	page := chromium.Open(t, host.address, browser.Options{})
	waitUntilKept(page)
	page.Wait("the redirect to be asked for", func() bool { return redirects.Load() > 0 })
	doMainJob(t, page)

	host.dropConnections()
	tab := page.NewTab()
	tab.Visit(strings.TrimSuffix(host.address, "/") + "#v1/watch")
	tab.WaitText("Watch ELS think")
}
