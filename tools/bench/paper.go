package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"cliquelab/tools/internal/repo"
)

// paperSection repeats the paper's Tables 1 to 5: 100 trials of ELS on each of its graphs, and as long for each rival.
func (b *bench) paperSection() (*report, error) {
	r := &report{}
	// The printed tables, beside the data, say which graphs the paper has.
	printed, err := os.ReadFile(filepath.Join(b.Data, "..", "paper-tables.tsv"))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	names := strings.Fields(string(printed))
	args := []string{
		"run", "./tools/cliquelab", "bench", "--weights", "mod:200", "--solver", "els,rd,babel,pls,kls,greedy",
		"--equal-time", "--time", fmt.Sprintf("%gs", 30*b.Scale), "--threads", "1", "--no-omega", "--csv",
	}
	graphs := 0
	for _, in := range b.suite.graphs {
		if path := filepath.Join(b.scratch, in.source.Name); slices.Contains(names, in.name) {
			if err := os.WriteFile(path, in.source.Data, 0o644); err != nil {
				return nil, err
			}
			args, graphs = append(args, path), graphs+1
		}
	}
	if graphs == 0 {
		r.speedup("The paper's tables", 1, nil, "its graphs are not at hand")
		return r, nil
	}
	output, err := repo.Go(nil, args...)
	if err != nil {
		return nil, err
	}
	rows, err := csv.NewReader(strings.NewReader(output)).ReadAll()
	if err != nil {
		return nil, err
	}
	r.note("ELS and its rivals ran on %d of the paper's graphs.", graphs)
	r.details(rows[0], rows[1:])
	return r, nil
}
