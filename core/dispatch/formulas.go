package dispatch

import (
	"cmp"
	"encoding/json"
	"strings"

	"cliquelab/core/generate"
)

// withoutFormulas rewrites a body whose parameters are formulas in n, which their own JSON cannot read without it.
// Any other body is returned as it is.
func (c call) withoutFormulas(body []byte) ([]byte, error) {
	if len(body) == 0 {
		return nil, nil // the body was a graph file
	}
	generator := asObject(c.graph()["generator"])
	inGenerator, errGenerator := resolveFormulas(generator)
	atTop, errTop := resolveFormulas(c.fields())
	if err := cmp.Or(errGenerator, errTop); err != nil || !inGenerator && !atTop {
		return body, err
	}
	if inGenerator {
		c.graph()["generator"], _ = json.Marshal(generator) // these were all read from JSON
		c.fields()["graph"], _ = json.Marshal(c.graph())
	}
	return json.Marshal(c.fields())
}

// resolveFormulas turns a generator's formulas into numbers, and moves an experiment's p to p_in_n.
func resolveFormulas(fields object) (changed bool, _ error) {
	var n int
	hasOneN := json.Unmarshal(fields["n"], &n) == nil
	spec := generate.Spec{N: n}
	_ = json.Unmarshal(fields["family"], &spec.Family) // without one it is G(n,p), and the request's own decoding refuses a bad one
	for _, name := range generate.ParameterNames() {
		switch text := formulaIn(fields[name]); {
		case text == "":
		case hasOneN:
			if err := spec.Set(name, text); err != nil {
				return false, badRequest("", "%s: %v", name, err)
			}
			changed, fields[name] = true, []byte(spec.Get(name))
		case name == "p" && fields["n"] != nil && !fields.hasAny("p_in_n"):
			delete(fields, name)
			fields["p_in_n"], _ = json.Marshal(text) // a string always encodes
			changed = true
		}
	}
	return changed, nil
}

// formulaIn returns a string, or a list of strings and numbers as one text, if it holds a formula.
func formulaIn(value json.RawMessage) string {
	var items []json.RawMessage
	if json.Unmarshal(value, &items) != nil {
		items = []json.RawMessage{value}
	}
	texts, found := make([]string, len(items)), false
	for i, item := range items {
		if texts[i] = string(item); item != nil && item[0] == '"' && json.Unmarshal(item, &texts[i]) == nil {
			found = found || generate.IsFormula(texts[i])
		}
	}
	if !found {
		return ""
	}
	return strings.Join(texts, ", ")
}
