// Package manual turns the Markdown files of docs into the site's pages. The README's table of docs orders them.
package manual

import (
	"bytes"
	_ "embed"
	"html/template"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"

	"cliquelab/tools/internal/notices"
)

//go:embed page.html
var layout string

// Shell is what the pages share with the app. Its files are paths from the site's root.
type Shell struct {
	Policy, Script, Icon string
	Styles               []string
	Notices              []notices.Notice
}

type page struct {
	File, Title, Summary string
	Body                 template.HTML
	Sections             []section
	Previous, Next       *page

	anchors map[string]bool
	links   []string
}

type section struct{ ID, Title string }

type chapter struct {
	Title string
	Pages []*page
}

const unlisted = "More"

// Pages returns the manual of a checkout as HTML, by path from the site's root.
func Pages(checkout fs.FS, shell Shell) (map[string]string, error) {
	chapters, err := read(checkout)
	if err != nil {
		return nil, err
	}
	form, err := template.New("page").Parse(layout)
	if err != nil {
		return nil, err
	}
	var pages []*page
	for _, c := range chapters {
		pages = append(pages, c.Pages...)
	}
	for i := 1; i < len(pages); i++ {
		pages[i-1].Next, pages[i].Previous = pages[i], pages[i-1]
	}
	site := map[string]string{}
	for _, p := range append(pages, &page{File: "index.html", Title: "Manual"}, &page{File: "licences.html", Title: "Licences"}) {
		var html bytes.Buffer
		if err := form.Execute(&html, struct {
			Shell
			Page     *page
			Chapters []chapter
		}{shell, p, chapters}); err != nil {
			return nil, err
		}
		site["manual/"+p.File] = html.String()
	}
	return site, nil
}

func read(checkout fs.FS) ([]chapter, error) {
	names, err := fs.Glob(checkout, "docs/*.md")
	if err != nil {
		return nil, err
	}
	var left []*page
	for _, name := range names {
		source, err := fs.ReadFile(checkout, name)
		if err != nil {
			return nil, err
		}
		p, err := parse(strings.TrimSuffix(path.Base(name), ".md"), source)
		if err != nil {
			return nil, err
		}
		left = append(left, p)
	}
	readme, err := fs.ReadFile(checkout, "README.md")
	if err != nil {
		return nil, err
	}
	var chapters []chapter
	for _, row := range descendants[*tables.TableRow](markdown.Parser().Parse(text.NewReader(readme))) {
		c := chapter{Title: plainText(row.FirstChild(), readme)}
		for _, link := range descendants[*ast.Link](row.LastChild()) {
			file := siteAddress(strings.TrimPrefix(string(link.Destination), "docs/"))
			if i := slices.IndexFunc(left, func(p *page) bool { return p.File == file }); i >= 0 {
				c.Pages = append(c.Pages, left[i])
				left = slices.Delete(left, i, i+1)
			}
		}
		if len(c.Pages) > 0 {
			chapters = append(chapters, c)
		}
	}
	if len(left) > 0 {
		chapters = append(chapters, chapter{unlisted, left})
	}
	return chapters, nil
}
