//go:build !lean

package qr

import (
	"image/color"

	"github.com/boombuler/barcode/qr"
)

// modules uses the least error correction: a screen is not smudged, and fewer modules read from further back.
func modules(text string) (side int, isDark func(x, y int) bool, err error) {
	code, err := qr.Encode(text, qr.L, qr.Unicode)
	if err != nil {
		return 0, nil, err
	}
	return code.Bounds().Dx(), func(x, y int) bool { return color.GrayModel.Convert(code.At(x, y)) == color.Gray{} }, nil
}
