// Package isolate fits the API into one of Cloudflare's isolates, whose 128 MB all its requests share.
package isolate

import (
	"net/http"
	"runtime/debug"

	"cliquelab/web/server"
)

// softMemory is where the collector works harder, in place of growing a memory that never shrinks.
const softMemory = 24 << 20

// Handler returns the API for one request's instance of the program.
func Handler() http.Handler {
	debug.SetMemoryLimit(softMemory)
	return server.New(server.Config{Limits: server.Edge()})
}
