package e2e

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/proto"

	"cliquelab/core/job"
	"cliquelab/tools/internal/browser"
)

func storedSession(page *browser.Page) string {
	return browser.Eval[string](page, `() => sessionStorage.getItem("cliquelab.session") ?? ""`)
}

// waitUntilStored waits for the device's store to hold so many files.
func waitUntilStored(page *browser.Page, files int) {
	page.WaitJS(`async (files) => {
		const result = (request) => new Promise((resolve) => { request.onsuccess = () => resolve(request.result) });
		if (!(await indexedDB.databases()).some(({name}) => name === "cliquelab")) return false;
		const database = await result(indexedDB.open("cliquelab"));
		return await result(database.transaction("files").objectStore("files").count()) === files;
	}`, files)
}

func TestBackFindsAnEarlierLargeGraphAfterAReload(t *testing.T) {
	const graphs = 4
	page := open(t, "")
	for i := range graphs {
		dropOnPage(page, fileHolding(t, "large.txt", fmt.Appendf(nil, "Ada Ben%d%s", i, strings.Repeat("\n", 300<<10))))
		page.WaitText(fmt.Sprint("Ben", i))
	}
	waitUntilStored(page, graphs)
	page.Reload()
	for i := graphs - 1; i >= 0; i-- {
		page.WaitText(fmt.Sprint("Ben", i))
		page.Eval(nil, `() => history.back()`)
	}
}

func TestSolveSavesTheRunnerUpThatItShowsWithAllThatDecidedIt(t *testing.T) {
	page := open(t, newLinkTo("solve", `{"graph": {"text": "a,b,9\nb,c,9\na,c,9\nc,d,9\nd,e,9\nb,d,1\n", "threshold": 5}, "exclude": ["e"], "panel": "answers"}`))
	page.Find("radio", "Runners-up").Click()
	page.Find("button", "Next").Click()
	page.WaitText("Answer 2")
	_, file := saveAs(page, "the picture", "JSON record")
	var saved struct {
		job.SolveResponse
		Rank        int
		BetterKnown job.Answer `json:"better_known"`
	}
	mustDo(t, json.Unmarshal(file, &saved))
	if fmt.Sprint(saved.Members, saved.Rank, saved.Optimal, saved.BetterKnown.Members, saved.Exclude, saved.Graph.Flags) != "[c d] 2 false [a b c] [e]--threshold 5" {
		t.Errorf("the saved answer is %s", file)
	}
	_, file = saveAs(page, "the picture", "JSON")
	_, svg := saveAs(page, "the picture", "SVG")
	for text, wanted := range map[string][]string{
		strings.ReplaceAll(string(file), " ", ""): {`"rank":"2"`, `"must_exclude":"e"`, `"answer_weight":"2"`, "--threshold5"},
		string(svg): {"Answer 2", "Without e", "threshold"},
	} {
		for _, want := range wanted {
			if !strings.Contains(text, want) {
				t.Errorf("%q is not in %.1500s", want, text)
			}
		}
	}
}

func TestSolveSavesABetterSetThatItKnowsOf(t *testing.T) {
	page := open(t, linkTo("solve", `{"graph": {"generator": {"n": 7, "p": 0.6, "seed": 54}, "weights": "random:1-9"}, "trials": 1}`))
	settleSolve(page)
	_, answer := saveAs(page, "the picture", "JSON record")
	_, graph := saveAs(page, "the picture", "DIMACS")
	if !strings.Contains(string(answer), `"better_known":{"weight":23,`) || !strings.Contains(string(graph), "which weighs 23") {
		t.Errorf("the answer is %s, and the graph %s", answer, graph)
	}
}

func TestSolveSavesTheAnswerThatItShows(t *testing.T) {
	page := open(t, "")
	shown := settledAnswer(page)
	_, file := saveAs(page, "the picture", "JSON record")
	var saved job.SolveResponse
	if err := json.Unmarshal(file, &saved); err != nil || !saved.Optimal || saved.UpperBound == nil || saved.UpperBound.String() != shown.Weight {
		t.Errorf("the page shows %+v, and saved %s", shown, file)
	}
	_, svg := saveAs(page, "the picture", "SVG")
	words := browser.Eval[string](page, `(svg) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map((t) => t.textContent).join(" ")`, string(svg))
	if strings.Count(words, shown.Title) != 1 || !strings.Contains(words, "weight "+shown.Weight+", proved optimal") {
		t.Errorf("the picture says %q", words)
	}
}

func TestSolveTakesAFileOnTheWeightsBoxAsWeights(t *testing.T) {
	page := open(t, "")
	pasteGraph(page, "a b\nb c\n")
	page.Find("combobox", "Weights").Choose("A list of my own")
	page.Find("textbox", "Names and weights").Drop(fileHolding(t, "weights.txt", []byte("a 1\nb 2\nc 40\n")))
	page.WaitText("separate list")
	if got := settledAnswer(page); got.Weight != "42" {
		t.Errorf("%+v", got)
	}
}

func TestSolveMendsALongFileInPlace(t *testing.T) {
	page := open(t, "")
	dropOnPage(page, fileHolding(t, "long.clq", []byte("p edge 3 60001\n"+strings.Repeat("e 1 2\n", 60_000)+"e 2 7\n")))
	page.Find("button", "Show line 60,002").Click()
	enterSetting(page, "Correct line 60,002", "e 2 3")
	page.WaitText("3 vertices, 2 edges")
}

func TestWorkIsStoredWithoutLeavingThePage(t *testing.T) {
	page := open(t, "")
	pasteGraph(page, "first edge\n")
	page.Wait("the text to be stored", func() bool { return strings.Contains(storedSession(page), "first edge") })
	// In one task, so that no timer can store it first.
	stored := browser.Eval[string](page, `() => {
		const box = document.querySelector("textarea");
		box.value += "second edge\n";
		box.dispatchEvent(new Event("input"));
		document.dispatchEvent(new Event("visibilitychange"));
		return sessionStorage.getItem("cliquelab.session");
	}`)
	if !strings.Contains(stored, "second edge") {
		t.Errorf("a hidden tab kept %s", stored)
	}
}

func TestAnEmbedLeavesItsHostTabsWorkAlone(t *testing.T) {
	routes := http.NewServeMux()
	routes.Handle("/lab/", http.StripPrefix("/lab", http.FileServer(http.Dir(developmentSite(t)))))
	routes.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprint(w, `<!doctype html><title>Lecture 4</title><iframe src="/lab/#v1/embed/solve" width="900" height="700"></iframe>`)
	})
	course := httptest.NewServer(routes)
	t.Cleanup(course.Close)

	page := chromium.Open(t, course.URL+"/lab/", browser.Options{})
	dropOnPage(page, fileHolding(t, "mine.txt", ringOfTriangles(300<<10)))
	page.WaitText("mine.txt")
	waitUntilStored(page, 1)
	page.Navigate(course.URL)
	page.WaitJS(`() => frames[0]?.document.body?.innerText.includes("seed 489")`)
	page.Visit(course.URL + "/lab/")
	page.WaitText("mine.txt")
	page.WaitText("Read as")
}

// A frame from another origin has no use of navigator.clipboard unless its host grants it.
func TestAnEmbedCopiesWithoutLeaveToUseTheClipboard(t *testing.T) {
	page := open(t, linkTo("embed/solve", `{"graph":{"text":"Ada Ben"}}`))
	page.Eval(nil, `() => { navigator.clipboard.writeText = () => Promise.reject(new Error("not allowed")) }`)
	page.Find("button", "Share").Click()
	page.Find("button", "Copy link").Click()
	page.WaitText("Link copied")
	link := page.Find("textbox", "Link").Value()
	page.Find("button", "Close").Click()
	page.Find("textbox", "Paste a graph").Focus()
	page.Eval(nil, `() => document.activeElement.select()`)
	if err := (proto.InputDispatchKeyEvent{Type: proto.InputDispatchKeyEventTypeKeyDown, Commands: []string{"paste"}}).Call(page.Rod); err != nil {
		t.Fatal(err)
	}
	page.WaitJS(`(link) => document.querySelector("textarea").value === link && !link.includes("embed")`, link)
}

// TestRandomSequencesInTheBrowser holds the real history and storage to what web/ui's own sequences hold a model of them to.
func TestRandomSequencesInTheBrowser(t *testing.T) {
	for seed := range uint64(2) {
		random, page := rand.New(rand.NewPCG(seed, 10)), open(t, "")
		var log []string
		newest, depth, ahead := "", 0, 0
		// step counts the entries around the present one, so that Back never leaves the page.
		step := func() {
			page.WaitRendered()
			depth = browser.Eval[int](page, `() => navigation.currentEntry.index`)
			ahead = browser.Eval[int](page, `() => navigation.entries().length`) - depth - 1
		}
		travel := func(steps int) {
			page.Eval(nil, `(steps) => new Promise((done) => { addEventListener("popstate", () => done(), {once: true}); history.go(steps) })`, steps)
		}
		for i := range 25 {
			action := []string{"type", "type", "drop", "generate", "view", "back", "back", "forward", "reload"}[random.IntN(9)]
			log = append(log, action)
			switch name := fmt.Sprint("v", i, "x"); action {
			case "type":
				page.Find("link", "Solve").Click()
				pasteGraph(page, "a b\nb "+name+"\n")
				newest = name
			case "drop":
				dropOnPage(page, fileHolding(t, name, []byte("c d\nd "+name+"\n")))
				page.WaitText(name)
				newest = name
			case "generate":
				page.Find("link", "Solve").Click()
				page.Find("radio", "Generate").Click()
			case "view":
				page.Find("link", []string{"Solve", "Watch", "Class"}[random.IntN(3)]).Click()
			case "back":
				if depth > 0 {
					travel(-min(depth, 1+random.IntN(2)))
				}
			case "forward":
				if ahead > 0 {
					travel(1)
				}
			case "reload":
				page.Reload()
			}
			step()
		}
		page.Find("link", "Solve").Click()
		if step(); page.Has("button", "Restore it") && !strings.Contains(page.Text(), newest) {
			page.Find("button", "Restore it").Click()
		}
		page.Find("radio", "Paste or open").Click()
		if text := page.Find("textbox", "Paste a graph").Value(); !strings.Contains(text, newest) {
			t.Errorf("seed %d: after %v the box holds %q, without %s", seed, log, text, newest)
		}
	}
}

func TestSolveKeepsThePictureAndTheVerdictInSightOnAPhone(t *testing.T) {
	page := open(t, "")
	page.Resize(360, 640)
	settleSolve(page)
	for _, name := range []string{"Vertices n", "Edge probability p", "Keep values from"} {
		if name == "Keep values from" {
			pasteGraph(page, "source,target,weight\na,b,1\nb,c,2\na,c,3\nc,d,4\n")
			settleSolve(page)
		}
		page.Find("slider", name).Focus()
		covered := browser.Eval[[]string](page, `() => {
			document.activeElement.scrollIntoView({block: "start"});
			return [document.activeElement, document.querySelector("main canvas"), document.querySelector('[aria-label="Answer"] .badge')].filter((element) => {
				const {left, top, width, height} = element.getBoundingClientRect();
				return document.elementFromPoint(left + width / 2, top + height / 2) !== element;
			}).map((element) => element.tagName);
		}`)
		if len(covered) > 0 {
			t.Errorf("with %s in use, these are out of sight: %v", name, covered)
		}
	}
	page.WaitJS(withinAScreen, `[aria-label="Members"]`, ".solve-graph textarea")
}

func TestOneTapLeadsFromAnAnswerToTheGrowthOfOmegaAtItsP(t *testing.T) {
	page := openWith(t, "", browser.Options{Touch: true, Width: 360, Height: 740})
	page.WaitText("The largest clique has ω = 4")
	page.Find("link", "How does ω grow with n").Click()
	waitForPlace(page, "Experiment")
	page.WaitJS(`() => /0\.35/.test(document.querySelector("main figure")?.textContent)`)
}
