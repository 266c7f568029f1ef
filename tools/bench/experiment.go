package main

import (
	"encoding/json"
	"fmt"
	"time"

	"cliquelab/core/job"
	"cliquelab/tools/internal/repo"
)

// experimentSection times the opening experiment beside the release, natively and in a tab, and then facts and chance.
func (b *bench) experimentSection() (*report, error) {
	r := &report{}
	if err := b.judgeNativeExperiment(r); err != nil {
		return nil, err
	}
	dir, err := b.site()
	if err != nil {
		return nil, err
	}
	tree, err := b.releaseTree()
	if err != nil {
		return nil, err
	}
	all, err := goBenchmarks([]string{"CLIQUELAB_SITE=" + dir}, browserTests, "^Benchmark(DefaultExperiment|ChanceOfLesMiserables)$", "1x")
	if err != nil {
		return nil, err
	}
	// The release's own benchmark builds its own site.
	output, err := repo.Go([]string{"CLIQUELAB_SITE="}, "-C", tree, "test", "-run", "^$", "-bench", "^BenchmarkDefaultExperiment$", "-benchtime", "1x", browserTests)
	if err != nil {
		return nil, err
	}
	const opening = "^DefaultExperiment$"
	ours, err := all.values(opening, "all-s")
	if err != nil {
		return nil, err
	}
	release, err := parseReadings(output).values(opening, "all-s")
	if err != nil {
		return nil, err
	}
	r.target("The default experiment in a tab", "4× the release", fmt.Sprintf("%s: %s", times(release[0]/ours[0]), duration(ours[0])), release[0] >= 4*ours[0])

	facts, err := goBenchmarks(nil, "./core/job", "^BenchmarkLinearFacts$", "1x")
	if err != nil {
		return nil, err
	}
	all = append(all, facts...)
	thresholds := []threshold{
		{"Its first estimate of every cell", opening, "first-estimates-s", " s", 0.5, false},
		{"Its whole ELS chart", opening, "els-s", " s", 3, false},
		{"Linear facts of G(10⁶, 10⁻⁵)", "^LinearFacts$", "seconds", " s", 5, false},
	}
	if _, err := all.values("^Chance", "degrees-s"); err == nil {
		thresholds = append(thresholds, threshold{"Les Misérables against chance, in a tab", "^Chance", "slower-s", " s", 2, false})
	} else {
		r.note("Les Misérables is not at hand, so its chance test was left out.")
	}
	all.list(r)
	return r, all.judge(r, thresholds...)
}

func (b *bench) judgeNativeExperiment(r *report) error {
	ours, release, err := b.programs("./tools/cliquelab")
	if err != nil {
		return err
	}
	var responses [2]job.ExperimentResponse
	var spent [2]time.Duration
	for i, program := range []string{ours, release} {
		var output string
		if output, spent[i], err = b.cpuTime(program, "experiment", "--json"); err != nil {
			return err
		}
		if err := json.Unmarshal([]byte(output), &responses[i]); err != nil {
			return err
		}
	}
	worse := 0
	for i, was := range responses[1].Rows {
		if now := responses[0].Rows[i]; now.Mean < was.Mean || was.Proved == was.Trials && now.Proved < now.Trials {
			worse++
		}
	}
	ratio := spent[1].Seconds() / spent[0].Seconds()
	r.target("The default experiment, native CPU time", "5× the release", fmt.Sprintf("%s: %s", times(ratio), duration(spent[0].Seconds())), ratio >= 5)
	r.target("Its cells with lower means, or lost proofs", "0", fmt.Sprint(worse), worse == 0)
	return nil
}
