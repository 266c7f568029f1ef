// Package words writes numbers as a sentence shows them, and reads them as people type them.
package words

import (
	"strconv"
	"strings"
)

// Integer is any whole-number type.
type Integer interface {
	~int | ~int32 | ~int64 | ~uint32 | ~uint64
}

// Count writes a whole number with commas between its thousands: "12,500".
func Count[N Integer](n N) string {
	if n < 0 {
		return Grouped(strconv.FormatInt(int64(n), 10))
	}
	return Grouped(strconv.FormatUint(uint64(n), 10))
}

// Grouped puts commas into the whole part of a decimal: "1234.5678" becomes "1,234.5678".
func Grouped(decimal string) string {
	first := strings.IndexAny(decimal, digits)
	if first < 0 {
		return decimal
	}
	end := len(decimal) - len(strings.TrimLeft(decimal[first:], digits))
	for at := end - 3; at > first; at -= 3 {
		decimal = decimal[:at] + "," + decimal[at:]
	}
	return decimal
}

// Plural writes a count with its noun, which is given in the singular: "1 vertex", "2,000 vertices".
// Of several words, the last is the noun.
func Plural[N Integer](n N, noun string) string {
	if n != 1 {
		noun = plural(noun)
	}
	return Count(n) + " " + noun
}

func plural(noun string) string {
	for _, ending := range [][2]string{
		{"vertex", "vertices"}, {"matrix", "matrices"}, {"leaf", "leaves"},
		{"ay", "ays"}, {"ey", "eys"}, {"y", "ies"},
		{"s", "ses"}, {"x", "xes"}, {"ch", "ches"}, {"sh", "shes"},
	} {
		if stem, found := strings.CutSuffix(noun, ending[0]); found {
			return stem + ending[1]
		}
	}
	return noun + "s"
}

// List joins items as a sentence does, with a conjunction such as "and" or "or": "a, b and c".
func List(items []string, conjunction string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// Few is List with "and", cut to at most the given number of parts: "a, b and 7 others".
func Few(items []string, most int) string {
	if named := max(most-1, 1); len(items) > named+1 {
		items = append(items[:named:named], Plural(len(items)-named, "other"))
	}
	return List(items, "and")
}
