package jsmodule

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"
)

// description is as much of OpenAPI 3.0 as web/server/openapi.json uses.
type description struct {
	Paths      map[string]struct{ Post *operation }
	Components struct {
		Schemas    map[string]*schema
		Parameters map[string]parameter
	}
}

type operation struct {
	OperationID, Summary string
	Parameters           []parameter
	RequestBody          body
	Responses            map[string]body
}

type body struct {
	Content map[string]struct{ Schema *schema }
}

type parameter struct {
	Ref               string `json:"$ref"`
	Name, Description string
	Schema            schema
}

type schema struct {
	Ref                  string `json:"$ref"`
	Type, Description    string
	Nullable             bool
	Enum                 []json.RawMessage
	Required             []string
	Items                *schema
	Properties           map[string]*schema
	AdditionalProperties json.RawMessage
	OneOf, AnyOf, AllOf  []*schema
}

func (d description) jobs() (all []*operation) {
	for _, route := range slices.Sorted(maps.Keys(d.Paths)) {
		if post := d.Paths[route].Post; post != nil {
			all = append(all, post)
		}
	}
	return all
}

// typeScript declares a function for each job, and a type for each schema.
func (d description) typeScript() string {
	var out strings.Builder
	for _, job := range d.jobs() {
		query := &schema{Type: "object", Properties: map[string]*schema{}}
		for _, p := range job.Parameters {
			if p.Ref != "" {
				p = d.Components.Parameters[path.Base(p.Ref)]
			}
			p.Schema.Description = p.Description
			query.Properties[p.Name] = &p.Schema
		}
		name := strings.ToUpper(job.OperationID[:1]) + job.OperationID[1:] + "Query"
		request, response := job.RequestBody.Content["application/json"].Schema.text(""), job.Responses["200"].Content["application/json"].Schema.text("")
		if _, takesFile := job.RequestBody.Content["application/octet-stream"]; takesFile {
			request += " | GraphFile"
		}
		fmt.Fprintf(&out, "\n%sexport function %s(request: %s, options?: Options<%s, %s>): Promise<%[4]s>;\n",
			comment(job.Summary, ""), job.OperationID, request, response, name)
		fmt.Fprintf(&out, "\nexport type %s = %s;\n", name, query.text(""))
	}
	for _, name := range slices.Sorted(maps.Keys(d.Components.Schemas)) {
		s := d.Components.Schemas[name]
		fmt.Fprintf(&out, "\n%sexport type %s = %s;\n", comment(s.Description, ""), typeName(name), s.text(""))
	}
	return out.String()
}

// typeName keeps clear of the names that JavaScript and the module have already.
func typeName(schemaName string) string {
	if slices.Contains([]string{"Error", "Options", "Promise", "Record", "Blob", "GraphFile"}, schemaName) {
		return schemaName + "Detail"
	}
	return schemaName
}

func comment(text, indent string) string {
	if text == "" {
		return ""
	}
	return indent + "/** " + strings.ReplaceAll(text, "*/", "* /") + " */\n"
}

func (s *schema) text(indent string) string {
	switch {
	case s == nil:
		return "unknown"
	case s.Nullable:
		return s.nonNull(indent) + " | null"
	}
	return s.nonNull(indent)
}

func (s *schema) nonNull(indent string) string {
	var parts []string
	for _, value := range s.Enum {
		parts = append(parts, string(value))
	}
	for _, part := range slices.Concat(s.OneOf, s.AnyOf, s.AllOf) {
		parts = append(parts, part.text(indent))
	}
	switch {
	case s.Ref != "":
		return typeName(path.Base(s.Ref))
	case s.AllOf != nil:
		return strings.Join(parts, " & ")
	case parts != nil:
		return strings.Join(parts, " | ")
	case s.Type == "array":
		return "Array<" + s.Items.text(indent) + ">"
	case s.Type == "object":
		return s.object(indent)
	case s.Type == "integer":
		return "number"
	}
	return cmp.Or(s.Type, "unknown")
}

func (s *schema) object(indent string) string {
	if len(s.Properties) == 0 {
		var values *schema
		if json.Unmarshal(s.AdditionalProperties, &values) != nil {
			values = nil // true, false or absent
		}
		return "Record<string, " + values.text(indent) + ">"
	}
	text, inner := "{\n", indent+"  "
	for _, name := range slices.Sorted(maps.Keys(s.Properties)) {
		field, key := s.Properties[name], name
		if strings.Contains(name, "-") {
			key = strconv.Quote(name)
		}
		if !slices.Contains(s.Required, name) {
			key += "?"
		}
		text += comment(field.Description, inner) + inner + key + ": " + field.text(inner) + ";\n"
	}
	return text + indent + "}"
}
