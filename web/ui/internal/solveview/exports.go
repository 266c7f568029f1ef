package solveview

import (
	"bytes"
	"context"
	"encoding/json"
	"slices"

	"cliquelab/core/format"
	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/browser"
	"cliquelab/web/ui/internal/download"
	"cliquelab/web/ui/internal/panel"
)

// Exports saves the graph, with its answer marked, or the answer alone. As a component it says how that went.
type Exports struct {
	result *Result
	task   app.Task
	// saved is the outcome that was last written, savedLabel that of the set in it, and losses what its format left out.
	saved      *outcome
	savedLabel string
	losses     []string
}

// files are for the picture's Download menu.
func (c *Exports) files() (items []download.Item) {
	shown := c.result.search.shown
	if shown == nil {
		return nil
	}
	for _, info := range format.Formats() {
		if info.Writable {
			items = append(items, download.Item{Label: info.Title, Group: "The graph", Save: func() { c.saveGraph(info) }})
		}
	}
	if shown.answer != nil && !c.result.doc.hidden() {
		items = append(items, download.Item{Label: "JSON record", Hint: "with all that decided it", Group: "The answer", Save: c.saveAnswer})
	}
	return items
}

// current is whether the last file holds what is on show.
func (c *Exports) current() bool {
	_, label := c.result.marked()
	return c.saved == c.result.search.shown && c.savedLabel == label
}

// record is the set on show with all that decided it, as "cliquelab solve --json" would print it.
type record struct {
	job.SolveResponse
	// Generator made the graph, where none was read.
	Generator *generate.Spec `json:"generator,omitempty"`
	// Rank is the set's place in a list of answers, from 1.
	Rank int `json:"rank,omitempty"`
	// BetterKnown is a better set, which the verdict or an earlier search found.
	BetterKnown *job.Answer `json:"better_known,omitempty"`

	// about is the same for a graph's file.
	about []format.Fact
}

// record returns what there is to save of the answer, or nil if none is on show.
func (c *Exports) record() *record {
	search := c.result.search
	o := search.shown
	if o == nil || o.answer == nil || c.result.doc.hidden() {
		return nil
	}
	r := &record{SolveResponse: *o.answer, Generator: o.request.Graph.Generator, BetterKnown: search.betterKnown(o)}
	if lister, lists := c.result.panels.current().(panel.Lister); lists && o == search.latest {
		if list, rank := lister.Listed(); list != nil && rank > 0 && rank <= list.Answers.Len() {
			entry, first := list.Answers.At(rank-1), list.Answers.At(0)
			r.SolveResponse, r.Rank, r.about, r.BetterKnown = *list, rank, list.About(rank), nil
			r.Weight, r.Size, r.Members, r.Optimal = entry.Weight, entry.Size, entry.Members, list.Optimal && entry.Weight == list.Weight
			r.Answers, r.Complete, r.Truncated, r.Unique, r.History = nil, nil, false, nil, nil
			if entry.Weight != first.Weight {
				r.BetterKnown = &first
			}
			return r
		}
	}
	judged := r.SolveResponse
	if r.BetterKnown != nil {
		judged.Verdict = &job.Verdict{Best: r.BetterKnown.Weight}
	}
	r.about = judged.About(0)
	return r
}

func (c *Exports) saveGraph(to format.Info) {
	page, shown := c.result.doc.page, c.result.search.shown
	if shown == nil {
		return
	}
	request := job.ExportRequest{Graph: shown.request.Graph, To: to.Name}
	if r := c.record(); r != nil {
		request.Members, request.About = append([]string{}, r.Members...), r.about
	}
	c.saved = nil
	_, label := c.result.marked()
	c.task.Start(page, func(ctx context.Context, update func(func())) error {
		file, err := page.Lab.Export(ctx, request)
		if err != nil {
			return err
		}
		browser.Yield()
		data := []byte(file.Text)
		browser.Yield()
		update(func() {
			// The warnings begin with the receipt's notes, which the page shows already.
			c.saved, c.savedLabel, c.losses = shown, label, file.Warnings[min(len(file.Graph.Notes), len(file.Warnings)):]
			if request.Members == nil {
				c.losses = append(c.losses, "the file holds the graph alone, since no answer was on show")
			}
			page.Download("graph"+to.Extension, "application/octet-stream", data)
		})
		return nil
	})
}

func (c *Exports) saveAnswer() {
	page, answer := c.result.doc.page, c.record()
	if answer == nil {
		return
	}
	c.task.Start(page, func(context.Context, func(func())) error {
		text, err := answerJSON(*answer)
		if err == nil {
			page.Download("answer.json", "application/json", text)
		}
		return err
	})
}

// answerJSON encodes a record. It blocks: a cover can have a million members, which go in pieces.
func answerJSON(answer record) ([]byte, error) {
	const opening, piece = `"members":[`, 20_000
	members := answer.Members
	answer.Members, answer.Sketch = []string{}, nil
	rest, err := json.Marshal(answer)
	before, after, _ := bytes.Cut(rest, []byte(opening))
	text := slices.Concat(before, []byte(opening))
	for names := range slices.Chunk(members, piece) {
		list, _ := json.Marshal(names) // strings cannot fail
		text = append(append(text, list[1:len(list)-1]...), ',')
		browser.Yield()
	}
	return slices.Concat(bytes.TrimSuffix(text, []byte(",")), after, []byte("\n")), err
}
