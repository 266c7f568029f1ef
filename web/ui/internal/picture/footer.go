package picture

import (
	"strings"

	"github.com/vugu/vugu"
	"github.com/vugu/vugu/js"

	"cliquelab/core/draw"
	"cliquelab/core/job"
	"cliquelab/web/ui/internal/app"
)

// The size of an exported picture, which does not depend on the window.
const (
	ExportWidth  = draw.SheetWidth
	ExportHeight = draw.SheetHeight
)

// Entry says what a look means.
type Entry struct {
	Look  draw.Look
	Label string
}

var swatches = [...]struct{ class, words string }{
	draw.Chosen: {"chosen", "orange"}, draw.Ringed: {"ringed", "blue, dashed"}, draw.Covered: {"covered", "grey"}, draw.Active: {"active", "blue"},
}

// AnswerLabel names what a problem asks for.
func AnswerLabel(problem job.Problem) string { return draw.AnswerLabel(problem) }

// Footer stands below a canvas: the legend, the export buttons and the picture as a table.
// Its DefaultSlot may hold more controls.
type Footer struct {
	Page           *app.Page
	Picture        draw.Picture
	Title, Caption string
	Legend         []Entry
	DefaultSlot    vugu.Builder
	// NoDownloads leaves out the export buttons.
	NoDownloads bool

	// The table is built only while it is open.
	open   bool
	listed *job.Sketch
	lists  []string
}

func (c *Footer) follow(details js.Value) {
	if open := details.Get("open").Bool(); open != c.open {
		c.open = open
		c.Page.Handle(func() {})
	}
}

func (c *Footer) neighbors() []string {
	if c.listed != c.Picture.Sketch {
		c.listed, c.lists = c.Picture.Sketch, c.Picture.Neighbors()
	}
	return c.lists
}

// cells returns vertex v's row of the table.
func (c *Footer) cells(v int) []string {
	var marks []string
	for _, entry := range c.Legend {
		if c.Picture.Looks[v]&entry.Look != 0 {
			marks = append(marks, entry.Label)
		}
	}
	return []string{c.Picture.Sketch.Names[v], c.Picture.Sketch.Weights[v].String(), strings.Join(marks, ", "), c.neighbors()[v]}
}

// save puts the legend into words, since the file has to stand alone.
func (c *Footer) save(kind fileKind) {
	caption := c.Caption
	for _, entry := range c.Legend {
		caption += " " + entry.Label + ": " + swatches[entry.Look].words + "."
	}
	if kind == tikzFile {
		kind.download(c.Page, c.Picture.Sheet(draw.Light, c.Title, caption).TikZ())
		return
	}
	kind.download(c.Page, c.Picture.SVG(Theme(c.Page), c.Title, caption))
}

// fileKind is a way to save a picture.
type fileKind string

const (
	svgFile  fileKind = "SVG"
	pngFile  fileKind = "PNG"
	tikzFile fileKind = "TikZ"
)

var fileKinds = [...]fileKind{svgFile, pngFile, tikzFile}

// download saves a document: LaTeX for TikZ, and otherwise SVG.
func (k fileKind) download(page *app.Page, document string) {
	switch k {
	case svgFile:
		page.Download("graph.svg", "image/svg+xml", []byte(document))
	case pngFile:
		page.DownloadPNG("graph.png", document)
	case tikzFile:
		page.Download("graph.tex", "application/x-tex", []byte(document))
	}
}
