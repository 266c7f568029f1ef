package download

import "cliquelab/web/ui/internal/app"

// The functions below make the usual items. Each takes the file's name without an extension,
// and a function that writes the file once the item is chosen.

// SVG offers a stand-alone SVG document.
func SVG(page *app.Page, name string, write func() string) Item {
	return Item{Label: "SVG", Hint: "sharp at any size", Save: func() { page.Download(name+".svg", "image/svg+xml", []byte(write())) }}
}

// PNG offers a stand-alone SVG document as an image.
func PNG(page *app.Page, name string, writeSVG func() string) Item {
	return Item{Label: "PNG", Hint: "for slides", Save: func() { page.DownloadPNG(name+".png", writeSVG()) }}
}

// LaTeX offers a document for pdflatex. The label names the package that draws it.
func LaTeX(page *app.Page, label, name string, write func() string) Item {
	return Item{Label: label, Hint: "for LaTeX", Save: func() { page.Download(name+".tex", "application/x-tex", []byte(write())) }}
}

// CSV offers a table.
func CSV(page *app.Page, name string, write func() string) Item {
	return Item{Label: "CSV", Hint: "for a spreadsheet", Save: func() { page.Download(name+".csv", "text/csv;charset=utf-8", []byte(write())) }}
}
