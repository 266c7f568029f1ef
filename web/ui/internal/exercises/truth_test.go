package exercises

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/theory"
	"cliquelab/web/ui/internal/study"
)

var (
	tags   = regexp.MustCompile(`</?b>|[\[\]]`)
	number = `(?:over |under )?([−0-9.,]*[0-9])%?`
)

// reading is an explanation as a student reads it.
type reading struct {
	t    *testing.T
	text string
}

func read(t *testing.T, text string) reading {
	t.Helper()
	if strings.Contains(text, "#") || strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
		t.Errorf("unfilled: %s", text)
	}
	return reading{t, strings.Join(strings.Fields(tags.ReplaceAllString(text, "")), " ")}
}

// numbers returns those that stand for the # signs of a phrase, which must be there.
func (r reading) numbers(phrase string) (values []float64) {
	r.t.Helper()
	match := regexp.MustCompile(strings.ReplaceAll(regexp.QuoteMeta(phrase), "#", number)).FindStringSubmatch(r.text)
	if match == nil {
		r.t.Fatalf("%q is not in: %s", phrase, r.text)
	}
	for _, text := range match[1:] {
		value, _ := strconv.ParseFloat(strings.NewReplacer(",", "", "−", "-").Replace(text), 64)
		values = append(values, value)
	}
	return values
}

func (r reading) says(phrase string) bool { return strings.Contains(r.text, phrase) }

func (r reading) must(holds bool, claim string) {
	r.t.Helper()
	if !holds {
		r.t.Errorf("it is untrue that %s: %s", claim, r.text)
	}
}

// everyRun explains a short run of a sweep at each stop of its dial, on several seeds.
func everyRun(t *testing.T, e *exercise, seeds uint64, trials int, check func(reading, *study.Result)) {
	t.Helper()
	if testing.Short() {
		t.Skip("it runs an experiment at each stop of a dial")
	}
	sweep := e.newSetUp(&View{}).(*Sweep)
	for value := e.dial.low; value < e.dial.high+e.dial.step/2; value += e.dial.step {
		for seed := range seeds {
			request := sweep.request(value)
			request.Seed, request.Trials = seed+1, trials
			response, err := job.Local{}.Experiment(t.Context(), request, nil)
			if err != nil {
				t.Fatal(err)
			}
			result := &study.Result{Request: request, ExperimentResponse: response}
			check(read(t, sweep.explanation(result)), result)
		}
	}
}

func TestGrowthPlacesTheMeanOnTheSideWhereItIs(t *testing.T) {
	sides := map[bool]int{}
	everyRun(t, &growth, 4, 2, func(r reading, _ *study.Result) {
		limit, form := r.numbers("n is #, and the mean of ω was #"), r.numbers("gives Matula’s form, #")[0]
		mean, gains := limit[1], r.numbers("added between # and # to the mean of ω, and # on average")
		r.must(mean < limit[0], "the limit is slow to arrive")
		r.must(gains[0] <= gains[2] && gains[2] <= gains[1], "the average gain lies between the others")
		if r.says("lies on it") {
			r.must(math.Abs(mean-form) < 0.11, "the mean is on the form")
			return
		}
		gap, above := r.numbers("The measured mean lies #")[0], r.says("above it")
		if sides[above]++; !above {
			gap = -gap
		}
		r.must(math.Abs(form+gap-mean) < 0.11, "the mean lies there")
	})
	if len(sides) != 2 {
		t.Errorf("the runs fall on one side only: %v", sides)
	}
}

func TestGreedyAndELSAreSetAgainstTheSameGraphs(t *testing.T) {
	everyRun(t, &greedy, 2, 2, func(r reading, _ *study.Result) {
		found, exact, els := r.numbers("greedy reached # on average")[0], r.numbers("ω was #, so greedy found # of it"), r.numbers("ELS reached #, or # of ω")
		r.must(math.Abs(100*found/exact[0]-exact[1]) < 1.5 && math.Abs(100*els[0]/exact[0]-els[1]) < 1.5, "those are the shares")
		r.must(exact[1] <= 100 && els[1] <= 100, "no heuristic beats ω")
		far := r.numbers("n is # and the first moment puts ω near #")
		r.must(far[0]/far[1] > 0.5 && far[0]/far[1] < 0.65, "the share nears one half from above")
	})
}

func TestConcentrationSaysWhetherItsOwnRunSpread(t *testing.T) {
	everyRun(t, &concentration, 3, 6, func(r reading, result *study.Result) {
		small, large := r.numbers("ω was # or # in # of the graphs"), r.numbers("it was # or # in #")
		r.must(r.says("does not spread") == (large[2] >= small[2]), "the two shares compare so")
		r.must(math.Abs(100*shareOf(result.Rows[3], int(large[0]), int(large[1]))-large[2]) <= 0.5, "that many graphs had those sizes")
		factor := func(row job.Row) float64 {
			return theory.ExpectedCliques(row.N, row.FirstMoment+1, row.P.Float()) / theory.ExpectedCliques(row.N, row.FirstMoment, row.P.Float())
		}
		r.must(factor(result.Rows[3]) < 0.05 && factor(result.Rows[3]) < factor(result.Rows[0]), "the factor is tiny, and shrinks")
	})
}

func TestTheFirstMomentSeesClumpsOnlyWhereThereAreSome(t *testing.T) {
	everyRun(t, &firstMoment, 6, 4, func(r reading, _ *study.Result) {
		counted := r.numbers("had # such cliques on average, and # of the graphs")
		r.must(r.numbers("where it is #")[0] >= 1, "the expectation reaches 1")
		r.must(r.says("clumps") == (100*counted[0] > counted[1]), "some graph had several")
	})
}

func TestTheThresholdMovesAsSaid(t *testing.T) {
	fewest := threshold
	fewest.dial.high = fewest.dial.low // the dial sets only the trials, and the fewest are the noisiest
	everyRun(t, &fewest, 2, int(fewest.dial.low), func(r reading, _ *study.Result) {
		moved := r.numbers("divides that p by about #, so it goes like n to the power #")
		r.must(math.Abs(math.Pow(3, -moved[1])-moved[0]) < 0.02 && math.Abs(moved[1]+2.0/3) < 0.15, "the power is near −2/3")
	})
}

func TestTheGiantComponentIsAsTheEquationSays(t *testing.T) {
	everyRun(t, &giant, 1, 6, func(r reading, _ *study.Result) {
		sizes, shares := r.numbers("with n = #, the largest component had on average # vertices at c = 0.6, # at c = 1, and # at c = 2"), r.numbers("the equation gives #, and the graphs here gave #")
		critical := r.numbers("vertices, which here is #")[0]
		r.must(sizes[1] < 5*math.Log(sizes[0]) && sizes[2] > critical/3 && sizes[2] < 3*critical, "the sizes are of those orders")
		r.must(shares[0] == 80 && math.Abs(shares[1]-shares[0]) < 8 && math.Abs(100*sizes[3]/sizes[0]-shares[1]) < 1, "the shares agree")
	})
}

func TestConnectivityFollowsTheIsolatedVertices(t *testing.T) {
	var predicted, connected, runs float64
	everyRun(t, &connectivity, 1, 10, func(r reading, result *study.Result) {
		large, found := r.numbers("With n = #, it was #, # and #"), r.numbers("the mean here was #, which predicts #, and # of the graphs were connected")
		r.must(large[1] < large[3] && large[2] == found[2] && math.Abs(100*math.Exp(-found[0])-found[1]) < 1, "those are the shares")
		row := measuredAt(result, "connected", int(large[0]), math.Log(large[0])/large[0])
		r.must(math.Abs(row.P.Float()*large[0]/math.Log(large[0])-1) < 1e-6, "the sweep has c = 1")
		predicted, connected, runs = predicted+found[1], connected+found[2], runs+1
	})
	if math.Abs(predicted-connected)/runs > 10 {
		t.Errorf("isolated vertices predict %.0f%%, and %.0f%% were connected", predicted/runs, connected/runs)
	}
}

func TestEverySampleIsAGraph(t *testing.T) {
	for _, e := range []*exercise{&giant, &connectivity} {
		for _, factor := range []float64{e.sample.low, e.sample.high} {
			if view := (View{current: e, state: state{Dial: e.dial.low, Factor: factor}}); view.sampleSpec().P == 0 {
				t.Errorf("%s has no p at n = %v", view.sampleFormula(), e.dial.low)
			}
		}
	}
}

func TestThePlantedCliqueIsExplainedAtEverySize(t *testing.T) {
	for k := int(planted.dial.low); k <= int(planted.dial.high); k++ {
		hunt, err := newHunt(t.Context(), job.Local{}, generate.Spec{Family: "planted", N: plantedVertices, P: half, K: k, Seed: uint64(k)})
		if err != nil {
			t.Fatal(err)
		}
		r := read(t, (&Planted{hunt: hunt}).explain())
		chance, found := r.numbers("cliques of about # vertices")[0], r.numbers("Here k = #, and the largest clique that the search found has #")
		r.must(found[1] >= found[0] && found[1] >= chance-1, "chance gives about so many")
		r.must(found[0] < chance+4 || hunt.table.Rows[3][3] == "yes", "an exact search names a clique that is a few vertices larger")
		r.must(r.numbers("√(n/e) is only #")[0] < chance, "there is no gap at this size")
	}
}

func TestTheRecipeFoolsELSWhereverItApplies(t *testing.T) {
	failures := func(edges string, weights ...int) int {
		text := fmt.Sprintf("p edge %d %d\n%s", len(weights), strings.Count(edges, "e"), edges)
		for v, weight := range weights {
			text += fmt.Sprintf("n %d %d\n", v+1, weight)
		}
		bout, err := newBout(t.Context(), job.Local{}, job.Source{Text: text})
		if err != nil {
			t.Fatal(err)
		}
		return bout.failures
	}
	for b := 2; b <= 12; b++ {
		for a := 1; a < b; a++ {
			for decoy := max(b+1, 2*a); decoy < a+b; decoy++ {
				if two, one := failures("e 1 2\n", a, b, decoy, decoy), failures("e 1 2\n", a, b, decoy); two != attempts || one != 0 {
					t.Errorf("%d and %d beside decoys of %d: two fool %d trials, and one %d", a, b, decoy, two, one)
				}
			}
		}
	}
	if got := failures("e 1 2\ne 1 3\ne 2 3\n", 3, 3, 3, 8, 8); got != 0 {
		t.Errorf("the triangle fools %d trials", got)
	}
}

func TestAShareIsNeverRoundedToNoneOrAll(t *testing.T) {
	for share, want := range map[float64]string{0: "0%", 0.002: "under 1%", 0.5: "50%", 0.998: "over 99%", 1: "100%"} {
		if got := percent(share); got != strong(want) {
			t.Errorf("%v is %s", share, got)
		}
	}
}
