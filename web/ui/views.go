package ui

import (
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/benchmark"
	"cliquelab/web/ui/internal/editor"
	"cliquelab/web/ui/internal/exercises"
	"cliquelab/web/ui/internal/experiment"
	"cliquelab/web/ui/internal/solveview"
	"cliquelab/web/ui/internal/watch"
)

// tabs lists the views, in the order of the navigation.
func tabs(page *app.Page) []*tab {
	return []*tab{
		{id: app.Solve, title: "Solve", main: true, view: solveview.New(page)},
		{id: app.Experiment, title: "Experiment", main: true, view: experiment.New(page)},
		{id: app.Watch, title: "Watch", view: watch.New(page)},
		{id: app.Editor, title: "Editor", view: editor.New(page)},
		{id: app.Exercises, title: "Exercises", view: exercises.New(page)},
		{id: app.Benchmark, title: "Benchmark", view: benchmark.New(page)},
		{id: app.Teach, title: "Teach", view: teachView(page)},
		{id: app.Assignment, title: "Assignment", unlisted: true, view: studentView(page)},
	}
}
