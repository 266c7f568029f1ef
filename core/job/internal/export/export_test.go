package export_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"cliquelab/core/format"
	"cliquelab/core/job"
	"cliquelab/core/job/internal/jobtest"
	"cliquelab/core/release"
)

func TestAnExportThatWouldBalloonIsRefusedUnbuilt(t *testing.T) {
	var leaves []string
	for leaf := range 20_000 {
		leaves = append(leaves, fmt.Sprintf(`"v%d"`, leaf))
	}
	star := job.Source{Text: `{"` + strings.Repeat("x", 50_000) + `": [` + strings.Join(leaves, ",") + "]}"}
	for _, to := range []string{"edgelist", "csv", "graphml", "dot", "json", "matrix"} {
		if _, err := (job.Local{}).Export(t.Context(), job.ExportRequest{Graph: star, To: to}); err == nil || job.AsError(err).Limit != "bytes" {
			t.Errorf("%s: %v", to, err)
		}
	}
}

func TestAFileRecordsAllThatDecidedItsSet(t *testing.T) {
	source := job.Source{Text: "from,to,value\na,b,5\nb,c,5\na,c,5\nc,d,5\nd,e,5\na,d,1\n", Choices: format.Choices{Threshold: new(2.0)}}
	answer := jobtest.Must(job.Local{}.Solve(t.Context(), job.SolveRequest{Graph: source, Include: []string{"c"}, Top: 2, Seed: 4}, nil))
	for rank, status := range map[int]string{0: "proved optimal", 2: "not the best, which weighs 3"} {
		file := jobtest.Must(job.Local{}.Export(t.Context(), job.ExportRequest{Graph: source, About: answer.About(rank)}))
		for _, want := range []string{release.Name(), "--threshold 2", "must_include: c", "seed: 4", status} {
			if !strings.Contains(file.Text, want) {
				t.Errorf("rank %d: %q is not in\n%s", rank, want, file.Text)
			}
		}
	}
}

func TestAnExportMakesNoCopyOfItsFile(t *testing.T) {
	allocated := func(work func()) int {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		work()
		runtime.ReadMemStats(&after)
		return int(after.TotalAlloc - before.TotalAlloc)
	}
	lab, source := job.Local{}.Remembering(), jobtest.Gnp(600, "0.5", "unit")
	g := jobtest.Must(lab.Load(source))
	var file job.ExportResponse
	writing := allocated(func() { _, _, _ = format.WriteAbout(g, "dimacs", nil, nil) })
	exporting := allocated(func() { file = jobtest.Must(lab.Export(t.Context(), job.ExportRequest{Graph: source})) })
	if exporting > writing+len(file.Text)/2 {
		t.Errorf("a file of %d bytes takes %d to write, and %d to export", len(file.Text), writing, exporting)
	}
}
