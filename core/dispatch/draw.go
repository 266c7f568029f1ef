package dispatch

import "cliquelab/core/draw"

func drawJob(c call) (Reply, error) {
	request := draw.Request{Seed: defaultSeed}
	query := options{
		"to":          text(&request.To),
		"form":        text(&request.Form),
		"problem":     text(&request.Problem),
		"solver":      text(&request.Solver),
		"members":     list(&request.Members),
		"colour":      text(&request.Colour),
		"only_answer": parsed(&request.OnlyAnswer, parseSwitch),
		"no_title":    parsed(&request.NoTitle, parseSwitch),
		"no_caption":  parsed(&request.NoCaption, parseSwitch),
		"dark":        parsed(&request.Dark, parseSwitch),
	}.withSource(&request.Graph, &request.Seed).withBudget(&request.Budget)
	if err := readWithGraph(c, &request, &request.Graph, query); err != nil {
		return Reply{}, err
	}
	response, err := draw.Render(c.ctx, c.lab, request)
	answer, err := reply(response, err)
	answer.File, answer.FileType = response.Text, map[string]string{"svg": "image/svg+xml", "tikz": "text/plain"}[response.Format]
	return answer, err
}
