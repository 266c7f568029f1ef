//go:build js && wasm

package isolate

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"runtime"
	"strings"
	"testing"

	"cliquelab/web/server"
)

// fill repeats lines up to a size.
func fill(bytes int, line func(i int) string) string {
	var text strings.Builder
	for i := 0; text.Len()+len(line(i)) < bytes; i++ {
		text.WriteString(line(i))
	}
	return text.String()
}

// An isolate has 128 MB for all the requests that it serves. Wasm memory never shrinks, so Sys is the peak.
func TestTheLargestRequestsTakeAQuarterOfAnIsolate(t *testing.T) {
	limits := server.Edge()
	most := limits.Job
	handler := Handler()
	largest := fmt.Sprintf("family=gnm&n=%d&m=%d", most.Vertices, most.Edges)
	for _, c := range []struct {
		target string
		body   func() string
	}{
		{target: "solve?solver=exact&steps=20000&problem=independent-set&" + largest},
		{target: "solve?solver=els-plus&steps=20000&" + largest},
		{target: fmt.Sprintf("solve?problem=vertex-cover&trials=1&n=%d&p=0.5", most.MatrixVertices)},
		{target: "solve?top=100000&n=150&p=0.5"},
		{target: "facts?steps=20000&" + largest},
		{target: "draw?" + largest},
		{target: "generate?to=graphml&" + largest},
		{target: fmt.Sprintf("experiment?n=15&p=0.5&solver=exact&trials=%d", most.Runs)},
		{"check?members=1", func() string {
			return fill(most.Bytes, func(i int) string { return fmt.Sprintf("%d %d\n", i%400, 400+i/400) })
		}},
		{"check?members=1", func() string { return fill(most.Bytes, func(int) string { return "1 2\n" }) }},
		{"check?members=1", func() string { return fill(most.Bytes, func(int) string { return strings.Repeat("0,", 699) + "0\n" }) }},
		{"check?members=1", func() string { return "[" + fill(most.Bytes-10, func(int) string { return "[1,2]," }) + "[1,3]]" }},
	} {
		var body string
		if c.body != nil {
			body = c.body()
		}
		response := httptest.NewRecorder()
		handler.ServeHTTP(response, httptest.NewRequest(http.MethodPost, "/api/v1/"+c.target, strings.NewReader(body)))
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		t.Logf("%s %.9q: %d, %d MiB %.80s", c.target, body, response.Code, memory.Sys>>20, response.Body)
		if memory.Sys > 128<<20/4 || response.Code == http.StatusBadRequest || response.Code >= 500 {
			t.Errorf("%s %.9q: status %d in %d MiB", c.target, body, response.Code, memory.Sys>>20)
		}
		runtime.GC() // each request has an instance of its own
	}
}
