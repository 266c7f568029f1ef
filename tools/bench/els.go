package main

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"

	"cliquelab/core/generate"
	"cliquelab/core/job"
)

// elsSection times ELS beside the release, whose members it has to find, and measures how a trial grows.
func (b *bench) elsSection() (*report, error) {
	ours, release, err := b.programs("./tools/bench")
	if err != nil {
		return nil, err
	}
	r := &report{}
	for _, c := range []struct {
		what        string
		independent bool
		least       float64
	}{{"G(2000, 0.001) as a cover", true, 20}, {"As a clique", false, 5}} {
		in := gnp(2000, "0.001", "")
		in.independent = c.independent
		var answers [2]answer
		for i, program := range []string{ours, release} {
			if answers[i], err = b.solve(inChild(program, new(uint64)), in, oneTrial); err != nil {
				return nil, err
			}
		}
		if !slices.Equal(answers[0].members, answers[1].members) {
			return nil, fmt.Errorf("%s: the members are not the release's", c.what)
		}
		r.ratio(c.what, c.least, answers[0].seconds, answers[1].seconds)
	}
	if err := b.judgeFigures(r); err != nil {
		return nil, err
	}
	return r, b.measureGrowth(r)
}

var oneTrial = job.SolveRequest{Solver: "els", Seed: 1, Trials: 1, Budget: job.Budget{Seconds: patience, Threads: 1}}

// ratio judges one time of ours against the release's.
func (r *report) ratio(what string, least, ours, release float64) {
	r.target(what, fmt.Sprintf("%g× or more", least), fmt.Sprintf("%s (%s)", times(release/ours), duration(ours)), release >= least*ours)
}

// judgeFigures takes the best of three runs of each program, by turns, since the target is close to the noise.
func (b *bench) judgeFigures(r *report) error {
	ours, release, err := b.programs("./tools/cliquelab")
	if err != nil {
		return err
	}
	seconds, means := [2]float64{math.Inf(1), math.Inf(1)}, [2][]float64{}
	for i := range 6 {
		output, spent, err := b.cpuTime([]string{ours, release}[i%2], "experiment", "--solver", "els", "--threads", "1", "--json")
		if err != nil {
			return err
		}
		var response job.ExperimentResponse
		if err := json.Unmarshal([]byte(output), &response); err != nil {
			return err
		}
		seconds[i%2] = min(seconds[i%2], spent.Seconds())
		for _, cell := range response.Rows {
			means[i%2] = append(means[i%2], cell.Mean)
		}
	}
	if len(means[0]) == 0 || !slices.Equal(means[0], means[1]) {
		return fmt.Errorf("ELS's means are %v, and the release's %v", means[0], means[1])
	}
	r.ratio("The experiment's 3,600 graphs, generated too", 2, seconds[0], seconds[1])
	return nil
}

// series is G(n,p) with n, or else the mean degree, doubling three times.
type series struct {
	name        string
	independent bool
	n, degree   int
	// growsN is whether n doubles, and growsDegree whether the mean degree does.
	growsN, growsDegree bool
}

var growthSeries = []series{
	{"covers of mean degree 2, in n", true, 1000, 2, true, false},
	{"covers of 2,000 vertices, in m", true, 2000, 2, false, true},
	{"cliques of mean degree 2, in n", false, 2000, 2, true, false},
	{"cliques of G(n, ½), in n", false, 300, 150, true, true},
}

// measureGrowth notes the exponents with which a trial's moves and time grow. The paper claims O(mn).
func (b *bench) measureGrowth(r *report) error {
	const doublings = 3
	var rows [][]string
	for _, s := range growthSeries {
		var moves, seconds []float64
		for range doublings + 1 {
			request := oneTrial
			request.Graph.Generator = &generate.Spec{N: s.n, P: generate.Certain / generate.Probability(s.n) * generate.Probability(s.degree), Seed: 1}
			if s.independent {
				request.Problem = job.IndependentSet
			}
			response, err := native(b.ctx, request)
			if err != nil {
				return err
			}
			moves, seconds = append(moves, float64(response.Iterations)), append(seconds, response.Seconds)
			rows = append(rows, []string{s.name, fmt.Sprint(s.n), fmt.Sprint(response.Graph.Edges), fmt.Sprint(response.Iterations), number(response.Seconds)})
			if s.growsN {
				s.n *= 2
			}
			if s.growsDegree {
				s.degree *= 2
			}
		}
		exponent := func(values []float64) float64 { return math.Log2(values[doublings]/values[0]) / doublings }
		r.note("Exponents for %s: moves %.1f, time %.1f.", s.name, exponent(moves), exponent(seconds))
	}
	r.details([]string{"series", "vertices", "edges", "iterations", "seconds"}, rows)
	return nil
}
