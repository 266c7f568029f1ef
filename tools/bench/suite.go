package main

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/generate"
	"cliquelab/core/job"
)

// suite is the graphs that the sections search and exact run on.
type suite struct {
	graphs []*instance
	// standIn is set for generated graphs, whose best weights a section has to prove first.
	standIn bool
}

func (s suite) describe(r *report) {
	if s.standIn {
		r.note("The benchmark graphs were not found, so generated graphs stand in for them. The targets were set for the others.")
	}
}

// provable returns the graphs that some peer is recorded to prove. The rest would only cost every solver its whole limit.
func (s suite) provable() []*instance {
	return slices.DeleteFunc(slices.Clone(s.graphs), func(in *instance) bool { return in.peerProof == 0 && !s.standIn })
}

// loadSuite reads reference.tsv and its graphs from a folder, or generates some where there is none.
func loadSuite(dir, only string) (s suite, err error) {
	pattern, err := regexp.Compile(only)
	if err != nil {
		return s, fmt.Errorf("--only: %w", err)
	}
	path := filepath.Join(dir, "reference.tsv")
	switch text, err := os.ReadFile(path); {
	case errors.Is(err, fs.ErrNotExist):
		s = suite{graphs: standIns(), standIn: true}
	case err != nil:
		return s, err
	default:
		if s.graphs, err = readReference(dir, text); err != nil {
			return s, fmt.Errorf("%s: %w", path, err)
		}
	}
	s.graphs = slices.DeleteFunc(s.graphs, func(in *instance) bool { return !pattern.MatchString(in.name) })
	if len(s.graphs) == 0 {
		return s, fmt.Errorf("no graph's name matches %q", only)
	}
	return s, nil
}

// readTable returns each row of tab-separated text by its columns' headings.
func readTable(text []byte) (table []map[string]string, err error) {
	reader := csv.NewReader(bytes.NewReader(text))
	reader.Comma = '\t'
	rows, err := reader.ReadAll()
	if err != nil {
		return nil, err
	}
	if len(rows) == 0 {
		return nil, errors.New("it is empty")
	}
	for _, row := range rows[1:] {
		cells := map[string]string{}
		for column, heading := range rows[0] {
			cells[heading] = row[column]
		}
		table = append(table, cells)
	}
	return table, nil
}

func readReference(dir string, text []byte) ([]*instance, error) {
	rows, err := readTable(text)
	if err != nil {
		return nil, err
	}
	var graphs []*instance
	for i, cells := range rows {
		file := filepath.Base(cells["file"])
		name, _, _ := strings.Cut(file, ".clq")
		data, err := os.ReadFile(filepath.Join(dir, cells["file"]))
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", i+2, err)
		}
		in := newInstance(name, job.Source{Name: file, Data: data, Weights: cells["weights"]})
		if in.reference, err = strconv.ParseInt(cells["best_weight"], 10, 64); err != nil {
			return nil, fmt.Errorf("line %d: best_weight: %w", i+2, err)
		}
		in.heaviest, in.proved = in.reference, cells["status"] == "proved"
		// Words such as "none" stand where no peer has a proof.
		in.peerProof, _ = strconv.ParseFloat(cells["proof_seconds"], 64)
		graphs = append(graphs, in)
	}
	return graphs, nil
}

func standIns() []*instance {
	const weights = "mod:200"
	return []*instance{
		gnp(1000, "0.3", weights), gnp(600, "0.5", weights), gnp(300, "0.7", weights), gnp(220, "0.8", weights),
		gnp(170, "0.9", weights), gnp(160, "0.95", weights),
		generated(generate.Spec{Family: "planted", N: 500, P: probability("0.5"), K: 18, Seed: 1}, weights),
		generated(generate.Spec{Family: "p-hat", N: 300, P: probability("0.5"), Q: probability("1"), Seed: 1}, weights),
		generated(generate.Spec{Family: "hamming", N: 8, D: 4}, weights),
		generated(generate.Spec{Family: "paley", N: 401}, weights),
	}
}
