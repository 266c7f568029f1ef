package job

import (
	"errors"
	"math"
	"slices"
	"strings"

	"cliquelab/core/generate"
	"cliquelab/core/words"
)

// ParseSizes reads a list of vertex counts, such as "15,50" or "10:100:10".
// A range is first:last:step, and includes its last value.
func ParseSizes(text string) ([]int, error) {
	return parseList(text, "15,50,100 or 10:100:10", func(item string) (int, error) {
		n, err := words.ParseWhole(item, 1, math.MaxInt)
		if err != nil && !errors.Is(err, words.ErrAmbiguous) {
			return 0, badRequest("%q is not a number of vertices: use a whole number from 1", item)
		}
		return n, err
	})
}

// ParseProbabilities reads a list of probabilities, such as "0.5,0.9" or "0.1:0.9:0.1", exactly.
// A range is first:last:step, and includes its last value. ExperimentRequest.SetP also takes formulas in n.
func ParseProbabilities(text string) ([]generate.Probability, error) {
	return parseList(text, "0.25,0.5 or 0.1:0.9:0.1", generate.ParseProbability)
}

// parseList lets every comma separate values where that makes a list, as scripts rely on for "5,100".
// Otherwise a comma may be a decimal mark, as in "0,1:0,9:0,1".
func parseList[N words.Integer](text, example string, parse func(string) (N, error)) ([]N, error) {
	values, err := words.ParseList(strings.ReplaceAll(text, ",", ", "), maxCells, func(item string) (N, error) {
		if len(item) > 1 && item[0] == '0' && strings.Trim(item, "0123456789") == "" {
			return 0, words.ErrAmbiguous // the tail of "1,000" or "0,05"
		}
		return parse(item)
	})
	if err != nil {
		values, err = words.ParseList(text, maxCells, parse)
	}
	switch {
	case err == nil:
		return values, nil
	case errors.Is(err, words.ErrTooMany):
		return nil, &Error{Kind: PastLimit, Limit: "values", Cause: err.Error()}
	case strings.Trim(text, " ,;") == "":
		return nil, badRequest("the list is empty: write, for example, %s", example)
	}
	return nil, badRequest("%v", err)
}

// SetP reads a list of probabilities into P or, if it has a formula such as "2/n", into PInN. It changes nothing on an error.
func (r *ExperimentRequest) SetP(text string) error {
	if generate.IsFormula(text) {
		r.P, r.PInN = nil, text
		return nil
	}
	values, err := ParseProbabilities(text)
	if err == nil {
		r.P, r.PInN = values, ""
	}
	return err
}

// Cells lists the request's pairs of n and p, without repeats, in the order of the response's rows.
func (r ExperimentRequest) Cells() ([]Cell, error) {
	switch {
	case len(r.N) == 0 || len(r.P) == 0 && r.PInN == "":
		return nil, badRequest("an experiment needs at least one n and one p")
	case slices.Min(r.N) < 1:
		return nil, badRequest("n must be at least 1")
	}
	if err := within("cells", len(r.N)*max(len(r.P), 1), maxCells); err != nil {
		return nil, err
	}
	var cells []Cell
	for _, n := range distinct(r.N) {
		var own []Cell
		for _, p := range r.P {
			own = append(own, Cell{N: n, P: p})
		}
		if r.PInN != "" {
			terms, err := generate.ParseTermsAt(r.PInN, n, maxCells)
			if errors.Is(err, words.ErrTooMany) {
				return nil, &Error{Kind: PastLimit, Limit: "values", Cause: err.Error()}
			} else if err != nil {
				return nil, badRequest("%v", err)
			}
			for _, term := range terms {
				own = append(own, Cell{n, term.P, term.Formula})
			}
		}
		cells = append(cells, distinct(own)...)
		if err := within("cells", len(cells), maxCells); err != nil {
			return nil, err
		}
	}
	return cells, nil
}
