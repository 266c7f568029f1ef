package server

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"strings"

	"cliquelab/core/job"
)

// readBody reads a body of up to limit bytes. It is charged as it arrives, not as it is announced.
func readBody(r *http.Request, limit int, held *account) ([]byte, error) {
	tooBig := &job.Error{
		Kind: job.PastLimit, Limit: "bytes", Cause: fmt.Sprintf("the body is past the limit of %d bytes", limit),
		Remedy: "The page and the command line take larger graphs.",
	}
	switch {
	case r.ContentLength > int64(limit):
		return nil, tooBig
	case hasType(r, "multipart/form-data"):
		return nil, refuse(http.StatusUnsupportedMediaType, "the body is a multipart form",
			"Send the file itself, as curl does with --data-binary @FILE.")
	case r.Body == nil: // as on Cloudflare
		return nil, held.check()
	}

	var body []byte
	chunk := make([]byte, 16<<10)
	for {
		n, err := r.Body.Read(chunk)
		body = append(body, chunk[:n]...)
		held.add(n)
		if len(body) > limit {
			return nil, tooBig
		}
		if err := held.check(); err != nil {
			return nil, err
		}
		switch {
		case errors.Is(err, io.EOF):
			return body, nil
		case errors.Is(err, os.ErrDeadlineExceeded):
			return nil, refuse(http.StatusRequestTimeout, "the body took too long to arrive", "")
		case err != nil:
			return nil, refuse(http.StatusBadRequest, "the body was cut off: "+err.Error(), "")
		}
	}
}

func hasType(r *http.Request, mediaType string) bool {
	return strings.HasPrefix(strings.ToLower(r.Header.Get("Content-Type")), mediaType)
}
