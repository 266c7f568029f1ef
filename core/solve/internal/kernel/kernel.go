// Package kernel shrinks a maximum weight independent set problem by rules that keep its
// optimum, and lifts an answer for what remains, the kernel, back to the whole graph.
//
// The rules, all for weighted vertices:
//
//   - Struction (struction.go), in the extended form of A. Gellner et al., "Boosting data reduction for
//     the maximum weight independent set problem using increasing transformations" (2021), but only
//     where the graph shrinks. It includes taking a heavy or simplicial vertex, and folding one of degree two.
//   - Merging twins, and removing unconfined vertices, which include dominated ones (confine.go).
//   - Crowns, found by the flow that solves the linear relaxation (crown.go).
//
// Akiba and Iwata (2016) describe the last three without weights. Each connected part of the
// kernel gets a bound from a cover by cliques (bound.go), and branch.go applies it all inside a search.
package kernel

import (
	"cmp"
	"slices"
)

// Spend is told of work as it is done, in visits to an edge. Once it refuses, it must go on refusing.
type Spend func(visits int) bool

// WorkPerVisit is about how many operations on words take as long as a visit.
const WorkPerVisit = 8

// Kernel is what the rules leave of a graph.
type Kernel struct {
	// Gained is what a heaviest independent set of the graph weighs beyond those of the parts.
	Gained int64
	// Parts are the connected components, smallest first.
	Parts []Part

	n, vertices int // of the graph, and with those that rules added
	log         log
}

// Part is a component of a kernel, and what is known of its heaviest independent set.
type Part struct {
	*Graph
	// Best is an independent set that weighs Weight, and none weighs more than Bound. Solvers improve all three.
	Best          []int32
	Weight, Bound int64

	vertices []int32 // the reducer's number for each
}

// Solved reports whether Best is known to be a heaviest set.
func (p *Part) Solved() bool { return p.Weight >= p.Bound }

// Reduce applies the rules until none fits. It returns nil if spend ends it.
func Reduce(g Lists, spend Spend) *Kernel {
	r := newReducer(g, allRules, spend)
	r.sweep()
	return r.kernel()
}

// kernel takes the remaining graph apart, and goes on reducing for as long as the parts have crowns.
func (r *reducer) kernel() *Kernel {
	for {
		parts := r.parts()
		before := r.remaining
		for i := range parts {
			if !r.halted {
				r.boundAndTakeCrowns(&parts[i])
			}
		}
		if r.halted {
			return nil
		}
		if r.remaining == before {
			return r.finish(parts)
		}
		// A flow costs as much as all the other rules, so it is repeated only while it pays.
		if r.applyRules(); r.remaining > before-before/64 {
			r.rules &^= crowns
		}
	}
}

func (r *reducer) finish(parts []Part) *Kernel {
	slices.SortFunc(parts, func(a, b Part) int { return cmp.Or(a.N()-b.N(), int(a.vertices[0]-b.vertices[0])) })
	return &Kernel{Gained: r.gained, Parts: parts, n: r.n, vertices: len(r.slots), log: r.log}
}

// Totals returns the weight of the set that Lift gives, and a weight that no set of the graph exceeds.
func (k *Kernel) Totals() (weight, bound int64) {
	weight, bound = k.Gained, k.Gained
	for i := range k.Parts {
		weight, bound = weight+k.Parts[i].Weight, bound+k.Parts[i].Bound
	}
	return weight, bound
}

// Lift puts the parts' best sets together as an independent set of the graph, in increasing order.
// It need not be maximal.
func (k *Kernel) Lift() (set []int32) {
	isMember := make([]bool, k.vertices)
	for i := range k.Parts {
		for _, v := range k.Parts[i].Best {
			isMember[k.Parts[i].vertices[v]] = true
		}
	}
	k.log.undo(isMember)
	for v, member := range isMember[:k.n] {
		if member {
			set = append(set, int32(v))
		}
	}
	return set
}

// log records the choices that rules put off until the rest of the set is known.
type log struct {
	choices []choice
	// standIns and members are the choices' lists, end to end.
	standIns []standIn
	members  []int32
}

// choice is between some stand-ins, of which a set holds at most one, and else the fallback.
type choice struct {
	fallback     int32 // may be none
	firstStandIn int32
}

// standIn is a vertex that stands for a set of vertices, which may include itself.
type standIn struct{ vertex, firstMember int32 }

const none = -1

func (l *log) addChoice(fallback int32) {
	l.choices = append(l.choices, choice{fallback, int32(len(l.standIns))})
}

// addStandIn adds to the last choice.
func (l *log) addStandIn(v int32, members ...int32) {
	l.standIns, l.members = append(l.standIns, standIn{v, int32(len(l.members))}), append(l.members, members...)
}

func (l log) undo(isMember []bool) {
	for _, c := range slices.Backward(l.choices) {
		var chosen []int32
		for _, s := range slices.Backward(l.standIns[c.firstStandIn:]) {
			if isMember[s.vertex] {
				chosen, isMember[s.vertex] = l.members[s.firstMember:], false
			}
			l.members = l.members[:s.firstMember]
		}
		l.standIns = l.standIns[:c.firstStandIn]
		for _, v := range chosen {
			isMember[v] = true
		}
		if chosen == nil && c.fallback != none {
			isMember[c.fallback] = true
		}
	}
}
