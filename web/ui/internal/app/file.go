package app

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/vugu/vugu/js"

	"cliquelab/web/ui/internal/browser"
	"cliquelab/web/ui/internal/link"
)

// File is a file that the visitor picked or dropped.
type File struct {
	Name string
	Data []byte
}

// largestFile is the most that the readers take.
const largestFile = 256 << 20

// ReadFiles reads a FileList, or an array of Files, and then calls done under the lock.
// It reports a failure itself, and does not call done without a file.
func (p *Page) ReadFiles(list js.Value, done func([]File)) {
	handles := make([]js.Value, list.Length())
	for i := range handles {
		handles[i] = list.Index(i)
	}
	go func() {
		var files []File
		for _, handle := range handles {
			file, err := read(handle)
			if err != nil {
				p.Update(func() { p.Notify(file.Name + " was not read: " + err.Error() + ".") })
				continue
			}
			files = append(files, file)
		}
		if len(files) > 0 {
			p.Update(func() { done(files) })
		}
	}()
}

func read(handle js.Value) (file File, err error) {
	file.Name = handle.Get("name").String()
	if handle.Get("size").Float() > largestFile {
		return file, fmt.Errorf("it is larger than the limit of %d MiB", largestFile>>20)
	}
	file.Data, err = browser.Read(handle)
	return file, err
}

// InlineBytes is the most data that a view should put in its state. Pass anything larger to Keep.
const InlineBytes = 256 << 10

type keptFile struct {
	key  string
	data []byte
}

// Keep holds data that is too big for a view's state, and returns a key to put there instead.
// Such a state cannot go in a link, but it saves as a file, with the data.
func (p *Page) Keep(data []byte) (key string) {
	key = link.KeyPrefix + strconv.FormatUint(rand.Uint64(), 36)
	p.Restore(key, data)
	return key
}

// Restore holds data under the key that it had when it was saved.
func (p *Page) Restore(key string, data []byte) {
	p.kept = slices.DeleteFunc(p.kept, func(file keptFile) bool { return file.key == key })
	p.kept = append(p.kept, keptFile{key, data})
	p.Stash(key, data)
}

// Kept returns the data under a key. A reload may have lost it.
func (p *Page) Kept(key string) (data []byte, found bool) {
	for _, file := range p.kept {
		if file.key == key {
			return file.data, true
		}
	}
	return nil, false
}

// KeysIn returns the keys of the kept data that a state's JSON refers to.
func (p *Page) KeysIn(state []byte) (keys []string) {
	for _, file := range p.kept {
		if bytes.Contains(state, []byte(file.key)) {
			keys = append(keys, file.key)
		}
	}
	return keys
}

// Release drops the kept data that no state refers to, but for the newest two, which Back may want.
func (p *Page) Release(states func() []byte) {
	const spare = 2
	if len(p.kept) <= spare {
		return
	}
	used := p.KeysIn(states())
	for _, file := range p.kept[len(p.kept)-spare:] {
		used = append(used, file.key)
	}
	p.kept = slices.DeleteFunc(p.kept, func(file keptFile) bool {
		if slices.Contains(used, file.key) {
			return false
		}
		p.Stash(file.key, nil)
		return true
	})
}
