package experiment

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/draw"
	"cliquelab/core/job"
	"cliquelab/web/ui/internal/download"
	"cliquelab/web/ui/internal/study"
)

// shown is everything that the chart depends on.
type shown struct {
	result *study.Result
	display
}

// drawable reports whether the result on show, which may be of the last request, has what the chart needs.
func (c *View) drawable() bool {
	result := c.run.Result
	return result != nil && slices.Equal(result.Request.Measures, c.request.Measures) && (c.state.Measure != "" || c.state.Chart != countsChart || result.Request.K > 0)
}

// response returns the rows to chart: those of the chosen measures, or else the solvers'. A file may hold only the other kind.
func (c *View) response() job.ExperimentResponse {
	response := c.run.Result.ExperimentResponse
	chosen := slices.DeleteFunc(slices.Clone(response.Measures), func(row job.MeasureRow) bool { return !slices.Contains(c.request.Measures, row.Measure) })
	if len(chosen) > 0 {
		response.Rows, response.Measures = nil, chosen
	} else if len(response.Rows) > 0 {
		response.Measures = nil
	}
	return response
}

func (c *View) draw(options draw.ChartOptions) draw.Chart {
	request, response, s := c.run.Result.Request, c.response(), c.state
	options.Against, options.LogX, options.LogY, options.Matula, options.FirstMoment = s.Against, s.LogX, s.LogY, s.Matula, s.FirstMoment
	if far := c.farN(); far > 0 {
		options.Reach, options.Mark = reach(far), far
	}
	switch measured := len(response.Measures) > 0; {
	case s.Chart == histogramChart:
		if options.LogX = false; options.Theme == draw.Page && !measured {
			options.Link = c.run.Link
		}
		return draw.Histogram(request, c.narrow(response), options)
	case s.Chart == tailChart && measured:
		return draw.Tail(request, response, s.least(), options)
	case measured:
		return draw.Measure(request, response, "", options)
	case s.Chart == tailChart:
		return draw.Tail(request, response, s.K, options)
	case s.Chart == countsChart:
		return draw.Counts(request, response, options)
	case s.Chart == gapChart:
		return draw.Gap(request, response, options)
	case s.Chart == ratioChart:
		return draw.Ratio(request, response, options)
	}
	return draw.Experiment(request, response, options)
}

func (d display) least() float64 { return *cmp.Or(d.Least, new(1.0)) }

func (c *View) fileName() string {
	kind, _, _ := strings.Cut(c.state.Measure, ":")
	return "experiment-" + cmp.Or(kind, c.state.Chart)
}

func (c *View) moreFiles() []download.Item {
	return []download.Item{{Label: "Samples", Hint: "CSV, a row for each graph", Save: func() { c.run.SaveSamples("experiment-samples") }}}
}

type chartSwitch struct {
	label string
	on    *bool
}

func (c *View) switches() (all []chartSwitch) {
	s := &c.state
	if s.onScale() && s.isGNP() {
		all = []chartSwitch{{"Matula’s form", &s.Matula}, {"First moment", &s.FirstMoment}}
	}
	if c.farN() == 0 && s.Chart != histogramChart {
		all = append(all, chartSwitch{"Log x", &s.LogX})
	}
	if s.Chart != countsChart || s.Measure != "" {
		all = append(all, chartSwitch{"Log y", &s.LogY})
	}
	return all
}

// axes returns the parameters that may run along x, with the one that does.
func (c *View) axes() (menu choice) {
	for _, name := range c.varying {
		menu.offer(name)
	}
	menu.value = c.against()
	menu.offer(menu.value)
	return menu
}

func (c *View) against() string { return cmp.Or(c.state.Against, c.varying[0]) }

// fewCells is as many as a measure's histogram shows all at once.
const fewCells = 4

// cellMenu chooses the histogram's cell by one of its parts.
type cellMenu struct {
	choice
	id, label string
	chosen    *string
}

func cellParts(cell job.Cell) [3]string {
	rest := strings.ReplaceAll(cell.Parameters, ",", ", ")
	if !cell.IsGNP() {
		rest = strings.TrimSpace(cmp.Or(cell.File, cell.Family) + " " + rest)
	}
	return [...]string{strconv.Itoa(cell.N), cmp.Or(cell.PInN, cell.P.String()), cmp.Or(rest, "G(n,p)")}
}

// cellMenus returns the histogram's menus, each with the values that the ones before it leave. There are none where all cells are shown.
func (c *View) cellMenus() (menus []cellMenu) {
	if !c.drawable() {
		return nil
	}
	response := c.response()
	var cells [][3]string
	for _, row := range response.Rows {
		cells = append(cells, cellParts(row.Cell))
	}
	for _, row := range response.Measures {
		cells = append(cells, cellParts(row.Cell))
	}
	if len(cells) == 0 || len(response.Rows) == 0 && len(cells) <= fewCells {
		return nil
	}
	menus = []cellMenu{{id: "n", label: "Show n", chosen: &c.state.CellN}, {id: "p", label: "Show p", chosen: &c.state.CellP}, {id: "rest", label: "Show", chosen: &c.state.CellRest}}
	for i := range menus {
		for _, cell := range cells {
			menus[i].offer(cell[i])
		}
		menus[i].choice = menus[i].take(*menus[i].chosen)
		cells = slices.DeleteFunc(cells, func(cell [3]string) bool { return cell[i] != menus[i].value })
	}
	return menus
}

// narrow returns the part of an experiment that the histogram shows, as an experiment of one cell.
func (c *View) narrow(response job.ExperimentResponse) job.ExperimentResponse {
	menus := c.cellMenus()
	if menus == nil {
		return response
	}
	chosen, cell := [...]string{menus[0].value, menus[1].value, menus[2].value}, job.ExperimentResponse{Seed: response.Seed}
	count := func(sampling job.Sampling) {
		cell.Done, cell.Total = cell.Done+sampling.Trials, cell.Total+sampling.Graphs
	}
	for _, row := range response.Rows {
		if cellParts(row.Cell) == chosen {
			cell.Rows = append(cell.Rows, row)
			count(row.Sampling)
		}
	}
	for _, row := range response.Measures {
		if cellParts(row.Cell) == chosen {
			cell.Measures = append(cell.Measures, row)
			count(row.Sampling)
		}
	}
	return cell
}
