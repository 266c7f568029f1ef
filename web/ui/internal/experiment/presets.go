package experiment

import (
	"slices"

	"cliquelab/core/measure"
	"cliquelab/web/ui/internal/kit"
)

// preset is a ready experiment.
type preset struct {
	title, n, p string
	solvers     []string
	// measures are those that its graphs suit. It opens on the first, or on the solvers if there is none.
	measures []string
	display
}

var (
	bothSolvers = []string{"els", "exact"}
	meanDisplay = display{Chart: meanChart, K: 4}
)

var presets = []preset{
	{"The paper’s Figures 2 and 3", "15, 50, 100, 200", "0.1:0.9:0.1", bothSolvers, nil, meanDisplay},
	{"Growth with n", "10, 20, 40, 80, 160, 320", "0.25, 0.5", bothSolvers, nil, display{Chart: meanChart, K: 4, LogX: true, Matula: true}},
	{"The first triangles, at tiny p", "100, 1000", "0.0002, 0.0005, 0.001, 0.0015, 0.002, 0.003, 0.005, 0.01, 0.015, 0.02, 0.03, 0.05",
		[]string{"exact"}, nil, display{Chart: tailChart, K: 3, LogX: true}},
	{"The giant component", "100, 1000", "0.2/n:3/n:0.2/n", bothSolvers, []string{"giant", "components", "isolated", "triangles"}, meanDisplay},
	{"The connectivity threshold", "50, 500", "0.5 ln(n)/n : 2 ln(n)/n : 0.1 ln(n)/n", bothSolvers, []string{"connected"}, meanDisplay},
	{"Small worlds: the diameter", "100, 500", "2/n, 3/n, 4/n, 6/n, 9/n, 13/n, 20/n, 30/n, 45/n", bothSolvers, []string{"diameter"}, display{Chart: meanChart, K: 4, LogX: true}},
	{"Colours and independent sets", "20, 40", "0.1:0.9:0.1", bothSolvers, []string{"chromatic", "independence"}, meanDisplay},
}

func (p preset) state(trials int, seed uint64) state {
	s := state{N: p.n, P: p.p, Trials: trials, Seed: seed, Solvers: p.solvers, display: p.display}
	if p.measures != nil {
		s.Measure = p.measures[0]
	}
	return s
}

func defaults() state { return presets[0].state(100, 1) }

// preset returns the ready experiment that has the state's graphs and suits its measure.
func (s *state) preset() (preset, bool) {
	at := slices.IndexFunc(presets, func(p preset) bool { return p.n == s.N && p.p == s.P && p.suits(s.Measure) })
	return presets[max(at, 0)], at >= 0
}

func (p preset) suits(measure string) bool {
	return measure == "" && p.measures == nil || slices.Contains(p.measures, measure)
}

func (s *state) setPreset(title string) {
	for _, preset := range presets {
		if preset.title == title {
			*s = preset.state(s.Trials, s.Seed)
		}
	}
}

// setMeasure moves from one ready experiment's graphs to those that show the measure. Typed values stay.
func (s *state) setMeasure(name string) {
	ready := slices.ContainsFunc(presets, func(p preset) bool { return p.n == s.N && p.p == s.P })
	s.Measure = name
	if _, suited := s.preset(); ready && !suited {
		if at := slices.IndexFunc(presets, func(p preset) bool { return p.suits(name) }); at >= 0 {
			s.N, s.P, s.LogX, s.Against = presets[at].n, presets[at].p, presets[at].LogX, ""
		}
	}
}

// presetMenu returns the menu of ready experiments, with the present one chosen.
func (s *state) presetMenu() (menu choice) {
	for _, preset := range presets {
		menu.offer(preset.title)
	}
	preset, found := s.preset()
	menu.value = kit.If(found && preset.state(0, 0).Measure == s.Measure, preset.title, "Your own")
	menu.offer(menu.value)
	return menu
}

// measureMenu leaves out the weighted measures, since these graphs have no weights, and ω, which the solvers stand for.
func (s *state) measureMenu() []kit.Option {
	menu := choice{options: []kit.Option{{Label: "Largest clique, by solver"}}}
	for _, m := range measure.All() {
		if !m.Weighted && m.Name != "clique" || m.Name == s.Measure {
			menu.options = append(menu.options, kit.Option{Value: m.Name, Label: m.Label})
		}
	}
	menu.offer(s.Measure)
	return menu.options
}
