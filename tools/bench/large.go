package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"

	"cliquelab/core/job"
	"cliquelab/tools/internal/repo"
)

// childReply is the answer of a process that did one request, with all the memory that it took from the system.
type childReply struct {
	Response job.SolveResponse
	Bytes    uint64
}

func serveChild(in io.Reader, out io.Writer) (err error) {
	var request job.SolveRequest
	if err := json.NewDecoder(in).Decode(&request); err != nil {
		return err
	}
	var reply childReply
	if reply.Response, err = native(context.Background(), request); err != nil {
		return err
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	reply.Bytes = memory.Sys
	return json.NewEncoder(out).Encode(reply)
}

// inChild returns a runner that gives each request to a new process of some build of this program, and notes its memory.
func inChild(program string, memory *uint64) runner {
	return func(ctx context.Context, request job.SolveRequest) (job.SolveResponse, error) {
		text, err := json.Marshal(request)
		if err != nil {
			return job.SolveResponse{}, err
		}
		child := exec.CommandContext(ctx, program, "--child")
		child.Stdin = bytes.NewReader(text)
		output, err := repo.Output(child)
		var reply childReply
		if err == nil {
			err = json.Unmarshal([]byte(output), &reply)
		}
		*memory = reply.Bytes
		return reply.Response, err
	}
}

func (b *bench) largeSection() (*report, error) {
	inBrowser, err := b.inBrowser()
	if err != nil {
		return nil, err
	}
	scale := min(b.Scale, 1)
	large, tenth := gnp(int(1e6*scale), "0.00001", "mod:200"), gnp(int(1e5*scale), "0.0001", "mod:200")
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	var memory uint64
	natively, err := b.prove(inChild(self, &memory), large, 1, patience)
	if err != nil {
		return nil, err
	}
	inChromium, err := b.prove(inBrowser, tenth, 1, patience)
	if err != nil {
		return nil, err
	}
	r := &report{}
	r.note("The graphs are %s, and %s. The times include generating them.", large.name, tenth.name)
	timed := func(what string, a answer, limit float64) {
		measured := duration(a.elapsed)
		if !a.proved {
			measured = "no proof"
		}
		r.target(what, fmt.Sprintf("%g s", limit), measured, a.proved && a.elapsed <= limit)
	}
	timed("A million vertices, natively", natively, 10)
	r.target("Its memory", "1 GB", figure(float64(memory)/1e6)+" MB", memory <= 1e9)
	timed("A tenth, in Chromium", inChromium, 5)
	return r, nil
}
