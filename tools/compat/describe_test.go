package compat

import (
	"fmt"
	"go/types"
	"reflect"
	"slices"
	"strings"
)

// description is what a program may rely on, a line for each fact, as in Go's own api files.
// A type goes by its public name, so that one which moved behind an alias is still checked
// field by field; x/exp/apidiff calls that a break.
type description struct {
	lines []string
	names map[*types.TypeName]string
}

// describe prefers the name in the promises, where a type has several.
func describe(packages []*types.Package, promises []string) []string {
	d := description{names: map[*types.TypeName]string{}}
	objects := map[string]types.Object{}
	var order []string
	for _, pkg := range packages {
		for _, name := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(name); object.Exported() {
				objects[pkg.Name()+"."+name] = object
				order = append(order, pkg.Name()+"."+name)
			}
		}
	}
	for _, name := range order {
		if declared, isType := objects[name].(*types.TypeName); isType {
			named, isNamed := types.Unalias(declared.Type()).(*types.Named)
			if isNamed && (slices.Contains(promises, name+" is a type") || promises == nil && (!declared.IsAlias() || isInternal(named))) {
				d.names[named.Obj()] = name
			}
		}
	}
	for _, name := range order {
		switch object := objects[name].(type) {
		case *types.Const:
			d.add("%s const %s = %s", name, d.text(object.Type()), object.Val().ExactString())
		case *types.TypeName:
			if spelt := d.text(object.Type()); spelt != name {
				d.add("%s = %s", name, spelt)
			} else {
				d.addType(name, object.Type())
			}
		case *types.Var:
			d.add("%s var %s", name, d.text(object.Type()))
		default:
			d.add("%s %s", name, d.text(object.Type()))
		}
	}
	slices.Sort(d.lines)
	return slices.Compact(d.lines)
}

func (d *description) add(format string, args ...any) {
	d.lines = append(d.lines, fmt.Sprintf(format, args...))
}

func (d *description) addType(name string, t types.Type) {
	d.add("%s is a type", name)
	if types.Comparable(t) {
		d.add("%s is comparable", name)
	}
	if fields, isStruct := t.Underlying().(*types.Struct); isStruct {
		d.addFields(name, fields)
	} else {
		d.add("%s has underlying %s", name, d.text(t.Underlying()))
	}
	for receiver, set := range map[string]types.Type{name: t, "(*" + name + ")": types.NewPointer(t)} {
		for method := range types.NewMethodSet(set).Methods() {
			if method.Obj().Exported() {
				d.add("%s.%s %s", receiver, method.Obj().Name(), d.text(method.Type()))
			}
		}
	}
}

func (d *description) addFields(owner string, fields *types.Struct) {
	for i := range fields.NumFields() {
		field := fields.Field(i)
		if !field.Exported() {
			continue
		}
		d.add("%s.%s field %s", owner, field.Name(), d.text(field.Type()))
		if key, _, _ := strings.Cut(reflect.StructTag(fields.Tag(i)).Get("json"), ","); key != "" && key != "-" {
			d.add("%s.%s in JSON is %s", owner, field.Name(), key)
		}
		if promoted, isStruct := field.Type().Underlying().(*types.Struct); isStruct && field.Embedded() {
			d.addFields(owner, promoted)
		}
	}
}

// text spells a type without the names of parameters. An interface is spelt whole, so that it cannot grow.
func (d *description) text(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return d.namedText(t)
	case *types.Pointer:
		return "*" + d.text(t.Elem())
	case *types.Slice:
		return "[]" + d.text(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), d.text(t.Elem()))
	case *types.Map:
		return "map[" + d.text(t.Key()) + "]" + d.text(t.Elem())
	case *types.Signature:
		return "func" + d.tuple(t.Params(), t.Variadic()) + d.tuple(t.Results(), false)
	case *types.Interface:
		var methods []string
		for method := range t.Methods() {
			methods = append(methods, method.Name()+" "+d.text(method.Type()))
		}
		return "interface{" + strings.Join(methods, "; ") + "}"
	default:
		return types.TypeString(t, (*types.Package).Name)
	}
}

func (d *description) namedText(t *types.Named) string {
	name, known := d.names[t.Obj()]
	switch {
	case known:
	case t.Obj().Pkg() == nil:
		name = t.Obj().Name()
	default:
		name = t.Obj().Pkg().Name() + "." + t.Obj().Name()
		// A program can use an internal type that it is handed, though it cannot name it.
		if isInternal(t) {
			name = "internal." + t.Obj().Name()
			d.names[t.Obj()] = name
			d.addType(name, t)
		}
	}
	for argument := range t.TypeArgs().Types() {
		name += "[" + d.text(argument) + "]"
	}
	return name
}

func isInternal(t *types.Named) bool {
	pkg := t.Obj().Pkg()
	return pkg != nil && strings.HasPrefix(pkg.Path(), "cliquelab/") && strings.Contains(pkg.Path(), "/internal/")
}

func (d *description) tuple(values *types.Tuple, variadic bool) string {
	var all []string
	for value := range values.Variables() {
		all = append(all, d.text(value.Type()))
	}
	if variadic {
		all = append(all, "...")
	}
	return "(" + strings.Join(all, ", ") + ")"
}
