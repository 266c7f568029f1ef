package browser

import (
	"strconv"
	"sync"

	"github.com/vugu/vugu/js"
)

// heights is the one observer, which lasts as long as the page and does not keep its elements alive.
var heights = sync.OnceValue(func() js.Value {
	return js.Global().Get("ResizeObserver").New(js.FuncOf(func(_ js.Value, args []js.Value) any {
		for i := range args[0].Length() {
			element := args[0].Index(i).Get("target")
			element.Get("style").Call("setProperty", "--height", strconv.Itoa(element.Get("offsetHeight").Int())+"px")
		}
		return nil
	}))
})

// FollowHeight keeps an element's height in its CSS property --height, which a style sheet cannot learn by itself.
func FollowHeight(element js.Value) { heights().Call("observe", element) }
