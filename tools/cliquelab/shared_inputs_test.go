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
		for _, got := range []transcript{
			cli("", "solve", filepath.Join(folder, row[0]), "--solver", "exact", "--json"),
			cli(string(data), "solve", "-", "--solver", "exact", "--json"),
		} {
			if row[1] == "refuse" {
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
