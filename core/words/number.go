package words

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

const digits = "0123456789"

// ErrAmbiguous is in the error of a text that has two readings. The message names both.
var ErrAmbiguous = errors.New("ambiguous")

func ambiguous(text, one, other string) error {
	return fmt.Errorf("%q is %w: write %s, or %s", text, ErrAmbiguous, one, other)
}

// ParseDecimal reads one number, and returns it exactly, in the form that strconv reads.
// The decimal mark is a point or a comma, and an exponent may follow. Commas, points, spaces or apostrophes
// may separate thousands: "0,5", "1 500" and "1.500,25" give "0.5", "1500" and "1500.25".
// "1,500" is ambiguous; "1.500" is one and a half.
func ParseDecimal(text string) (string, error) {
	n, err := scan(text)
	if err == nil && n.doubtful == ',' {
		err = ambiguous(strings.TrimSpace(text), n.sign+n.whole+n.fraction, n.trimmed().String())
	}
	if err != nil {
		return "", err
	}
	return n.String(), nil
}

// ParseWhole reads a whole number from low to high, in any form of ParseDecimal.
// Here "1,500" is fifteen hundred, and "1.500" is ambiguous.
func ParseWhole[N Integer](text string, low, high N) (N, error) {
	n, err := scan(text)
	switch {
	case err != nil:
	case n.doubtful == '.':
		return 0, ambiguous(strings.TrimSpace(text), n.sign+n.whole+n.fraction, n.trimmed().String())
	case n.doubtful == ',':
		n.whole, n.fraction = n.whole+n.fraction, ""
	}
	if size, whole := n.magnitude(); err == nil && whole {
		value, negative := N(size), n.sign != "" && size > 0
		fits := uint64(value) == size && value >= 0
		if negative {
			value = -value
		}
		if fits && negative == (value < 0) && low <= value && value <= high {
			return value, nil
		}
	}
	return 0, fmt.Errorf("use %s whole number from %s to %s", article(text), Count(low), Count(high))
}

// article stresses "one" to somebody who has typed a range or a list.
func article(text string) string {
	if strings.ContainsAny(text, ":;") || strings.Contains(text, ", ") {
		return "one"
	}
	return "a"
}

// number is a decimal in its parts.
type number struct {
	sign, whole, fraction string
	exponent              int
	// doubtful is the mark before the fraction, where it could as well separate thousands.
	doubtful byte
}

func (n number) String() string {
	text := n.sign + n.whole
	if n.fraction != "" {
		text += "." + n.fraction
	}
	if n.exponent != 0 {
		text += "e" + strconv.Itoa(n.exponent)
	}
	return text
}

func (n number) trimmed() number {
	n.fraction = strings.TrimRight(n.fraction, "0")
	return n
}

// magnitude returns the absolute value, if it is whole and fits.
func (n number) magnitude() (uint64, bool) {
	significant := strings.TrimRight(n.whole+n.fraction, "0")
	if significant == "" {
		return 0, true
	}
	zeros := len(n.whole) - len(significant) + n.exponent
	if zeros < 0 || zeros > 20 {
		return 0, false
	}
	size, err := strconv.ParseUint(significant+strings.Repeat("0", zeros), 10, 64)
	return size, err == nil
}

func scan(text string) (n number, err error) {
	text = strings.TrimSpace(text)
	refusal := fmt.Errorf("%q is not %s number", text, article(text))
	rest := strings.Map(plainRune, text)
	if unsigned, negative := strings.CutPrefix(rest, "-"); negative {
		n.sign, rest = "-", unsigned
	} else {
		rest = strings.TrimPrefix(rest, "+")
	}
	rest, exponent, hasExponent := strings.Cut(rest, "e")
	if hasExponent {
		power, err := strconv.ParseInt(exponent, 10, 16)
		if err != nil {
			return number{}, refusal
		}
		n.exponent = int(power)
	}
	// The decimal mark is the last point or comma, unless that one repeats.
	var mark byte
	if at := strings.LastIndexAny(rest, ".,"); at >= 0 && strings.IndexByte(rest, rest[at]) == at {
		rest, mark, n.fraction = rest[:at], rest[at], rest[at+1:]
	}
	whole, grouped := ungroup(rest)
	if !grouped || !allDigits(whole+n.fraction) {
		return number{}, refusal
	}
	if len(n.fraction) == 3 && whole == rest && leadsThousands(whole) && !hasExponent {
		n.doubtful = mark
	}
	if n.whole = whole; whole == "" {
		n.whole = "0"
	}
	return n, nil
}

// plainRune maps the typographer's signs to the keyboard's.
func plainRune(r rune) rune {
	switch {
	case r == '−':
		return '-'
	case r == '’':
		return '\''
	case r == 'E':
		return 'e'
	case unicode.IsSpace(r):
		return ' '
	}
	return r
}

// ungroup drops the separators of thousands. It fails unless they are all alike, and three digits apart.
func ungroup(whole string) (string, bool) {
	at := strings.IndexAny(whole, ".,' _")
	if at < 0 {
		return whole, true
	}
	groups := strings.Split(whole, whole[at:at+1])
	for _, group := range groups[1:] {
		if len(group) != 3 {
			return "", false
		}
	}
	return strings.Join(groups, ""), leadsThousands(groups[0])
}

func leadsThousands(group string) bool { return len(group) >= 1 && len(group) <= 3 && group[0] != '0' }

func allDigits(text string) bool { return text != "" && strings.Trim(text, digits) == "" }
