package e2e

import (
	"io"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cliquelab/tools/internal/browser"
)

func TestTheLoadingScreenShowsASolvedGraphAndProgress(t *testing.T) {
	files := os.DirFS(developmentSite(t))
	release := make(chan struct{})
	host := startHost(t, except(files, ".wasm", func(w http.ResponseWriter, r *http.Request) {
		program, _ := fs.ReadFile(files, r.URL.Path[1:])
		_, _ = w.Write(program[:len(program)/2])
		if r.Method == http.MethodGet {
			select {
			case <-release:
			case <-r.Context().Done():
			}
		}
		_, _ = w.Write(program[len(program)/2:])
	}))
	page := chromium.NewPage(t, browser.Options{Width: 360, Dark: true})
	page.Navigate(host.address)
	page.WaitJS(`() => { const {value} = document.querySelector("progress"); return value > 0.2 && value < 1 }`)
	page.Find("img", "G(")
	caption := page.Query("figcaption").Text()
	page.CheckAccessibility()
	page.CheckNoOverflow()

	close(release)
	if answer := settledAnswer(page); !strings.Contains(caption, answer.Size+" in orange weigh "+answer.Weight+" ") {
		t.Errorf("the loading screen said %q, and then the page %+v", caption, answer)
	}
}

func TestAFailedLoadSaysWhy(t *testing.T) {
	files := os.DirFS(developmentSite(t))
	for _, c := range []struct {
		says, path string
		answer     http.HandlerFunc
	}{
		{"answered 404", ".wasm", http.NotFound},
		{"did not arrive", "runtime-", http.NotFound},
		{"arrived damaged", ".wasm", func(w http.ResponseWriter, r *http.Request) {
			if !strings.HasSuffix(r.URL.Path, ".wasm") {
				w.WriteHeader(http.StatusNotFound)
			}
			w.Header().Set("Cache-Control", "max-age=3600") // the reload meets it again
			_, _ = io.WriteString(w, "<!doctype html>")
		}},
		{"broke off", ".wasm", func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }},
	} {
		t.Run(c.says, func(t *testing.T) {
			host := startHost(t, except(files, c.path, c.answer))
			page := chromium.NewPage(t, browser.Options{})
			page.Expect(c.path)
			page.Navigate(host.address)
			if got := page.Find("alert", "").Text(); !strings.Contains(got, c.says) {
				t.Errorf("the page says %q", got)
			}
			host.serve(http.FileServerFS(files))
			page.Find("button", "Reload").Click()
			page.WaitText("proved optimal")
		})
	}

	t.Run("opened as a file", func(t *testing.T) {
		page := chromium.NewPage(t, browser.Options{})
		page.Expect("file:")
		page.Navigate("file://" + filepath.Join(developmentSite(t), "index.html"))
		page.WaitText("web server")
	})
}

func TestThePolicyHoldsOnAPlainHost(t *testing.T) {
	page, elsewhere := open(t, ""), browser.Serve(t, t.TempDir())
	page.Expect("Content Security Policy")
	page.Eval(nil, `(elsewhere) => {
		globalThis.blocked = new Set();
		addEventListener("securitypolicyviolation", ({blockedURI}) => blocked.add(blockedURI));
		fetch(elsewhere).catch(() => {});
		setTimeout("0");
		document.head.append(Object.assign(document.createElement("script"), {textContent: "0"}));
	}`, elsewhere)
	page.WaitJS(`(elsewhere) => [elsewhere, "eval", "inline"].every((what) => blocked.has(what))`, elsewhere)
}
