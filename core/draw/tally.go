package draw

import "cliquelab/core/draw/internal/chart"

// Distribution is a list of numbers, to be shown as a histogram.
type Distribution = chart.Distribution

// Rule is a value that a histogram marks with a line.
type Rule = chart.Rule

// Tally charts how often each value, or each range of values, comes up.
func Tally(d Distribution, options ChartOptions) Chart { return chart.Tally(d, options) }
