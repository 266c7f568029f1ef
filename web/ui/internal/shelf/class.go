package shelf

import (
	"crypto/sha256"
	"encoding/hex"
	"maps"
	"reflect"
	"slices"
	"strings"
	"sync"
	"time"

	"cliquelab/core/assignment"
)

// Class is what a lecturer has collected for an assignment.
type Class struct {
	HandIns []Entry            `json:"hand_ins,omitempty"`
	Roster  Entry              `json:"roster,omitzero"`
	Matches assignment.Matches `json:"matches,omitempty"`
	Effort  int                `json:"effort,omitempty"`
	// Removed is when a version of the assignment was last removed, in milliseconds since 1970.
	Removed int64 `json:"removed,omitempty"`
	// Saves counts the times that files reached the store. They arrive after their entries, and so other tabs hear of it.
	Saves int `json:"saves,omitempty"`
}

// Entry names a file in the store. Its key follows from its assignment, its name and its content.
type Entry struct {
	Name string `json:"name,omitempty"`
	Key  string `json:"key"`
	Size int    `json:"size"`
}

// file is this tab's copy of an Entry's content. One that is not loading and has no data is missing from the store.
type file struct {
	data             []byte
	loading, refused bool
}

func classKey(id string) string   { return "cliquelab.class." + id }
func rulingsKey(id string) string { return "cliquelab.rulings." + id }

// Class returns what has been collected for an assignment.
func (s *Shelf) Class(id string) Class { return loadOrZero[Class](s, classKey(id)) }

// EditClass changes the class as the store has it now.
func (s *Shelf) EditClass(id string, change func(*Class)) {
	class := s.Class(id)
	matches := assignment.Matches{}
	maps.Copy(matches, class.Matches)
	class.HandIns, class.Matches = slices.Clone(class.HandIns), matches
	change(&class)
	store(s, classKey(id), class)
}

// AddHandIns returns how many of the files were new. A whole folder may be dropped again for its latecomers.
func (s *Shelf) AddHandIns(id string, files []assignment.File) (added int) {
	entries, restored := s.keep(id, files)
	s.EditClass(id, func(class *Class) {
		for _, entry := range entries {
			if !slices.Contains(class.HandIns, entry) {
				class.HandIns, added = append(class.HandIns, entry), added+1
			}
		}
	})
	return max(added, restored)
}

// SetRoster replaces the class's roster.
func (s *Shelf) SetRoster(id string, roster assignment.File) {
	old := s.Class(id).Roster
	entries, _ := s.keep(id, []assignment.File{roster})
	s.EditClass(id, func(class *Class) { class.Roster = entries[0] })
	s.discard(id, old)
}

// RemoveFiles takes hand-ins or the roster off the device.
func (s *Shelf) RemoveFiles(id string, entries ...Entry) {
	s.EditClass(id, func(class *Class) {
		class.HandIns = slices.DeleteFunc(class.HandIns, func(entry Entry) bool { return slices.Contains(entries, entry) })
		if slices.Contains(entries, class.Roster) {
			class.Roster = Entry{}
		}
	})
	s.discard(id, entries...)
}

// Sweep frees the room of the files whose assignment was removed a day ago. Until then, Undo or its link brings them
// back with it. The points stay: they are small, and name nobody.
func (s *Shelf) Sweep() {
	for _, key := range s.keys(classKey("")) {
		id := strings.TrimPrefix(key, classKey(""))
		if class := s.Class(id); len(s.Versions(id)) == 0 && time.Since(time.UnixMilli(class.Removed)) > 24*time.Hour && class.Removed != 0 {
			s.put(key, "")
			s.discard(id, append(slices.Clone(class.HandIns), class.Roster)...)
		}
	}
}

// keep starts to save files, and counts those that had gone missing from the store.
func (s *Shelf) keep(id string, files []assignment.File) (entries []Entry, restored int) {
	for _, f := range files {
		sum := sha256.Sum256(assignment.Pack(f))
		entry := Entry{Name: f.Name, Key: "cliquelab.hand-ins." + id + " " + hex.EncodeToString(sum[:12]), Size: len(f.Data)}
		if had := s.files[entry.Key]; had != nil && had.data == nil && !had.loading {
			restored++
		}
		entries, s.files[entry.Key] = append(entries, entry), &file{data: append([]byte{}, f.Data...)}
	}
	s.flush(entries, func() {
		if load[Class](s, classKey(id)) != nil {
			s.EditClass(id, func(class *Class) { class.Saves++ })
		}
	})
	return entries, restored
}

// discard deletes the files of entries that the class no longer has.
func (s *Shelf) discard(id string, entries ...Entry) {
	class := s.Class(id)
	entries = slices.DeleteFunc(slices.Clone(entries), func(entry Entry) bool {
		return entry.Key == "" || entry.Key == class.Roster.Key || slices.Contains(class.HandIns, entry)
	})
	for _, entry := range entries {
		delete(s.files, entry.Key)
	}
	s.flush(entries, func() {})
}

// flush writes this tab's files to the store, or deletes them there, and then calls done under the lock.
// Each call waits for the last, so that a removal and its Undo arrive in order.
func (s *Shelf) flush(entries []Entry, done func()) {
	files := make([]*file, len(entries))
	for i, entry := range entries {
		files[i] = s.files[entry.Key]
	}
	last, this := s.synced, make(chan struct{})
	s.synced = this
	s.flushes++
	go func() {
		defer close(this)
		if last != nil {
			<-last
		}
		var refused []*file
		for i, entry := range entries {
			if files[i] == nil {
				_ = s.page.Store.Save(entry.Key, nil) // what cannot be deleted was never kept
			} else if s.page.Store.Save(entry.Key, files[i].data) != nil {
				refused = append(refused, files[i])
			}
		}
		s.page.Update(func() {
			for _, f := range refused {
				f.refused = true
			}
			s.flushes--
			done()
		})
	}()
}

// Saving reports whether files are on their way to the store, and so would be lost with the tab. A render follows when none is.
func (s *Shelf) Saving() bool { return s.flushes > 0 }

// AfterSaving calls done under the lock, once the store has taken or refused the files that it has been given so far.
func (s *Shelf) AfterSaving(done func()) { s.flush(nil, done) }

// Files returns the entries' files, and the entries whose files the store has lost. Until ready, some are
// still on their way from the store, and a render follows when they have come.
func (s *Shelf) Files(entries ...Entry) (files []assignment.File, lost []Entry, ready bool) {
	wanted := map[string]*file{}
	ready = true
	for _, entry := range entries {
		f := s.files[entry.Key]
		if f == nil {
			f = &file{loading: true}
			s.files[entry.Key], wanted[entry.Key] = f, f
		}
		switch {
		case f.loading:
			ready = false
		case f.data == nil:
			lost = append(lost, entry)
		default:
			files = append(files, assignment.File{Name: entry.Name, Data: f.data})
		}
	}
	if len(wanted) > 0 {
		go s.fetch(wanted)
	}
	return files, lost, ready
}

func (s *Shelf) fetch(wanted map[string]*file) {
	keys := slices.Collect(maps.Keys(wanted))
	contents := make([][]byte, len(keys))
	var loading sync.WaitGroup
	for i, key := range keys {
		loading.Go(func() {
			if data, found := s.page.Store.Load(key); found {
				contents[i] = append([]byte{}, data...) // an empty file is not a missing one
			}
		})
	}
	loading.Wait()
	s.page.Update(func() {
		for i, key := range keys {
			wanted[key].data, wanted[key].loading = contents[i], false
		}
	})
}

// Changed tells the shelf that another tab has written to the store, where a missing file may now be.
func (s *Shelf) Changed() {
	maps.DeleteFunc(s.files, func(_ string, f *file) bool { return f.data == nil })
}

// Rulings returns the lecturer's points and comments for an assignment. The pointer, which may be nil, changes when they do.
func (s *Shelf) Rulings(id string) *assignment.Rulings {
	return load[assignment.Rulings](s, rulingsKey(id))
}

// AddRulings merges in rulings that were given on a version of the assignment.
func (s *Shelf) AddRulings(a assignment.Assignment, rulings assignment.Rulings) {
	own := loadOrZero[assignment.Rulings](s, rulingsKey(a.ID))
	if merged := (assignment.Rulings{}).Merge(own, a).Merge(rulings, a); len(merged) > 0 && !reflect.DeepEqual(merged, own) {
		store(s, rulingsKey(a.ID), merged)
	}
}

// noteWorths has points that were stored as bare numbers note what their questions are worth, before that can change.
func (s *Shelf) noteWorths(a assignment.Assignment) { s.AddRulings(a, nil) }

// Rule changes the ruling on one answer.
func (s *Shelf) Rule(id, key string, change func(*assignment.Ruling)) {
	rulings := assignment.Rulings{}
	maps.Copy(rulings, loadOrZero[assignment.Rulings](s, rulingsKey(id)))
	ruling := rulings[key]
	change(&ruling)
	ruling.Changed = max(now(), ruling.Changed+1)
	rulings[key] = ruling
	store(s, rulingsKey(id), rulings)
}
