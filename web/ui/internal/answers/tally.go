package answers

import (
	"slices"

	"cliquelab/core/job"
	"cliquelab/core/words"
)

// tally sorts a graph's vertices by how many of a list's answers hold them.
type tally struct {
	every, none group
	// some are the commonest of the rest, of whom there are others.
	some   []occurrence
	others int
}

// group is the first names of some vertices, and how many there are.
type group struct {
	names []string
	size  int
}

type occurrence struct {
	name  string
	count int
}

func count(response job.SolveResponse) (t tally) {
	list := response.Answers
	t.none = group{list.Absent, response.Graph.Vertices - len(list.Names)}
	for i, name := range list.Names {
		count := int(list.Counts[i])
		if count == list.Len() {
			if t.every.size++; t.every.size <= mostNames {
				t.every.names = append(t.every.names, name)
			}
			continue
		}
		t.others++
		if len(t.some) < mostNames || count > t.some[mostNames-1].count {
			at, _ := slices.BinarySearchFunc(t.some, count, func(o occurrence, count int) int { return 2*(count-o.count) - 1 })
			t.some = slices.Insert(t.some, at, occurrence{name, count})[:min(len(t.some)+1, mostNames)]
		}
	}
	t.others -= len(t.some)
	return t
}

// shown returns the names that fit.
func (g group) shown() []string { return g.names[:min(len(g.names), mostNames)] }

// rest says how many do not, or is empty.
func (g group) rest() string {
	if hidden := g.size - len(g.shown()); hidden > 0 {
		return "and " + words.Plural(hidden, "other")
	}
	return ""
}

func (c *Panel) members() group { return group{c.current().Members, c.current().Size} }

// subject names what the tally is of. Only a complete list of ties speaks for every optimum.
func (c *Panel) subject() string {
	if c.list.request.AllOptimal && *c.list.response.Complete {
		return "optimum"
	}
	return "listed answer"
}
