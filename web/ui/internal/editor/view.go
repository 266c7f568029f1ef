// Package editor is the Editor view, where a graph is drawn by hand and its cliques are judged.
package editor

import (
	"cliquelab/core/graph"
	"cliquelab/core/job"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/editor/board"
	"cliquelab/web/ui/internal/kit"
)

//go:generate go run cliquelab/web/ui/internal/compile

// state is what a link holds: a board, or else a graph to put on one.
type state struct {
	Board *board.Board `json:"board,omitempty"`
	Graph *job.Source  `json:"graph,omitempty"`
	Seed  uint64       `json:"seed"`
}

// View is the Editor view.
type View struct {
	page  *app.Page
	state state
	pad   *Pad

	checking, solving app.Task
	// check is the verdict on the picked vertices, and answers are those of the contestants.
	// Both stay on screen until newer ones are in; stale says that the answers are an older graph's.
	check   *job.CheckResponse
	answers []job.SolveResponse
	stale   bool
	// checked is the board that check is about.
	checked board.Board
}

// New returns the view, before any state.
func New(page *app.Page) *View {
	c := &View{page: page}
	c.pad = newPad(page, func(graphChanged bool) {
		if graphChanged {
			c.solve()
		}
		c.checkPicks()
	})
	return c
}

// Open shows a state.
func (c *View) Open(decode func(any) error) error {
	next := state{Seed: 1}
	err := decode(&next)
	if err == nil && next.Board != nil {
		err = next.Board.Check()
	} else if err == nil && next.Graph != nil {
		err = board.Admit(*next.Graph)
	}
	if err != nil {
		return err
	}
	c.state = next
	c.pad.loading.Discard()
	switch {
	case next.Board != nil:
		c.pad.replace(*next.Board, "")
	case next.Graph != nil:
		c.pad.Load(board.Pinned(*next.Graph, next.Seed))
	default:
		c.pad.replace(starter(), "")
	}
	c.solve() // the seed may be another, though the graph is the same
	return nil
}

// State returns what a link holds.
func (c *View) State() any {
	now := c.state
	if now.Graph == nil || !c.pad.loading.Running() {
		now.Board, now.Graph = &c.pad.board, nil
	}
	return now
}

// Work implements app.Author.
func (c *View) Work() any {
	if len(c.pad.board.Vertices) == 0 || c.pad.board.Equal(starter()) {
		return nil
	}
	return c.pad.board
}

// starter is a graph whose largest clique, 1 to 4, is not its heaviest.
func starter() (b board.Board) {
	for v, vertex := range [][3]int{{-190, -90, 3}, {-50, -130, 2}, {-180, 90, 4}, {-30, 70, 5}, {90, -70, 7}, {100, 130, 6}, {200, 20, 1}} {
		b = b.Added(board.Vertex{X: vertex[0], Y: vertex[1]}.At())
		b.Vertices[v].Weight = graph.Weight{Units: int64(vertex[2])}
	}
	for _, edge := range [][2]int{{1, 2}, {1, 3}, {1, 4}, {2, 3}, {2, 4}, {3, 4}, {2, 5}, {4, 5}, {4, 6}, {5, 6}, {5, 7}, {6, 7}} {
		b = b.Toggled(edge[0]-1, edge[1]-1)
	}
	return b
}

// subject hands on the problem that the editor asks about, whichever the graph came with.
func (c *View) subject() app.Subject {
	return app.Subject{Graph: c.pad.board.Source(), Problem: job.Clique, Seed: c.state.Seed}
}

func (c *View) loadFromSolve() {
	subject := c.page.Subject()
	if err := board.Admit(subject.Graph); err != nil {
		c.page.Notify(kit.Sentence(err.Error()))
		return
	}
	subject.Graph = board.Pinned(subject.Graph, subject.Seed)
	c.state.Graph = &subject.Graph
	c.pad.Load(subject.Graph)
}

func (c *View) setSeed(text string) error {
	seed, err := kit.ParseSeed(text)
	if err == nil {
		c.state.Seed = seed
		c.solve()
	}
	return err
}
