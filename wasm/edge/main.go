//go:build js && wasm

// Edge is the API as a Cloudflare Worker. Cloudflare serves the site itself, as static assets.
package main

import (
	"github.com/syumai/workers"

	"cliquelab/wasm/edge/internal/isolate"
)

func main() {
	workers.Serve(isolate.Handler())
}
