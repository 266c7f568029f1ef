//go:build lean

package format

import (
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/internal/lean"
)

func openContainer(*scan.Input, []byte) scan.Contents {
	panic(&scan.Error{Cause: lean.Missing("workbooks and archives").Error(), Remedy: "Save the graph as CSV or plain text."})
}
