//go:build js && wasm

// Wasm is the browser's program: the page, the back end of the JavaScript module, or a Worker of either.
// With the tag lean it leaves out the rare parts, for a first visit.
package main

import (
	"syscall/js"

	"cliquelab/wasm/worker"
	"cliquelab/web/ui"
)

func main() {
	switch global := js.Global(); {
	case global.Get("document").Truthy():
		if err := ui.Mount("app", worker.NewPool()); err != nil {
			panic(err)
		}
		select {}
	case global.Get("cliquelab").Truthy(): // only what starts Workers has this
		serveScript()
	default:
		worker.Serve()
	}
}
