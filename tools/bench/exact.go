package main

import (
	"maps"
	"slices"
	"strings"
)

// patience bounds, in seconds, a run that is expected to end long before.
const patience = 120

// shortest is the least time of a peer's, in seconds, that counts in a ratio.
const shortest = 0.1

// proofCell is the seconds that a proof took, or nothing where there was none.
func proofCell(a answer) string {
	if !a.proved {
		return ""
	}
	return number(a.seconds)
}

// proofs are the exact solvers' answers on one graph.
type proofs struct {
	ours, trimble answer
	others        []answer
}

func (b *bench) exactSection() (*report, error) {
	limit := 10 * b.Scale
	graphs := b.suite.provable()
	others := slices.Sorted(maps.Keys(b.Peer))
	all, err := inLanes(b, graphs, func(in *instance) (p proofs, err error) {
		p.ours, err = b.prove(native, in, 1, limit)
		if err == nil && b.Trimble != "" {
			p.trimble, err = b.provePeer(trimble(b.Trimble, limit), in, limit)
		}
		p.others = make([]answer, len(others))
		for i := 0; i < len(others) && err == nil && p.ours.proved; i++ {
			p.others[i], err = b.proveOther(others[i], in, p.ours.weight, limit)
		}
		return p, err
	})
	if err != nil {
		return nil, err
	}
	r := b.trimbleReport(graphs, all, limit)
	for i, name := range others {
		var ratios []float64
		for _, p := range all {
			if other := p.others[i]; other.proved && other.elapsed >= shortest {
				ratios = append(ratios, other.elapsed/p.ours.elapsed)
			}
		}
		r.speedup("Against "+name+", reading included", 1, ratios, "no graph took it long enough")
	}
	return r, nil
}

func (b *bench) trimbleReport(graphs []*instance, all []proofs, limit float64) *report {
	var rows [][]string
	var ratios []float64
	var onlyOurs, onlyTheirs, neither []string
	for i, p := range all {
		name := graphs[i].name
		row := []string{name, proofCell(p.ours), proofCell(p.trimble)}
		if p.trimble.proved && p.trimble.seconds >= shortest {
			ratios = append(ratios, p.trimble.seconds/p.ours.seconds)
		}
		switch {
		case p.ours.proved && !p.trimble.proved:
			onlyOurs = append(onlyOurs, name)
		case !p.ours.proved && p.trimble.proved:
			onlyTheirs = append(onlyTheirs, name)
		case !p.ours.proved:
			neither = append(neither, name)
		}
		rows = append(rows, row)
	}
	r := &report{}
	r.speedup("Against Trimble's solver", 1.5, ratios, "no --trimble, or no such graph")
	b.suite.describe(r)
	r.note("The exact solver proved %d of %d graphs within %.3g s.", len(all)-len(onlyTheirs)-len(neither), len(all), limit)
	if b.Trimble != "" {
		r.target("Proved by Trimble's alone", "none", listOrNone(onlyTheirs), len(onlyTheirs) == 0)
		r.note("Proved by ours alone: %s. Proved by neither: %s.", listOrNone(onlyOurs), listOrNone(neither))
	}
	r.details([]string{"graph", "exact_seconds", "trimble_seconds"}, rows)
	return r
}

func listOrNone(names []string) string {
	if len(names) == 0 {
		return "none"
	}
	return strings.Join(names, ", ")
}
