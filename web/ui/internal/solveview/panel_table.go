package solveview

import "cliquelab/web/ui/internal/panel"

// factsPanel is the name of the panel that sets the graph beside theory.
const factsPanel = "facts"

// mountPanels lists the panels, in the order of their tabs.
func mountPanels(_ panel.Host) []*mounted {
	return []*mounted{}
}
