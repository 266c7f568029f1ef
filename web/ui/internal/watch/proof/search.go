// Package proof is a plain branch and bound for the heaviest clique, recorded step by step to be watched.
//
// It is the textbook search, and not the solver exact. Every bound branches in one fixed order,
// so that a better bound or a better start can only cut branches from the same tree.
package proof

import (
	"cmp"
	"slices"

	"cliquelab/web/ui/internal/watch/bitset"
)

// Bound is a way to tell how much the candidates can add to a clique.
type Bound string

// The bounds, from the weakest.
const (
	NoBound   Bound = "none"
	Sum       Bound = "sum"       // all their weight
	Colouring Bound = "colouring" // the heaviest of each colour, where no two of a colour are joined
)

// Bounds lists them all.
var Bounds = [...]Bound{NoBound, Sum, Colouring}

// Move is what the search does at a step.
type Move int

// The moves.
const (
	Branch  Move = iota // the first candidate joins the clique
	Cut                 // the bound shows that the candidates cannot help
	Improve             // no candidate is left, and the clique is the new best
	DeadEnd             // no candidate is left, and it is not
)

// Unknown is the best weight before any clique is known, and the gain where there is no bound.
const Unknown = -1

// Step is one decision, with all that it was made from. Weights are in the graph's units.
type Step struct {
	Move Move
	// Parent is the step that added the clique's last vertex, or −1 where the clique is empty.
	Parent int
	// Candidates are in the order of branching. Under the colouring bound, Colours has each one's, from 0.
	Candidates, Colours []int32
	// Weight is the clique's, Gain the bound on what the candidates add, and Best the weight to beat.
	Weight, Gain, Best int64
}

// Size is how large a search was.
type Size struct {
	// Nodes counts the cliques that it built, the empty one too.
	Nodes, Cuts, Steps int
	// Finished is whether it ran to its end, and so is a proof.
	Finished bool
}

// problem is a graph whose vertices are renumbered in the order of branching: heaviest first, then by falling degree.
type problem struct {
	original  []int32
	weights   []int64
	neighbors []bitset.Set
}

func newProblem(neighbors []bitset.Set, weights []int64) *problem {
	p := &problem{original: bitset.Below(len(weights)).AppendTo(nil), neighbors: make([]bitset.Set, len(weights))}
	slices.SortFunc(p.original, func(u, v int32) int {
		return cmp.Or(cmp.Compare(weights[v], weights[u]), neighbors[v].Size()-neighbors[u].Size(), int(u-v))
	})
	for i, v := range p.original {
		p.weights = append(p.weights, weights[v])
		for j, u := range p.original {
			if neighbors[v].Has(u) {
				p.neighbors[i].Flip(int32(j))
			}
		}
	}
	return p
}

// search is one run. Its first steps are recorded, until mostSteps or mostCandidates is reached.
type search struct {
	*problem
	bound  Bound
	budget int
	stop   func() bool

	Size
	clique, bestClique []int32
	best               int64
	colours            []int32

	recording bool
	steps     []Step
	listed    int
}

// The caps on a trace. They keep the tree legible, and the page's thread free.
const (
	mostSteps      = 2_000
	mostCandidates = 60_000
)

func (s *search) run() {
	s.Nodes, s.colours = 1, make([]int32, len(s.weights))
	s.Finished = s.expand(bitset.Below(len(s.weights)), 0, -1)
}

// expand tries every way to grow the clique from the candidates. It reports whether the budget lasted.
func (s *search) expand(candidates bitset.Set, weight int64, parent int) bool {
	step := Step{Parent: parent, Weight: weight, Best: s.best}
	if candidates.First() < 0 {
		if step.Move = DeadEnd; weight > s.best {
			step.Move, s.best, s.bestClique = Improve, weight, slices.Clone(s.clique)
		}
		s.record(step, candidates)
		return true
	}
	for v := candidates.First(); v >= 0; v = candidates.First() {
		const stepsBetweenPolls = 256
		if s.Steps >= s.budget || s.Nodes%stepsBetweenPolls == 0 && s.stop() {
			return false
		}
		if step.Gain, step.Best = s.gain(candidates), s.best; s.bound != NoBound && weight+step.Gain <= s.best {
			step.Move = Cut
			s.Cuts++
			s.record(step, candidates)
			return true
		}
		s.record(step, candidates)
		s.Nodes++
		s.clique = append(s.clique, s.original[v])
		if !s.expand(candidates.And(s.neighbors[v]), weight+s.weights[v], s.Steps-1) {
			return false
		}
		s.clique = s.clique[:len(s.clique)-1]
		candidates.Flip(v)
	}
	return true
}

// gain bounds the weight of any clique among the candidates.
func (s *search) gain(candidates bitset.Set) (gain int64) {
	if s.bound == NoBound {
		return Unknown
	}
	// Each colour takes, in order, every vertex that is joined to none of those it has. So its first is its heaviest.
	for colour := int32(0); candidates.First() >= 0; colour++ {
		gain += s.weights[candidates.First()]
		for open := candidates; open.First() >= 0; {
			v := open.First()
			s.colours[v] = colour
			candidates.Flip(v)
			if s.bound == Sum {
				break // a colour for each vertex
			}
			open.Flip(v)
			open = open.Without(s.neighbors[v])
		}
	}
	return gain
}

func (s *search) record(step Step, candidates bitset.Set) {
	if s.Steps++; !s.recording {
		return
	}
	for _, v := range candidates.AppendTo(nil) {
		if step.Candidates = append(step.Candidates, s.original[v]); s.bound == Colouring {
			step.Colours = append(step.Colours, s.colours[v])
		}
	}
	s.steps, s.listed = append(s.steps, step), s.listed+len(step.Candidates)
	s.recording = len(s.steps) < mostSteps && s.listed < mostCandidates
}
