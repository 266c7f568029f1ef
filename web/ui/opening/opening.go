// Package opening names the first graph that a visitor sees, which the loading screen shows too.
package opening

import (
	"cliquelab/core/generate"
	"cliquelab/core/job"
)

// Graph returns its source. The seed is a typical one, with the likeliest clique number, whose drawing is clear.
func Graph() job.Source {
	return job.Source{
		Generator: &generate.Spec{Family: "gnp", N: 16, P: generate.Certain / 100 * 35, Seed: 397},
		Weights:   "random:1-9",
	}
}
