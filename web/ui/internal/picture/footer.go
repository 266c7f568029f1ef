package picture

import (
	"context"
	"strings"

	"github.com/vugu/vugu"

	"cliquelab/core/draw"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/download"
	"cliquelab/web/ui/internal/kit"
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

// Footer stands below a canvas: the legend, the Download menu and the picture as a table.
// Its DefaultSlot may hold more controls.
type Footer struct {
	Page           *app.Page
	Picture        draw.Picture
	Title, Caption string
	Legend         []Entry
	DefaultSlot    vugu.Builder
	// NoDownloads leaves out the Download menu, and More are further files for it.
	NoDownloads bool
	More        []download.Item

	saving app.Task
}

func (c *Footer) marks(v int32) (text string, chosen bool) {
	return marks(c.Legend, c.Picture.Looks[v])
}

// marks says in words how a vertex stands out, and whether it is in the answer.
func marks(legend []Entry, look draw.Look) (text string, chosen bool) {
	var labels []string
	for _, entry := range legend {
		if look&entry.Look != 0 {
			labels = append(labels, entry.Label)
		}
	}
	return strings.Join(labels, ", "), look&draw.Chosen != 0
}

// snapshot puts the legend into words, since the file has to stand alone.
func (c *Footer) snapshot() draw.Snapshot {
	snapshot := draw.Snapshot{Picture: new(c.Picture), Title: c.Title, Caption: c.Caption, Theme: Theme(c.Page)}
	for _, entry := range c.Legend {
		snapshot.Caption += " " + entry.Label + ": " + swatches[entry.Look].words + "."
	}
	return snapshot
}

// menuOf names what a picture's Download menu saves.
func menuOf(more []download.Item) string {
	return "the picture" + kit.If(len(more) > 0, ", the graph or the answer", "")
}

// files returns what every picture can be saved as. A Worker writes the file, since a large one takes a second.
func files(page *app.Page, saving *app.Task, take func() draw.Snapshot) []download.Item {
	var document string
	written := func() string { return document }
	items := []download.Item{download.SVG(page, "graph", written), download.PNG(page, "graph", written), download.LaTeX(page, "TikZ", "graph", written)}
	for i, item := range items {
		items[i].Group = "The picture"
		items[i].Save = func() {
			snapshot := take()
			if snapshot.TikZ = item.Label == "TikZ"; snapshot.TikZ {
				snapshot.Theme = draw.Light
			}
			saving.Start(page, func(ctx context.Context, update func(func())) error {
				file, err := snapshot.File(ctx, page.Lab)
				update(func() {
					if document = file; err != nil {
						page.Notify("The picture could not be saved: " + err.Error())
					} else {
						item.Save()
					}
				})
				return nil
			})
		}
	}
	return items
}
