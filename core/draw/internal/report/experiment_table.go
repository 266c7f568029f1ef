package report

import (
	"strconv"

	"cliquelab/core/job"
	"cliquelab/core/words"
)

// ExperimentTable has a line for each cell: each solver's mean with its 95% interval, and what theory predicts.
// A mean that rests on searches that ran out of budget is marked as a lower bound.
func ExperimentTable(response job.ExperimentResponse) Table {
	return CellTable(response.Rows, "", func(row *job.Row) string { return Mean(row, 0) },
		FormulaColumn, AppliesColumn,
		TheoryColumn{"Matula", func(row *job.Row) string { return optionalText(row.Matula) }},
		TheoryColumn{"First moment", func(row *job.Row) string { return strconv.Itoa(row.FirstMoment) }})
}

// TheoryColumn is a column that depends on the cell alone.
type TheoryColumn struct {
	Header string
	Text   func(*job.Row) string
}

// The columns of the paper's formula.
var (
	FormulaColumn = TheoryColumn{"Formula", func(row *job.Row) string { return optionalText(row.Formula) }}
	AppliesColumn = TheoryColumn{"Applies", func(row *job.Row) string {
		if row.FormulaCaveat != "" {
			return "no"
		}
		return "yes"
	}}
)

// Mean writes a row's mean less a baseline, with its interval.
func Mean(row *job.Row, baseline float64) string {
	text := AtLeast(IsLowerBound(row), Fixed(row.Mean-baseline, 2))
	if row.Trials > 1 {
		text += " ± " + Fixed(row.Interval, 2)
	}
	if row.Bracket != nil {
		text += ", ≤ " + Fixed(row.Bracket.Upper-baseline, 2)
	}
	return text
}

// CellTable has a line for each cell, and a column for each solver, headed by its name and the suffix.
func CellTable(rows []job.Row, suffix string, measured func(*job.Row) string, columns ...TheoryColumn) Table {
	table := Table{Header: []string{"n", "p", "Graphs"}, Keys: 2}
	var solvers []string
	for i := range rows {
		solvers = AppendNew(solvers, rows[i].Solver)
	}
	for _, solver := range solvers {
		table.Header = append(table.Header, SolverTitle(solver)+suffix)
		if SolverProves(solver) {
			table.Header = append(table.Header, "Proved")
		}
	}
	for _, column := range columns {
		table.Header = append(table.Header, column.Header)
	}
	for ; len(rows) >= max(len(solvers), 1); rows = rows[len(solvers):] {
		line := append(CellKeys(&rows[0]), strconv.Itoa(rows[0].Trials))
		for i := range solvers {
			row, text := &rows[i], NoValue
			if row.Trials > 0 {
				text = measured(row)
			}
			switch {
			case SolverProves(row.Solver):
				line = append(line, text, strconv.Itoa(row.Proved)+" of "+strconv.Itoa(row.Trials))
			case row.Trials > 0 && row.Trials != rows[0].Trials:
				line = append(line, text+" ("+words.Plural(row.Trials, "graph")+")")
			default:
				line = append(line, text)
			}
		}
		for _, column := range columns {
			line = append(line, column.Text(&rows[0]))
		}
		table.Rows = append(table.Rows, line)
	}
	return table
}
