package job_test

import (
	"testing"

	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/job/internal/jobtest"
)

func TestSamplesAreWrittenAndReadInAWorker(t *testing.T) {
	request := job.ExperimentRequest{N: []int{8, 12}, P: []generate.Probability{generate.Certain / 2}, Trials: 5}
	samples := jobtest.Must(job.Local{}.Experiment(t.Context(), request, nil)).Samples.AsImported()
	crew := &jobtest.Crew{Workers: 1}
	csv := jobtest.Must(crew.Local().WriteSamples(t.Context(), samples, false))
	marked := jobtest.Must(crew.Local().WriteSamples(t.Context(), samples, true))
	read := jobtest.Must(crew.Local().ReadSamples(t.Context(), marked))
	if want := jobtest.Must(samples.MarshalText()); string(csv) != samples.CSV() || string(jobtest.Must(read.MarshalText())) != string(want) {
		t.Errorf("the workers wrote\n%s\nand\n%s", csv, marked)
	}
	if crew.Calls.Load() != 3 {
		t.Errorf("the crew did %d of the 3 tasks", crew.Calls.Load())
	}
}
