package solveview

import (
	"cliquelab/web/ui/internal/answers"
	"cliquelab/web/ui/internal/chance"
	"cliquelab/web/ui/internal/constraints"
	"cliquelab/web/ui/internal/facts"
	"cliquelab/web/ui/internal/panel"
)

// The panels that the view itself leads to.
const factsPanel, answersPanel = "facts", "answers"

// mountPanels lists the panels, in the order of their tabs.
func mountPanels(host panel.Host) []*mounted {
	return []*mounted{
		{name: factsPanel, title: "Facts", Panel: facts.New(host)},
		{name: answersPanel, title: "More answers", Panel: answers.New(host)},
		{name: "constraints", title: "With and without", Panel: constraints.New(host)},
		{name: "chance", title: "Chance", Panel: chance.New(host)},
	}
}
