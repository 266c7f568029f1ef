package main

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/generate"
	"cliquelab/core/job"
)

type generateCommand struct {
	Family  string `arg:"" help:"The family of graphs: see above."`
	N       string `placeholder:"N" help:"Vertices, or a code's word length."`
	P       string `placeholder:"P" help:"Edge probability, such as 0.5, 2/n or ln(n)/n; or the low end of p-hat's range."`
	Q       string `placeholder:"Q" help:"The high end of p-hat's range."`
	M       string `placeholder:"M" help:"Edges."`
	K       string `placeholder:"K" help:"The family's own size, such as that of a planted clique."`
	D       string `placeholder:"D" help:"A code's least distance."`
	Seed    uint64 `default:"1" placeholder:"N" help:"Decides the edges and random weights (default 1)."`
	Weights string `placeholder:"RULE" help:"Vertex weights: unit (default), mod:K or random:A-B."`
	To      string `default:"dimacs" placeholder:"FORMAT" help:"One of ${writable} (default dimacs)."`
	JSON    bool   `help:"Wrap the file in JSON, with its receipt and any planted clique."`
}

func (*generateCommand) Help() string {
	help := "The same seed gives the same graph, on every machine and in every release.\n\nFamilies, each with an example:\n\n"
	for _, family := range generate.Families() {
		example := family.Name
		for _, parameter := range family.Parameters {
			example += " --" + parameter.Name + " " + family.Example.Get(parameter.Name)
		}
		help += fmt.Sprintf("  %-36s %s\n", example, family.Title)
	}
	return help + "\nExample:\n\n  cliquelab generate gnp --n 200 --p 0.5 --weights mod:200 > graph.clq"
}

func (g *generateCommand) Run(c console) error {
	values := map[string]string{"n": g.N, "p": g.P, "q": g.Q, "m": g.M, "k": g.K, "d": g.D}
	maps.DeleteFunc(values, func(_, value string) bool { return value == "" })
	spec, err := buildSpec(g.Family, values, g.Seed)
	if err != nil {
		return err
	}
	return export(context.Background(), c, job.ExportRequest{Graph: job.Source{Generator: spec, Weights: g.Weights}, To: g.To}, g.JSON)
}

// buildSpec insists on exactly the family's parameters: a forgotten p must not pass for 0.
func buildSpec(name string, values map[string]string, seed uint64) (*generate.Spec, error) {
	families := generate.Families()
	at := slices.IndexFunc(families, func(family generate.Family) bool { return family.Name == name })
	if at < 0 {
		var names []string
		for _, family := range families {
			names = append(names, family.Name)
		}
		return nil, usageError(fmt.Sprintf("there is no family %q: use one of %s", name, strings.Join(names, ", ")))
	}
	spec, unused := &generate.Spec{Family: name, Seed: seed}, maps.Clone(values)
	for _, parameter := range families[at].Parameters {
		value, given := values[parameter.Name]
		if !given {
			return nil, usageError(fmt.Sprintf("%s needs %s: %s", name, parameter.Name, parameter.Meaning))
		}
		if err := spec.Set(parameter.Name, value); err != nil {
			return nil, usageError(err.Error())
		}
		delete(unused, parameter.Name)
	}
	if len(unused) > 0 {
		return nil, usageError(fmt.Sprintf("%s has no parameter %s", name, strings.Join(slices.Sorted(maps.Keys(unused)), " or ")))
	}
	return spec, nil
}

// parseSpec reads "gnp,n=200,p=0.5", with an optional "seed=N".
func parseSpec(text string, seed uint64) (*generate.Spec, error) {
	parts, values := strings.Split(text, ","), map[string]string{}
	for _, part := range parts[1:] {
		name, value, _ := strings.Cut(strings.TrimSpace(part), "=")
		values[name] = value
	}
	if value, given := values["seed"]; given {
		var err error
		if seed, err = strconv.ParseUint(value, 10, 64); err != nil {
			return nil, usageError(fmt.Sprintf("%q is not a seed: use a whole number from 0", value))
		}
		delete(values, "seed")
	}
	return buildSpec(strings.TrimSpace(parts[0]), values, seed)
}
