package words

import (
	"errors"
	"fmt"
	"strings"
)

// ErrTooMany is in the error of a list that has more values than were allowed.
var ErrTooMany = errors.New("too many values")

// Range is one item of a typed list: first:last:step, or a single value, whose Last and Step are empty.
// Its parts are still text, without spaces, so they may be numbers or expressions such as "ln(n)/n".
type Range struct{ First, Last, Step string }

// SplitList cuts a list at its commas, semicolons and spaces: "5, 10 : 30 : 10" has two items.
// A comma is a decimal mark only where nothing else makes sense, as in "0,1:0,9:0,1" or "0,5; 0,7".
// One that may be inside a number, as in "0,5" or "1,500", is ambiguous.
func SplitList(text string) ([]Range, error) {
	var ranges []Range
	runs := strings.Fields(closeUp(text))
	for _, run := range runs {
		if pointed, decimal := decimalCommas(run); decimal && (len(runs) > 1 || strings.Contains(run, ":")) {
			run = pointed
		}
		items := strings.FieldsFunc(run, func(r rune) bool { return r == ',' })
		if err := checkCommas(items); err != nil {
			return nil, err
		}
		for _, item := range items {
			switch parts := strings.Split(item, ":"); {
			case len(parts) == 1:
				ranges = append(ranges, Range{First: item})
			case len(parts) == 3 && parts[0] != "" && parts[1] != "" && parts[2] != "":
				ranges = append(ranges, Range{parts[0], parts[1], parts[2]})
			default:
				return nil, notRange(item)
			}
		}
	}
	if len(ranges) == 0 {
		return nil, errors.New("the list is empty")
	}
	return ranges, nil
}

// ParseList reads a list of at most the given number of values, each by parse. A range includes its last value.
// Decimals stay exact as whole numbers of some small unit.
func ParseList[N Integer](text string, most int, parse func(string) (N, error)) ([]N, error) {
	ranges, err := SplitList(text)
	if err != nil {
		return nil, err
	}
	var values []N
	for _, r := range ranges {
		first, err := parse(r.First)
		last, step := first, N(1)
		if err == nil && r.Step != "" {
			if last, err = parse(r.Last); err == nil {
				step, err = parse(r.Step)
			}
		}
		if err != nil {
			return nil, err
		}
		if step <= 0 || last < first {
			return nil, notRange(r.First + ":" + r.Last + ":" + r.Step)
		}
		steps := (uint64(last) - uint64(first)) / uint64(step)
		if steps >= uint64(max(most-len(values), 0)) {
			return nil, fmt.Errorf("the list has %w: the limit is %s", ErrTooMany, Count(most))
		}
		for i := range steps + 1 {
			values = append(values, first+N(i)*step)
		}
	}
	return values, nil
}

func notRange(item string) error {
	return fmt.Errorf("%q is not a range: write first:last:step, rising", item)
}

// closeUp leaves a space only between items, so that a comma which remains touches text on both sides.
func closeUp(text string) string {
	var closed strings.Builder
	previous := ""
	for word := range strings.FieldsSeq(strings.ReplaceAll(strings.Map(plainRune, text), ";", " ; ")) {
		joined := previous != "" && (strings.ContainsAny(previous[len(previous)-1:], ":/*^+-(") ||
			strings.ContainsAny(word[:1], ":/*^+)") || word == "-")
		if !joined {
			closed.WriteByte(' ')
		}
		closed.WriteString(strings.Trim(word, ",;"))
		previous = word
	}
	return closed.String()
}

// decimalCommas writes points for the commas of a run, if each is the only mark in a number that starts "0,".
func decimalCommas(run string) (string, bool) {
	parts := strings.Split(run, ":")
	if len(parts) != 1 && len(parts) != 3 || strings.Contains(run, ".") {
		return "", false
	}
	for _, part := range parts {
		if before, after, found := strings.Cut(part, ","); found && (before != "0" || strings.Contains(after, ",")) {
			return "", false
		}
	}
	return strings.ReplaceAll(run, ",", "."), true
}

// checkCommas refuses items that were parted by a bare comma, where it may have been inside a number.
func checkCommas(items []string) error {
	for i := 1; i < len(items); i++ {
		before := items[i-1][strings.LastIndexByte(items[i-1], ':')+1:]
		after, _, _ := strings.Cut(items[i], ":")
		tail := strings.TrimLeft(after, digits)
		figures := after[:len(after)-len(tail)]
		if !allDigits(before) || figures == "" || strings.HasPrefix(tail, ".") || strings.HasPrefix(tail, "e") {
			continue
		}
		zeroLed, pair := len(figures) > 1 && figures[0] == '0', len(items) == 2
		// "50,100" is a list far more often than a number, and "2,500" is not.
		thousands := len(figures) == 3 && tail == "" && before != "0" && (zeroLed || pair && len(before) == 1)
		switch {
		case thousands:
			return ambiguous(before+","+after, before+after+" for one number", before+", "+after+" for two")
		case zeroLed, before == "0" && (pair || figures != "1"), tail != "":
			return ambiguous(before+","+after, before+"."+after+" for one number", before+", "+after+" for two")
		}
	}
	return nil
}
