package job

import (
	"context"

	"cliquelab/core/job/internal/experiment"
	"cliquelab/core/job/internal/task"
)

// Samples is an experiment's result: a value for each graph and each solver or measure.
// The rows of a response, and all its charts, are views of it. It never changes, and its zero value is empty.
type Samples struct{ table experiment.Table }

// Len counts the samples.
func (s Samples) Len() int {
	samples := 0
	for _, series := range s.table {
		samples += len(series.Samples)
	}
	return samples
}

// CSV has a header and then a record for each sample, with all that decided it. ExperimentRequest.From reads it back.
func (s Samples) CSV() string { return s.table.CSV(false) }

// With adds newer samples, for use as ExperimentRequest.Known. It forgets the oldest beyond about so many.
func (s Samples) With(newer Samples, most int) Samples {
	return Samples{s.table.With(newer.table, most)}
}

// AsImported marks every sample as having come from a file.
func (s Samples) AsImported() Samples { return Samples{s.table.AsImported()} }

// Equal reports whether both have the same samples, in the same order.
func (s Samples) Equal(other Samples) bool { return s.CSV() == other.CSV() }

// MarshalText is CSV with a further column that marks the imported samples.
func (s Samples) MarshalText() ([]byte, error) { return []byte(s.table.CSV(true)), nil }

// UnmarshalText reads what MarshalText or CSV wrote.
func (s *Samples) UnmarshalText(text []byte) (err error) {
	*s, err = Local{}.ReadSamples(context.Background(), text)
	return err
}

var readSamplesTask = task.New("read-samples", func(text []byte, w task.Worker, _ func(experiment.Table)) (experiment.Table, error) {
	return experiment.Read([]experiment.File{{Name: "the samples", Text: string(text)}}, w.Stop)
})

// ReadSamples is Samples.UnmarshalText in a worker, which keeps it off a page's thread.
func (l Local) ReadSamples(ctx context.Context, text []byte) (Samples, error) {
	table, err := readSamplesTask.Run(ctx, l.site(), text, task.Watch[experiment.Table]{})
	return answered(Samples{table}, err)
}

type samplesToWrite struct {
	Table  experiment.Table
	Marked bool
}

var writeSamplesTask = task.New("write-samples", func(s samplesToWrite, _ task.Worker, _ func([]byte)) ([]byte, error) {
	return []byte(s.Table.CSV(s.Marked)), nil
})

// WriteSamples is Samples.CSV in a worker or, where the imported samples are to be marked, Samples.MarshalText.
func (l Local) WriteSamples(ctx context.Context, samples Samples, marked bool) ([]byte, error) {
	return answered(writeSamplesTask.Run(ctx, l.site(), samplesToWrite{samples.table, marked}, task.Watch[[]byte]{}))
}
