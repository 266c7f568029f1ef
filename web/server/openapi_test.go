package server

import (
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cliquelab/core/dispatch"
	"cliquelab/core/format"
	"cliquelab/core/generate"
	"cliquelab/core/job"
	"cliquelab/core/solve"
)

func TestOpenAPIIsValidAndServed(t *testing.T) {
	if err := document(t).Validate(t.Context()); err != nil {
		t.Error(err)
	}
	response := send(t, New(Config{}), httptest.NewRequest(http.MethodGet, "/api/v1/openapi.json", nil))
	if response.Body.String() != string(openAPI) {
		t.Errorf("got %d %.80s", response.Code, response.Body)
	}
}

func TestOpenAPIHasEveryRouteAndOption(t *testing.T) {
	if paths := document(t).Paths.Len(); paths != len(routes) {
		t.Errorf("%d paths for %d routes", paths, len(routes))
	}
	for path := range routes {
		operation := document(t).Paths.Value(path).Post
		target := strings.TrimPrefix(path, "/api/v1/")
		example, err := json.Marshal(operation.RequestBody.Value.Content.Get(jsonType).Example)
		if err != nil {
			t.Fatal(err)
		}
		post[map[string]json.RawMessage](t, target, string(example))

		var names []string
		for _, parameter := range operation.Parameters {
			names = append(names, parameter.Value.Name)
		}
		slices.Sort(names)
		// The refusal of an unknown option lists the known ones.
		got := refused(t, send(t, New(Config{Limits: Native()}), curl(target+"?unknown", "")), http.StatusBadRequest)
		if want := "Use " + strings.Join(names, ", ") + "."; got.Remedy != want {
			t.Errorf("%s:\n the server: %s\n the file:   %s", path, got.Remedy, want)
		}
	}
}

func TestOpenAPIHasEveryFieldAndSolver(t *testing.T) {
	schemas := document(t).Components.Schemas
	for name, value := range map[string]any{
		"Source": job.Source{}, "Generator": generate.Spec{}, "Receipt": format.Receipt{}, "Note": format.Note{},
		"SolveRequest": job.SolveRequest{}, "SolveResponse": job.SolveResponse{}, "Theory": job.Theory{}, "Moment": job.Moment{},
		"CheckRequest": job.CheckRequest{}, "CheckResponse": job.CheckResponse{},
		"ExportRequest": job.ExportRequest{}, "ExportResponse": job.ExportResponse{},
		"ExperimentRequest": job.ExperimentRequest{}, "ExperimentResponse": job.ExperimentResponse{},
		"Row": job.Row{}, "Bar": job.Bar{}, "CountRow": job.CountRow{}, "Error": dispatch.Explained{},
	} {
		var fields []string
		for _, field := range reflect.VisibleFields(reflect.TypeOf(value)) {
			if tag, _, _ := strings.Cut(field.Tag.Get("json"), ","); tag != "" && tag != "-" {
				fields = append(fields, tag)
			}
		}
		slices.Sort(fields)
		if diff := cmp.Diff(fields, slices.Sorted(maps.Keys(schemas[name].Value.Properties))); diff != "" {
			t.Errorf("%s (-Go +openapi.json):\n%s", name, diff)
		}
	}
	for _, solver := range solve.Solvers() {
		if err := schemas["Solver"].Value.VisitJSON(solver.Name); err != nil {
			t.Errorf("openapi.json lacks the solver %s", solver.Name)
		}
	}
}
