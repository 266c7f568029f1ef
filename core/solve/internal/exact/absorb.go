package exact

import (
	"math/bits"

	"cliquelab/core/solve/internal/bitmat"
)

// absorb tries to cover all of v's weight with capacity that no clique through v can use.
func (w *worker) absorb(f *frame, v int32) bool {
	s, need := &w.wide, f.weights[v]
	subtract(s.start, s.covered, f.Row(v))
	s.spare = append(s.spare[:0], s.capacity...)
	for c, capacity := range s.capacity {
		// Vertices absorbed since color may have spoilt one of v's own classes.
		if class := s.class(int32(c)); meets(class, s.start) {
			class.Remove(v)
		} else {
			class.Add(v)
			need -= capacity
		}
	}
	w.untilPoll -= int64(len(s.capacity) * (4 + f.Stride/2))
	for need > 0 {
		if !w.refute(f, v) {
			return false
		}
		gain := need
		for _, c := range s.core {
			gain = min(gain, s.spare[c])
		}
		need -= gain
		for _, c := range s.core {
			if s.spare[c] -= gain; s.spare[c] == 0 {
				s.class(c).Add(v)
			}
		}
	}
	for c, capacity := range s.capacity {
		if s.spare[c] < capacity {
			s.class(int32(c)).Add(v)
		}
	}
	return true
}

// refute looks for classes without v that no clique of v and vertices of start
// meets all of, and puts them in core.
func (w *worker) refute(f *frame, v int32) bool {
	s, classes := &w.wide, int32(len(w.wide.capacity))
	open, taken := s.open, s.taken
	copy(open, s.start)
	clear(taken)
	open.Add(v)
	taken.Add(v)
	s.forced, s.reasons = s.forced[:0], s.reasons[:0]
	for c, idle := int32(0), int32(0); idle < classes; c, idle = c+1, idle+1 {
		if c == classes {
			c = 0
		}
		if !w.spend(6 + f.Stride/2) {
			return false
		}
		switch u := onlyChoice(s.class(c), open); {
		case u == noChoice:
			s.explain(f, c)
			return true
		case u != severalChoices && !taken.Has(u):
			s.forced, s.reasons, idle = append(s.forced, u), append(s.reasons, c), 0
			subtract(open, open, f.Row(u))
			taken.Add(u)
		}
	}
	return false
}

// explain sets core to an emptied class, and those whose forced vertices it took to empty it.
func (s *wide) explain(f *frame, emptied int32) {
	s.core = append(s.core[:0], emptied)
	excluded := s.open
	copy(excluded, s.class(emptied))
	excluded.Intersect(s.start)
	for t := len(s.forced) - 1; t >= 0; t-- {
		if u, c := s.forced[t], s.reasons[t]; meets(excluded, f.Row(u)) {
			class := s.class(c)
			for i, conflicts := range f.Row(u) {
				excluded[i] = excluded[i]&^conflicts | class[i]&s.start[i]
			}
			excluded.Remove(u)
			s.core = append(s.core, c)
		}
	}
}

const (
	noChoice       = -1
	severalChoices = -2
)

// onlyChoice returns the one vertex that a class has among the open ones.
func onlyChoice(class, open bitmat.Set) int32 {
	only := int32(noChoice)
	for i, word := range open[:len(class)] {
		if word &= class[i]; word != 0 {
			if only != noChoice || word&(word-1) != 0 {
				return severalChoices
			}
			only = int32(i<<6 + bits.TrailingZeros64(word))
		}
	}
	return only
}
