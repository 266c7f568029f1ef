package site

import (
	"crypto/sha256"
	"encoding/hex"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// files are a site's contents, by path.
type files map[string][]byte

// addAsset adds a file under a name that holds its hash, and returns that path.
func (site files) addAsset(name string, content []byte) string {
	extension := path.Ext(name)
	hashed := "assets/" + strings.TrimSuffix(name, extension) + "-" + hash(content) + extension
	site[hashed] = content
	return hashed
}

// hash is as long as the service worker expects.
func hash(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:6])
}

// built matches all that a build makes.
var built = []string{"assets/*-????????????.*", "manual/*.html*", "index.html*", "service-worker.js*", "cliquelab.js*", "cliquelab.d.ts*", "NOTICES.txt*"}

// write removes only what a build makes, so that a mistyped folder loses nothing else.
func (site files) write(dir string) error {
	for _, pattern := range built {
		stale, err := filepath.Glob(filepath.Join(dir, pattern))
		if err != nil {
			return err
		}
		for _, name := range stale {
			if err := os.Remove(name); err != nil {
				return err
			}
		}
	}
	for name, content := range site {
		if err := os.MkdirAll(filepath.Join(dir, path.Dir(name)), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
