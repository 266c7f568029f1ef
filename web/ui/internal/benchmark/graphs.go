package benchmark

import (
	"slices"

	"cliquelab/core/generate"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/kit"
)

// inlineBytes is the largest file that goes in the state itself, and so in a link if the others leave room.
const inlineBytes = 8 << 10

// Drop implements app.Dropper. The first files take the place of a ready benchmark's graphs.
func (c *View) Drop(files []app.File) {
	c.set(func(next *state) {
		graphs := slices.Clone(next.Graphs)
		if next.isReady() {
			graphs = nil
		}
		next.KeepWeights = next.KeepWeights || !next.hasFiles()
		for _, file := range files {
			added := entry{Name: file.Name, Data: file.Data}
			if len(file.Data) > inlineBytes {
				added.Data, added.Kept = nil, c.page.Keep(file.Data)
			}
			graphs = append(slices.DeleteFunc(graphs, func(e entry) bool { return e.Name == file.Name && c.isLost(e) }), added)
		}
		next.Graphs = graphs
	})
}

// isReady reports whether the graphs are just those of a claim.
func (s *state) isReady() bool {
	return slices.ContainsFunc(claims, func(claim claim) bool {
		return slices.EqualFunc(s.Graphs, claim.graphs, func(e entry, spec generate.Spec) bool { return !e.isOwn() && *e.Generator == spec })
	})
}

func (c *View) isLost(e entry) bool {
	_, found := c.page.Kept(e.Kept)
	return e.Kept != "" && !found
}

func (c *View) remove(from, to int) {
	c.set(func(next *state) { next.Graphs = append(slices.Clone(next.Graphs[:from]), next.Graphs[to:]...) })
}

func familyMenu() (menu []kit.Option) {
	for _, family := range generate.Families() {
		menu = append(menu, kit.Option{Value: family.Name, Label: family.Title})
	}
	return menu
}

func findFamily(name string) generate.Family {
	families := generate.Families()
	return families[max(0, slices.IndexFunc(families, func(f generate.Family) bool { return f.Name == name }))]
}

func (c *View) setFamily(name string) { c.draft, c.draftError = findFamily(name).Example, "" }

func (c *View) draftSetter(parameter string) func(string) error {
	return func(text string) error {
		draft := c.draft
		err := draft.Set(parameter, text)
		if err == nil {
			c.draft, c.draftError = draft, ""
		}
		return err
	}
}

// addDraft gives a random graph the first seed that the list lacks, so that each press adds another.
func (c *View) addDraft() {
	spec := c.draft
	listed := func(e entry) bool { return e.Generator != nil && e.label() == spec.String() }
	for findFamily(spec.Family).Random && slices.ContainsFunc(c.state.Graphs, listed) {
		spec.Seed++
	}
	c.draftError = ""
	err := c.change(func(next *state) error {
		next.Graphs = append(slices.Clone(next.Graphs), entry{Generator: &spec, Added: true})
		return nil
	})
	if err != nil {
		c.draftError = kit.Sentence(err.Error())
	}
}
