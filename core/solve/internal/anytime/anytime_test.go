package anytime

import (
	"slices"
	"testing"

	"cliquelab/core/solve/internal/search"
)

// A thread may prove with work that another did at a higher weight than it has seen itself.
func TestAProofCoversEveryThreadsClique(t *testing.T) {
	offered := make(chan struct{})
	result := Run(search.Options{Threads: 2}, func(worker *Worker) {
		if worker.Index == 1 {
			worker.Offer([]int32{2, 1}, 9)
			close(offered)
			return
		}
		worker.Offer([]int32{0}, 5)
		<-offered
		worker.Prove()
	})
	if result.Weight != 9 || result.UpperBound != 9 || result.Reason != search.Finished || !slices.Equal(result.Clique, []int32{1, 2}) {
		t.Errorf("got %+v", result)
	}
}

func TestEveryThreadOfEveryShareHasItsOwnStream(t *testing.T) {
	const shares, threads = 3, 2
	draws := make([]uint64, shares*threads)
	for share := range shares {
		Run(search.Options{Seed: 1, Threads: threads, Share: search.Share{Index: share, Count: shares}}, func(worker *Worker) {
			draws[worker.Index] = worker.Random.Uint64()
		})
	}
	if slices.Sort(draws); len(slices.Compact(draws)) != shares*threads {
		t.Errorf("some streams are the same: %v", draws)
	}
}
