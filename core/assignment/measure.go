package assignment

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"cliquelab/core/job"
	"cliquelab/core/measure"
)

const connected = "connected"

// phrases fit a measure into a sentence. One that has none goes by its label.
var phrases = map[string]string{
	"edges": "the number of edges", "isolated": "the number of isolated vertices", "triangles": "the number of triangles",
	"components": "the number of components", "giant": "the size of the largest component",
	"clustering": "the clustering coefficient", "diameter": "the diameter of the largest component", connected: "whether it is connected",
}

func measurePhrase(name string) string {
	m, err := measure.Lookup(name)
	switch {
	case err != nil:
		return "a measure"
	case strings.HasSuffix(name, "-cliques"):
		return "the number of " + name
	}
	return cmp.Or(phrases[name], "the "+strings.ToLower(m.Label[:1])+m.Label[1:])
}

func knownMeasure(name string) error {
	m, err := measure.Lookup(name)
	switch {
	case err != nil:
		return refuse("%v", err)
	case m.Weighted:
		return refuse("for the best weight, ask to find the set")
	}
	return nil
}

func measureOf(w worker, source job.Source, name string, allowed allowance) (measure.Result, error) {
	m, err := measure.Lookup(name)
	if err != nil {
		return measure.Result{}, err
	}
	g, err := w.lab.Load(source)
	if err != nil {
		return measure.Result{}, err
	}
	return m.Compute(g, measure.Budget{Seed: 1, Steps: allowed.steps(m.Steps), Stop: w.stop})
}

// predicted returns what theory says of the question's measure in G(n,p), where that applies.
func (q Question) predicted() (value float64, applies bool) {
	m, err := measure.Lookup(q.Measure)
	spec := q.Graph.Generator
	if err != nil || spec == nil || cmp.Or(spec.Family, "gnp") != "gnp" {
		return 0, false
	}
	value, caveat := m.Predict(spec.N, spec.P.Float())
	return value, caveat == "" && !math.IsNaN(value)
}

// exactMean is for the counts, whose mean follows from linearity and is no mere limit.
func (q Question) exactMean() (mean float64, known bool) {
	isCount := slices.Contains([]string{"edges", "triangles", "isolated"}, q.Measure) || strings.HasSuffix(q.Measure, "-cliques")
	mean, known = q.predicted()
	return mean, known && isCount && q.AtLeast == nil
}

func (q Question) predictions() (all []Prediction) {
	value, applies := q.predicted()
	switch spec := q.Graph.Generator; {
	case !applies:
	case q.Measure != "clique":
		all = append(all, Prediction{"Theory", value})
	default:
		all = append(all, Prediction{"First moment", value})
		if theory := job.Predict(spec.N, spec.P); theory.FormulaCaveat == "" {
			all = append(all, Prediction{"The paper’s formula", *theory.Formula}, Prediction{"Matula’s form", *theory.Matula})
		}
	}
	return all
}
