package generate

import (
	"fmt"
	"strings"
	"testing"
)

func TestAListInNIsExpandedAtEachN(t *testing.T) {
	for text, want := range map[string]string{
		"0.5/n,2/n, 0.3":                       "[{0.005 0.5/n} {0.02 2/n} {0.3 }]",
		"0.2/n : 0.6/n : 0.2/n":                "[{0.002 0.2/n} {0.004 0.4/n} {0.006 0.6/n}]",
		"0:2/n:1/n; 0.1:0.2:0.1":               "[{0 } {0.01 1/n} {0.02 2/n} {0.1 } {0.2 }]",
		"0.5 log10 n / n":                      "[{0.01 0.5 log10 n / n}]",
		"log10(n)/n:2log10(n)/n:.5 log10(n)/n": "[{0.02 log10(n)/n} {0.03 1.5*log10(n)/n} {0.04 2*log10(n)/n}]",
		"1/n+0.1:0.13:1/n":                     "[{0.11 1/n+0.1} {0.12 1/n+0.1 + 1*(1/n)} {0.13 1/n+0.1 + 2*(1/n)}]",
		"0.1^2:0.03:0.1^2":                     "[{0.01 0.1^2} {0.02 2*(0.1^2)} {0.03 3*(0.1^2)}]",
		"1e-1/n:0.2/n:1e-1/n":                  "[{0.001 1e-1/n} {0.002 2e-1/n}]",
	} {
		if got, err := ParseTermsAt(text, 100, 50); err != nil || fmt.Sprint(got) != want {
			t.Errorf("%s: %v, %v", text, got, err)
		}
	}
	for _, n := range []int{3, 7, 999, 12_345, 999_983} {
		terms, err := ParseTermsAt("0.2/n:3/n:0.2/n", n, 50)
		if alone, _ := ParseProbabilityAt("2/n", n); err != nil || len(terms) != 15 || terms[9] != (Term{alone, "2/n"}) {
			t.Errorf("at %d: %v, %v", n, terms, err)
		}
	}
}

func TestABadListInNSaysWhy(t *testing.T) {
	for text, want := range map[string]string{
		"0,5/n": "ambiguous", "1,5/n": "ambiguous", "1/n 2/n": `"2/n"`, "3/n:1/n:1/n": "rising", "1/n : 2/n": `"1/n : 2/n" is not a range`,
		"0:1:1/n": "too many", "1/n:200/n:50/n": "from 0 to 1", "0 1, 1/n": "not a probability",
	} {
		if got, err := ParseTermsAt(text, 100, 50); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, %v; want an error with %s", text, got, err, want)
		}
	}
}
