package e2e

import (
	"testing"

	"cliquelab/tools/internal/browser"
)

// countWorkers notes, for each Worker, its tasks, the bytes that they brought, and the slow readings that it told of.
const countWorkers = `globalThis.crew = [];
globalThis.Worker = class extends Worker {
	count = {tasks: [], bytes: 0, readings: 0};
	constructor(url) {
		super(url);
		crew.push(this.count);
		this.addEventListener("message", ({data}) => { if (data.kind === "reading" && data.parts[0].some(Boolean)) this.count.readings++ });
	}
	postMessage(message, buffers) {
		if (message.kind === "call") {
			this.count.tasks.push(new TextDecoder().decode(message.parts[0]));
			for (const part of message.parts) this.count.bytes += part.length;
		}
		super.postMessage(message, buffers);
	}
}`

func openCountingWorkers(t *testing.T, fragment string) *browser.Page {
	page := chromium.NewPage(t, browser.Options{})
	_, err := page.Rod.EvalOnNewDocument(countWorkers)
	mustDo(t, err)
	page.Visit(browser.Serve(t, developmentSite(t)) + fragment)
	return page
}

func TestAWorkerGetsAndReadsALargeFileOnce(t *testing.T) {
	text := ringOfTriangles(2 << 20)
	page := openCountingWorkers(t, linkTo("solve", `{"graph":{},"solver":"exact"}`))
	dropOnPage(page, fileHolding(t, "ring.txt", text))
	page.WaitText("Read as")
	settlePicture(page)
	page.Find("radio", "More answers").Click()
	page.Find("radio", "Runners-up").Click()
	page.Find("button", "Next answer").Click()
	settlePicture(page)

	crew, tasks := browser.Eval[[]struct {
		Tasks           []string
		Bytes, Readings int
	}](page, `() => crew`), 0
	for _, worker := range crew {
		if tasks += len(worker.Tasks); worker.Bytes > len(text)*3/2 || worker.Readings > 1 {
			t.Errorf("with a file of %d bytes, a Worker had %+v", len(text), worker)
		}
	}
	if tasks <= len(crew) {
		t.Errorf("no Worker had a second task: %+v", crew)
	}
}

func TestAWorkerWritesAndReadsTheStoredSamples(t *testing.T) {
	const didTask = `(name) => crew.some(({tasks}) => tasks.includes(name))`
	page := openCountingWorkers(t, linkTo("experiment", `{"n":"10","p":"0.5","trials":3}`))
	page.WaitText("Finished")
	page.WaitJS(didTask, "write-samples")
	page.Reload()
	page.WaitText("all kept from before")
	page.WaitJS(didTask, "read-samples")
}
