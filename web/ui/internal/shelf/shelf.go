// Package shelf is a lecturer's and a student's work, as the device's store holds it. The store is the one owner:
// views read it at each render and change what is there now, so an older tab cannot undo a newer one.
// A link or a file is an import, which is merged or kept beside what is there, and never overwrites it.
//
// Each thing has a key of its own. The keys and their values are a stored format.
package shelf

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"time"

	"cliquelab/web/ui/internal/app"
)

//go:generate go run cliquelab/web/ui/internal/compile

// Unsaved holds, by key, the texts that the device refused. A view puts it among its drafts, so that a reload keeps it.
type Unsaved map[string]string

// Shelf is one view's way to the store. Call its methods under the page's lock, and never change a value that one returns.
type Shelf struct {
	page    *app.Page
	unsaved *Unsaved
	// parsed gives the same value for as long as a key has the same text, so that a view can compare pointers.
	parsed map[string]parsedText
	files  map[string]*file
	// synced is closed when the last files have reached the store, and flushes counts the sets of them still on their way.
	synced  chan struct{}
	flushes int
	// asked is whether the browser was asked to keep the store, and unpromised whether it said no.
	asked, unpromised bool
}

type parsedText struct {
	text  string
	value any
}

// New returns a shelf that keeps in unsaved what the device will not take.
func New(page *app.Page, unsaved *Unsaved) *Shelf {
	return &Shelf{page: page, unsaved: unsaved, parsed: map[string]parsedText{}, files: map[string]*file{}}
}

// Refused reports whether some work is in this tab alone, because the store is full or forbidden.
func (s *Shelf) Refused() bool {
	for _, f := range s.files {
		if f.refused {
			return true
		}
	}
	return len(*s.unsaved) > 0
}

func now() int64 { return time.Now().UnixMilli() }

// load returns nil where a key has nothing that can be read.
func load[T any](s *Shelf, key string) *T {
	text, isUnsaved := (*s.unsaved)[key]
	if !isUnsaved {
		text = s.page.Store.Get(key)
	}
	if last, found := s.parsed[key]; found && last.text == text {
		return last.value.(*T)
	}
	var value *T
	if json.Unmarshal([]byte(text), &value) != nil {
		value = nil
	}
	s.parsed[key] = parsedText{text, value}
	return value
}

// loadOrZero is load for a thing that starts empty.
func loadOrZero[T any](s *Shelf, key string) (value T) {
	if found := load[T](s, key); found != nil {
		return *found
	}
	return value
}

// store reports whether the device took the value. If not, this tab holds it, and offers it again at the next chance.
func store[T any](s *Shelf, key string, value T) bool {
	encoded, _ := json.Marshal(value) // it came from JSON, or from checked fields
	s.parsed[key] = parsedText{string(encoded), &value}
	if !strings.HasPrefix(key, visitPrefix) { // a visit is no work yet
		s.askToPersist()
	}
	return s.put(key, string(encoded))
}

func (s *Shelf) put(key, text string) bool {
	if delete(*s.unsaved, key); !s.page.Store.Put(key, text) && text != "" {
		if *s.unsaved == nil {
			*s.unsaved = Unsaved{}
		}
		(*s.unsaved)[key] = text
		return false
	}
	maps.DeleteFunc(*s.unsaved, s.page.Store.Put)
	return true
}

func (s *Shelf) keys(prefix string) []string {
	keys := slices.AppendSeq(s.page.Store.Keys(), maps.Keys(*s.unsaved))
	slices.Sort(keys)
	return slices.DeleteFunc(slices.Compact(keys), func(key string) bool { return !strings.HasPrefix(key, prefix) })
}

// askToPersist waits for the first work, since a browser may put the question to the visitor.
func (s *Shelf) askToPersist() {
	if s.asked {
		return
	}
	s.asked = true
	go func() {
		if !s.page.Store.Persist() {
			s.page.Update(func() { s.unpromised = true })
		}
	}()
}

// Notice says when the browser does not keep the work, or may clear it, and offers it as a file.
type Notice struct {
	Shelf *Shelf
	// What names the work, as "your answers" does.
	What   string
	OnSave func()
}
