package solve

import "cliquelab/core/solve/internal/listing"

type (
	// ListOptions say which cliques to list, and within what budget.
	ListOptions = listing.Options
	// List is some maximal cliques, each once, the heaviest first.
	List = listing.List
)

// ListCliques lists the heaviest maximal cliques of the input, or those that tie for the optimum.
func ListCliques(input Input, options ListOptions) List { return listing.Do(input, options) }
