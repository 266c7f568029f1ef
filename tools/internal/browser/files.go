package browser

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/go-rod/rod/lib/proto"
)

// Drop drags files from the desktop onto the element.
func (e *Element) Drop(paths ...string) {
	p := e.page
	p.t.Helper()
	const copyOperation = 1
	data := &proto.InputDragData{Items: []*proto.InputDragDataItem{}, Files: p.absolute(paths), DragOperationsMask: copyOperation}
	e.aim("drop", func() {
		at := e.Centre()
		for _, phase := range []proto.InputDispatchDragEventType{"dragEnter", "dragOver", "drop"} {
			p.must(proto.InputDispatchDragEvent{Type: phase, X: at.X, Y: at.Y, Data: data}.Call(p.timed()))
		}
	})
}

// Pick chooses files in a file input, or in the dialog that clicking the element opens.
func (e *Element) Pick(paths ...string) {
	p := e.page
	p.t.Helper()
	if e.Attribute("type") == "file" {
		p.must(e.timed().SetFiles(p.absolute(paths)))
		return
	}
	choose, err := p.timed().HandleFileDialog()
	p.must(err)
	e.Click()
	p.must(choose(p.absolute(paths)))
}

func (p *Page) absolute(paths []string) []string {
	p.t.Helper()
	var all []string
	for _, path := range paths {
		path, err := filepath.Abs(path)
		p.must(err)
		_, err = os.Stat(path)
		p.must(err)
		all = append(all, path)
	}
	return all
}

// Download runs start, and returns the file that the page then saves.
func (p *Page) Download(start func()) (name string, content []byte) {
	p.t.Helper()
	dir, err := os.MkdirTemp("", "cliquelab-download")
	p.must(err)
	defer os.RemoveAll(dir)
	p.must(proto.BrowserSetDownloadBehavior{
		Behavior: proto.BrowserSetDownloadBehaviorBehaviorAllow, BrowserContextID: p.profile.BrowserContextID, DownloadPath: dir,
	}.Call(p.profile))
	start()
	p.Wait("a download", func() bool {
		saved, err := os.ReadDir(dir)
		if err != nil || len(saved) != 1 {
			return false
		}
		name = saved[0].Name()
		if strings.HasPrefix(name, ".") || strings.HasSuffix(name, ".crdownload") {
			return false
		}
		content, err = os.ReadFile(filepath.Join(dir, name))
		return err == nil && len(content) > 0
	})
	return name, content
}
