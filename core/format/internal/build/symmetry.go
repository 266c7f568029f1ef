package build

// Symmetry is zero when every arc that was added has its reverse, and almost surely not otherwise.
// It only ever chooses between readings.
type Symmetry uint64

// Add counts an arc.
func (s *Symmetry) Add(from, to uint64) {
	*s += Symmetry(mix(mix(from)+to) - mix(mix(to)+from))
}

func mix(x uint64) uint64 {
	x = (x + 1) * 0x9e3779b97f4a7c15
	x = (x ^ x>>29) * 0xbf58476d1ce4e5b9
	return x ^ x>>32
}
