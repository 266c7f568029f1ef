package job

import (
	"cliquelab/core/format"
)

// ExportRequest asks for a graph as a file.
type ExportRequest struct {
	Graph Source `json:"graph"`
	// To is the format to write; "dimacs" when empty.
	To string `json:"to,omitempty"`
	// Members are marked as the answer, where the format can.
	Members []string `json:"members,omitempty"`
}

// ExportResponse is a graph as a file.
type ExportResponse struct {
	Graph  format.Receipt `json:"graph"`
	Format string         `json:"format"`
	Text   string         `json:"text"`
	// Warnings include what the format loses.
	Warnings []string `json:"warnings"`
	Planted  []string `json:"planted,omitempty"`
}
