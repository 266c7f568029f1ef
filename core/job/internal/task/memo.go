package task

import (
	"sync"
	"sync/atomic"
	"time"
)

// Memo keeps the last graph that a task loaded, for the tasks that follow it.
type Memo struct {
	// Read is the graph as it was read, and Weighed the same with its weights, which change more often.
	Read, Weighed Kept
}

// Kept holds one value that was dear to make.
type Kept struct {
	mutex sync.Mutex
	key   [2]uint64
	value any
	took  atomic.Int64
}

// Took returns how long the kept value took to build, or zero while there is none. A build may call it.
func (k *Kept) Took() time.Duration { return time.Duration(k.took.Load()) }

// Recall returns the value that is kept under the key. Otherwise it builds the value, and keeps that instead.
func Recall[T any](k *Kept, key [2]uint64, build func() (T, error)) (T, error) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if value, held := k.value.(T); held && k.key == key {
		return value, nil
	}
	k.value = nil // the old value's memory is free for the new one
	k.took.Store(0)
	began := time.Now()
	value, err := build()
	if err == nil {
		k.key, k.value = key, value
		k.took.Store(int64(time.Since(began)))
	}
	return value, err
}
