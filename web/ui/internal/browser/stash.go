package browser

import (
	"strconv"
	"strings"
	"time"

	"github.com/vugu/vugu/js"
)

// The stash carries data that is too big for sessionStorage across a reload. It needs HTTPS
// or loopback; elsewhere, and when the disk is full, it quietly holds nothing.
const (
	stashName  = "cliquelab.stash"
	stashBytes = 64 << 20
	// Other tabs share the stash, so a visit removes only what nobody has used for stashLife.
	stashLife = 48 * time.Hour
	stashedAt = "stashed-at"
)

func withStash(use func(stash js.Value)) {
	Try(func() {
		if stash, err := Await(property("caches").Call("open", stashName)); err == nil {
			use(stash)
		}
	})
}

// Stash stores data under a key, in the background. Nil data removes the key.
func Stash(key string, data []byte) {
	if !Present() || len(data) > stashBytes {
		return
	}
	go withStash(func(stash js.Value) {
		if data == nil {
			_, _ = Await(stash.Call("delete", key))
		} else {
			options := map[string]any{"headers": map[string]any{stashedAt: strconv.FormatInt(time.Now().Unix(), 10)}}
			_, _ = Await(stash.Call("put", key, js.Global().Get("Response").New(largeBlob(data), options)))
		}
	})
}

// Unstash passes on the items whose keys occur in a text, and removes the old ones among the others. It blocks.
func Unstash(text string, found func(key string, data []byte)) {
	withStash(func(stash js.Value) {
		requests, err := Await(stash.Call("keys"))
		for i := 0; err == nil && i < requests.Length(); i++ {
			address := requests.Index(i).Get("url").String()
			key := address[strings.LastIndexByte(address, '/')+1:]
			response, err := Await(stash.Call("match", key))
			switch {
			case err != nil || !response.Truthy():
			case strings.Contains(text, key):
				if data, err := readBody(response); err == nil {
					found(key, data)
				}
			case age(response) > stashLife:
				Stash(key, nil)
			}
		}
	})
}

func age(response js.Value) time.Duration {
	seconds, _ := strconv.ParseInt(response.Get("headers").Call("get", stashedAt).String(), 10, 64) // without one, it is from 1970
	return time.Since(time.Unix(seconds, 0))
}

func readBody(response js.Value) ([]byte, error) {
	file, err := Await(response.Call("blob"))
	if err != nil {
		return nil, err
	}
	return Read(file)
}
