package dispatch

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"reflect"
	"strings"

	"cliquelab/core/generate"
	"cliquelab/core/job"
)

// defaultSeed stands wherever a request names none.
const defaultSeed = 1

const seeOpenAPI = "/api/v1/openapi.json describes the requests."

// read fills a request from the body's JSON, and then from the query.
func (c call) read(request any, query options) error {
	text, err := c.withoutFormulas(trimText(c.Body))
	if err == nil {
		err = decode(text, request)
	}
	if err != nil {
		return err
	}
	return query.apply(c.Query)
}

// readWithGraph is read for a request whose graph is source, and whose body may be just a graph file.
func readWithGraph[Request any](c call, request *Request, source *job.Source, query options) error {
	// Telling what a body is takes several passes over it, which a request that holds a large file is spared.
	if blank := *request; c.mayHoldFile() {
		if decode(trimText(c.Body), request) == nil && hasFile(source) {
			source.Text = cmp.Or(c.GraphText, source.Text)
			return query.apply(c.Query)
		}
		*request = blank
	}
	// Content decides, since curl calls every body a form, and a graph file may be JSON too.
	isBrokenJSON := c.fields() == nil && c.DeclaredJSON && bytes.HasPrefix(trimText(c.Body), []byte("{"))
	if !isBrokenJSON && !c.isRequest() {
		source.Data, c.Body = c.Body, nil
	} else if asObject(c.graph()["generator"]) != nil {
		source.Generator = &generate.Spec{Seed: defaultSeed}
	}
	if err := c.read(request, query); err != nil {
		return err
	}
	if !hasFile(source) && source.Generator == nil {
		return badRequest(`Send a graph file as the body, or JSON such as {"graph": {"text": "a b"}}.`, "the request has no graph")
	}
	return nil
}

func hasFile(source *job.Source) bool { return source.Text != "" || len(source.Data) > 0 }

// mayHoldFile reports whether the body has the keys of a request with a graph file in it.
func (c call) mayHoldFile() bool {
	has := func(key string) bool { return bytes.Contains(c.Body, []byte(key)) }
	return has(`"graph"`) && (has(`"text"`) || has(`"data"`))
}

// object is a JSON object whose values have not been read.
type object map[string]json.RawMessage

// asObject returns nil for anything but an object.
func asObject(data []byte) object {
	var fields object
	if json.Unmarshal(data, &fields) != nil {
		return nil
	}
	return fields
}

func (o object) hasAny(keys ...string) bool {
	for _, key := range keys {
		if _, found := o[key]; found {
			return true
		}
	}
	return false
}

// isRequest tells a request from node-link JSON, and from an object of adjacency lists.
func (c call) isRequest() bool {
	if c.fields() == nil || c.fields().hasAny("nodes", "links", "edges", "elements") || c.graph().hasAny("nodes", "edges") {
		return false
	}
	for _, value := range c.fields() {
		if value[0] != '[' && value[0] != '{' && string(value) != "null" {
			return true
		}
	}
	return len(c.fields()) == 0 || c.fields().hasAny("members", "generator") || c.graph() != nil
}

// decode fills a request from a JSON body, if there is a body.
func decode(text []byte, request any) error {
	if len(text) == 0 {
		return nil
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(request)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		field := cmp.Or(wrong.Field[strings.LastIndex(wrong.Field, ".")+1:], "the body")
		return badRequest(seeOpenAPI, "%s must be %s, not %.40s", field, describeType(wrong.Type), wrong.Value)
	}
	if err != nil {
		return badRequest(seeOpenAPI, "the body is not a valid request: %.200s", strings.TrimPrefix(err.Error(), "json: "))
	}
	if decoder.InputOffset() < int64(len(text)) {
		return badRequest("Send one request at a time.", "the body goes on after its JSON ends")
	}
	return nil
}

// describeType names a Go type as a writer of JSON knows it.
func describeType(t reflect.Type) string {
	switch t.Kind() {
	case reflect.String:
		return "a string"
	case reflect.Bool:
		return "true or false"
	case reflect.Slice:
		return "a list"
	case reflect.Struct:
		return "an object"
	case reflect.Float64:
		return "a number"
	default:
		return "a whole number in its range"
	}
}

// trimText drops what editors and shells put around JSON.
func trimText(body []byte) []byte {
	return bytes.TrimSpace(bytes.TrimPrefix(body, []byte("\uFEFF")))
}
