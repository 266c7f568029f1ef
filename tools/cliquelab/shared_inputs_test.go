package main

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cliquelab/core/job"
)

func TestSharedInputsGiveTheirExpectedRows(t *testing.T) {
	const folder = "../../../shared/data/inputs"
	table, err := os.ReadFile(filepath.Join(folder, "expected.tsv"))
	if err != nil {
		t.Skip("the outside sample files are not beside this checkout")
	}
	for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		row := strings.Split(line, "\t")
		data, err := os.ReadFile(filepath.Join(folder, row[0]))
		if err != nil {
			t.Fatal(err)
		}
		flags := []string{"--solver", "exact", "--json"}
		weights := filepath.Join(folder, strings.TrimSuffix(row[0], ".csv")+".weights.csv")
		if _, err := os.Stat(weights); err == nil {
			flags = append(flags, "--weights-file", weights)
		}
		for _, got := range []transcript{
			cli("", append([]string{"solve", filepath.Join(folder, row[0])}, flags...)...),
			cli(string(data), append([]string{"solve", "-"}, flags...)...),
		} {
			if row[1] == "threshold" {
				if !strings.Contains(got.stderr, "set a threshold") {
					t.Errorf("%s does not ask for a threshold: %+v", row[0], got)
				}
				continue
			}
			if row[1] == "refuse" || row[1] == "either" && got.status != 0 {
				if got.status != exitBadInput || got.stdout != "" {
					t.Errorf("%s was not refused: %+v", row[0], got)
				}
				continue
			}
			answer := decode[job.SolveResponse](t, got)
			if diff := cmp.Diff(row[2:5], []string{strconv.Itoa(answer.Graph.Vertices), strconv.Itoa(answer.Graph.Edges), answer.Weight.String()}); diff != "" {
				t.Errorf("%s: %s", row[0], diff)
			}
		}
	}
}
