//go:build lean

package dispatch

import "cliquelab/core/internal/lean"

func markJob(call) (Reply, error) { return Reply{}, lean.Missing("marking") }
