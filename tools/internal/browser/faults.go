package browser

import (
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/proto"
)

// faults collects what should never happen in a page.
type faults struct {
	mu       sync.Mutex
	seen     []string
	expected []string
	hosts    []string
	panicked bool
}

// Expect excuses the faults whose message holds some text, for a test that causes them on purpose.
func (p *Page) Expect(text string) {
	p.faults.mu.Lock()
	defer p.faults.mu.Unlock()
	p.faults.expected = append(p.faults.expected, text)
}

// AllowOrigin lets the page ask an address's host for files.
func (p *Page) AllowOrigin(address string) { p.faults.allowOrigin(address) }

// watch subscribes at once, and returns the loop that receives.
func (f *faults) watch(tab *rod.Page) func() {
	return tab.EachEvent(
		func(e *proto.RuntimeConsoleAPICalled) {
			var words []string
			for _, arg := range e.Args {
				words = append(words, arg.Value.Str(), arg.Description)
			}
			f.log(e.Type == proto.RuntimeConsoleAPICalledTypeError, strings.Join(words, " "))
		},
		// Policy violations, failed requests and the Workers' consoles all arrive here.
		func(e *proto.LogEntryAdded) {
			f.log(e.Entry.Level == proto.LogLogEntryLevelError, e.Entry.Text+" "+e.Entry.URL)
		},
		func(e *proto.RuntimeExceptionThrown) {
			message := e.ExceptionDetails.Text
			if thrown := e.ExceptionDetails.Exception; thrown != nil {
				message += " " + thrown.Description
			}
			f.log(true, message)
		},
		func(*proto.InspectorTargetCrashed) { f.log(true, "fatal error: the tab crashed") },
		func(e *proto.NetworkRequestWillBeSent) {
			if f.isForeign(e.Request.URL) {
				f.log(true, "request to another origin: "+e.Request.URL)
			}
		},
	)
}

// log keeps errors, and Go's report of a panic, which comes as ordinary lines.
func (f *faults) log(isError bool, message string) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if (strings.HasPrefix(message, "panic: ") || strings.HasPrefix(message, "fatal error: ")) && !f.isExpected(message) {
		f.panicked = true
	}
	if (isError || f.panicked) && !slices.Contains(f.seen, message) {
		f.seen = append(f.seen, message)
	}
}

func (f *faults) allowOrigin(address string) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if parsed, err := url.Parse(address); err == nil {
		f.hosts = append(f.hosts, parsed.Host)
	}
}

func (f *faults) isForeign(address string) bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	parsed, err := url.Parse(address)
	return err == nil && parsed.Host != "" && !slices.Contains(f.hosts, parsed.Host)
}

func (f *faults) crashed() bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.panicked
}

func (f *faults) unexpected() []string {
	f.mu.Lock()
	defer f.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(f.seen), f.isExpected)
}

func (f *faults) isExpected(message string) bool {
	return slices.ContainsFunc(f.expected, func(text string) bool { return strings.Contains(message, text) })
}
