package facts

import (
	"slices"

	"cliquelab/core/draw"
	"cliquelab/core/job"
	"cliquelab/core/measure"
	"cliquelab/core/theory"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/chart"
	"cliquelab/web/ui/internal/kit"
)

// line is a measure as the table shows it.
type line struct {
	measure.Measure
	value, predicted string
	// fact is nil until the measure has ended.
	fact *job.Fact
}

// lines has every usual measure from the start, so that the table does not grow as they end.
func (c *Panel) lines() (lines []line) {
	table := draw.FactsTable(c.shown.FactsResponse)
	for _, m := range measure.All() {
		at := slices.IndexFunc(c.shown.Facts, func(fact job.Fact) bool { return fact.Measure == m.Name })
		switch {
		case at >= 0:
			lines = append(lines, line{m, table.Rows[at][1], table.Rows[at][2], &c.shown.Facts[at]})
		case !m.Weighted || slices.Contains(c.shown.Pending, m.Name):
			lines = append(lines, line{Measure: m, value: kit.If(c.running(), "…", "not measured")})
		}
	}
	return lines
}

func (l line) isBounded() bool { return l.fact != nil && !l.fact.Exact }

func (c *Panel) toggle(name string) { c.explained = kit.If(c.explained == name, "", name) }

// explanation says what a measure is, and where its prediction comes from.
func (c *Panel) explanation(l line) []string {
	paragraphs := []string{l.Meaning}
	if l.isBounded() {
		paragraphs[0] += " Only these bounds were proved before the search ended."
	}
	if l.Theory.Formula == "" {
		return append(paragraphs, "Theory has no prediction for it. The Chance tab compares it with random graphs.")
	}
	applies := "Where it applies: " + l.Theory.Applies
	if l.fact != nil && l.fact.Caveat != "" {
		applies += " Here: " + l.fact.Caveat
	}
	paragraphs = append(paragraphs, "Theory: "+l.Theory.Formula+".", applies, "Source: "+l.Theory.Source+".")
	if l.Name == "clique" {
		low, high := theory.CliqueRange(c.shown.Graph.Vertices, c.shown.P)
		sizes := words.Count(low) + kit.If(low < high, " to "+words.Count(high), "")
		paragraphs = append(paragraphs, "In nine graphs of ten, ω is "+sizes+".")
	}
	return paragraphs
}

func (c *Panel) footnote() string {
	note := "Theory is for " + draw.FactsModel(c.shown.FactsResponse) + "."
	if slices.ContainsFunc(c.shown.Facts, func(fact job.Fact) bool {
		return fact.Theory != nil && fact.Caveat != "" && fact.Measure != "connected"
	}) {
		note += " A ~ marks where it is rough."
	}
	return note + " Press a measure for its formula and source."
}

func (c *Panel) progressLabel() string {
	if c.current() && c.longerSteps > 0 {
		return "Searching longer"
	}
	return "Measuring"
}

func (c *Panel) boundsNote() string {
	var labels []string
	for _, fact := range c.shown.Facts {
		if !fact.Exact {
			labels = append(labels, fact.Label)
		}
	}
	return "Only bounds were proved for: " + words.List(labels, "and") + "."
}

func (c *Panel) saveCSV() {
	chart.DownloadCSV(c.host.Page(), "facts", draw.FactsCSV(c.shown.FactsResponse))
}

func (c *Panel) drawDegrees(options draw.ChartOptions) draw.Chart {
	return draw.Degrees(c.shown.FactsResponse, options)
}
