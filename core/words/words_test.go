package words

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

func TestWriting(t *testing.T) {
	letters := []string{"a", "b", "c", "d"}
	for _, c := range [][2]string{
		{Count(999), "999"},
		{Count(-123456), "-123,456"},
		{Count(uint64(math.MaxUint64)), "18,446,744,073,709,551,615"},
		{Grouped("−123456.12345"), "−123,456.12345"},
		{Grouped("NaN"), "NaN"},
		{Plural(1, "vertex"), "1 vertex"},
		{Plural(2000, "isolated vertex"), "2,000 isolated vertices"},
		{Plural(0, "entry") + Plural(2, "way") + Plural(2, "branch") + Plural(2, "class"), "0 entries2 ways2 branches2 classes"},
		{List(nil, "and") + List(letters[:1], "and"), "a"},
		{List(letters[:3], "or"), "a, b or c"},
		{Few(letters, 3), "a, b and 2 others"},
		{Few(letters, 4), "a, b, c and d"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

const refused, doubted = "refused", "ambiguous"

func outcome[T any](value T, err error) string {
	switch {
	case errors.Is(err, ErrAmbiguous):
		return doubted
	case err != nil:
		return refused
	}
	return fmt.Sprint(value)
}

func TestOneNumber(t *testing.T) {
	for text, want := range map[string][2]string{ // as a decimal, and as a whole number
		" 12 ": {"12", "12"}, "0,5": {"0.5", refused}, ",5": {"0.5", refused}, "0,500": {"0.500", refused},
		"1,500": {doubted, "1500"}, "1.500": {"1.500", doubted}, "1500,000": {"1500.000", "1500"},
		"1 500": {"1500", "1500"}, "1\u202f500": {"1500", "1500"}, "1’500": {"1500", "1500"},
		"1,500,000": {"1500000", "1500000"}, "1.500,25": {"1500.25", refused}, "1,500.25": {"1500.25", refused},
		"1E6": {"1e6", "1000000"}, "2,5e3": {"2.5e3", "2500"}, "1e-5": {"1e-5", refused}, "2.0": {"2.0", "2"},
		"−3": {"-3", "-3"}, "-6": {"-6", refused}, "1e30": {"1e30", refused}, "18446744073709551615": {"18446744073709551615", refused},
		"": {refused, refused}, ".": {refused, refused}, "1,5,0": {refused, refused}, "1 5": {refused, refused}, "1, 500": {refused, refused},
		"10 : 30 : 10": {refused, refused}, "NaN": {refused, refused}, "0x10": {refused, refused}, "1e": {refused, refused},
	} {
		if got := [2]string{outcome(ParseDecimal(text)), outcome(ParseWhole(text, -5, 2_000_000))}; got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
	if got := outcome(ParseWhole[uint64]("-1", 0, math.MaxUint64)); got != refused {
		t.Errorf("an unsigned -1 is %s", got)
	}
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.Int64Min(-math.MaxInt64).Draw(t, "n")
		if got, err := ParseWhole[int64](Count(n), math.MinInt64, math.MaxInt64); got != n || err != nil {
			t.Fatalf("%s gives %d, %v", Count(n), got, err)
		}
	})
}

func TestSplitList(t *testing.T) {
	for text, want := range map[string]string{
		"15,50,100": "[{15  } {50  } {100  }]", "50,100": "[{50  } {100  }]", "1, 500": "[{1  } {500  }]",
		"5; 10 : 30 : 10": "[{5  } {10 30 10}]", "0,0.5,1": "[{0  } {0.5  } {1  }]", "0,1e-5": "[{0  } {1e-5  }]",
		"0,1:0,9:0,1": "[{0.1 0.9 0.1}]", "0,5; 0,7": "[{0.5  } {0.7  }]", "0,0.1:0.9:0.1": "[{0  } {0.1 0.9 0.1}]",
		"2 / n,ln( n ) / n n^(-2/3)": "[{2/n  } {ln(n)/n  } {n^(-2/3)  }]", "1 - 1/n": "[{1-1/n  }]",
		"0,5": doubted, "0,05": doubted, "1,500": doubted, "10,000": doubted, "1,5/n": doubted, "100:1,000:100": doubted, "0,2,0,4": doubted,
		"": refused, " , ": refused, "1:2": refused, "1::2": refused,
	} {
		if got := outcome(SplitList(text)); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestParseList(t *testing.T) {
	for text, want := range map[string]string{
		"10 : 30 : 10, 7": "[10 20 30 7]", "0:10:4": "[0 4 8]", "1:5:1": "[1 2 3 4 5]",
		"1:6:1": refused, "3:1:1": refused, "1:3:0": refused, "1:x:1": refused, "-9223372036854775808:9223372036854775807:1": refused,
	} {
		if got := outcome(ParseList(text, 5, strconv.Atoi)); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
	if _, err := ParseList("1 2 3", 2, strconv.Atoi); !errors.Is(err, ErrTooMany) {
		t.Errorf("got %v", err)
	}
}

func FuzzParsers(f *testing.F) {
	f.Add("1,500.5e3")
	f.Add("0,1 : 0,9 : 0,1; 2 / n")
	f.Fuzz(func(t *testing.T, text string) {
		if decimal, err := ParseDecimal(text); err == nil {
			if _, err := strconv.ParseFloat(decimal, 64); errors.Is(err, strconv.ErrSyntax) {
				t.Errorf("%q gives %q", text, decimal)
			}
		}
		if values, _ := ParseList(text, 9, func(item string) (int, error) { return ParseWhole(item, 0, 99) }); len(values) > 9 {
			t.Errorf("%q gives %v", text, values)
		}
	})
}
