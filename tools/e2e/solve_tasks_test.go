package e2e

import (
	"slices"
	"testing"
	"time"

	"cliquelab/tools/internal/browser"
)

// dragSlider moves a slider by some of its steps, one in each frame.
func dragSlider(page *browser.Page, id string, steps int) {
	page.Eval(nil, `async (id, steps) => {
		const slider = document.getElementById(id);
		for (let i = 0; i < Math.abs(steps); i++) {
			slider.stepUp(Math.sign(steps));
			slider.dispatchEvent(new Event("input"));
			await new Promise(requestAnimationFrame);
		}
	}`, id, steps)
}

// solveUses are things that visitors do in Solve, each from the opening screen.
var solveUses = []struct {
	name string
	use  func(testing.TB, *browser.Page)
}{
	{"drag-n", func(_ testing.TB, page *browser.Page) { dragSlider(page, "solve-n", 100) }},
	{"giant", func(_ testing.TB, page *browser.Page) {
		page.Find("button", "See a giant component appear").Click()
		settleSolve(page)
		dragSlider(page, "solve-p", 20)
	}},
	{"panels", func(_ testing.TB, page *browser.Page) {
		for _, panel := range []string{"Facts", "More answers", "With and without", "Chance"} {
			page.Find("radio", panel).Click()
			settleSolve(page)
		}
	}},
	{"file-250kB", func(t testing.TB, page *browser.Page) {
		dropOnPage(page, fileHolding(t, "ring.txt", ringOfTriangles(250<<10)))
		page.WaitText("Read as")
		page.Find("combobox", "Solver").Choose("Exact")
	}},
	{"text-40kB", func(_ testing.TB, page *browser.Page) {
		page.Find("radio", "Paste or open").Click()
		page.Find("textbox", "Paste a graph").Set(string(ringOfTriangles(40 << 10)))
		page.WaitText("Read as")
		page.Find("combobox", "Solver").Choose("Exact")
	}},
}

func settlePicture(page *browser.Page) {
	settleSolve(page)
	page.WaitJS(`() => !document.querySelector('[data-settling="true"]')`)
}

// BenchmarkSolveTasks reports the longest task on the page's thread in each use, or 0 where none passes 50 ms.
func BenchmarkSolveTasks(b *testing.B) {
	for _, c := range solveUses {
		b.Run(c.name, func(b *testing.B) {
			tasks := []time.Duration{0}
			for b.Loop() {
				page := open(b, "")
				settlePicture(page)
				page.LongTasks()
				c.use(b, page)
				settlePicture(page)
				tasks = append(tasks, page.LongTasks()...)
				page.Navigate("about:blank")
			}
			b.ReportMetric(float64(slices.Max(tasks).Milliseconds()), "longest-task-ms")
		})
	}
}
