package main

import (
	"math"
	"testing"

	"cliquelab/core/graph"
)

func TestPreservation(t *testing.T) {
	path, _, err := graph.New(4, []graph.Edge{{0, 1}, {1, 2}})
	if err != nil {
		t.Fatal(err)
	}
	if got := preservation(path, [][2]float64{{0, 0}, {1, 0}, {2, 0}, {9, 0}}); got != 1 {
		t.Errorf("a straight path keeps %v", got)
	}
	// The isolated vertex is the nearest to 2, and one of the two nearest to 1.
	if got := preservation(path, [][2]float64{{0, 0}, {1, 0}, {4, 0}, {3, 0}}); math.Abs(got-(1+1.0/3)/3) > 1e-12 {
		t.Errorf("a path with a stranger in it keeps %v", got)
	}
}
