package solveview

import (
	"strconv"
	"strings"

	"cliquelab/core/format"
	"cliquelab/core/solve"
	"cliquelab/core/words"
)

// inForce is a setting that is not at its default, and the way back to that.
type inForce struct {
	text  string
	reset func()
}

// settingsInForce lists what decides the answer and could be overlooked, to stand beside it.
func (c *View) settingsInForce() (list []inForce) {
	s := &c.state
	add := func(applies bool, text string, reset func()) {
		if applies {
			list = append(list, inForce{text, reset})
		}
	}
	if !c.generated() {
		add(s.Graph.Weights != "" && s.Graph.Weights != fileWeights, "Weights: "+s.Graph.Weights, func() { c.useWeights(fileWeights) })
		add(s.Graph.Format != "", "Read as "+formatInfo(s.Graph.Format).Title, func() { s.Graph.Format, s.Graph.Readings = "", nil })
		add(len(s.Graph.Flags()) > 0, shorten(strings.Join(s.Graph.Flags(), " "), 120), func() { s.Graph.Choices = format.Choices{} })
		add(len(s.Graph.Readings) > 0, "Another reading", func() { s.Graph.Readings = nil })
	}
	add(!c.weightsInput().get().empty(), "Weights from a list", func() { c.useWeights(fileWeights) })
	if seed := s.Graph.WeightsSeed; seed != nil {
		add(c.weightsForm.kind() == randomWeights, "Weights’ seed "+strconv.FormatUint(*seed, 10), func() { s.Graph.WeightsSeed = nil })
	}
	for i, text := range constraintTexts(s.SolveRequest, "") {
		names := &s.Exclude
		if i == 0 && len(s.Include) > 0 {
			names = &s.Include
		}
		add(true, text, func() { *names = nil })
	}
	add(s.Seed != 1, "Solver’s seed "+strconv.FormatUint(s.Seed, 10), func() { s.Seed = 1 })
	if s.Proof {
		return list // a proof has limits of its own
	}
	add(s.Trials > 0 && c.solver().Style == solve.InTrials, words.Plural(s.Trials, "trial"), func() { s.Trials = 0 })
	add(s.Seconds > 0, "At most "+unlessZero(s.Seconds)+" s", func() { s.Seconds = 0 })
	add(s.Steps > 0, "At most "+words.Plural(s.Steps, "step"), func() { s.Steps = 0 })
	add(s.Threads > 0, "At most "+words.Plural(s.Threads, "core"), func() { s.Threads = 0 })
	if s.Target != nil {
		add(true, "Stop at weight "+s.Target.String(), func() { s.Target = nil })
	}
	return list
}
