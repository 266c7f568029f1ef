// Package generate makes seeded random graphs, classic families and vertex weights.
//
// A Spec is a stored format: it gives the same graph on every processor and in every release.
package generate

import (
	"fmt"
	"strconv"
	"strings"
)

// Spec names one graph. Each family uses some of the parameters, and refuses the others.
type Spec struct {
	// Family is "gnp" when empty.
	Family string `json:"family,omitempty"`
	// N is the number of vertices, or the word length of a Hamming or Johnson graph.
	N int `json:"n,omitempty"`
	// P is the probability of an edge, or the low end of p-hat's range.
	P Probability `json:"p,omitempty"`
	// Q is the high end of p-hat's range.
	Q Probability `json:"q,omitempty"`
	// M is the number of edges of G(n,m).
	M int `json:"m,omitempty"`
	// K is the size of a planted clique, a Johnson graph's word weight, c-fat's c, or a Turán graph's number of parts.
	K int `json:"k,omitempty"`
	// D is the least distance of a Hamming or Johnson graph.
	D int `json:"d,omitempty"`
	// Seed decides the edges of a random family.
	Seed uint64 `json:"seed"`
}

const parameterNames = "npqmkd"

// Get returns the parameter that Parameter.Name names, as a form would show it.
func (s Spec) Get(name string) string {
	switch whole, probability := s.field(name); {
	case whole != nil:
		return strconv.Itoa(*whole)
	case probability != nil:
		return probability.String()
	}
	return ""
}

// Set reads text into the parameter that Parameter.Name names. It changes nothing on an error.
// A probability may be a formula in n. Only its value at the present N is kept, so set n first.
func (s *Spec) Set(name, text string) error {
	switch whole, probability := s.field(name); {
	case whole != nil:
		value, err := strconv.Atoi(strings.TrimSpace(text))
		if err != nil {
			return fmt.Errorf("%s must be a whole number, not %q", name, text)
		}
		*whole = value
	case probability != nil:
		value, err := ParseProbabilityAt(text, s.N)
		if err != nil {
			return err
		}
		*probability = value
	default:
		return fmt.Errorf("no family has a parameter %q", name)
	}
	return nil
}

func (s *Spec) field(name string) (whole *int, probability *Probability) {
	switch name {
	case "n":
		return &s.N, nil
	case "p":
		return nil, &s.P
	case "q":
		return nil, &s.Q
	case "m":
		return &s.M, nil
	case "k":
		return &s.K, nil
	case "d":
		return &s.D, nil
	}
	return nil, nil
}

// String returns a short label, such as "G(200, 0.5), seed 1" or "hamming6-4".
func (s Spec) String() string {
	f, err := s.family()
	if err != nil {
		return s.Family
	}
	label := f.label
	for _, parameter := range f.Parameters {
		label = strings.ReplaceAll(label, "{"+parameter.Name+"}", s.Get(parameter.Name))
	}
	if f.Random {
		label += ", seed " + strconv.FormatUint(s.Seed, 10)
	}
	return label
}
