package generate

import (
	"strings"
	"testing"
)

// The values are a stored format: links hold formulas.
func TestAFormulaGivesTheSameProbabilityEverywhere(t *testing.T) {
	for _, want := range []struct {
		text string
		n    int
		p    string
	}{
		{"2/n", 1000, "0.002"}, {"0.3/n", 1000, "0.0003"}, {"n^(-1/3)", 1000, "0.1"}, {"n^(-2/3)", 1_000_000, "0.0001"}, {"1/3", 0, "0.33333333333333"},
		{"ln(n)/n", 1000, "0.0069077552789821"}, {"ln(n)/n", 1, "0"}, {"1/n", 300_000, "0.000003333333333333"}, {"n^(-2/3)", 5000, "0.0034199518933534"},
		{"10/n", 10, "1"}, {"0.123456789012345678", 5, "0.123456789012345678"},
	} {
		if got, err := ParseProbabilityAt(want.text, want.n); err != nil || got.String() != want.p {
			t.Errorf("%s at %d: %v, %v; want %s", want.text, want.n, got, err, want.p)
		}
	}
}

func TestAFormulaThatIsNoProbabilitySaysWhy(t *testing.T) {
	for text, want := range map[string]string{"20/n": "at n = 10 is 2,", "-1/n": "from 0 to 1", "1/(n-10)": "no value", "ln(0-n)": "no value", "2/x": `"x"`} {
		spec := Spec{N: 10, P: 7}
		if err := spec.Set("p", text); err == nil || !strings.Contains(err.Error(), want) || spec.P != 7 {
			t.Errorf("%s: %v; want an error with %s", text, err, want)
		}
	}
}
