//go:build lean

package job

import "cliquelab/core/internal/lean"

// NeededFullProgram reports whether the last request that Serve did needs a part which this build leaves out.
func NeededFullProgram() bool { return lean.Missed() }
