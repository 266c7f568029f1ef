// Package student has the quantile of Student's t for a 95% interval. It is not taken from gonum, which would weigh on the page's download.
package student

// Quantile returns the 97.5% quantile for at least one degree of freedom, to within 0.001, and the same on every processor.
func Quantile(degrees int) float64 {
	if few := [...]float64{12.7062, 4.3027, 3.1824, 2.7764, 2.5706}; degrees <= len(few) {
		return few[degrees-1]
	}
	// Fisher's expansion around the normal quantile. It divides, since only some processors fuse a product with a sum.
	d := float64(degrees)
	return 1.959964 + (2.372271+(2.822499+(2.555850+1.589534/d)/d)/d)/d
}
