// Package export writes a graph as a file, and refuses one that would be too large before building it.
package export

import (
	"cmp"
	"slices"
	"unsafe"

	"cliquelab/core/format"
	"cliquelab/core/job/internal/fault"
	"cliquelab/core/job/internal/limit"
	"cliquelab/core/job/internal/source"
	"cliquelab/core/job/internal/task"
	"cliquelab/core/release"
)

// File has the fields of job.ExportResponse, which documents them.
type File struct {
	Graph             format.Receipt
	Format, Text      string
	Warnings, Planted []string
}

// Request is a job.ExportRequest, which documents the fields.
type Request struct {
	Graph   source.Source
	To      string
	Members []string
	About   []format.Fact
}

// Task makes the file.
var Task = task.New("export", func(request Request, w task.Worker, _ func(File)) (File, error) {
	request.To = cmp.Or(request.To, "dimacs")
	if err := cmp.Or(source.KnownFormat(request.To, true), admitGenerated(request, w.Limits)); err != nil {
		return File{}, err
	}
	in, err := request.Graph.Load(w)
	if err != nil {
		return File{}, err
	}
	marked, err := in.Find(request.Members)
	if err != nil {
		return File{}, err
	}
	if err := admit(request.To, in.Graph, w.Limits); err != nil {
		return File{}, err
	}
	data, notes, err := format.WriteAbout(in.Graph, request.To, marked, append(origin(request.Graph, in), request.About...))
	if err != nil {
		return File{}, fault.Refusal(err, "")
	}
	if err := limit.Within("bytes", len(data), w.Limits.Bytes); err != nil {
		return File{}, err
	}
	text := unsafe.String(unsafe.SliceData(data), len(data)) // nothing else has the bytes, and a copy may be 256 MiB
	return File{
		Graph: in.Receipt, Format: request.To, Text: text,
		Warnings: source.Warnings(slices.Concat(in.Receipt.Notes, notes)), Planted: in.Graph.Names(in.Planted),
	}, nil
})

// origin names the release, and whatever made the graph differ from its file.
func origin(s source.Source, in source.Instance) []format.Fact {
	facts := []format.Fact{{Name: "release", Value: release.Name()}}
	if s.Generator != nil {
		facts = append(facts, format.Fact{Name: "generator", Value: s.Generator.String()})
	}
	if in.Receipt.Flags != "" {
		facts = append(facts, format.Fact{Name: "read_with", Value: in.Receipt.Flags})
	}
	if cmp.Or(s.Weights, "file") != "file" {
		facts = append(facts, format.Fact{Name: "weight_rule", Value: s.Weights})
	}
	return facts
}
