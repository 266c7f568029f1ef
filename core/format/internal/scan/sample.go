package scan

import "strings"

// MostTitles is how many lines of other text may stand above a graph.
const MostTitles = 30

// The texts without a signature are told apart by a sample of their first lines.
const (
	SampleLines    = 200
	SampleLineSize = 4 << 10
)

// Sample returns the first lines that hold something, trimmed and cut short.
func Sample(source Lines) []string {
	var texts []string
	for len(texts) < SampleLines && source.ScanFilled() {
		if text := strings.Trim(source.Line[:min(len(source.Line), SampleLineSize)], Padding); text != "" && !IsRule(text) {
			texts = append(texts, text)
		}
	}
	return texts
}
