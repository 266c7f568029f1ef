// Package measure is the table of numbers that describe a graph. A row computes its number under a
// budget, and says what theory predicts for G(n,p). Facts, experiments and chance tests all read it.
package measure

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"cliquelab/core/graph"
	"cliquelab/core/solve"
)

// Measure is one row of the table.
type Measure struct {
	// Name is what requests call it; Label and Meaning are for people.
	Name, Label, Meaning string
	// High and Low end the sentence "None of the random graphs had …", for a value that stands out either way.
	High, Low string
	// Steps is its budget where a request names none. It is zero for a measure
	// that takes linear time, which obeys Stop but needs no steps.
	Steps int64
	// Most is the highest value in any graph, for a share or a truth value; otherwise zero.
	Most float64
	// Weighted is whether it reads the vertices' weights.
	Weighted bool
	Theory   Theory

	compute func(*graph.Graph, *meter) Result
}

// Theory describes a measure's prediction for G(n,p). It is empty where there is none.
type Theory struct {
	Formula, Source string
	// Applies says where the prediction holds, and how closely.
	Applies string

	// predict returns NaN where there is no value, and a caveat where the value may mislead.
	predict func(n int, p float64) (value float64, caveat string)
}

// Budget bounds one computation. Without Stop, the result is the same on every processor.
type Budget struct {
	// Seed decides the choices of a search. An exact value does not depend on it.
	Seed uint64
	// Steps is in a unit about as long as the exact solver's. Zero means no bound.
	Steps int64
	// Stop is polled every millisecond or so, and may be nil.
	Stop func() bool
	// Memo may be nil.
	Memo *Memo
}

// Memo lets the measures of one graph share what they have in common. Its zero value is empty.
type Memo struct {
	components *forest
	triangles  *int64
}

// Result is what a computation found.
type Result struct {
	// Value is the measure where Exact, and otherwise the best that was found. Lower and
	// Upper enclose the truth, but Upper is solve.NoBound from a solver that proves nothing.
	Value, Lower, Upper float64
	Exact               bool
	Steps               int64
	Reason              solve.Reason
}

func exactly[N int | int64 | float64](value N) Result { return between(value, value, value) }

func between[N int | int64 | float64](found, lower, upper N) Result {
	return Result{Value: float64(found), Lower: float64(lower), Upper: float64(upper), Exact: lower == upper}
}

// All lists the table's rows.
func All() []Measure { return slices.Clone(table) }

// Lookup finds a row by name. A name such as "4-cliques" gives Cliques(4).
func Lookup(name string) (Measure, error) {
	var names []string
	for _, m := range table {
		if m.Name == name {
			return m, nil
		}
		names = append(names, m.Name)
	}
	if k, found := cliqueSizeIn(name); found {
		return Cliques(k), nil
	}
	return Measure{}, fmt.Errorf("there is no measure %.40q: use one of %s, or a count such as 4-cliques", name, strings.Join(names, ", "))
}

// Compute measures a graph. It fails only if a search's answer does not pass its check against the graph.
func (m Measure) Compute(g *graph.Graph, budget Budget) (Result, error) {
	work := newMeter(budget)
	result := exactly(0)
	if g.N() > 0 {
		result = m.compute(g, work)
	}
	if result.Steps, result.Reason = work.steps(), work.reason; result.Exact {
		result.Reason = solve.Finished
	}
	return result, work.err
}

// Predict returns the measure's expected value in G(n,p), or NaN where theory has none.
// The caveat says why the value may mislead at this n and p, and is empty where Theory.Applies is met.
func (m Measure) Predict(n int, p float64) (value float64, caveat string) {
	if m.Theory.predict == nil || n < 1 {
		return math.NaN(), ""
	}
	return m.Theory.predict(n, p)
}

// unless returns the caveat, or nothing where the prediction applies.
func unless(applies bool, caveat string) string {
	if applies {
		return ""
	}
	return caveat
}
