package experiment

import (
	"math"
	"slices"

	"cliquelab/core/measure"
	"cliquelab/core/solve"
)

// A series gives up its proofs only if one of its first trials really runs out of budget, so a cell that
// could be proved in full always is. Everything here counts steps, so that the numbers repeat.

// A pilot is the trials that run before a series spends on the rest. It takes
// more than the fewest for as long as they use over half their budget, in the mean.
const fewestPilotTrials, pilotTrials = 3, 12

// BracketSolver finds the lower ends of a series that has given up its proofs.
const BracketSolver = "els-plus"

// BracketSteps is its budget for one graph: enough to match what the exact solver finds in its own.
func BracketSteps(n int) int64 {
	const least, most = 20_000, 400_000
	return max(least, min(int64(n)*int64(n), most))
}

// giveUp follows each pilot trial, and decides whether one that was not proved was the rule or bad luck.
// It is the rule if the forecast, or the mean of the other trials, passes half the budget, or if it happens twice.
func (r *runner) giveUp(m measure.Measure, latest measure.Result) (givenUp bool, err error) {
	if latest.Exact {
		r.spareSteps += r.Budget.Steps/2 - latest.Steps
	} else if r.unproved++; r.unproved == 1 {
		r.forecastSteps, err = r.forecast(m)
	}
	if err != nil || r.unproved == 0 || r.unproved == 1 && r.spareSteps >= 0 && r.forecastSteps < float64(r.Budget.Steps)/2 {
		return false, err
	}
	r.outcome.Samples, r.outcome.ProofSteps = nil, max(r.forecastSteps, float64(r.Budget.Steps))
	return true, nil
}

// hardestFirst sorts a pilot's trials by the clique that a short search finds, since the smaller that is, the longer a proof takes.
func (r *runner) hardestFirst(trials []int) error {
	searcher, err := solve.Lookup(BracketSolver)
	if err != nil {
		return err
	}
	keys := make([]int, len(trials))
	for i, trial := range trials {
		g, err := r.generate(r.N, trial)
		if err != nil {
			return err
		}
		found, err := r.compute(measure.FoundBy(searcher), g, BracketSteps(r.N)/4)
		if err != nil {
			return err
		}
		keys[i] = int(found.Value)*pilotTrials + trial
	}
	slices.Sort(keys)
	for i, key := range keys {
		trials[i] = key % pilotTrials
	}
	return nil
}

// forecast proves ever larger parts of a few graphs while that is cheap, and carries the growth on to n.
// A search of G(n,p) takes about n^(c ln n) steps, so ln(steps) is a line in (ln n)².
func (r *runner) forecast(m measure.Measure) (steps float64, err error) {
	const graphs, growth, smallest, fitted, farthest = 4, 1.12, 8, 3, 1e30
	var xs, ys []float64
	var total int64
sizes:
	for n := smallest; n < r.N && total < r.Budget.Steps/6; n = int(float64(n)*growth) + 1 {
		total = 0
		for trial := range graphs {
			g, err := r.generate(n, trial)
			if err != nil {
				return 0, err
			}
			result, err := r.compute(m, g, r.Budget.Steps)
			if err != nil {
				return 0, err
			}
			if total += result.Steps; !result.Exact {
				break sizes
			}
		}
		xs, ys = append(xs, logSquared(n)), append(ys, math.Log(float64(total+1)/graphs))
	}
	if len(xs) < fitted {
		return float64(r.Budget.Steps), nil
	}
	steps = math.Exp(extrapolate(xs[len(xs)-fitted:], ys[len(ys)-fitted:], logSquared(r.N)))
	return max(1, twoFigures(min(steps, farthest))), nil
}

func logSquared(n int) float64 { return math.Log(float64(n)) * math.Log(float64(n)) }

// extrapolate reads the least-squares line at x.
func extrapolate(xs, ys []float64, x float64) float64 {
	var meanX, meanY, spread, together float64
	for i := range xs {
		meanX, meanY = meanX+xs[i]/float64(len(xs)), meanY+ys[i]/float64(len(xs))
	}
	for i := range xs {
		spread, together = spread+(xs[i]-meanX)*(xs[i]-meanX), together+(xs[i]-meanX)*(ys[i]-meanY)
	}
	return meanY + together/spread*(x-meanX)
}

// twoFigures is as much as a forecast knows, and hides the last bits, in which processors differ.
func twoFigures(value float64) float64 {
	unit := math.Pow10(max(0, int(math.Log10(value))-1))
	return math.Round(value/unit) * unit
}

// bracket takes its lower end from a local search, and its upper end from a short run of the solver.
func (r *runner) bracket(prover measure.Measure, g trialGraph) (measure.Result, error) {
	searcher, err := solve.Lookup(BracketSolver)
	if err != nil {
		return measure.Result{}, err
	}
	found, err := r.compute(measure.FoundBy(searcher), g, BracketSteps(r.N))
	if err != nil {
		return found, err
	}
	bounded, err := r.compute(prover, g, max(1, r.Budget.Steps/250))
	found.Upper, found.Exact = bounded.Upper, bounded.Upper == found.Value
	return found, err
}
