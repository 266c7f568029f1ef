package theme

import "cliquelab/core/draw/internal/svg"

const fontFamily = "system-ui, -apple-system, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif"

// Document starts a picture with its accessible name, a description that
// holds its parameters and seed, and its background. Text is in ink by default.
func Document(theme Theme, width, height float64, name, description string) *svg.Writer {
	return DocumentAs("img", theme, width, height, name, description)
}

// DocumentAs is for a picture that holds links, which the role img would hide.
func DocumentAs(role string, theme Theme, width, height float64, name, description string) *svg.Writer {
	colours := theme.Palette()
	w := svg.New(width, height).Attr("role", role).Attr("aria-label", name).Attr("fill", colours.Ink)
	if theme == Page {
		return w.Leaf("desc").Text(description)
	}
	w.Attr("font-family", fontFamily).Leaf("title").Text(name).Leaf("desc").Text(description)
	return w.Leaf("rect").Num("width", width).Num("height", height).Attr("fill", colours.Paper)
}
