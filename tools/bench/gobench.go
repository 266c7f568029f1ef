package main

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cliquelab/tools/internal/repo"
)

// reading is one line of a Go benchmark's output.
type reading struct {
	name    string
	metrics map[string]float64
}

type readings []reading

// goBenchmarks runs those of a package's benchmarks that a pattern matches.
func goBenchmarks(env []string, pkg, pattern, benchtime string) (readings, error) {
	output, err := repo.Go(env, "test", "-run", "^$", "-bench", pattern, "-benchtime", benchtime, "-timeout", "30m", pkg)
	return parseReadings(output), err
}

func parseReadings(output string) (all readings) {
	for _, found := range regexp.MustCompile(`(?m)^Benchmark(\S+?)(?:-\d+)?[ \t]+\d+[ \t]+(.*)$`).FindAllStringSubmatch(output, -1) {
		r := reading{found[1], map[string]float64{}}
		for pair := range slices.Chunk(strings.Fields(found[2]), 2) {
			if value, err := strconv.ParseFloat(pair[0], 64); err == nil && len(pair) == 2 {
				r.metrics[pair[1]] = value
			}
		}
		all = append(all, r)
	}
	return all
}

// values returns a metric of every reading whose name matches. A metric that has vanished is an error.
func (all readings) values(pattern, metric string) (values []float64, err error) {
	names := regexp.MustCompile(pattern)
	for _, r := range all {
		if value, found := r.metrics[metric]; found && names.MatchString(r.name) {
			values = append(values, value)
		}
	}
	if values == nil {
		err = fmt.Errorf("no benchmark that matches %s reported %s", pattern, metric)
	}
	return values, err
}

// threshold is a target for one metric, which the worst of the matching readings has to meet.
type threshold struct {
	what, pattern, metric string
	// unit follows a value in the report.
	unit  string
	bound float64
	// atLeast is set where more is better.
	atLeast bool
}

func (all readings) judge(r *report, thresholds ...threshold) error {
	for _, l := range thresholds {
		values, err := all.values(l.pattern, l.metric)
		if err != nil {
			return err
		}
		worst, goal := slices.Max(values), "%g%s or less"
		met := worst <= l.bound
		if l.atLeast {
			worst, goal = slices.Min(values), "%g%s or more"
			met = worst >= l.bound
		}
		r.target(l.what, fmt.Sprintf(goal, l.bound, l.unit), figure(worst)+l.unit, met)
	}
	return nil
}

func (all readings) list(r *report) {
	var rows [][]string
	for _, reading := range all {
		for _, metric := range slices.Sorted(maps.Keys(reading.metrics)) {
			rows = append(rows, []string{reading.name, metric, number(reading.metrics[metric])})
		}
	}
	r.details([]string{"benchmark", "metric", "value"}, rows)
}
