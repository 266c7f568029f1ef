package dispatch

import (
	"encoding/json"
	"runtime"
	"strings"
	"testing"

	"cliquelab/core/job"
)

func TestAFileInsideARequestIsDecodedOnce(t *testing.T) {
	text := strings.Repeat("a b\nb c\n", 100_000)
	body, _ := json.Marshal(job.CheckRequest{Graph: job.Source{Text: text}})
	passes := func() object { t.Error("the body was cut into its fields"); return nil }
	var request job.CheckRequest
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	err := readWithGraph(call{Request: Request{Body: body}, fields: passes, graph: passes}, &request, &request.Graph, nil)
	runtime.ReadMemStats(&after)
	// The decoder's buffer doubles, and the text is unquoted and then made a string.
	if allocated := after.TotalAlloc - before.TotalAlloc; err != nil || request.Graph.Text != text || allocated > 6*uint64(len(body)) {
		t.Errorf("%d bytes for a body of %d: %v", allocated, len(body), err)
	}
}

func TestAGraphWithTheKeysOfARequestIsStillAGraph(t *testing.T) {
	const lists = `{"graph": ["text", "include"], "text": ["include"], "include": ["graph"], "exclude": ["text"]}`
	reply, err := Do(t.Context(), job.Local{}, Request{Job: "solve", Body: []byte(lists)}, nil)
	var answer job.SolveResponse
	if err != nil || json.Unmarshal(reply.JSON, &answer) != nil || answer.Size != 3 || len(answer.Include)+len(answer.Exclude) > 0 {
		t.Errorf("%s, %v", reply.JSON, err)
	}
}

func TestAGraphsTextMayComeBesideItsRequest(t *testing.T) {
	body := []byte(`{"graph": {"text": "-", "weights_text": "a 2\nb 3"}}`)
	for _, name := range []string{"solve", "generate", "facts", "draw"} {
		reply, err := Do(t.Context(), job.Local{}, Request{Job: name, Body: body, GraphText: "a b"}, nil)
		if err != nil || !strings.Contains(string(reply.JSON), `"vertices":2,"edges":1`) {
			t.Errorf("%s: %.300s, %v", name, reply.JSON, err)
		}
	}
}
