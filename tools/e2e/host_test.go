package e2e

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
	"testing/fstest"

	"cliquelab/tools/internal/browser"
	"cliquelab/tools/internal/repo"
)

// changingHost is a static host under a sub-path, whose files a test replaces.
type changingHost struct {
	address string
	handler atomic.Pointer[http.Handler]
}

func startHost(t testing.TB, handler http.Handler) *changingHost {
	const subPath = "/courses/graphs 101"
	host := &changingHost{}
	host.serve(handler)
	server := httptest.NewServer(http.StripPrefix(subPath, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		(*host.handler.Load()).ServeHTTP(w, r)
	})))
	t.Cleanup(server.Close)
	host.address = server.URL + strings.ReplaceAll(subPath, " ", "%20") + "/"
	return host
}

func (h *changingHost) serve(handler http.Handler) { h.handler.Store(&handler) }

// dropConnections spares only the tab's icon, which Chromium asks for when it likes, and may fetch past the service worker.
func (h *changingHost) dropConnections() {
	online := *h.handler.Load()
	h.serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !strings.HasSuffix(r.URL.Path, ".svg") {
			panic(http.ErrAbortHandler)
		}
		online.ServeHTTP(w, r)
	}))
}

// goAway makes the host drop connections, and the browser forget its HTTP cache.
func (h *changingHost) goAway(page *browser.Page) {
	h.dropConnections()
	page.ClearCache()
}

// except serves files, but hands the paths that hold some text to another handler.
func except(files fs.FS, text string, other http.HandlerFunc) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(r.URL.Path, text) {
			other(w, r)
		} else {
			http.FileServerFS(files).ServeHTTP(w, r)
		}
	})
}

var releaseAttribute = regexp.MustCompile(`data-release="(\w+)"`)

// nextRelease makes another release of a site, in which every asset has a new name.
func nextRelease(t testing.TB, dir, id string) fs.FS {
	t.Helper()
	files, err := repo.ReadTree(os.DirFS(dir), ".")
	mustDo(t, err)
	oldID := string(releaseAttribute.FindSubmatch(files["index.html"])[1])
	rename := strings.NewReplacer(oldID, id, `"assets/"`, `"assets/"`, `"assets/`, `"assets/`+id+"/") // names, not the bare folder
	next := fstest.MapFS{}
	for name, content := range files {
		if asset, isAsset := strings.CutPrefix(name, "assets/"); isAsset {
			next["assets/"+id+"/"+asset] = &fstest.MapFile{Data: content}
		} else {
			next[name] = &fstest.MapFile{Data: []byte(rename.Replace(string(content)))}
		}
	}
	return next
}
