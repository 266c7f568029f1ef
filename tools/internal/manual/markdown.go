package manual

import (
	"bytes"
	"fmt"
	"html/template"
	"regexp"
	"strings"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

// The site's policy forbids style attributes, which is how cells are aligned by default.
var markdown = goldmark.New(goldmark.WithExtensions(
	extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)),
))

// What scrolls must take the keyboard's focus.
var scrolling = strings.NewReplacer(
	"<table>", `<div class="table-scroll" tabindex="0"><table>`, "</table>", "</table></div>",
	"<pre>", `<pre tabindex="0">`, "<th></th>", "<td></td>",
)

// A full stop after a capital is an initial's.
var firstSentence = regexp.MustCompile(`^.*?([^A-Z]\. |[A-Z]{2}\. |$)`)

// parse renders one file of docs.
func parse(name string, source []byte) (*page, error) {
	p := &page{File: name + ".html"}
	document := markdown.Parser().Parse(text.NewReader(source))
	for block := document.FirstChild(); block != nil; block = block.NextSibling() {
		switch block := block.(type) {
		case *ast.Heading:
			p.addHeading(block, plainText(block, source))
		case *ast.Paragraph:
			if p.Summary == "" && len(p.Sections) == 0 {
				p.Summary = strings.TrimRight(firstSentence.FindString(plainText(block, source)), ".: ") + "."
			}
		}
	}
	for _, link := range descendants[*ast.Link](document) {
		link.Destination = []byte(siteAddress(string(link.Destination)))
		p.links = append(p.links, string(link.Destination))
		if bytes.HasPrefix(link.Destination, []byte("../")) { // the site has no sources
			for link.FirstChild() != nil {
				link.Parent().InsertBefore(link.Parent(), link, link.FirstChild())
			}
			link.Parent().RemoveChild(link.Parent(), link)
		}
	}
	var html bytes.Buffer
	err := markdown.Renderer().Render(&html, source, document)
	p.Body = template.HTML(scrolling.Replace(html.String()))
	return p, err
}

func (p *page) addHeading(heading *ast.Heading, title string) {
	id := anchor(title)
	for repeat := 1; p.anchors[id]; repeat++ {
		id = fmt.Sprintf("%s-%d", anchor(title), repeat)
	}
	if p.anchors == nil {
		p.anchors, p.Title = map[string]bool{}, title
	}
	p.anchors[id] = true
	heading.SetAttributeString("id", []byte(id))
	if heading.Level == 2 {
		p.Sections = append(p.Sections, section{id, title})
	}
}

// anchor is GitHub's, so that one link serves there and in the site.
func anchor(title string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case r == '-' || r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return -1
	}, title)
}

// siteAddress turns a link between Markdown files into one between their pages.
func siteAddress(link string) string {
	file, fragment, hasFragment := strings.Cut(link, "#")
	name, isMarkdown := strings.CutSuffix(file, ".md")
	switch {
	case file == "../README.md":
		return "index.html"
	case !isMarkdown || strings.Contains(name, "/"):
		return link
	case hasFragment:
		return name + ".html#" + fragment
	}
	return name + ".html"
}

func plainText(node ast.Node, source []byte) string {
	var all strings.Builder
	for _, piece := range descendants[*ast.Text](node) {
		all.Write(piece.Value(source))
		if piece.SoftLineBreak() {
			all.WriteByte(' ')
		}
	}
	return all.String()
}

func descendants[Node ast.Node](parent ast.Node) (all []Node) {
	for child := parent.FirstChild(); child != nil; child = child.NextSibling() {
		if node, is := child.(Node); is {
			all = append(all, node)
		}
		all = append(all, descendants[Node](child)...)
	}
	return all
}
