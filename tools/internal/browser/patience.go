package browser

import (
	"fmt"
	"os"
	"runtime"
	"time"
)

// patience is how long one wait may take: CLIQUELAB_PATIENCE, or else 90 seconds, and up to
// four times that where more processes want to run than there are cores.
func patience() time.Duration {
	if chosen, err := time.ParseDuration(os.Getenv("CLIQUELAB_PATIENCE")); err == nil {
		return chosen
	}
	var load float64
	if text, err := os.ReadFile("/proc/loadavg"); err == nil {
		_, _ = fmt.Sscan(string(text), &load) // without it, the machine counts as idle
	}
	crowding := min(max(load/float64(2*runtime.NumCPU()), 1), 4)
	return time.Duration(crowding * float64(90*time.Second))
}

// poll reports whether a condition came to hold in time. It asks ever less often, to leave the cores to the browser.
func poll(patience time.Duration, holds func() bool) bool {
	for start := time.Now(); !holds(); {
		waited := time.Since(start)
		if waited > patience {
			return false
		}
		time.Sleep(min(max(waited/20, 25*time.Millisecond), 500*time.Millisecond))
	}
	return true
}
