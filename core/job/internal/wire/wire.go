// Package wire is the messages between the page and its Workers.
//
// A value travels as its exported fields, in order, with no names and no tags:
// both ends are the same release on the same machine. JSON would freeze the
// page's thread on a file of 20 MB or a cover of a million names.
package wire

import (
	"errors"
	"reflect"
	"unsafe"
)

// Message is a body of small values, and then each large array and each file as a part of its own, uncopied.
type Message = [][]byte

// ownPartBytes is the size from which an array is worth a part of its own.
const ownPartBytes = 4 << 10

// ErrDamaged is the error for a message that does not hold what was expected.
var ErrDamaged = errors.New("a worker's message is damaged")

// Pack writes the values that some pointers point to, which must hold no function, channel or interface.
// The message shares their large arrays. It is not generic, since a copy for each type would weigh on the page's download.
func Pack(pointers ...any) Message {
	p := packer{parts: Message{nil}}
	for _, pointer := range pointers {
		p.value(reflect.ValueOf(pointer).Elem())
	}
	if p.parts[0] = p.body; p.files != nil {
		return append(append(p.parts, nil), p.files...)
	}
	return p.parts
}

// Unpack reads what Pack wrote into zero values of the same types, which then share the message's files.
func Unpack(message Message, pointers ...any) (err error) {
	defer func() {
		if recover() != nil {
			err = ErrDamaged
		}
	}()
	parts, files := split(message)
	u := unpacker{body: string(parts[0]), parts: parts[1:], files: files}
	for _, pointer := range pointers {
		u.value(reflect.ValueOf(pointer).Elem())
	}
	if u.body != "" || len(u.parts)+len(u.files) > 0 {
		err = ErrDamaged
	}
	return err
}

// isPlain reports whether a type is numbers alone, so that its memory can be copied.
func isPlain(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Array:
		return isPlain(t.Elem())
	case reflect.Struct:
		for i := range t.NumField() {
			if !isPlain(t.Field(i).Type) {
				return false
			}
		}
		return t.Size() > 0
	}
	return t.Kind() >= reflect.Bool && t.Kind() <= reflect.Float64
}

// isFile reports whether a string or a slice of so many elements travels as a file.
func isFile(t reflect.Type, length int) bool {
	return length >= fileBytes && (t.Kind() == reflect.String || t == reflect.TypeFor[[]byte]())
}

func memory(start unsafe.Pointer, count int, element reflect.Type) []byte {
	return unsafe.Slice((*byte)(start), count*int(element.Size()))
}

// sentFields returns a struct's exported fields, and the structs that it embeds, whose own exported fields count.
func sentFields(v reflect.Value) (fields []reflect.Value) {
	for i := range v.NumField() {
		if field := v.Field(i); field.CanSet() || field.Kind() == reflect.Struct && v.Type().Field(i).Anonymous {
			fields = append(fields, field)
		}
	}
	return fields
}
