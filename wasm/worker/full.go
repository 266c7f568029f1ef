//go:build js && wasm && !lean

package worker

func neededFullProgram() bool { return false }
