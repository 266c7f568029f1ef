package format_test

import (
	"embed"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"cliquelab/core/format"
	"cliquelab/core/graph"
)

//go:embed testdata/*.cases
var caseFiles embed.FS

// A fixture is an input and the right result. A file of them reads:
//
//	== title | format | names, with =weight unless 1 | edges as pairs of positions | kinds of note
//	the input
//	== title | refuse LINE | part of the cause
//	the input
//
// A title may end in "+id" to take a reading. Names may be given as a range such as 1..4.
// Edges are those of the paw, 12 13 23 34, where the field is "paw".
type fixture struct {
	file, title, text string
	readings          []string
	want              []string
}

func (f fixture) refused() bool { return strings.HasPrefix(f.want[0], "refuse") }

func loadFixtures(tb testing.TB) []fixture {
	tb.Helper()
	files, err := caseFiles.ReadDir("testdata")
	if err != nil {
		tb.Fatal(err)
	}
	var fixtures []fixture
	for _, file := range files {
		data, err := caseFiles.ReadFile("testdata/" + file.Name())
		if err != nil {
			tb.Fatal(err)
		}
		for _, block := range strings.Split("\n"+strings.TrimSuffix(string(data), "\n"), "\n== ")[1:] {
			head, text, _ := strings.Cut(block, "\n")
			fields := strings.Split(head, " |")
			for i := range fields {
				fields[i] = strings.TrimSpace(fields[i])
			}
			fixtures = append(fixtures, fixture{
				file: strings.TrimSuffix(file.Name(), ".cases"), title: fields[0], text: text + "\n",
				readings: strings.Split(fields[0], " +")[1:], want: fields[1:],
			})
		}
	}
	return fixtures
}

// graphFixtures are the fixtures for Read, as against ReadWeights.
func graphFixtures(tb testing.TB) []fixture {
	tb.Helper()
	return slices.DeleteFunc(loadFixtures(tb), func(f fixture) bool { return f.file == "weights" })
}

func describeVertices(g *graph.Graph) string {
	var names []string
	for v := range int32(g.N()) {
		name := g.Name(v)
		if weight := g.Unscale(g.Weights()[v]).String(); weight != "1" {
			name += "=" + weight
		}
		names = append(names, name)
	}
	return strings.Join(names, ",")
}

func describeEdges(g *graph.Graph) string {
	var pairs []string
	for u := range int32(g.N()) {
		for _, v := range g.Neighbors(u) {
			if u < v {
				pairs = append(pairs, fmt.Sprintf("%x%x", u+1, v+1))
			}
		}
	}
	return strings.Join(pairs, " ")
}

func describe(g *graph.Graph) string { return describeVertices(g) + " | " + describeEdges(g) }

func kinds(notes []format.Note) string {
	var all []string
	for _, note := range notes {
		all = append(all, note.Kind)
	}
	slices.Sort(all)
	return strings.Join(all, " ")
}

func (f fixture) wantedGraph() string {
	names, edges := f.want[1], strings.Replace(f.want[2], "paw", "12 13 23 34", 1)
	var first, last int
	if n, _ := fmt.Sscanf(names, "%d..%d", &first, &last); n == 2 {
		for names = fmt.Sprint(first); first < last; first++ {
			names += fmt.Sprint(",", first+1)
		}
	}
	return names + " | " + edges
}

func (f fixture) check(t *testing.T, g *graph.Graph, name string, notes []format.Note, err error) {
	t.Helper()
	if f.refused() {
		refusal, ok := errors.AsType[*format.Error](err)
		if !ok {
			t.Fatalf("read as %s: %s %v, want a refusal", name, describe(g), notes)
		}
		if fmt.Sprint("refuse ", refusal.Line) != f.want[0] || !strings.Contains(refusal.Cause, f.want[1]) || refusal.Remedy == "" {
			t.Errorf("got %q, want %q with a remedy", err, f.want)
		}
		return
	}
	if err != nil {
		t.Fatal(err)
	}
	got := name + " | " + describe(g) + " | " + kinds(notes)
	if want := f.want[0] + " | " + f.wantedGraph() + " | " + strings.Join(f.want[3:], ""); got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}

func TestFixtures(t *testing.T) {
	for _, f := range graphFixtures(t) {
		t.Run(f.file+"/"+f.title, func(t *testing.T) {
			g, receipt, err := format.Read([]byte(f.text), format.Options{Readings: f.readings})
			f.check(t, g, receipt.Format, receipt.Notes, err)
		})
	}
}

func TestWeightFixtures(t *testing.T) {
	for _, f := range loadFixtures(t) {
		if f.file != "weights" {
			continue
		}
		t.Run(f.title, func(t *testing.T) {
			text, weights, _ := strings.Cut(f.text, "\n")
			g, notes, err := format.ReadWeights([]byte(weights), mustRead(t, text))
			f.check(t, g, "weights", notes, err)
		})
	}
}

func mustRead(tb testing.TB, text string) *graph.Graph {
	tb.Helper()
	g, _, err := format.Read([]byte(text), format.Options{})
	if err != nil {
		tb.Fatalf("%v, in:\n%s", err, text)
	}
	return g
}

// outcome is all that a user sees of a read.
func outcome(text string, readings []string) (shown string, offers []*format.Reading) {
	g, receipt, err := format.Read([]byte(text), format.Options{Readings: readings})
	if refusal, ok := errors.AsType[*format.Error](err); ok {
		return err.Error(), []*format.Reading{refusal.Other}
	}
	for _, note := range receipt.Notes {
		offers = append(offers, note.Other)
	}
	return describe(g), offers
}

func TestEveryOfferedReadingChangesTheResult(t *testing.T) {
	for _, f := range graphFixtures(t) {
		before, offers := outcome(f.text, f.readings)
		for _, offer := range offers {
			if offer == nil {
				continue
			}
			if after, _ := outcome(f.text, append(slices.Clone(f.readings), offer.ID)); after == before {
				t.Errorf("%s/%s: %q changes nothing", f.file, f.title, offer.Label)
			}
		}
	}
}

func TestNamingTheDetectedFormatChangesNothing(t *testing.T) {
	for _, f := range graphFixtures(t) {
		if f.refused() {
			continue
		}
		g, _, err := format.Read([]byte(f.text), format.Options{Format: f.want[0], Readings: f.readings})
		if err != nil {
			t.Errorf("%s/%s: %v", f.file, f.title, err)
		} else if describe(g) != f.wantedGraph() {
			t.Errorf("%s/%s: got %s", f.file, f.title, describe(g))
		}
	}
}
