package draw

import (
	"cliquelab/core/draw/internal/report"
	"cliquelab/core/job"
)

// AnswersCSV returns a response's list of answers, which it must have, with a column for each member.
func AnswersCSV(response job.SolveResponse) string { return report.AnswersCSV(response) }

// ListSummary says in a sentence or two what a response's list is, and whether it is complete.
func ListSummary(request job.SolveRequest, response job.SolveResponse) string {
	return report.ListSummary(request, response)
}

// TieSummary says whether a proved answer is the only optimum. It is empty for one that is not proved.
func TieSummary(response job.SolveResponse) string { return report.TieSummary(response) }

// CostSummary says what a response's constraints cost. It is empty where that is not known.
func CostSummary(response job.SolveResponse) string { return report.CostSummary(response) }
