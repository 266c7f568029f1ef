//go:build !lean

package format

import (
	"cliquelab/core/format/internal/container"
	"cliquelab/core/format/internal/scan"
)

func openContainer(in *scan.Input, data []byte) scan.Contents { return container.Open(in, data) }
