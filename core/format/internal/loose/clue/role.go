// Package clue says what a heading, a label or a line looks like.
package clue

import (
	"strings"

	"cliquelab/core/format/internal/scan"
)

// Role is what a variable, a key or a heading says that its value is.
type Role int

// The roles. Roles is their number.
const (
	NoRole Role = iota
	VerticesRole
	EdgesRole
	WeightsRole
	SourcesRole
	TargetsRole
	GraphRole
	Roles
)

// RoleOf returns the role that a label announces.
func RoleOf(label string) Role {
	word := scan.Keyword(label[strings.LastIndexByte(label, '.')+1:])
	for i, words := range [...]string{
		VerticesRole: "v n nodes vertices vertexes verts nodelist vertexlist vertexset nodeset addnodesfrom addvertices " +
			"names labels nodenames nodelabels numnodes numvertices numberofvertices numberofnodes knoten sommets vértices nodos",
		EdgesRole:   "e edges links arcs edgelist edgeset addedgesfrom addweightededgesfrom addedges edgeindex connections kanten arêtes aristas",
		WeightsRole: "w weights vertexweights nodeweights vertexweight",
		SourcesRole: "s source sources from src",
		TargetsRole: "t target targets to dst",
		GraphRole:   "graph graphs elements network data adjacency adj adjlist adjacencylist matrix adjacencymatrix",
	} {
		if scan.Among(word, words) {
			return Role(i)
		}
	}
	return NoRole
}

// HeadingOf reads a line such as "Vertices: A, B, C", "Edges (7):" or "# weights".
// It returns the place in the line at which the section's content starts.
func HeadingOf(line string) (kind Role, content int, sign byte) {
	text := scan.TrimPadding(line)
	if text == "" || !scan.IsLetter(text[0]) && text[0] != '#' {
		return NoRole, 0, 0
	}
	label, content := line, len(line)
	if mark := strings.IndexAny(line[:min(len(line), 40)], ":="); mark >= 0 && text[0] != '#' {
		label, content, sign = line[:mark], mark+1, line[mark]
	}
	if label, _, _ = strings.Cut(label, "("); len(label) > 40 || sign == 0 && len(scan.Keyword(label)) < 4 || strings.Contains(label, ".") {
		return NoRole, 0, 0
	}
	if kind = RoleOf(label); kind > WeightsRole || sign == ':' && len(strings.TrimSpace(label)) == 1 && !scan.Among(strings.TrimSpace(label), "V E W") {
		return NoRole, 0, 0
	}
	return kind, content, sign
}
