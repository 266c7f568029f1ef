package repo

import (
	"cmp"
	"os"
	"path/filepath"
)

// Cache returns a folder for what is slow to make or to fetch: under CLIQUELAB_CACHE, or else the checkout's .cache.
func Cache(name string) (string, error) {
	root, err := Root()
	if err != nil {
		return "", err
	}
	dir := filepath.Join(cmp.Or(os.Getenv("CLIQUELAB_CACHE"), filepath.Join(root, ".cache")), name)
	return dir, os.MkdirAll(dir, 0o755)
}

// cached returns a folder in a cache, and first has it filled if it is not there.
func cached(cacheName, name string, fill func(dir string) error) (string, error) {
	cache, err := Cache(cacheName)
	if err != nil {
		return "", err
	}
	dir := filepath.Join(cache, name)
	if _, err := os.Stat(dir); err == nil {
		return dir, nil
	}
	// Interrupted work must not look finished.
	staging, err := os.MkdirTemp(cache, "staging")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(staging)
	if err := fill(staging); err != nil {
		return "", err
	}
	if err := os.Rename(staging, dir); err != nil && !os.IsExist(err) {
		return "", err
	}
	return dir, nil
}
