package manual

import (
	"io/fs"
	"net/url"
	"os"
	"path"
	"strings"
	"testing"
	"testing/fstest"
)

// faults lists the pages that the README leaves out, and the links that lead nowhere.
func faults(t *testing.T, checkout fs.FS) (all []string) {
	chapters, err := read(checkout)
	if err != nil {
		t.Fatal(err)
	}
	pages := map[string]*page{"index.html": {}}
	for _, c := range chapters {
		for _, p := range c.Pages {
			pages[p.File] = p
			if c.Title == unlisted {
				all = append(all, "the README's table of docs lacks "+p.File)
			}
		}
	}
	for _, p := range pages {
		for _, link := range p.links {
			address, err := url.Parse(link)
			target := p
			switch {
			case err != nil:
				target = nil
			case address.IsAbs():
				continue
			case strings.HasPrefix(link, "../"):
				if _, err := fs.Stat(checkout, path.Join("docs", address.Path)); err == nil {
					continue
				}
				target = nil
			case address.Path != "":
				target = pages[address.Path]
			}
			if target == nil || address.Fragment != "" && !target.anchors[address.Fragment] {
				all = append(all, p.File+" has a dead link to "+link)
			}
		}
	}
	return all
}

func TestEveryPageIsListedAndEveryLinkLeadsSomewhere(t *testing.T) {
	for _, fault := range faults(t, os.DirFS("../../..")) {
		t.Error(fault)
	}
}

var sample = fstest.MapFS{
	"README.md": {Data: []byte("| To | Read |\n|---|---|\n| Begin | [b](docs/b.md), [a](docs/a.md) |\n")},
	"docs/a.md": {Data: []byte("# First\n\nSee S. Ample on [ω](b.md#what-ω-is) in [`code`](../README.md/x). More.\n\n<script>x</script>\n\n| n |\n|--:|\n| 1 |\n")},
	"docs/b.md": {Data: []byte("# Second\n\n## What `ω` is?\n\n[Gone](a.md#gone)\n")},
	"docs/c.md": {Data: []byte("# Third\n")},
}

func TestFaultsAreFound(t *testing.T) {
	if got := faults(t, sample); len(got) != 3 {
		t.Errorf("got %q, want two dead links and a page left out", got)
	}
}

func TestAPageFitsTheSite(t *testing.T) {
	pages, err := Pages(sample, Shell{})
	if err != nil {
		t.Fatal(err)
	}
	html := pages["manual/a.html"]
	for _, want := range []string{`href="b.html#what-%CF%89-is"`, " in <code>code</code>.", `href="b.html" rel="prev"`, `<td align="right">`} {
		if !strings.Contains(html, want) {
			t.Errorf("no %s in\n%s", want, html)
		}
	}
	if strings.Contains(html, "<script>x") || !strings.Contains(pages["manual/index.html"], "<p>See S. Ample on ω in code.</p>") {
		t.Errorf("got\n%s\n%s", html, pages["manual/index.html"])
	}
}
