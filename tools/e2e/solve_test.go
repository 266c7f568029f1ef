package e2e

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/go-rod/rod/lib/input"

	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/tools/internal/browser"
	"cliquelab/web/ui/opening"
)

// bowTie has two triangles that share vertex 3. The second is the heavier, with 12.5.
const bowTie = "p edge 5 6\nn 1 1\nn 2 1\nn 3 2\nn 4 4\nn 5 6.5\ne 1 2\ne 1 3\ne 2 3\ne 3 4\ne 3 5\ne 4 5\n"

// shownAnswer is the Solve view's answer, as a visitor reads it.
type shownAnswer struct {
	Title, Weight, Size, Label string
	Members                    []string
}

// settledAnswer waits until the Solve view has drawn the last change and finished its run.
func settledAnswer(page *browser.Page) shownAnswer {
	settleSolve(page)
	return browser.Eval[shownAnswer](page, `() => {
		const answer = document.querySelector('[aria-label="Answer"]');
		if (!answer) return {};
		const stat = (name) => [...answer.querySelectorAll("dt")].find((dt) => dt.textContent === name).nextSibling.textContent.replaceAll(",", "");
		return {
			Title: document.querySelector('[aria-label="Result"] h2').textContent,
			Weight: stat("Weight"), Size: stat("Size"), Label: answer.querySelector(".badge").textContent,
			Members: [...answer.querySelectorAll('[aria-label="Members"] li')].map((li) => li.textContent),
		};
	}`)
}

func settleSolve(page *browser.Page) {
	page.WaitRendered()
	page.WaitJS(`() => document.querySelector('[aria-label="Result"][aria-busy="false"]') !== null`)
}

func pasteGraph(page *browser.Page, text string) {
	page.Find("radio", "Paste or open").Click()
	page.Find("textbox", "Paste a graph").Fill(text)
}

func enterSetting(page *browser.Page, name, value string) {
	page.Find("textbox", name).Fill(value)
	page.Press(input.Enter)
}

func unfold(page *browser.Page, summary string) {
	page.WaitText(summary)
	page.Eval(nil, `(text) => [...document.querySelectorAll("summary")].find((s) => s.textContent.startsWith(text)).click()`, summary)
}

// expectSameAsNative compares the page's answer with the core's, run here.
func expectSameAsNative(t *testing.T, got shownAnswer, request job.SolveRequest) {
	t.Helper()
	want, err := job.Local{}.Solve(t.Context(), request, nil)
	if err != nil {
		t.Fatal(err)
	}
	if got.Weight != want.Weight.String() || got.Size != strconv.Itoa(want.Size) || !slices.Equal(got.Members, want.Members) {
		t.Errorf("the page shows %+v, but natively the answer is %v of weight %v", got, want.Members, want.Weight)
	}
}

func TestSolveOpensOnAnAnswerAndFollowsItsSliders(t *testing.T) {
	page := open(t, "")
	first := settledAnswer(page)
	request := job.SolveRequest{Graph: opening.Graph(), Seed: 1}
	expectSameAsNative(t, first, request)
	if first.Label != "proved optimal" {
		t.Errorf("the first answer is labelled %q", first.Label)
	}
	page.Find("image", "G(16, 0.35)")
	page.WaitText("ELS is right")
	page.WaitText("The paper’s formula")

	for n := 17; n <= 40; n++ {
		page.Find("slider", "Vertices n").Set(strconv.Itoa(n))
	}
	page.Find("slider", "Edge probability p").Set("0.6")
	page.Find("button", "Another graph").Click()
	request.Graph.Generator = &generate.Spec{N: 40, P: generate.Certain / 10 * 6, Seed: request.Graph.Generator.Seed + 1}
	expectSameAsNative(t, settledAnswer(page), request)
	page.Find("image", "G(40, 0.6)")

	enterSetting(page, "Type a value: Edge probability p", "1.5")
	page.WaitText("is not a probability")
	if typed := page.Find("textbox", "Type a value: Edge probability p").Value(); typed != "1.5" {
		t.Errorf("the refused text became %q", typed)
	}
}

func TestSolveAnswersAllThreeProblemsOfAPaste(t *testing.T) {
	page := open(t, "")
	pasteGraph(page, bowTie)
	if got := settledAnswer(page); got.Weight != "12.5" || !slices.Equal(got.Members, []string{"3", "4", "5"}) || got.Label != "proved optimal" {
		t.Errorf("clique: %+v", got)
	}
	if receipt := page.Find("region", "Receipt").Text(); !strings.Contains(receipt, "DIMACS") || !strings.Contains(receipt, "5 vertices, 6 edges") {
		t.Errorf("receipt: %q", receipt)
	}
	unfold(page, "More settings")
	for problem, weight := range map[string]string{"The heaviest independent set": "7.5", "The lightest vertex cover": "7"} {
		page.Find("combobox", "Look for").Choose(problem)
		if got := settledAnswer(page); got.Weight != weight || got.Label != "proved optimal" {
			t.Errorf("%s: %+v, want weight %s", problem, got, weight)
		}
	}
}

func TestSolveVerdictLeadsToTheOptimum(t *testing.T) {
	page := open(t, linkTo("solve", `{"graph":{"generator":{"n":80,"p":0.5,"seed":1},"weights":"mod:200"},"solver":"greedy","trials":1}`))
	greedy := settledAnswer(page)
	page.Find("button", "Show the optimum").Focus()
	verdict := page.Find("region", "Answer").Text()
	page.Press(input.Enter)
	exact := settledAnswer(page)
	if greedy.Label != "not optimal" || exact.Label != "proved optimal" || !strings.Contains(verdict, "off: the optimum is "+exact.Weight) {
		t.Errorf("%+v had the verdict %q, which led to %+v", greedy, verdict, exact)
	}
}

func TestSolveKeepsABadPasteAndPointsAtItsLine(t *testing.T) {
	const bad = "c é😀\np edge 3 2\ne 1 2\ne 2 9\n"
	page := open(t, "")
	pasteGraph(page, bad)
	if message := page.Find("alert", "").Text(); !strings.Contains(message, "line 4") || !strings.Contains(message, "9") {
		t.Errorf("message: %q", message)
	}
	if page.Has("region", "Answer") {
		t.Error("an answer stands beside a graph that was refused")
	}
	page.Find("button", "Show line 4").Click()
	selected := browser.Eval[string](page, `() => { const box = document.activeElement; return box.value.slice(box.selectionStart, box.selectionEnd) }`)
	if text := page.Find("textbox", "Paste a graph").Value(); text != bad || selected != "e 2 9" {
		t.Errorf("the box holds %q, with %q selected", text, selected)
	}
	page.Press(input.KeyE, input.Space, input.Digit2, input.Space, input.Digit3)
	if got := settledAnswer(page); got.Size != "2" || page.Has("alert", "") {
		t.Errorf("after the correction: %+v", got)
	}
	if !browser.Eval[bool](page, `() => document.activeElement.tagName === "TEXTAREA"`) {
		t.Error("the box lost the focus when the message went")
	}
}

func TestSolveOffersTheOtherReading(t *testing.T) {
	page := open(t, "")
	pasteGraph(page, "4 3\n1 2\n2 3\n2 4\n")
	if got := settledAnswer(page); got.Size != "2" {
		t.Errorf("with line 1 as the counts: %+v", got)
	}
	page.Find("button", "as an edge").Click()
	if got := settledAnswer(page); got.Size != "3" {
		t.Errorf("with line 1 as an edge: %+v", got)
	}
	page.Find("combobox", "Format").Choose("dimacs")
	page.WaitText("Cannot read")
}

func TestSolveTakesWeightsByRuleAndByList(t *testing.T) {
	page := open(t, "")
	pasteGraph(page, "a b\nb c\nc a\nc d\n")
	page.Find("combobox", "Weights").Choose("(i mod K) + 1")
	enterSetting(page, "K", "3")
	if got := settledAnswer(page); got.Weight != "6" {
		t.Errorf("mod 3: %+v", got)
	}
	page.Find("combobox", "Weights").Choose("A list of my own")
	page.Find("textbox", "Names and weights").Fill("a 1\nb -1\nc 1\nd 9.25\n")
	page.WaitText("Cannot read line 2 of the weights")
	page.Find("textbox", "Names and weights").Fill("a 1\nb 1\nc 1\nd 9.25\n")
	if got := settledAnswer(page); got.Weight != "10.25" || !slices.Equal(got.Members, []string{"c", "d"}) {
		t.Errorf("by list: %+v", got)
	}
}

func TestSolveShowsHostileNamesAsTextAndExportsThem(t *testing.T) {
	names := []string{"<img src=x onerror=alert(1)>", "=1+1", "a,b"}
	page := open(t, "")
	pasteGraph(page, fmt.Sprintf("source,target\n%[1]q,%[2]q\n%[2]q,%[3]q\n%[3]q,%[1]q\n", names[0], names[1], names[2]))
	if got := settledAnswer(page); !slices.Equal(got.Members, names) || browser.Eval[int](page, `() => document.images.length`) != 0 {
		t.Errorf("members: %q", got.Members)
	}
	_, saved := saveAs(page, "the picture", "GraphML")
	again, err := job.Local{}.Solve(t.Context(), job.SolveRequest{Graph: job.Source{Data: saved}}, nil)
	if err != nil || !slices.Equal(again.Members, names) {
		t.Errorf("the saved GraphML gives %q, %v", again.Members, err)
	}
	saveAs(page, "the picture", "graph6")
	page.WaitJS(`() => document.querySelector('.solve-exports[role="status"]').textContent.includes("names")`)
	page.Find("button", "Download the picture").Click()
	page.CheckAccessibility()
	page.Press(input.Escape)

	_, saved = saveAs(page, "the picture", "JSON record")
	var answer job.SolveResponse
	if err := json.Unmarshal(saved, &answer); err != nil || !slices.Equal(answer.Members, names) {
		t.Errorf("the saved answer is %s: %v", saved, err)
	}
}

func TestSolveHidesAndRevealsAPlantedClique(t *testing.T) {
	page := open(t, "")
	page.Find("combobox", "Kind of graph").Choose("Planted clique")
	page.Find("combobox", "Weights").Choose("All 1")
	if got := settledAnswer(page); got.Size != "12" || len(got.Members) > 0 {
		t.Errorf("hidden: %+v", got)
	}
	page.Find("button", "Reveal it").Click()
	page.WaitText("12 of the 12 planted vertices")
	if got := settledAnswer(page); len(got.Members) != 12 {
		t.Errorf("revealed: %+v", got)
	}
}

func TestSolveAnswersEveryFamily(t *testing.T) {
	page := open(t, "")
	for _, family := range generate.Families() {
		page.Find("combobox", "Kind of graph").Choose(family.Title)
		if got := settledAnswer(page); got.Title != family.Example.String() || got.Label != "proved optimal" {
			t.Errorf("%s: %+v", family.Name, got)
		}
	}
}

// hardProof is far beyond what the exact solver proves in its time.
const hardProof = `{"graph":{"generator":{"n":800,"p":0.9,"seed":1},"weights":"mod:200"},"solver":"exact","seconds":600}`

func TestSolveStopKeepsTheBestSoFar(t *testing.T) {
	page := open(t, linkTo("solve", hardProof))
	page.WaitText("No clique is heavier than")
	page.Find("button", "Stop").Click()
	got := settledAnswer(page)
	if got.Label != "best found" || len(got.Members) < 20 {
		t.Errorf("after Stop: %+v", got)
	}
	page.WaitText("Exact, stopped")
	unfold(page, "How the search went")
	page.Query(".solve-history svg")
}

// trackWorkers lists the Workers, with their unanswered calls and the kinds of their messages.
const trackWorkers = `
	window.workers = [];
	window.Worker = class extends Worker {
		calls = 0;
		heard = [];
		constructor(...args) {
			super(...args);
			workers.push(this);
			this.addEventListener("message", ({data}) => {
				this.heard.push(data.kind);
				if (data.kind?.endsWith("reply")) this.calls--;
			});
		}
		postMessage(message, ...rest) {
			if (message.kind === "call") this.calls++;
			super.postMessage(message, ...rest);
		}
	};`

func openTrackingWorkers(t *testing.T) *browser.Page {
	page := chromium.NewPage(t, browser.Options{})
	_, err := page.Rod.EvalOnNewDocument(trackWorkers)
	mustDo(t, err)
	page.Visit(browser.Serve(t, developmentSite(t)))
	settleSolve(page)
	return page
}

// Chromium crashes a tab that is left while a busy Worker waits for a lock.
func TestAWorkerHasItsLockBeforeItsProgramStarts(t *testing.T) {
	page := openTrackingWorkers(t)
	if heard := browser.Eval[[]string](page, `() => workers[0].heard.slice(0, 2)`); !slices.Equal(heard, []string{"locked", "ready"}) {
		t.Errorf("the Worker began with %q", heard)
	}
}

func TestSolveReportsAndReplacesADeadWorker(t *testing.T) {
	page := openTrackingWorkers(t)
	page.Eval(nil, `(link) => { location.hash = link }`, linkTo("solve", hardProof))
	page.WaitText("No clique is heavier than")
	page.WaitText("A cell is many pairs") // so the picture needs no Worker any more
	page.WaitJS(`() => {
		const searching = workers.find(({calls}) => calls > 0);
		searching?.terminate();
		return searching;
	}`)
	page.WaitText("worker died")
	page.Find("button", "Run it again").Click()
	page.WaitText("No clique is heavier than")
	enterSetting(page, "Type a value: Vertices n", "20")
	if got := settledAnswer(page); got.Label != "proved optimal" {
		t.Errorf("after the Worker's death: %+v", got)
	}
}

func TestSolveNamesTheSolverForALargeGraph(t *testing.T) {
	page := open(t, linkTo("solve", `{"graph":{"generator":{"n":100000,"p":0.0001,"seed":1},"weights":"mod:200"},"solver":"rd","seconds":80}`))
	page.WaitText("at most 10,000 vertices")
	began := time.Now()
	page.Find("button", "Use Exact").Click()
	got := settledAnswer(page)
	t.Logf("generated and proved in %v", time.Since(began))
	want, err := job.Local{}.Solve(t.Context(), job.SolveRequest{
		Graph:  job.Source{Generator: &generate.Spec{N: 100_000, P: generate.Certain / 10_000, Seed: 1}, Weights: "mod:200"},
		Solver: "exact", Budget: job.Budget{Seconds: 80},
	}, nil)
	if err != nil || got.Label != "proved optimal" || got.Weight != want.Weight.String() {
		t.Errorf("the page shows %+v; natively the weight is %v (%v)", got, want.Weight, err)
	}
}
