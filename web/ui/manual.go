package ui

import "cliquelab/web/ui/internal/app"

// manualPages names each view's page of the manual, which the site makes from docs.
var manualPages = map[app.ViewID]string{
	app.Solve: "page", app.Experiment: "measures", app.Exercises: "classroom", app.Benchmark: "classroom",
	app.Watch: "watch", app.Editor: "watch", app.Teach: "teaching", app.Assignment: "teaching",
}

func (t *tab) manual() string { return "manual/" + manualPages[t.id] + ".html" }
