package solveview

import (
	"slices"

	"cliquelab/core/format"
	"cliquelab/core/job"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/kit"
)

// example is a graph to try the box with.
const example = `# Who has worked with whom
Ada Ben
Ada Cleo
Ada Dev
Ben Cleo
Ben Dev
Cleo Dev
Cleo Eli
Dev Fay
Eli Fay
Eli Gus
Fay Gus
Gus Hana
`

func (c *View) useExample() {
	c.edit(func() { c.state.setGraph(graphDraft{Graph: job.Source{Text: example}}) })
}

func (c *View) takeReading(other *format.Reading) {
	c.edit(func() {
		if source := &c.state.Graph; !source.Take(other.ID) {
			source.Readings = append(slices.Clone(source.Readings), other.ID)
		}
	})
}

func (c *View) setFormat(name string) {
	c.edit(func() { c.state.Graph.Format, c.state.Graph.Readings = name, nil })
}

func readOptions() []kit.Option {
	options := []kit.Option{{Label: "Tell from the content"}}
	for _, info := range format.Formats() {
		options = append(options, kit.Option{Value: info.Name, Label: info.Title})
	}
	return options
}

func formatInfo(name string) format.Info {
	for _, info := range format.Formats() {
		if info.Name == name {
			return info
		}
	}
	return format.Info{Name: name, Title: name}
}

func sizeOf(receipt format.Receipt) string {
	return words.Plural(receipt.Vertices, "vertex") + ", " + words.Plural(receipt.Edges, "edge")
}

// Receipt says what was read, and offers the other readings.
type Receipt struct {
	View    *View
	Receipt format.Receipt
}

// InputError shows why an input was refused, with the ways forward.
type InputError struct {
	View *View
	Box  *TextBox
	Err  *job.Error
}
