package sparse

import "slices"

// Intersect removes from an increasing list all that another does not have.
func Intersect(list, other []int32) []int32 {
	if len(other) > 8*len(list) {
		return slices.DeleteFunc(list, func(u int32) bool {
			_, found := slices.BinarySearch(other, u)
			return !found
		})
	}
	kept, next := list[:0], 0
	for _, u := range list {
		for next < len(other) && other[next] < u {
			next++
		}
		if next < len(other) && other[next] == u {
			kept = append(kept, u)
		}
	}
	return kept
}
