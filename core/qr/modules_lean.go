//go:build lean

package qr

import "cliquelab/core/internal/lean"

func modules(string) (side int, isDark func(x, y int) bool, err error) {
	return 0, nil, lean.Missing("QR codes")
}
