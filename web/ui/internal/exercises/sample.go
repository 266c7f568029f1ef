package exercises

import (
	"cmp"

	"cliquelab/core/generate"
	"cliquelab/core/job"
)

// sample is one graph that an exercise draws beside its chart. Its n is the exercise's dial, and its own dial is the factor of a p in n.
type sample struct {
	dial
	// unit follows the factor, to make a formula.
	unit string
}

func (c *View) factor() float64 { return cmp.Or(c.state.Factor, c.current.sample.initial) }

func (c *View) setFactor(text string) error {
	factor, err := c.current.sample.read(text)
	if err == nil {
		c.state.Factor = factor
	}
	return err
}

// sampleSpec keeps the seed while the factor moves, so that a larger p only adds edges.
func (c *View) sampleSpec() *generate.Spec {
	spec := generate.Spec{Family: "gnp", N: int(c.state.Dial), Seed: c.state.Seed}
	spec.P, _ = generate.ParseProbabilityAt(c.sampleFormula(), spec.N) // the dials keep it below 1
	return &spec
}

func (c *View) sampleFormula() string { return plain(c.factor()) + c.current.sample.unit }

func (c *View) sampleSource() job.Source { return job.Source{Generator: c.sampleSpec()} }
