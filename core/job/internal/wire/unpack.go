package wire

import (
	"reflect"
	"unsafe"
)

// unpacker panics on a damaged message. Its body is a string, so that a million names need no allocation each.
type unpacker struct {
	body         string
	parts, files Message
}

func (u *unpacker) take(n int) (taken string) {
	taken, u.body = u.body[:n], u.body[n:]
	return taken
}

func (u *unpacker) count() (n int) {
	for shift := 0; ; shift += 7 {
		next := u.take(1)[0]
		if n |= int(next&0x7f) << shift; next < 0x80 {
			return n
		}
	}
}

func (u *unpacker) value(v reflect.Value) {
	switch t := v.Type(); t.Kind() {
	case reflect.String:
		if length := u.count(); isFile(t, length) {
			v.SetString(unsafe.String(&takePart(&u.files, length)[0], length))
		} else {
			v.SetString(u.take(length))
		}
	case reflect.Pointer:
		if u.count() > 0 {
			v.Set(reflect.New(t.Elem()))
			u.value(v.Elem())
		}
	case reflect.Slice:
		if length := u.count() - 1; isFile(t, length) {
			v.SetBytes(takePart(&u.files, length))
		} else if length >= 0 {
			v.Set(reflect.MakeSlice(t, length, length))
			u.elements(v)
		}
	case reflect.Array:
		u.elements(v.Slice(0, v.Len()))
	case reflect.Map:
		length := u.count() - 1
		if length >= 0 {
			v.Set(reflect.MakeMap(t))
		}
		for range length {
			key, element := reflect.New(t.Key()).Elem(), reflect.New(t.Elem()).Elem()
			u.value(key)
			u.value(element)
			v.SetMapIndex(key, element)
		}
	case reflect.Struct:
		for _, field := range sentFields(v) {
			u.value(field)
		}
	default:
		if !isPlain(t) {
			panic(ErrDamaged)
		}
		copy(memory(v.Addr().UnsafePointer(), 1, t), u.take(int(t.Size())))
	}
}

func takePart(parts *Message, size int) (part []byte) {
	if part, *parts = (*parts)[0], (*parts)[1:]; len(part) != size {
		panic(ErrDamaged)
	}
	return part
}

func (u *unpacker) elements(slice reflect.Value) {
	element := slice.Type().Elem()
	if !isPlain(element) {
		for i := range slice.Len() {
			u.value(slice.Index(i))
		}
	} else if data := memory(slice.UnsafePointer(), slice.Len(), element); len(data) < ownPartBytes {
		copy(data, u.take(len(data)))
	} else {
		copy(data, takePart(&u.parts, len(data)))
	}
}
