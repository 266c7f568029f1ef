package build

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"cliquelab/core/format/internal/input"
	"cliquelab/core/format/internal/scan"
	"cliquelab/core/words"
)

// VertexSet gives each name a number, in order of first appearance.
// A format whose vertices are simply 1 to n sets count, and leaves the rest empty.
type VertexSet struct {
	Count int
	Names []string
	// FirstAt is the place of each name's first appearance.
	FirstAt []int32
	// byNumber finds small integer names without hashing. It holds the vertex plus one.
	byNumber []int32
	byName   map[string]int32
	// recent is the name that was last asked about, which a reader tends to use next.
	recent       string
	recentVertex int32
	// namesakes are the names that several vertices had, and that so stand for none.
	namesakes map[string]bool
	// Declared are the vertices that the input lists as such, in its order.
	Declared   []int32
	isDeclared []bool
	// Labels, by vertex, replace the names if they tell all vertices apart.
	Labels []string
}

// NumberVertices declares the vertices 1 to n.
func (b *Builder) NumberVertices(n, at int) {
	b.LimitVertices(n, at)
	b.Vertices.Count = n
}

// DeclareRange declares n vertices, named by the numbers from first.
func (b *Builder) DeclareRange(first, n, at int) {
	b.LimitVertices(n, at)
	for i := range n {
		b.Declare(strconv.Itoa(first+i), at)
	}
}

// Numbered returns the vertex that a word stands for, in a graph whose vertices count from first.
func (b *Builder) Numbered(word string, first, at int) int32 {
	number, ok := scan.Natural(word)
	if !ok {
		b.Fail(at, "Correct or remove it.", "%s is not a vertex number", scan.Quote(word))
	}
	if number == 0 && first == 1 {
		b.FailOr(input.FromZero.Offer("Count vertices from 0"), at, "Number the vertices from 1.", "there is a vertex 0, but this format counts from 1")
	}
	if number-first >= b.Vertices.Count {
		b.Fail(at, "Correct the vertex or the count.", "vertex %s is past the %s declared", strings.Trim(scan.Quote(word), `"`), words.Plural(b.Vertices.Count, "vertex"))
	}
	return int32(number - first)
}

// NumberFrom declares n vertices for a format that counts from 1, and returns the
// first number, which the user may have chosen to be 0.
func (b *Builder) NumberFrom(n, at int) (first int) {
	if b.Chose(input.FromZero) {
		b.DeclareRange(0, n, at)
		return 0
	}
	b.NumberVertices(n, at)
	return 1
}

// tableSize bounds byNumber, so that a short text with one large id costs little.
func (b *Builder) tableSize() int {
	return min(1024+len(b.Text)+2*b.Vertices.Count, 4*b.Options.MaxVertices)
}

// WithNumber returns the vertex that byNumber has for a name, or -1.
func (s *VertexSet) WithNumber(number int) int32 {
	if number < len(s.byNumber) {
		return s.byNumber[number] - 1
	}
	return -1
}

// FindVertex returns the vertex of that name, if there is one.
func (b *Builder) FindVertex(name string) (int32, bool) {
	s := &b.Vertices
	if number, end := scan.PlainNumber(name, 0); end == len(name) && end > 0 && s.WithNumber(number) >= 0 {
		return s.WithNumber(number), true
	}
	if name == s.recent && name != "" {
		return s.recentVertex, true
	}
	v, found := s.byName[name]
	return v, found
}

// Vertex returns the vertex of that name, which it adds if it is new.
func (b *Builder) Vertex(name string, at int) int32 {
	s := &b.Vertices
	if v, found := b.FindVertex(name); found {
		if s.namesakes != nil && s.namesakes[name] {
			b.Fail(at, "Give each vertex a name of its own.", "vertex %s is declared twice, so it is unclear which is meant here", scan.Quote(name))
		}
		return v
	}
	if s.Count == b.Options.MaxVertices {
		b.FailLimit(at, "vertices")
	}
	if name == "" {
		b.Fail(at, "Give it one.", "a vertex has no name")
	}
	b.Tick()
	v := int32(s.Count)
	s.Count++
	s.Names, s.FirstAt = append(s.Names, name), append(s.FirstAt, int32(at))
	if number, end := scan.PlainNumber(name, 0); end == len(name) && number < b.tableSize() {
		if number >= len(s.byNumber) {
			s.byNumber = reach(s.byNumber, min(2*number, b.tableSize()-1))
		}
		s.byNumber[number] = v + 1
		return v
	}
	if s.byName == nil {
		s.byName = map[string]int32{}
	}
	s.byName[name] = v
	return v
}

// reach extends a slice with zeros until it has the given index.
func reach[T any](slice []T, index int) []T {
	return append(slice, make([]T, max(0, index+1-len(slice)))...)
}

// Declare is vertex for a place where the input lists its vertices.
func (b *Builder) Declare(name string, at int) int32 {
	s, v := &b.Vertices, b.Vertex(name, at)
	if s.isDeclared = reach(s.isDeclared, int(v)); !s.isDeclared[v] {
		s.isDeclared[v] = true
		s.Declared = append(s.Declared, v)
	}
	return v
}

// DeclareOnce is declare for a list that may not repeat itself.
func (b *Builder) DeclareOnce(name string, at int) int32 {
	before := len(b.Vertices.Declared)
	v := b.Declare(name, at)
	if len(b.Vertices.Declared) == before {
		b.Fail(at, "Give each vertex a name of its own.", "vertex %s is declared twice", scan.Quote(name))
	}
	return v
}

// CheckDeclared refuses an edge to a vertex that the input's list of vertices lacks.
func (b *Builder) CheckDeclared() {
	s := &b.Vertices
	if len(s.Declared) == 0 || len(s.Declared) == s.Count {
		return
	}
	v := slices.Index(reach(s.isDeclared, s.Count-1), false)
	b.Object("Add the missing vertices", int(s.FirstAt[v]), "Correct the name, or add it to the list.", "vertex %s is not in the list of vertices", scan.Quote(s.Names[v]))
	b.Note("undeclared", int(s.FirstAt[v]), "Added %s that the list of vertices lacks.", words.Plural(s.Count-len(s.Declared), "vertex"))
	for _, name := range s.Names {
		b.Declare(name, input.Nowhere)
	}
}

// Label gives v a label, which may replace its name.
func (b *Builder) Label(v int32, label string) {
	if label != "" {
		b.Vertices.Labels = reach(b.Vertices.Labels, int(v))
		b.Vertices.Labels[v] = label
	}
}

// Name returns the name of v.
func (s *VertexSet) Name(v int32) string {
	if s.Names == nil {
		return strconv.Itoa(int(v) + 1)
	}
	return s.Names[v]
}

// order returns the vertices in their final order, or nil where they are in it.
func (s *VertexSet) order() []int32 {
	switch {
	case s.Names == nil:
		return nil
	case len(s.Declared) == s.Count:
		return s.Declared
	}
	order := make([]int32, 0, s.Count)
	if len(s.byName) == 0 {
		for _, entry := range s.byNumber {
			if entry != 0 {
				order = append(order, entry-1)
			}
		}
		return order
	}
	for v, name := range s.Names {
		if !scan.IsInteger(name) {
			return nil
		}
		order = append(order, int32(v))
	}
	slices.SortFunc(order, func(u, v int32) int { return cmp.Or(compareIntegers(s.Names[u], s.Names[v]), int(u-v)) })
	return order
}

// compareIntegers orders integers of any length.
func compareIntegers(a, b string) int {
	switch {
	case a[0] == '-' && b[0] == '-':
		a, b = b[1:], a[1:]
	case a[0] == '-':
		return -1
	case b[0] == '-':
		return 1
	}
	a, b = strings.TrimLeft(a, "0"), strings.TrimLeft(b, "0")
	return cmp.Or(len(a)-len(b), strings.Compare(a, b))
}

// HasVertex reports whether a vertex has that name.
func (b *Builder) HasVertex(name string) bool {
	v, found := b.FindVertex(name)
	if found {
		b.Vertices.recent, b.Vertices.recentVertex = name, v
	}
	return found
}

// AreNumbers reports whether every name is a small number in its plain spelling, which leaves nothing to look into.
func (s *VertexSet) AreNumbers() bool { return len(s.byName) == 0 }

// Namesake returns a name for a further vertex of the same name, in a list whose edges go by position: "Dan (4)".
func (b *Builder) Namesake(name string, at int) string {
	s := &b.Vertices
	own := name + " (" + strconv.Itoa(s.Count+1) + ")"
	if s.namesakes == nil {
		s.namesakes = map[string]bool{}
		b.Note("namesakes", at, "Several vertices have one name, so the later ones go by their positions too, as %s does.", scan.Quote(own))
	}
	s.namesakes[name] = true
	return own
}
