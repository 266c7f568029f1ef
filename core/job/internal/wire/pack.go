package wire

import (
	"encoding/binary"
	"reflect"
	"unsafe"
)

type packer struct {
	body         []byte
	parts, files Message
}

func (p *packer) count(n int) { p.body = binary.AppendUvarint(p.body, uint64(n)) }

// present writes 0 for nil and one more than the length otherwise, so that nil and empty stay apart.
func (p *packer) present(isNil bool, length int) bool {
	if isNil {
		length = -1
	}
	p.count(length + 1)
	return !isNil
}

func (p *packer) value(v reflect.Value) {
	switch t := v.Type(); t.Kind() {
	case reflect.String:
		if p.count(v.Len()); isFile(t, v.Len()) {
			p.files = append(p.files, unsafe.Slice(unsafe.StringData(v.String()), v.Len()))
		} else {
			p.body = append(p.body, v.String()...)
		}
	case reflect.Pointer:
		if p.present(v.IsNil(), 1) {
			p.value(v.Elem())
		}
	case reflect.Slice:
		if p.present(v.IsNil(), v.Len()); isFile(t, v.Len()) {
			p.files = append(p.files, v.Bytes())
		} else {
			p.elements(v)
		}
	case reflect.Array:
		p.elements(v.Slice(0, v.Len()))
	case reflect.Map:
		p.present(v.IsNil(), v.Len())
		key, element := reflect.New(t.Key()).Elem(), reflect.New(t.Elem()).Elem()
		for entry := v.MapRange(); entry.Next(); {
			key.SetIterKey(entry)
			element.SetIterValue(entry)
			p.value(key)
			p.value(element)
		}
	case reflect.Struct:
		for _, field := range sentFields(v) {
			p.value(field)
		}
	default:
		if !isPlain(t) {
			panic("wire: cannot send a " + t.String())
		}
		p.body = append(p.body, memory(v.Addr().UnsafePointer(), 1, t)...)
	}
}

func (p *packer) elements(slice reflect.Value) {
	element := slice.Type().Elem()
	if !isPlain(element) {
		for i := range slice.Len() {
			p.value(slice.Index(i))
		}
	} else if data := memory(slice.UnsafePointer(), slice.Len(), element); len(data) < ownPartBytes {
		p.body = append(p.body, data...)
	} else {
		p.parts = append(p.parts, data)
	}
}
