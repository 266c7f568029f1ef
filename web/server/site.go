package server

import (
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"path"
	"strconv"
	"strings"
	"time"
)

// site serves a built site, from the precompressed copies where the client takes them.
type site struct{ files fs.FS }

// contentTypes does not ask the operating system, whose table is wrong for .js on some machines.
var contentTypes = map[string]string{
	".css":         "text/css; charset=utf-8",
	".html":        "text/html; charset=utf-8",
	".js":          "text/javascript; charset=utf-8",
	".json":        "application/json",
	".ts":          "text/plain; charset=utf-8",
	".txt":         "text/plain; charset=utf-8",
	".png":         "image/png",
	".svg":         "image/svg+xml",
	".wasm":        "application/wasm",
	".webmanifest": "application/manifest+json",
	".br":          "application/octet-stream",
	".gz":          "application/octet-stream",
}

func (s site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" || strings.HasSuffix(name, "/") {
		name += "index.html"
	}
	// The files are public. Other sites import the JavaScript module, and a sandboxed frame counts as another site.
	w.Header().Set("Access-Control-Allow-Origin", "*")
	w.Header().Set("Access-Control-Expose-Headers", "Content-Encoding")
	if name == "index.html" {
		w.Header().Set("Content-Security-Policy", AppSecurityPolicy)
	}
	contentType, known := contentTypes[path.Ext(name)]
	switch {
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, "Files take GET and HEAD. The API is under /api/v1/.", http.StatusMethodNotAllowed)
	case known && s.has(name):
		w.Header().Set("Content-Type", contentType)
		if err := s.send(w, r, name); err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
		}
	case name == "manual":
		w.Header().Set("Location", "manual/") // relative, for a proxy that serves the site in a folder
		w.WriteHeader(http.StatusMovedPermanently)
	case name == "index.html":
		http.Error(w, "This binary was built without the page; `make build` puts it in. The API is under /api/v1/.", http.StatusNotFound)
	default:
		http.NotFound(w, r)
	}
}

func (s site) has(name string) bool {
	if s.files == nil {
		return false
	}
	info, err := fs.Stat(s.files, name)
	return err == nil && !info.IsDir()
}

func (s site) send(w http.ResponseWriter, r *http.Request, name string) error {
	header := w.Header()
	header.Set("Vary", "Accept-Encoding")
	for _, packing := range [...]struct{ coding, suffix string }{{"br", ".br"}, {"gzip", ".gz"}} {
		if accepts(r.Header.Values("Accept-Encoding"), packing.coding) && s.has(name+packing.suffix) {
			header.Set("Content-Encoding", packing.coding)
			name += packing.suffix
			break
		}
	}
	file, err := s.files.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	content, seekable := file.(io.ReadSeeker)
	if !seekable {
		return fmt.Errorf("%s is on a file system that cannot seek", name)
	}

	if strings.HasPrefix(name, "assets/") {
		header.Set("Cache-Control", AssetCaching)
		header.Set("ETag", strconv.Quote(path.Base(name)))
	} else {
		hash := sha256.New()
		if _, err := io.Copy(hash, content); err != nil {
			return err
		}
		header.Set("Cache-Control", "no-cache")
		header.Set("ETag", fmt.Sprintf(`"%.8x"`, hash.Sum(nil)))
	}
	http.ServeContent(w, r, name, time.Time{}, content)
	return nil
}

// accepts reports whether an Accept or Accept-Encoding header names a choice, with a quality above zero.
func accepts(header []string, choice string) bool {
	for item := range strings.SplitSeq(strings.ToLower(strings.Join(header, ",")), ",") {
		name, parameters, _ := strings.Cut(item, ";")
		if strings.TrimSpace(name) == choice {
			_, quality, _ := strings.Cut(parameters, "q=")
			q, err := strconv.ParseFloat(strings.TrimSpace(quality), 64)
			return err != nil || q > 0
		}
	}
	return false
}
