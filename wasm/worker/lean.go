//go:build js && wasm && lean

package worker

import "cliquelab/core/job"

func neededFullProgram() bool { return job.NeededFullProgram() }
