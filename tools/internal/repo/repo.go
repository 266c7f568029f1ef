// Package repo lets tools and tests find the checkout, and run the Go and npm programs that they need.
package repo

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
)

// Root returns the checkout that holds the working directory.
var Root = sync.OnceValues(func() (string, error) {
	goMod, err := Output(exec.Command("go", "env", "GOMOD"))
	if err != nil {
		return "", err
	}
	if filepath.Base(goMod) != "go.mod" {
		return "", errors.New("run this inside a checkout of Clique Lab")
	}
	return filepath.Dir(goMod), nil
})

// Go runs the go command at the root, with more environment variables, and returns its output.
func Go(env []string, args ...string) (string, error) {
	root, err := Root()
	if err != nil {
		return "", err
	}
	command := exec.Command("go", args...)
	command.Dir = root
	command.Env = append(os.Environ(), env...)
	return Output(command)
}

// Output runs a command and returns its trimmed output, or an error with all that it printed.
func Output(command *exec.Cmd) (string, error) {
	var stderr bytes.Buffer
	command.Stderr = &stderr
	stdout, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s%s", strings.Join(command.Args, " "), err, stdout, &stderr)
	}
	return strings.TrimSpace(string(stdout)), nil
}
