package scan

import (
	"math"
	"strings"
)

// EntryOf returns the value of a matrix cell, which is 0 for every way to show that there is no edge.
// It returns NaN for a cell that is no entry. Single precision lets 0.3 and 0.30000000000000004 agree.
func EntryOf(cell string) float32 {
	if len(cell) == 1 && IsDigit(cell[0]) {
		return float32(cell[0] - '0')
	}
	d := ParseDecimal(cell)
	switch {
	case d.IsZero():
		return 0
	case d.Valid:
		size := float32(max(math.SmallestNonzeroFloat32, min(float64(d.Digits)*math.Pow10(int(d.Exponent)), math.MaxFloat32)))
		if d.Negative {
			return -size
		}
		return size
	case cell == "0L" || IsMissing(cell) || !StartsWithDigit(cell) && Among(cell, ". - – — · false no inf infinity ∞ math.inf np.inf np.nan float('inf')"):
		return 0
	case strings.HasSuffix(cell, "%"):
		if value, ok := Float(cell); ok {
			return float32(value)
		}
	case Among(cell, "true yes x ✓ ✔ × 1L"):
		return 1
	}
	return float32(math.NaN())
}

// IsEntry reports whether a cell can stand in a matrix.
func IsEntry(cell string) bool {
	return len(cell) == 1 && IsDigit(cell[0]) || !math.IsNaN(float64(EntryOf(cell)))
}

// IsBinary reports whether a cell is an entry of 0 or 1.
func IsBinary(cell string) bool {
	value := EntryOf(cell)
	return value == 0 || value == 1
}
