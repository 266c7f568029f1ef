package picture

import (
	"strings"

	"cliquelab/core/draw/internal/svg"
	"cliquelab/core/draw/internal/theme"
)

// SVG returns the picture as a file that stands alone, in the Light or the Dark theme.
// Below the picture stand its title and its caption, which is the place for parameters and seed.
func (p *Picture) SVG(in theme.Theme, title, caption string) string {
	const margin, lineHeight, fontSize = 20, 18, 12
	if in != theme.Dark {
		in = theme.Light
	}
	lines := breakLines(strings.TrimSpace(caption+" "+p.Key()), int((p.Width-2*margin)/(fontSize*0.55)))
	w := theme.Document(in, p.Width, p.Height+float64(len(lines)+1)*lineHeight+margin, title, strings.TrimSpace(caption+" "+p.Describe()))
	scene := p.Scene(in)
	w.Open("g").Attr("stroke-linecap", "round").Attr("stroke-linejoin", "round").Attr("text-anchor", "middle")
	for _, shape := range append(scene.Back, scene.Front...) {
		shape.write(w)
	}
	w.Close()
	w.Leaf("text").Num("x", margin).Num("y", p.Height+lineHeight).Num("font-size", fontSize+2).Attr("font-weight", "600").
		Text(clipped(title, int(max(p.Width-2*margin, 80)/8)))
	for i, line := range lines {
		w.Leaf("text").Num("x", margin).Num("y", p.Height+float64(i+2)*lineHeight).Num("font-size", fontSize).
			Attr("fill", in.Palette().Muted).Text(line)
	}
	return w.String()
}

func (s Shape) write(w *svg.Writer) {
	if s.Cells != "" {
		s.writeCells(w)
		return
	}
	if s.Path != "" {
		w.Leaf("path").Attr("d", s.Path)
	} else {
		// Not every program knows dominant-baseline, so the text is lowered by half a capital's height.
		w.Leaf("text").Num("x", s.At.X).Num("y", s.At.Y+s.Size*0.35).Num("font-size", s.Size)
	}
	if s.Fill == "" {
		s.Fill = "none"
	}
	w.Attr("fill", s.Fill)
	if s.Stroke != "" {
		w.Attr("stroke", s.Stroke).Num("stroke-width", max(s.Width, 0.8))
	}
	if s.Dash > 0 {
		w.Num("stroke-dasharray", s.Dash)
	}
	if s.Fade > 0 {
		w.Num("opacity", 1-s.Fade)
	}
	if s.Bold {
		w.Attr("font-weight", "600")
	}
	if s.Path == "" {
		w.Attr("paint-order", "stroke").Text(s.Text)
	}
}

// writeCells writes a path for each colour, with a stroke for each run of cells in a row.
func (s Shape) writeCells(w *svg.Writer) {
	var colours []string
	runs := map[string]*outline{}
	cell := func(i int) string { return s.Cells[4*i : 4*i+4] }
	for start, end := 0, 1; start < s.Side*s.Side; start, end = end, end+1 {
		colour := cell(start)
		for end%s.Side != 0 && cell(end) == colour {
			end++
		}
		if colour[3] == 0 {
			continue
		}
		if runs[colour] == nil {
			colours, runs[colour] = append(colours, colour), new(outline)
		}
		runs[colour].add("M", float64(start%s.Side), float64(start/s.Side)+0.5)
		runs[colour].add("h", float64(end-start))
	}
	side := svg.Number(float64(s.Side))
	w.Open("svg").Num("x", s.At.X).Num("y", s.At.Y).Num("width", s.Size).Num("height", s.Size).
		Attr("viewBox", "0 0 "+side+" "+side).Attr("stroke-linecap", "butt").Attr("shape-rendering", "crispEdges")
	for _, colour := range colours {
		w.Leaf("path").Attr("d", string(*runs[colour])).Attr("stroke", hexColour([4]byte([]byte(colour))))
	}
	w.Close()
}

// breakLines breaks text at spaces into lines of about the given number of characters.
func breakLines(text string, width int) []string {
	var lines []string
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
