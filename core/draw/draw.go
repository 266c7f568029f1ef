// Package draw turns the responses of package job into pictures and tables, so
// that the page and the command line show the same thing.
//
// Every function is pure. A picture is an SVG document without scripts, styles
// or references to other files, and no meaning in it rests on colour alone.
//
// The work is done in three internal packages: report writes tables and CSV,
// chart plots results and imports report, and picture draws graphs and imports neither.
package draw

import (
	"cliquelab/core/draw/internal/chart"
	"cliquelab/core/draw/internal/report"
	"cliquelab/core/draw/internal/theme"
	"cliquelab/core/job"
)

// Theme chooses a picture's colours.
type Theme = theme.Theme

// The themes. Light and Dark pictures stand alone.
const (
	Light = theme.Light
	Dark  = theme.Dark
	// Page is for a picture inside an HTML page. It has no background, and takes its
	// colours from the custom properties --draw-paper, --draw-ink, --draw-muted,
	// --draw-grid and --draw-1 to --draw-8, so that it follows the page's own theme.
	Page = theme.Page
)

// Chart is a picture of some results, as SVG, with the same results as a Table and as CSV.
type Chart = chart.Chart

// ChartOptions adjust a chart. The zero value is a light chart 960 pixels wide.
type ChartOptions = chart.Options

// Variable is a parameter of G(n,p).
type Variable = chart.Variable

// The variables that an experiment sweeps.
const (
	VariableP = chart.VariableP
	VariableN = chart.VariableN
)

// Table is rounded numbers and words, for people to read.
type Table = report.Table

// History charts a search's best weight against time, and its bound where it has one.
func History(response job.SolveResponse, options ChartOptions) Chart {
	return chart.History(response, options)
}
