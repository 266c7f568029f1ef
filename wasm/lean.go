//go:build js && wasm && lean

package main

func serveScript() { panic("the JavaScript module needs the full program") }
