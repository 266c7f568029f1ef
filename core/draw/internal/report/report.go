// Package report writes results as tables for people and as CSV for programs.
package report

// Table is rounded numbers and words, for people to read.
type Table struct {
	Header []string
	Rows   [][]string
	// Keys is how many of the first columns name a row.
	Keys int
}
