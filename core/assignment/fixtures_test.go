package assignment

import (
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// The files in testdata/v1 are as the page wrote them, and must never be changed. Their answers are
// right only on the graphs that the students had, so the marks pin those graphs as well as the formats.
func TestVersion1IsMarkedAsItWas(t *testing.T) {
	read := func(name string) File { return File{Name: name, Data: must(os.ReadFile("testdata/v1/" + name))} }
	a := must(Parse(read("assignment.cliquelab").Data))
	if diff := cmp.Diff(a, must(Parse(read("assignment.txt").Data))); diff != "" {
		t.Errorf("the file and the link differ:\n%s", diff)
	}
	report := markFiles(t, a, read("form.csv"), read("s3.cliquelab"))
	if diff := cmp.Diff(string(read("gradebook.csv").Data), report.Gradebook()); diff != "" {
		t.Error(diff)
	}
	if len(report.Rows) != 5 || report.Rows[4].From != "form.csv, line 4 (09:03)" {
		t.Errorf("the rows are %v", outline(report))
	}
}

func TestAScriptCanWriteAnAssignment(t *testing.T) {
	const bare = `{"version": 1, "id": "week-3", "questions": [{"id": 1, "kind": "find", "graph": {"generator": {"n": 20, "p": 0.5}}}]}`
	if a, err := Parse([]byte(bare)); err != nil || a.Questions[0].Graph.Generator.N != 20 {
		t.Error(a, err)
	}
	for text, want := range map[string]string{
		`{"assignment": {"version": 2, "questions": 7}}`: "the assignment was made by a newer version of Clique Lab",
		"p edge 2 1\ne 1 2\n":                            "this is not an assignment's file or link",
	} {
		if _, err := Parse([]byte(text)); err == nil || err.Error() != want {
			t.Errorf("%s gives %v", text, err)
		}
	}
}
