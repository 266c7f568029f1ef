package site

import (
	"bytes"
	"compress/gzip"
	"io"
	"maps"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"strings"
	"sync"

	"github.com/andybalholm/brotli"
	"golang.org/x/sync/errgroup"

	"cliquelab/tools/internal/repo"
)

// compress puts a .br and a .gz beside each file that gains from it.
func (site files) compress(mode Mode) error {
	if mode.Smallest {
		mode.say("Compressing, which takes a minute or two when the program has changed")
	}
	var tasks errgroup.Group
	tasks.SetLimit(max(runtime.NumCPU(), 3)) // the two programs must not wait for each other
	var mutex sync.Mutex
	for name, content := range maps.Clone(site) {
		if path.Ext(name) == ".png" || strings.HasPrefix(name, "assets/"+programScript) {
			continue
		}
		tasks.Go(func() error {
			br, err := packBrotli(content, mode)
			gz := pack(content, mode)
			mutex.Lock()
			defer mutex.Unlock()
			site[name+".br"], site[name+".gz"] = br, gz
			return err
		})
	}
	return tasks.Wait()
}

// Gzip compresses as well as gzip can.
func Gzip(content []byte) []byte { return pack(content, Release) }

func pack(content []byte, mode Mode) []byte {
	level := gzip.BestSpeed
	if mode.Smallest {
		level = gzip.BestCompression
	}
	var packed bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&packed, level) // the level is valid
	return through(writer, &packed, content)
}

// through returns what a compressor writes to its buffer, which cannot fail.
func through(compressor io.WriteCloser, packed *bytes.Buffer, content []byte) []byte {
	_, _ = compressor.Write(content)
	_ = compressor.Close()
	return packed.Bytes()
}

// packBrotli remembers the results of the best setting, which takes a minute on a program.
func packBrotli(content []byte, mode Mode) ([]byte, error) {
	var packed bytes.Buffer
	if !mode.Smallest {
		return through(brotli.NewWriterLevel(&packed, 1), &packed, content), nil
	}
	dir, err := repo.Cache("brotli")
	if err != nil {
		return nil, err
	}
	cached := filepath.Join(dir, hash(content))
	if packed, err := os.ReadFile(cached); err == nil {
		if plain, err := io.ReadAll(brotli.NewReader(bytes.NewReader(packed))); err == nil && bytes.Equal(plain, content) {
			return packed, nil
		}
	}
	best := through(brotli.NewWriterOptions(&packed, brotli.WriterOptions{Quality: brotli.BestCompression, LGWin: 24}), &packed, content)
	return best, os.WriteFile(cached, best, 0o644)
}
