package kernel

// mergeTwins makes v stand for the vertices that have the same neighbours: a heaviest set holds all of them or none.
func (r *reducer) mergeTwins(v int32) {
	degree := r.slots[v].degree
	if degree == 0 || degree > structionDegree {
		return
	}
	stamp, nearest := r.newStamp(), int32(none)
	for _, u := range r.neighbors(v) {
		if s := &r.slots[u]; s.weight > 0 {
			if s.mark = stamp; nearest == none || s.degree < r.slots[nearest].degree {
				nearest = u
			}
		}
	}
	if r.slots[nearest].degree > hubDegree {
		return
	}
	work := int(degree)
candidates:
	for _, twin := range r.neighbors(nearest) {
		if work++; twin == v || !r.has(twin) || r.slots[twin].degree != degree {
			continue
		}
		for _, u := range r.neighbors(twin) {
			if work++; r.has(u) && r.slots[u].mark != stamp {
				continue candidates
			}
		}
		r.log.addChoice(none)
		r.log.addStandIn(v, v, twin)
		weight := r.slots[v].weight + r.slots[twin].weight
		r.remove(twin)
		r.reweigh(v, weight)
	}
	r.spend(work)
}

// mostConfining is the size at which the search for a contradiction gives up.
const mostConfining = 8

// isUnconfined reports whether some heaviest set does without v.
//
// Suppose that every one holds v, and so far that every one holds the set S. A neighbour u of S could replace
// its neighbours in such a set, and must lose by it. If it would not lose even against all that
// might be there, the supposition is false. If it loses only when some vertex is there, that joins S.
func (r *reducer) isUnconfined(v int32) bool {
	inSet := r.newStamp()
	beside := inSet + 1
	r.list = r.list[:0]
	for size := 0; v != none && size < mostConfining; size++ {
		r.slots[v].mark = inSet
		neighbors := r.neighbors(v)
		if size > 0 && len(neighbors) > hubDegree {
			break
		}
		for _, u := range neighbors {
			if s := &r.slots[u]; s.weight > 0 && s.mark != beside {
				s.mark, r.list = beside, append(r.list, u)
			}
		}
		v = none
		for _, u := range r.list {
			replaces, needed := r.tryReplacing(u, inSet, beside)
			if replaces || r.halted {
				return replaces
			}
			if v == none {
				v = needed
			}
		}
	}
	return false
}

// tryReplacing reports whether u outweighs all its neighbours that a set with S can hold.
// If not, it returns the one outside S without which it would, or none.
func (r *reducer) tryReplacing(u int32, inSet, beside uint32) (replaces bool, needed int32) {
	// spare leaves out the heaviest neighbour outside S.
	spare, heaviest, needed := r.slots[u].weight, int64(0), int32(none)
	neighbors := r.neighbors(u)
	if len(neighbors) > hubDegree+2*len(r.list) {
		return false, none
	}
	for i, x := range neighbors {
		switch s := &r.slots[x]; {
		case s.mark == beside:
		case s.mark != inSet && s.weight > heaviest:
			spare, heaviest, needed = spare-heaviest, s.weight, x
		default:
			spare -= s.weight
		}
		if spare < 0 {
			r.spend(2 + i)
			return false, none
		}
	}
	r.spend(1 + len(neighbors))
	return spare >= heaviest, needed
}
