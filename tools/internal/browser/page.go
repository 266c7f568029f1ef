package browser

import (
	"cmp"
	"context"
	"encoding/json"
	"os"
	"strings"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/proto"
)

// Options describe the visitor's device. The zero value is a light 1280 × 800 window.
type Options struct {
	Width, Height int
	// Dark is the system's theme.
	Dark          bool
	ReducedMotion bool
	Touch         bool
	// OnDisk takes the browser's one ordinary profile, not a private one, as installing the site needs.
	OnDisk bool
	// Patience bounds each wait; when zero, it follows the machine's load.
	Patience time.Duration
}

// Page is one tab. Its methods wait for what they need, and end the test if it does not come.
type Page struct {
	// Rod is the tab itself, for what this package does not wrap.
	Rod *rod.Page

	t       T
	options Options
	profile *rod.Browser
	faults  faults
}

// Open visits an address in a new profile, and waits until the program has drawn the page.
func (b *Browser) Open(t T, url string, options Options) *Page {
	t.Helper()
	page := b.NewPage(t, options)
	page.Visit(url)
	return page
}

// NewPage opens a blank tab in a new profile, which has no storage and no cache.
func (b *Browser) NewPage(t T, options Options) *Page {
	t.Helper()
	if options.OnDisk {
		return newPage(t, b.rod, options)
	}
	profile, err := b.rod.Incognito()
	if err != nil {
		t.Fatalf("making a profile: %v", err)
	}
	t.Cleanup(func() { _ = profile.Close() })
	return newPage(t, profile, options)
}

// NewTab opens a blank tab in the same profile.
func (p *Page) NewTab() *Page {
	p.t.Helper()
	return newPage(p.t, p.profile, p.options)
}

func newPage(t T, profile *rod.Browser, options Options) *Page {
	t.Helper()
	options.Patience = cmp.Or(options.Patience, patience())
	tab, err := profile.Page(proto.TargetCreateTarget{})
	if err != nil {
		t.Fatalf("opening a tab: %v", err)
	}
	p := &Page{Rod: tab, t: t, options: options, profile: profile}
	ctx, stop := context.WithCancel(context.Background())
	go p.faults.watch(tab.Context(ctx))()
	t.Cleanup(func() {
		stop()
		_ = tab.Timeout(options.Patience).Close() // the test may have closed it
		for _, fault := range p.faults.unexpected() {
			t.Errorf("in the browser: %s", fault)
		}
	})
	_, err = tab.EvalOnNewDocument(recordLongTasks)
	p.must(err)
	p.must(proto.EmulationSetTouchEmulationEnabled{Enabled: options.Touch}.Call(tab))
	p.must(proto.EmulationSetFocusEmulationEnabled{Enabled: true}.Call(tab))
	p.Resize(cmp.Or(options.Width, 1280), cmp.Or(options.Height, 800))
	p.SetDark(options.Dark)
	return p
}

func (p *Page) must(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatalf("browser: %v", err)
	}
}

// timed returns the tab with a deadline for one step.
func (p *Page) timed() *rod.Page { return p.Rod.Timeout(p.options.Patience) }

// Navigate goes to an address, and does not wait for the program.
func (p *Page) Navigate(url string) {
	p.t.Helper()
	p.faults.allowOrigin(url)
	p.must(p.timed().Navigate(url))
}

// Visit goes to an address, and waits until the program has drawn the page.
func (p *Page) Visit(url string) {
	p.t.Helper()
	p.Navigate(url)
	p.waitStarted()
}

// Reload loads the page again, and waits until the program has drawn it.
func (p *Page) Reload() {
	p.t.Helper()
	p.Eval(nil, `() => { globalThis.reloading = true }`)
	p.must(proto.PageReload{}.Call(p.timed()))
	p.waitStarted()
}

func (p *Page) waitStarted() {
	p.t.Helper()
	p.WaitJS(`() => !globalThis.reloading && document.querySelector("html[data-ready], .boot-failure")`)
	if failure := Eval[string](p, `() => document.querySelector(".boot-failure")?.innerText ?? ""`); failure != "" {
		p.t.Fatalf("the page says: %s", failure)
	}
}

// ClearCache empties the profile's HTTP cache.
func (p *Page) ClearCache() {
	p.t.Helper()
	p.must(proto.NetworkClearBrowserCache{}.Call(p.timed()))
}

// URL returns the address in the address bar.
func (p *Page) URL() string {
	p.t.Helper()
	return Eval[string](p, `() => location.href`)
}

// Resize sets the viewport, in CSS pixels.
func (p *Page) Resize(width, height int) {
	p.t.Helper()
	p.must(p.Rod.SetViewport(&proto.EmulationSetDeviceMetricsOverride{Width: width, Height: height, DeviceScaleFactor: 1}))
}

// SetDark sets the system's theme.
func (p *Page) SetDark(dark bool) {
	p.t.Helper()
	scheme, motion := "light", "no-preference"
	if dark {
		scheme = "dark"
	}
	if p.options.ReducedMotion {
		motion = "reduce"
	}
	p.must(proto.EmulationSetEmulatedMedia{Features: []*proto.EmulationMediaFeature{
		{Name: "prefers-color-scheme", Value: scheme},
		{Name: "prefers-reduced-motion", Value: motion},
	}}.Call(p.Rod))
}

// Eval calls a JavaScript function, awaits it, and decodes its value into result unless that is nil.
func (p *Page) Eval(result any, function string, args ...any) {
	p.t.Helper()
	value, err := p.timed().Eval(function, args...)
	p.must(err)
	if result != nil {
		p.must(json.Unmarshal([]byte(value.Value.JSON("", "")), result))
	}
}

// Eval calls a JavaScript function in a page, awaits it, and returns its value.
func Eval[Result any](p *Page, function string, args ...any) (result Result) {
	p.t.Helper()
	p.Eval(&result, function, args...)
	return result
}

// Wait polls until a condition holds. What names it in the failure.
func (p *Page) Wait(what string, holds func() bool) {
	p.t.Helper()
	held := false
	poll(p.options.Patience, func() bool {
		held = holds()
		return held || p.faults.crashed()
	})
	if !held {
		p.t.Fatalf("gave up waiting for %s; the page says:\n%.3000s", what, p.Text())
	}
}

// WaitJS polls until a JavaScript function returns something truthy. It outlasts a navigation.
func (p *Page) WaitJS(function string, args ...any) {
	p.t.Helper()
	p.Wait(function, func() bool {
		value, err := p.timed().Eval(`async (...args) => Boolean(await (`+function+`)(...args))`, args...)
		return err == nil && value.Value.Bool()
	})
}

// WaitRendered waits two frames, by when the page shows every change that needs no Worker. Each action ends with it.
func (p *Page) WaitRendered() {
	p.t.Helper()
	p.WaitJS(`() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))`)
}

// Text returns the page's visible text. If the page leaves meanwhile, it is that of the next one.
func (p *Page) Text() string {
	p.t.Helper()
	var value *proto.RuntimeRemoteObject
	var err error
	poll(p.options.Patience, func() bool {
		value, err = p.timed().Eval(`() => document.body?.innerText ?? ""`)
		return err == nil || p.faults.crashed()
	})
	p.must(err)
	return value.Value.Str()
}

// WaitText waits until the page shows some text.
func (p *Page) WaitText(text string) {
	p.t.Helper()
	p.Wait("the text “"+text+"”", func() bool { return strings.Contains(p.Text(), text) })
}

// Screenshot saves the whole page, beyond the viewport too, as a PNG file.
func (p *Page) Screenshot(path string) {
	p.t.Helper()
	size, err := proto.PageGetLayoutMetrics{}.Call(p.Rod)
	p.must(err)
	shot, err := proto.PageCaptureScreenshot{
		CaptureBeyondViewport: true,
		Clip:                  &proto.PageViewport{Width: size.CSSContentSize.Width, Height: size.CSSContentSize.Height, Scale: 1},
	}.Call(p.timed())
	p.must(err)
	p.must(os.WriteFile(path, shot.Data, 0o644))
}
