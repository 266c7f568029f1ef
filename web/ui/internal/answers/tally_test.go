package answers

import (
	"slices"
	"strconv"
	"testing"

	"cliquelab/core/format"
	"cliquelab/core/job"
)

func TestTheTallyKeepsTheCommonestInOrder(t *testing.T) {
	list := &job.Answers{Ends: make([]int32, 50), Absent: []string{"absent"}}
	for v := range 200 {
		list.Names, list.Counts = append(list.Names, strconv.Itoa(v)), append(list.Counts, int32(v%50+1))
	}
	got := count(job.SolveResponse{Graph: format.Receipt{Vertices: 203}, Answers: list})
	if !slices.Equal(got.every.names, []string{"49", "99", "149", "199"}) || got.none.rest() != "and 2 others" || got.others != 196-mostNames {
		t.Errorf("got %+v", got)
	}
	for i, o := range got.some {
		if want := 49 - i/4; o != (occurrence{strconv.Itoa(want - 1 + 50*(i%4)), want}) {
			t.Fatalf("place %d has %+v", i, o)
		}
	}
}
