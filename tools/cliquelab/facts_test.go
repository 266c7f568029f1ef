package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestFactsAndMeasuresOnTheCommandLine(t *testing.T) {
	svg := filepath.Join(t.TempDir(), "giant.svg")
	for command, want := range map[string]string{
		"facts -":                               "Heaviest clique        3.75",
		"facts - --measure triangles --csv":     "\ntriangles,1,TRUE,1,1,",
		"facts - --measure triangles --json":    `"degrees":[0,1,2,1]`,
		"facts - --measure edges --against gnm": "200 of 200 random graphs with the same n and m had this many edges",
		"facts - --measure girth":               "there is no measure",
		"facts - --samples 9":                   "gnm or degrees",
		"generate gnp --n 4 --p 4/n":            "p edge 4 6",
		"experiment --n 100 --p 2/n --trials 2 --measure giant --csv --svg " + svg: "100,0.02,2/n,giant,2,2,",
		"experiment --n 9 --p 1 --trials 2 --measure edges --solver exact --csv":   "edges_mean",
	} {
		if got := cli(weighted, strings.Fields(command)...); !strings.Contains(got.stdout+got.stderr, want) {
			t.Errorf("%s: %+v", command, got)
		}
	}
	if chart, err := os.ReadFile(svg); err != nil || !strings.Contains(string(chart), "Largest component of G(n,p)") {
		t.Errorf("%.300s, %v", chart, err)
	}
}
