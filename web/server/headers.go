package server

import (
	"net/http"
	"strings"
)

// ContentSecurityPolicy allows the site's own origin alone. Pictures may also be made in
// the page, for export. Any page may frame the site: that is how a course embeds it.
const ContentSecurityPolicy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; " +
	"img-src 'self' blob: data:; font-src 'self'; connect-src 'self'; worker-src 'self'; manifest-src 'self'; " +
	"base-uri 'none'; form-action 'none'"

// AppSecurityPolicy is the policy of index.html. It also lets Workers start from blobs, as they must in a sandboxed frame.
var AppSecurityPolicy = strings.Replace(ContentSecurityPolicy, "worker-src 'self'", "worker-src 'self' blob:", 1)

// AssetCaching is the Cache-Control of the files under assets/, whose names hold their hashes.
const AssetCaching = "public, max-age=31536000, immutable"

// SecurityHeaders returns the headers that go with every response.
func SecurityHeaders() http.Header {
	return http.Header{
		"Content-Security-Policy": {ContentSecurityPolicy},
		"Referrer-Policy":         {"no-referrer"},
		"X-Content-Type-Options":  {"nosniff"},
	}
}
