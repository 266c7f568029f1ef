package ui

import (
	"github.com/vugu/vugu/js"

	"cliquelab/web/ui/internal/browser"
)

// listenForPrint paints the canvases in the light theme for paper, which no style sheet can do.
// It renders at once, since no animation frame comes between the event and the printing.
func (s *screen) listenForPrint() {
	page := s.root.page
	browser.Listen(js.Global(), "beforeprint", func(js.Value) {
		lightened := false
		page.Handle(func() { page.Dark, lightened = false, page.Dark })
		if lightened {
			s.render()
		}
	})
	browser.Listen(js.Global(), "afterprint", func(js.Value) { page.Handle(s.root.readTheme) })
}
