package solveview

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"cliquelab/core/generate"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/kit"
)

// WeightsForm chooses where the weights come from: the input, a rule or a list.
type WeightsForm struct{ View *View }

// The choices of the menu. All but the list are the start of a rule.
const (
	fileWeights   = "file"
	unitWeights   = "unit"
	modWeights    = "mod"
	randomWeights = "random"
	listWeights   = "list"
)

var firstRules = map[string]string{unitWeights: "unit", modWeights: "mod:200", randomWeights: "random:1-100"}

func (c *WeightsForm) options() []kit.Option {
	options := []kit.Option{
		{Value: fileWeights, Label: "As in the input"},
		{Value: unitWeights, Label: "All 1"},
		{Value: modWeights, Label: "(i mod K) + 1"},
		{Value: randomWeights, Label: "Random"},
		{Value: listWeights, Label: "A list of my own"},
	}
	if c.View.generated() {
		return options[1:]
	}
	return options
}

// rule returns the menu's choice, and what follows the rule's colon.
func (c *WeightsForm) rule() (kind, numbers string) {
	s := c.View.state
	kind, numbers, _ = strings.Cut(cmp.Or(s.Graph.Weights, fileWeights), ":")
	switch {
	case s.ListWeights:
		kind = listWeights
	case kind == fileWeights && c.View.generated():
		kind = unitWeights
	}
	return kind, numbers
}

func (c *WeightsForm) kind() string {
	kind, _ := c.rule()
	return kind
}

func (c *WeightsForm) numbers() string {
	_, numbers := c.rule()
	return numbers
}

func (c *WeightsForm) setKind(kind string) { c.View.edit(func() { c.View.useWeights(kind) }) }

// useWeights takes a choice of the menu. A list or a rule that goes out of use comes back when it is chosen again.
func (c *View) useWeights(kind string) {
	c.keepList()
	if old, numbers := c.weightsForm.rule(); numbers != "" {
		remember(&c.drafts.Rules, old, c.state.Graph.Weights)
	}
	c.state.Graph.Weights, c.state.ListWeights = cmp.Or(c.drafts.Rules[kind], firstRules[kind]), kind == listWeights
	c.weightsInput().set(content{})
	if c.state.ListWeights {
		c.weightsInput().set(c.drafts.List)
		c.drafts.List = content{}
	}
}

func (c *View) keepList() {
	if list := c.weightsInput().get(); !list.empty() {
		c.drafts.List = list
	}
}

func (c *View) dropWeights(files []app.File) {
	if !refuseEmpty(c.page, files[0]) {
		c.edit(func() {
			c.state.Graph.Weights, c.state.ListWeights = "", true
			c.weightsInput().set(contentOf(c.page, files[0]))
		})
	}
}

func (c *WeightsForm) setNumbers(text string) error {
	ends := strings.Split(strings.NewReplacer("–", "-", "to", "-", "..", "-", ":", "-").Replace(text), "-")
	for i, end := range ends {
		if whole, err := words.ParseWhole[int64](end, 0, math.MaxInt64); err == nil {
			ends[i] = strconv.FormatInt(whole, 10)
		}
	}
	rule, err := generate.ParseWeightRule(c.kind() + ":" + strings.Join(ends, "-"))
	if err == nil {
		c.View.edit(func() { c.View.state.Graph.Weights = rule.String() })
	}
	return err
}
