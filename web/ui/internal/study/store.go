package study

import (
	"context"
	"encoding/json"
	"hash/fnv"
	"strconv"
	"sync"
	"time"

	"cliquelab/core/job"
	"cliquelab/core/release"
	"cliquelab/web/ui/internal/app"
)

const (
	samplesPrefix = "cliquelab.samples."
	// mostStored is as many samples of one experiment as are worth writing again every few seconds.
	mostStored = 50_000
	// mostStoredBytes is for all experiments together. Samples can be computed again, so they leave room for what cannot.
	mostStoredBytes = 24 << 20
	// storePause separates the saves of an experiment under way.
	storePause = 3 * time.Second
)

// shelf keeps each experiment's samples on the device, for a reload or a later visit. Its methods block.
type shelf struct {
	mutex sync.Mutex
	// stored has the number of samples under each key that this tab has read or written.
	stored map[string]int
	saved  time.Time
}

// shelfKey is the same for the requests that differ only in their number of trials, or in the visitor's files.
// Each release has its own, since a search that ends on its budget may end elsewhere in the next.
func shelfKey(request job.ExperimentRequest) string {
	request.Trials, request.Graphs, request.From = 0, nil, nil
	text, _ := json.Marshal(request) // numbers and strings always encode
	digest := fnv.New64a()
	digest.Write(append(text, release.Version()...))
	return samplesPrefix + strconv.FormatUint(digest.Sum64(), 36)
}

// load returns the samples under a key, unless this tab has had them already. Damaged ones are simply computed again.
func (s *shelf) load(page *app.Page, key string) (samples job.Samples) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if _, had := s.stored[key]; had {
		return samples
	}
	if data, found := page.Store.Load(key); found {
		if read, err := page.Lab.ReadSamples(context.Background(), data); err == nil {
			samples = read
		}
	}
	s.note(key, samples.Len())
	return samples
}

func (s *shelf) note(key string, samples int) {
	if s.stored == nil {
		s.stored = map[string]int{}
	}
	s.stored[key] = samples
}

// forget lets the next save replace what a key holds, however little it has.
func (s *shelf) forget(key string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.note(key, 0)
}

// save stores some samples if they are more than the key holds. Unless they are a run's last, it does so only now and then.
func (s *shelf) save(page *app.Page, key string, samples job.Samples, last bool) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if !last && time.Since(s.saved) < storePause {
		return
	}
	samples = job.Samples{}.With(samples, mostStored)
	count := samples.Len()
	if count <= s.stored[key] || count > mostStored {
		return
	}
	data, err := page.Lab.WriteSamples(context.Background(), samples, true) // a run that was stopped is saved too
	if err != nil {
		return
	}
	store := page.Store
	files, room := store.Files(samplesPrefix), mostStoredBytes-len(data)
	for i := len(files) - 1; i >= 0; i-- {
		if files[i].Key == key {
			continue
		}
		if room -= files[i].Size; room < 0 {
			_ = store.Save(files[i].Key, nil) // the next save tries again
		}
	}
	if s.saved = time.Now(); store.Save(key, data) == nil {
		s.note(key, count)
	}
}
