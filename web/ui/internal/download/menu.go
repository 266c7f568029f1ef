// Package download holds the one Download menu that every chart, picture and table has.
package download

import (
	"github.com/vugu/vugu"
	"github.com/vugu/vugu/js"

	"cliquelab/web/ui/internal/kit"
)

//go:generate go run cliquelab/web/ui/internal/compile

// Item is one file that a Menu offers.
type Item struct {
	// Label names the kind of file, such as "SVG". Hint says in a few words what it is for, and where it is empty two items share a row.
	Label, Hint string
	// Group heads the items that are files of one thing, in a menu of several things.
	Group string
	// Save makes the file and hands it to the browser. It is called under the page's lock.
	Save func()
}

// Menu is a button named Download that opens a list of files.
type Menu struct {
	// Of tells screen readers what is saved. With "the picture", the button's name is "Download the picture".
	Of    string
	Items []Item

	open bool
	// side has the classes that make the list open away from an edge of the window that is near.
	side string
}

// heading returns the heading that stands above an item, if any does.
func (c *Menu) heading(at int) string {
	if at > 0 && c.Items[at-1].Group == c.Items[at].Group || c.Items[0].Group == c.Items[len(c.Items)-1].Group {
		return ""
	}
	return c.Items[at].Group
}

func (c *Menu) toggle(event vugu.DOMEvent) {
	button := event.JSEventCurrentTarget()
	box, window := button.Call("getBoundingClientRect"), js.Global()
	c.open = !c.open
	const itemHeight = 44
	below := window.Get("innerHeight").Float() - box.Get("bottom").Float()
	c.side = kit.If(box.Get("right").Float() < window.Get("innerWidth").Float()/2, " rightwards", "") +
		kit.If(below < min(itemHeight*float64(len(c.Items)), box.Get("top").Float()), " upwards", "")
	button.Call("focus") // Safari does not focus a button that is clicked, and the list closes when the focus leaves
}

func (c *Menu) choose(event vugu.DOMEvent, item Item) {
	item.Save()
	c.close(event)
}

// close gives the focus back to the button, since the item that had it is about to go.
func (c *Menu) close(event vugu.DOMEvent) {
	c.open = false
	event.JSEventTarget().Call("closest", ".download").Get("firstElementChild").Call("focus")
}

func (c *Menu) key(event vugu.DOMEvent) {
	if c.open && event.PropString("key") == "Escape" {
		event.StopPropagation()
		c.close(event)
	}
}

func (c *Menu) leave(event vugu.DOMEvent) {
	if !event.JSEventCurrentTarget().Call("contains", event.JSEvent().Get("relatedTarget")).Bool() {
		c.open = false
	}
}
