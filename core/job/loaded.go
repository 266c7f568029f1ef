package job

import "sync"

// loaded is the graph of one solve, which all its tasks in this process share.
type loaded struct {
	mutex sync.Mutex
	in    *instance
}

// loadOnce is load for the tasks of a solve: the search, and the verdict and lists that follow it.
func (w worker) loadOnce(source Source) (instance, error) {
	if w.loaded == nil {
		return w.load(source)
	}
	w.loaded.mutex.Lock()
	defer w.loaded.mutex.Unlock()
	if w.loaded.in == nil {
		in, err := w.load(source)
		if err != nil {
			return in, err
		}
		w.loaded.in = &in
	}
	return *w.loaded.in, nil
}
