package e2e

import (
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"

	"cliquelab/tools/internal/browser"
)

var viewTitles = []string{"Solve", "Experiment", "Watch", "Editor", "Exercises", "Benchmark", "Teach"}

// waitForView also waits out the reload that brings the full program, which Teach is part of.
func waitForView(page *browser.Page, title string) {
	if title == "Teach" {
		page.Find("button", "Write an assignment")
	}
	page.WaitJS(`(title) => document.title.startsWith(title)`, title)
}

// checkEverywhere audits the page as it stands, with everything unfolded: both themes, a laptop and a phone.
func checkEverywhere(page *browser.Page) {
	page.Eval(nil, `() => document.querySelectorAll("details").forEach((details) => { details.open = true })`)
	for _, dark := range []bool{false, true} {
		page.SetDark(dark)
		for _, width := range []int{1280, 360} {
			page.Resize(width, 800)
			page.WaitRendered()
			page.CheckNoOverflow()
			page.CheckAccessibility()
		}
	}
}

func TestEveryViewIsAccessibleAndFitsAPhone(t *testing.T) {
	for _, title := range viewTitles {
		t.Run(title, func(t *testing.T) {
			page := openWith(t, "v1/"+strings.ToLower(title), browser.Options{ReducedMotion: true})
			if links := browser.Eval[int](page, `() => document.querySelectorAll('nav[aria-label="Views"] a').length`); links != len(viewTitles) {
				t.Errorf("the page has %d views, and this test knows %d", links, len(viewTitles))
			}
			waitForView(page, title)
			switch title {
			case "Solve":
				settleSolve(page)
			case "Experiment":
				page.Query("main svg")
				page.Find("button", "Stop").Click()
			case "Watch", "Editor":
				page.Query("main canvas")
			}
			checkEverywhere(page)
		})
	}
}

func TestSolveStatesAreAccessibleAndFitAPhone(t *testing.T) {
	page := openWith(t, "", browser.Options{ReducedMotion: true})
	long := strings.Repeat("W", 300)
	pasteGraph(page, long+" b\nb b\nb c\nc "+long+"\n")
	page.Find("combobox", "Solver").Choose("Exact")
	settleSolve(page)
	checkEverywhere(page)

	page.Find("textbox", "Paste a graph").Fill("p edge 2 1\ne 1 " + long)
	page.Find("alert", "")
	checkEverywhere(page)

	page.Find("button", "Share").Click()
	page.Find("dialog", "Share and keep")
	checkEverywhere(page)
}

func TestThemeChoiceOutlastsAReload(t *testing.T) {
	const paper = `() => getComputedStyle(document.documentElement).backgroundColor`
	page := open(t, "")
	light := browser.Eval[string](page, paper)
	page.Find("button", "Dark theme").Click()
	dark := browser.Eval[string](page, paper)
	page.Reload()
	if again := browser.Eval[string](page, paper); dark == light || again != dark || page.Find("button", "Dark theme").Attribute("aria-pressed") != "true" {
		t.Errorf("the background was %s, then %s, and after a reload %s", light, dark, again)
	}
}

func TestKeyboardAloneSolvesAGraph(t *testing.T) {
	page := open(t, "")
	page.Press(input.Tab, input.Enter, input.Tab, input.ArrowRight) // skip to the view, and switch to pasting
	page.Find("textbox", "Paste a graph")
	page.Press(input.Tab, input.KeyA, input.Space, input.KeyB)
	if got := settledAnswer(page); strings.Join(got.Members, " ") != "a b" {
		t.Errorf("%+v", got)
	}
}
