package chart

import (
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"cliquelab/core/draw/internal/plot"
	"cliquelab/core/draw/internal/report"
	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/words"
)

const meanDegreeLabel = "np, about the mean degree"

// sweep arranges an experiment's rows in panels, with one variable along x.
type sweep struct {
	Options
	solvers []string
	slices  []sweepSlice
	// bounded names the cells that are lower bounds, and boundColour is their solver's.
	bounded     boundedCells
	boundColour string
	// capped is whether a bracket's upper end is drawn.
	capped bool
	// perN is whether p is in n throughout, so that x is np.
	perN bool
	// omitted is whether p = 0 had to be left off a logarithmic axis.
	omitted bool
}

// sweepSlice is the rows of one panel, in order of x.
type sweepSlice struct {
	title string
	rows  []*job.Row
}

func newSweep(rows []job.Row, options Options) *sweep {
	s := &sweep{Options: options}
	if s.Against != VariableN && s.Against != VariableP {
		s.Against = variableWithMoreValues(rows)
	}
	s.perN = !slices.ContainsFunc(rows, func(row job.Row) bool {
		return row.P != 0 && !strings.HasSuffix(strings.ReplaceAll(row.PInN, " ", ""), "/n")
	}) &&
		slices.ContainsFunc(rows, func(row job.Row) bool { return row.P != 0 })
	positions := map[string]int{}
	for i := range rows {
		row := &rows[i]
		s.solvers = report.AppendNew(s.solvers, row.Solver)
		if s.LogX && s.x(row) <= 0 {
			s.omitted = true
			continue
		}
		title := "n = " + strconv.Itoa(row.N)
		if s.Against == VariableN {
			title = "p = " + report.P(row)
		}
		if positions[title] == 0 {
			s.slices = append(s.slices, sweepSlice{title: title})
			positions[title] = len(s.slices)
		}
		slice := &s.slices[positions[title]-1]
		slice.rows = append(slice.rows, row)
	}
	for _, slice := range s.slices {
		sort.SliceStable(slice.rows, func(i, j int) bool { return s.x(slice.rows[i]) < s.x(slice.rows[j]) })
	}
	return s
}

func variableWithMoreValues(rows []job.Row) Variable {
	// Every n meets every p, so the rows that share the first one's p count the n's, and the reverse.
	excess := 0
	for i := range rows {
		if rows[i].PInN == rows[0].PInN && (rows[i].PInN != "" || rows[i].P == rows[0].P) {
			excess++
		}
		if rows[i].N == rows[0].N {
			excess--
		}
	}
	if excess > 0 {
		return VariableN
	}
	return VariableP
}

func (s *sweep) x(row *job.Row) float64 {
	if s.Against == VariableN {
		return float64(row.N)
	}
	return row.P.Float() * s.pScale(row.N)
}

func (s *sweep) pScale(n int) float64 {
	if s.perN {
		return float64(n)
	}
	return 1
}

// panel starts a slice's panel. Its x axis depends on the cells alone, and not on any trial.
func (s *sweep) panel(slice sweepSlice, y plot.Axis) plot.Panel {
	x := plot.Open("edge probability p", s.LogX)
	if s.Against == VariableN {
		x.Label, x.Whole = "vertices n", true
	} else if s.perN {
		x.Label = meanDegreeLabel
	}
	if s.LogX {
		x.Label += " (log scale)"
	}
	x.Tight = true
	x.Include(s.x(slice.rows[0]), s.x(slice.rows[len(slice.rows)-1]))
	return plot.Panel{Title: slice.title, X: x, Y: y}
}

// theoryPoint is a place on a panel's x axis.
type theoryPoint struct {
	x float64
	n int
	p float64
}

// grid returns places across a panel that are close enough for a smooth curve, every cell among them.
func (s *sweep) grid(slice sweepSlice) (points []theoryPoint) {
	const samples = 72
	add := func(x float64) {
		first := slice.rows[0]
		point := theoryPoint{x, first.N, x / s.pScale(first.N)}
		if s.Against == VariableN {
			p, err := generate.ParseProbabilityAt(report.P(first), int(math.Round(x)))
			if err != nil {
				return
			}
			point = theoryPoint{math.Round(x), int(math.Round(x)), p.Float()}
		}
		if len(points) == 0 || point.x > points[len(points)-1].x {
			points = append(points, point)
		}
	}
	low, high := s.x(slice.rows[0]), s.x(slice.rows[len(slice.rows)-1])
	sample := 1.0
	for _, row := range slice.rows {
		for ; sample < samples; sample++ {
			x := low + (high-low)*sample/samples
			if s.LogX {
				x = low * math.Pow(high/low, sample/samples)
			}
			if x >= s.x(row) {
				break
			}
			add(x)
		}
		add(s.x(row))
	}
	return points
}

// theoryCurve is something that theory predicts. Its value is NaN where it is undefined.
type theoryCurve struct {
	plot.Key
	value func(n int, p float64) float64
}

func newTheoryCurve(label, colour string, line plot.Line, value func(int, float64) float64) theoryCurve {
	return theoryCurve{plot.Key{Label: label, Style: plot.Style{Colour: colour, Line: line}}, value}
}

func (c theoryCurve) over(grid []theoryPoint) plot.Series {
	series := plot.Series{Style: c.Style}
	if len(grid) == 1 {
		series.Marker = plot.Plus
	}
	for _, at := range grid {
		series.Points = append(series.Points, plot.Point{X: at.x, Y: c.value(at.n, at.p)})
	}
	return series
}

// measure adds each solver's series to a panel, and widens the y axis should a point fall outside.
func (s *sweep) measure(panel *plot.Panel, slice sweepSlice, read func(*job.Row) plot.Point) {
	var all []plot.Series
	for _, solver := range s.solvers {
		series := plot.Series{Style: solverStyle(s.Theme, s.solvers, solver)}
		for _, row := range slice.rows {
			if row.Solver != solver {
				continue
			}
			point := plot.Point{Y: math.NaN()}
			if row.Trials > 0 {
				point = read(row)
			}
			point.X, point.Tip = s.x(row), report.SolverTitle(solver)+", "+report.Cell(row)+", "+words.Plural(row.Trials, "graph")+": "+point.Tip
			if point.AtLeast {
				s.bounded.add(row)
				s.boundColour = series.Colour
			}
			panel.Y.Include(point.Y)
			series.Points = append(series.Points, point)
		}
		all = append(all, series)
	}
	panel.Series = append(panel.Series, hollowFirst(all)...)
}

func (s *sweep) legend(curves []theoryCurve) (keys []plot.Key) {
	for _, solver := range s.solvers {
		keys = append(keys, plot.Key{Label: report.SolverTitle(solver), Style: solverStyle(s.Theme, s.solvers, solver)})
	}
	for _, curve := range curves {
		keys = append(keys, curve.Key)
	}
	return keys
}

// finish adds what the points drawn call for in the legend and the notes, and draws the chart.
func (s *sweep) finish(chart Chart, figure plot.Figure) Chart {
	if notes := s.bounded.notes(s.capped); notes != nil {
		figure.Legend, chart.Notes = append(figure.Legend, lowerBoundKey(s.boundColour)), append(chart.Notes, notes...)
	}
	if s.capped {
		figure.Legend = append(figure.Legend, plot.Key{Label: "≤ Upper bound", Style: upperBoundStyle(s.boundColour)})
	}
	if s.omitted {
		chart.Notes = append(chart.Notes, "A logarithmic axis has no place for zero. Those cells are in the table.")
	}
	return chart.render(figure, s.Options)
}
