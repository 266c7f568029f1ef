package job

import (
	"cliquelab/core/format"
	"cliquelab/core/generate"
)

// Source says where a graph and its weights come from: one of Text, Data and Generator.
type Source struct {
	Text string `json:"text,omitempty"`
	// Data is a file's bytes; in JSON, base64.
	Data []byte `json:"data,omitempty"`
	// Name labels the graph, and hints at its format.
	Name   string `json:"name,omitempty"`
	Format string `json:"format,omitempty"`
	// Readings are the IDs of the receipt's other readings to take.
	Readings  []string       `json:"readings,omitempty"`
	Generator *generate.Spec `json:"generator,omitempty"`
	// Choices point at the graph inside a table, a workbook or an archive.
	format.Choices
	// Weights is a rule: "file" (the default), "unit", "mod:K" or "random:A-B".
	Weights string `json:"weights,omitempty"`
	// WeightsSeed decides random weights. Nil takes the generator's seed; for a
	// file it takes the request's seed, or 1 where the request has none.
	WeightsSeed *uint64 `json:"weights_seed,omitempty"`
	// WeightsText and WeightsData hold "name weight" rows, in place of a rule.
	WeightsText string `json:"weights_text,omitempty"`
	WeightsData []byte `json:"weights_data,omitempty"`
}

// InspectResponse describes a graph.
type InspectResponse struct {
	Graph    format.Receipt `json:"graph"`
	Warnings []string       `json:"warnings"`
	// Planted are the members of a generator's planted clique.
	Planted []string `json:"planted,omitempty"`
	Sketch  *Sketch  `json:"sketch,omitempty"`
}
