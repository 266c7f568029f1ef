package exact

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"cliquelab/core/solve/internal/anytime/anytimetest"
	"cliquelab/core/solve/internal/search"
)

// variants send small graphs down every path. None but the first has a local
// search, so the tree has to find the optimum as well as prove it.
func variants() map[string]*tuning {
	all := map[string]*tuning{"standard": &standard}
	for name, change := range map[string]func(*tuning){
		"plain":       func(*tuning) {},
		"wide":        func(t *tuning) { t.narrowWords = 0 },
		"reordered":   func(t *tuning) { t.reorderTicks = 0 },
		"compacted":   func(t *tuning) { t.reorderTicks, t.compactTicks = math.MaxInt32, 0 },
		"raced":       func(t *tuning) { t.raceTicks = 0 },
		"raced wide":  func(t *tuning) { t.raceTicks, t.narrowWords = 0, 0 },
		"lists":       func(t *tuning) { t.smallGraph, t.pairsPerEdge, t.raceTicks = 0, 0, 0 },
		"components":  func(t *tuning) { t.tinyGraph, t.conflictsPerVertex = 0, 1000 },
		"partitioned": func(t *tuning) { t.partitionVertices, t.reorderTicks = 0, 0 },
		"tightened":   func(t *tuning) { t.ticksPerPoll, t.tightenEvery = 64, 1 },
	} {
		t := standard
		t.localSearch, t.tasksPerPart = idle, 20
		change(&t)
		all[name] = &t
	}
	return all
}

// idle is a local search that finds nothing.
func idle(search.Input, search.Options) search.Result {
	return search.Result{Weight: -1, UpperBound: search.NoBound}
}

// eachCase runs a test on every case, and its index, under every variant.
func eachCase(t *testing.T, cases []testCase, test func(*testing.T, *tuning, testCase, int)) {
	for name, variant := range variants() {
		t.Run(name, func(t *testing.T) {
			for i, c := range cases {
				test(t, variant, c, i)
			}
		})
	}
}

// solveChecked fails unless every report and the result hold a maximal clique and
// a bound that only falls, and that is true if this is the whole job.
func solveChecked(t *testing.T, variant *tuning, c testCase, options search.Options) search.Result {
	t.Helper()
	last := search.Result{Weight: -1, UpperBound: math.MaxInt64}
	check := func(result search.Result) {
		if result.Weight != last.Weight {
			anytimetest.Check(t, c.input, result)
		}
		untrue := result.UpperBound < c.optimum && options.Share.Count <= 1
		rose := result.UpperBound > max(last.UpperBound, result.Weight)
		if untrue || rose || result.Weight < last.Weight || result.Weight > min(c.optimum, result.UpperBound) {
			t.Errorf("%s: weight %d and bound %d after %d and %d; the optimum is %d",
				c.name, result.Weight, result.UpperBound, last.Weight, last.UpperBound, c.optimum)
		}
		last = result
	}
	options.Report = check
	result := variant.solve(c.input, options)
	check(result)
	return result
}

func wantProof(t *testing.T, c testCase, result search.Result) {
	t.Helper()
	if result.Weight != c.optimum || result.UpperBound != c.optimum || result.Reason != search.Finished {
		t.Fatalf("%s: weight %d, bound %d, ended by %q; want a proof of %d", c.name, result.Weight, result.UpperBound, result.Reason, c.optimum)
	}
}

func TestProvesTheOptimum(t *testing.T) {
	eachCase(t, slices.Concat(smallCases(t), mediumCases(t)), func(t *testing.T, variant *tuning, c testCase, i int) {
		wantProof(t, c, solveChecked(t, variant, c, search.Options{Seed: uint64(i), Threads: 1 + i%5/3*(i%4)}))
	})
}

// With the known weight just under the optimum, a bound that is wrong by one unit loses it.
func TestFindsTheOptimumJustAboveAKnownWeight(t *testing.T) {
	eachCase(t, slices.Concat(smallCases(t)[:300], mediumCases(t)), func(t *testing.T, variant *tuning, c testCase, _ int) {
		wantProof(t, c, solveChecked(t, variant, c, search.Options{Floor: func() int64 { return c.optimum - 1 }}))
	})
}

func TestStoppedBoundsAreTrue(t *testing.T) {
	eachCase(t, slices.Concat(smallCases(t)[:100], mediumCases(t)[:18]), checkStops)
}

// checkStops ends a search at many points, which vary with i.
func checkStops(t *testing.T, variant *tuning, c testCase, i int) {
	t.Helper()
	var polls atomic.Int64
	solveChecked(t, variant, c, search.Options{Threads: 1 + i%2, Stop: func() bool { return polls.Add(1) > int64(i%20) }})
	for steps := int64(1); ; steps += 1 + steps*int64(1+i%3) {
		result := solveChecked(t, variant, c, search.Options{Steps: steps, Threads: 1 + i%2})
		if result.Reason == search.Finished {
			wantProof(t, c, result)
			return
		}
		if result.Reason != search.OutOfSteps || result.Steps != steps {
			t.Fatalf("%s: ended by %q after %d of %d steps", c.name, result.Reason, result.Steps, steps)
		}
	}
}

func TestSharesCoverTheTree(t *testing.T) {
	eachCase(t, slices.Concat(smallCases(t)[:300], mediumCases(t)[:27]), checkShares)
}

// checkShares gives each share its own seed, threads and known weight, which vary with i, and cuts some short.
func checkShares(t *testing.T, variant *tuning, c testCase, i int) {
	t.Helper()
	merged, count, cutShort := search.Result{Reason: search.Finished}, 2+i%4, i%3 == 0
	for index := range count {
		options := search.Options{Seed: uint64(index), Threads: 1 + index%2, Share: search.Share{Index: index, Count: count}}
		if index%2 == i%2 {
			options.Floor = func() int64 { return max(merged.Weight, c.optimum-1) }
		}
		if cutShort && index != 1 {
			options.Steps = 1 << (i % 13)
		}
		result := solveChecked(t, variant, c, options)
		merged.Weight, merged.UpperBound = max(merged.Weight, result.Weight), max(merged.UpperBound, result.UpperBound)
	}
	if !cutShort {
		wantProof(t, c, merged)
	} else if merged.UpperBound < c.optimum {
		t.Fatalf("%s: the shares' bound is %d, below the optimum %d", c.name, merged.UpperBound, c.optimum)
	}
}

func TestSharesMakeTheSamePlan(t *testing.T) {
	input := search.Input{Graph: randomGraph(t, 300, 80, 2)}
	var first string
	for index := range 4 {
		known := func() int64 { return int64(index) * 1000 }
		options := search.Options{Seed: uint64(index), Threads: index, Floor: known, Share: search.Share{Index: index, Count: 4}}
		tasks := fmt.Sprint(newRun(&standard, input, options).newWorker(0).prepare().tasks)
		if first = cmp.Or(first, tasks); tasks != first {
			t.Errorf("share %d has other tasks than the first", index)
		}
	}
}

func TestSharesAreBalanced(t *testing.T) {
	input := search.Input{Graph: anytimetest.Random(t, 200, 80, 0)}
	whole := Solve(input, search.Options{})
	var steps [2]int64
	var shares sync.WaitGroup
	for index := range steps {
		shares.Go(func() {
			known := func() int64 { return whole.Weight }
			steps[index] = Solve(input, search.Options{Share: search.Share{Index: index, Count: 2}, Floor: known}).Steps
		})
	}
	shares.Wait()
	if longest := max(steps[0], steps[1]); longest > whole.Steps*2/3 {
		t.Errorf("two shares took %v steps, and the whole job %d", steps, whole.Steps)
	}
}

func TestHonoursOptions(t *testing.T) {
	anytimetest.HonoursOptions(t, Solve, search.Input{Graph: anytimetest.Random(t, 300, 90, 2)})
}

func TestTheBoundFallsOnAHopelessGraph(t *testing.T) {
	var bounds []int64
	Solve(search.Input{Graph: anytimetest.Random(t, 300, 90, 2)}, search.Options{Steps: 1_500_000, Report: func(sofar search.Result) {
		bounds = append(bounds, sofar.UpperBound)
	}})
	if bounds = slices.Compact(bounds); len(bounds) < 5 {
		t.Errorf("the bound only went through %v", bounds)
	}
}

// The steps of a proof are a fingerprint of every choice in it. These tests also
// run as wasm, so the two builds have to agree. Any tuning changes the numbers.
func TestEveryProcessorTakesTheSameSteps(t *testing.T) {
	var got []int64
	for _, shape := range [][3]int{{150, 70, 0}, {300, 50, 2}, {120, 85, 2}, {280, 40, 3}} {
		input := search.Input{Graph: randomGraph(t, shape[0], shape[1], uint64(shape[2]))}
		got = append(got, variants()["plain"].solve(input, search.Options{}).Steps)
	}
	if want := []int64{17768, 85232, 19378, 74574}; !slices.Equal(got, want) {
		t.Errorf("the proofs took %v steps, want %v", got, want)
	}
}

func BenchmarkProof(b *testing.B) {
	for _, shape := range [][3]int{{50, 50, 0}, {200, 70, 0}, {200, 80, 0}, {400, 50, 2}, {170, 80, 2}} {
		input := search.Input{Graph: randomGraph(b, shape[0], shape[1], uint64(shape[2]))}
		b.Run(fmt.Sprintf("n=%d,p=%d%%,weighted=%t", shape[0], shape[1], shape[2] != 0), func(b *testing.B) {
			var steps int64
			for b.Loop() {
				steps += Solve(input, search.Options{}).Steps
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(steps), "ns/step")
		})
	}
}
