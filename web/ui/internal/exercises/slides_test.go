package exercises

import (
	"testing"

	"cliquelab/core/job"
	"cliquelab/web/ui/internal/app"
)

type quietFrame struct{ app.Frame }

func (quietFrame) Checkpoint() {}

func TestAClickerGoesThroughQuestionSetUpAndExplanation(t *testing.T) {
	page := app.NewPage(quietFrame{}, job.Local{}, func() {})
	page.Lock()
	defer page.UnlockOnly()
	view := New(page)
	if err := view.Open(func(any) error { return nil }); err != nil {
		t.Fatal(err)
	}
	defer func() { view.setUp.stop() }()
	for i, step := range []struct {
		by, exercise int
		slide        string
	}{{-1, 0, "question"}, {1, 0, "set-up"}, {1, 0, "explanation"}, {1, 1, "question"}, {-1, 0, "explanation"}, {-1, 0, "set-up"}, {-1, 0, "question"}} {
		if view.Step(step.by); view.current != exercises[step.exercise] || view.slide() != step.slide {
			t.Fatalf("click %d shows the %s of %s", i, view.slide(), view.current.id)
		}
	}
}
