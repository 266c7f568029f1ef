package browser

import "github.com/vugu/vugu/js"

// Scroll moves the page down by most of a screen, or with -1 up.
func Scroll(by int) {
	if Present() {
		js.Global().Call("scrollBy", 0, 0.85*float64(by)*js.Global().Get("innerHeight").Float())
	}
}
