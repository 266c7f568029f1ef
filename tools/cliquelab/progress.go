package main

import (
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

const (
	progressTicks = 1000
	// progressDelay spares a quick job a bar that only flickers.
	progressDelay = 200 * time.Millisecond
)

// progress is a bar on a terminal's standard error. A nil one stands for no terminal.
type progress struct {
	bar   *progressbar.ProgressBar
	start time.Time
}

func (c console) startProgress() *progress {
	file, isFile := c.stderr.(*os.File)
	if !isFile || !term.IsTerminal(int(file.Fd())) {
		return nil
	}
	return &progress{start: time.Now(), bar: progressbar.NewOptions(progressTicks,
		progressbar.OptionSetWriter(file), progressbar.OptionSetWidth(20), progressbar.OptionSetPredictTime(false),
		progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionShowDescriptionAtLineEnd(),
	)}
}

func (p *progress) show(share float64, status string) {
	if time.Since(p.start) < progressDelay {
		return
	}
	p.bar.Describe(status)
	_ = p.bar.Set(min(int(share*progressTicks), progressTicks-1)) // a lost frame is no reason to stop the job
}

func (p *progress) clear() {
	if p != nil {
		_ = p.bar.Clear()
	}
}

// observer returns a function that shows each response on the bar, or nil where there is no bar.
func observer[R any](p *progress, describe func(R) (share float64, status string)) func(R) {
	if p == nil {
		return nil
	}
	return func(r R) { p.show(describe(r)) }
}
