package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"time"

	"cliquelab/core/job"
	"cliquelab/tools/internal/browser"
	"cliquelab/tools/internal/repo"
	"cliquelab/tools/internal/site"
)

// runner is one place where our solvers run.
type runner func(context.Context, job.SolveRequest) (job.SolveResponse, error)

func native(ctx context.Context, request job.SolveRequest) (job.SolveResponse, error) {
	return job.Local{}.Solve(ctx, request, nil)
}

// solve runs a request on an instance, and checks the answer.
func (b *bench) solve(run runner, in *instance, request job.SolveRequest) (answer, error) {
	if request.Graph = in.source; in.independent {
		request.Problem = job.IndependentSet
	}
	began := time.Now()
	response, err := run(b.ctx, request)
	if err == nil {
		err = b.ctx.Err()
	}
	if err != nil {
		return answer{}, fmt.Errorf("%s on %s: %w", request.Solver, in.name, err)
	}
	a := answer{
		members: response.Members, weight: response.Weight.Units, proved: response.Optimal,
		// A browser's clock is coarse enough to show no time at all.
		seconds: max(response.Seconds, 1e-6), elapsed: time.Since(began).Seconds(),
	}
	return a, in.check(request.Solver, a)
}

// prove runs the exact solver for at most some seconds.
func (b *bench) prove(run runner, in *instance, threads int, seconds float64) (answer, error) {
	return b.solve(run, in, job.SolveRequest{Solver: "exact", Seed: 1, Budget: job.Budget{Seconds: seconds, Threads: threads}})
}

const startDriver = `async () => {
	const go = new Go();
	go.run((await WebAssembly.instantiateStreaming(fetch("driver.wasm"), go.importObject)).instance);
}`

// newBrowser returns a function that opens the site as it ships, once, and
// returns a runner whose work is done by the site's own Workers.
func newBrowser(t browser.T, b *bench) func() (runner, error) {
	return sync.OnceValues(func() (runner, error) {
		dir, err := b.site()
		if err != nil {
			return nil, err
		}
		driver, err := repo.Compile("./tools/bench/driver", "js", "wasm", "")
		if err != nil {
			return nil, err
		}
		if err := os.WriteFile(filepath.Join(dir, "driver.wasm"), driver, 0o644); err != nil {
			return nil, err
		}
		chromium, err := browser.Launch()
		if err != nil {
			return nil, err
		}
		t.Cleanup(chromium.Close)
		page := chromium.Open(t, browser.Serve(t, dir), browser.Options{})
		page.Eval(nil, startDriver)
		page.WaitJS(`() => globalThis.benchSolve !== undefined`)
		run := func(ctx context.Context, request job.SolveRequest) (response job.SolveResponse, err error) {
			text, err := json.Marshal(request)
			if err != nil {
				return response, err
			}
			result, err := page.Rod.Context(ctx).Eval(`(request) => new Promise((...ends) => benchSolve(request, ...ends))`, string(text))
			if err != nil {
				return response, err
			}
			err = json.Unmarshal([]byte(result.Value.Str()), &response)
			return response, err
		}
		return run, b.warmUp(run)
	})
}

// warmUp starts the Workers and lets the browser's optimising compiler see the
// solvers, so that the first graphs do not pay for that.
func (b *bench) warmUp(run runner) error {
	for _, in := range []*instance{gnp(300, "0.9", ""), gnp(300, "0.9", "mod:200")} {
		for _, solver := range []string{"els-plus", "exact"} {
			if _, err := b.solve(run, in, job.SolveRequest{Solver: solver, Budget: job.Budget{Seconds: 0.5}}); err != nil {
				return err
			}
		}
	}
	return nil
}

// site builds the site at its first call, and returns the folder. A release has the same code, packed.
func (b *bench) site() (string, error) {
	dir := filepath.Join(b.scratch, "site")
	if _, err := os.Stat(filepath.Join(dir, "index.html")); err == nil {
		return dir, nil
	}
	return dir, site.Build(dir, site.Development)
}
