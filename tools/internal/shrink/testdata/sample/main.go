// Sample leans on each runtime table that shrinking must keep.
package main

import (
	"fmt"
	"reflect"
	"runtime"
)

type list struct {
	next  *list
	value int
}

// sum grows the stack, and collects garbage while it holds pointers.
func sum(depth int, tail *list) int {
	if depth%5000 == 0 {
		runtime.GC()
	}
	if depth > 0 {
		node := &list{tail, depth}
		return sum(depth-1, node) + node.value
	}
	return 0
}

func (l list) String() string { return fmt.Sprint(l.value) }

// viaNil makes the runtime read a function's name, and reflect call one of its stubs.
func viaNil(value fmt.Stringer) {
	defer func() { fmt.Println(recover()) }()
	reflect.MakeFunc(reflect.TypeFor[func()](), func([]reflect.Value) []reflect.Value {
		runtime.GC()
		_ = value.String()
		return nil
	}).Call(nil)
}

func main() {
	viaNil((*list)(nil))
	fmt.Println(sum(20000, nil))
	defer func() {
		fmt.Println(recover())
		panic("for the trace")
	}()
	var none *list
	fmt.Println(none.value)
}
