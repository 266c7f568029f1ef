package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"time"

	"cliquelab/tools/internal/repo"
)

// releaseCommit is the release that this checkout is measured against.
const releaseCommit = "29fe21d"

// releaseTree returns a folder with the release's source, which it unpacks from the repository's history once.
func (b *bench) releaseTree() (string, error) {
	dir := filepath.Join(b.scratch, "release")
	if _, err := os.Stat(dir); err == nil {
		return dir, nil
	}
	root, err := repo.Root()
	if err != nil {
		return "", err
	}
	// A clone, unlike a second work tree, leaves no trace in the repository.
	if _, err := repo.Output(exec.CommandContext(b.ctx, "git", "clone", "--quiet", "--shared", "--no-checkout", root, dir)); err != nil {
		return "", err
	}
	if _, err := repo.Output(exec.CommandContext(b.ctx, "git", "-C", dir, "checkout", "--quiet", releaseCommit)); err != nil {
		return "", errors.Join(errors.New("the release is missing from this clone's history: run git fetch --unshallow"), err, os.RemoveAll(dir))
	}
	return dir, nil
}

// programs builds a main package, such as ./tools/cliquelab, from this checkout and from the release.
func (b *bench) programs(pkg string) (ours, release string, err error) {
	tree, err := b.releaseTree()
	if err != nil {
		return "", "", err
	}
	ours, release = filepath.Join(b.scratch, path.Base(pkg)+".exe"), filepath.Join(tree, path.Base(pkg)+".exe")
	if _, err = repo.Go(nil, "build", "-o", ours, pkg); err == nil {
		_, err = repo.Go(nil, "-C", tree, "build", "-o", release, pkg)
	}
	return ours, release, err
}

// cpuTime runs a program to its end, and returns its output and the processor time of all its threads.
func (b *bench) cpuTime(program string, args ...string) (output string, spent time.Duration, err error) {
	command := exec.CommandContext(b.ctx, program, args...)
	if output, err = repo.Output(command); err != nil {
		return "", 0, err
	}
	return output, command.ProcessState.UserTime() + command.ProcessState.SystemTime(), nil
}

// releaseSection repeats the proofs of the exact section beside the release, each in a process of its own.
func (b *bench) releaseSection() (*report, error) {
	ours, release, err := b.programs("./tools/bench")
	if err != nil {
		return nil, err
	}
	var speeds, memories []float64
	var rows [][]string
	for _, in := range b.suite.provable() {
		var answers [2]answer
		var memory [2]uint64
		for i, program := range []string{ours, release} {
			if answers[i], err = b.prove(inChild(program, &memory[i]), in, 1, 10*b.Scale); err != nil {
				return nil, err
			}
		}
		if answers[1].proved && max(answers[0].seconds, answers[1].seconds) >= shortest/10 {
			speeds = append(speeds, answers[1].seconds/answers[0].seconds)
		}
		memories = append(memories, float64(memory[0])/float64(memory[1]))
		rows = append(rows, []string{in.name, proofCell(answers[0]), proofCell(answers[1]), fmt.Sprint(memory[0]), fmt.Sprint(memory[1])})
	}
	const noise = 0.1
	r := &report{}
	r.speedup("Proofs, against the release", 1-noise, speeds, "no proof took long enough")
	if len(memories) > 0 {
		mean := geometricMean(memories)
		r.target("Their memory", "no more than the release's", figure(mean)+" of the release's", mean <= 1+noise)
		r.note("The greatest ratio of memory is %s.", figure(slices.Max(memories)))
	}
	r.details([]string{"graph", "seconds", "release_seconds", "bytes", "release_bytes"}, rows)
	return r, nil
}
