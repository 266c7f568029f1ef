package dispatch

import (
	"cliquelab/core/generate"
	"cliquelab/core/job"
)

func generateJob(c call) (Reply, error) {
	var request job.ExportRequest
	query := options{
		"to":      text(&request.To),
		"members": list(&request.Members),
	}.withSource(&request.Graph, new(uint64))

	var err error
	if !c.mayHoldFile() && c.isRequest() && !c.fields().hasAny("graph") {
		// The short form has the generator's fields at the top, as the command line does.
		request.Graph.Generator = &generate.Spec{Seed: defaultSeed}
		err = c.read(&struct {
			*generate.Spec
			Weights *string `json:"weights"`
			To      *string `json:"to"`
		}{request.Graph.Generator, &request.Graph.Weights, &request.To}, query)
	} else {
		err = readWithGraph(c, &request, &request.Graph, query)
	}
	if err != nil {
		return Reply{}, err
	}

	file, err := c.lab.Export(c.ctx, request)
	answer, err := reply(file, err)
	answer.File, answer.FileType = file.Text, "text/plain"
	return answer, err
}
