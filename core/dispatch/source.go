package dispatch

import (
	"cliquelab/core/generate"
	"cliquelab/core/job"
)

// withSource adds the options that say how to read or generate a graph. As on the
// command line, one seed decides everything random: edges, weights and the solver's choices.
func (o options) withSource(source *job.Source, seed *uint64) options {
	o["format"], o["name"], o["weights"] = text(&source.Format), text(&source.Name), text(&source.Weights)
	o["readings"] = list(&source.Readings)
	o["weights_seed"] = optional(&source.WeightsSeed, parseSeed)
	generator := func() *generate.Spec {
		if source.Generator == nil {
			source.Generator = &generate.Spec{Seed: defaultSeed}
		}
		return source.Generator
	}
	o["family"] = func(family string) error { return text(&generator().Family)(family) }
	for _, name := range []string{"n", "p", "q", "m", "k", "d"} {
		o[name] = func(value string) error { return generator().Set(name, value) }
	}
	// Options apply in name order, so the generator exists by now if it ever will.
	o["seed"] = func(value string) (err error) {
		*seed, err = parseSeed(value)
		if source.Generator != nil {
			source.Generator.Seed = *seed
		} else if source.WeightsSeed == nil {
			source.WeightsSeed = seed
		}
		return err
	}
	return o
}
