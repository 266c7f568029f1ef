package repo

import "os"

// Skipper is the part of testing.TB that Lacks uses.
type Skipper interface {
	Helper()
	Fatalf(format string, args ...any)
	Skipf(format string, args ...any)
}

// Lacks skips a test for want of something. In CI, which installs all that tests need, it fails the test.
func Lacks(t Skipper, what string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("needs %s", what)
	}
	t.Skipf("needs %s", what)
}
