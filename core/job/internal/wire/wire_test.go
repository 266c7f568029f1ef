package wire

import (
	"bytes"
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unsafe"
)

type embedded struct{ Depth int8 }

type sample struct {
	embedded
	Text, Long   string
	Names, None  []string
	Small, Large []byte
	Edges        [][2]int32
	Bound        *float64
	Next         *sample
	Places       map[string][2]float32
	Proved       bool
}

func full() sample {
	return sample{
		embedded: embedded{-3}, Text: "not UTF-8: \xff", Names: []string{"é", ""}, Small: []byte{},
		Long: strings.Repeat("é", fileBytes), Large: bytes.Repeat([]byte{7}, fileBytes),
		Edges: slices.Repeat([][2]int32{{1, -2}}, ownPartBytes),
		Bound: new(math.Inf(1)), Next: &sample{Proved: true}, Places: map[string][2]float32{"a": {1, 2}, "b": {3, 4}},
	}
}

func unpacked(message Message) (value sample, err error) {
	err = Unpack(message, &value)
	return value, err
}

func TestAValueArrivesWhole(t *testing.T) {
	for _, sent := range []sample{{}, full()} {
		if got, err := unpacked(Pack(&sent)); err != nil || !reflect.DeepEqual(got, sent) {
			t.Errorf("sent %+v, got %+v, %v", sent, got, err)
		}
	}
}

func TestLargeBytesAreNotCopied(t *testing.T) {
	sent := full()
	if got, _ := unpacked(Pack(&sent)); &got.Large[0] != &sent.Large[0] || unsafe.StringData(got.Long) != unsafe.StringData(sent.Long) {
		t.Error("the bytes were copied")
	}
}

func TestADamagedMessageIsAnError(t *testing.T) {
	whole := Pack(new(full()))
	damaged := []Message{nil, whole[:2], append(slices.Clone(whole), nil), {whole[0], whole[1], nil, whole[4], whole[3]}}
	for cut := range whole[0] {
		damaged = append(damaged, append(Message{whole[0][:cut]}, whole[1:]...))
	}
	for i, message := range damaged {
		if _, err := unpacked(message); !errors.Is(err, ErrDamaged) {
			t.Errorf("message %d: %v", i, err)
		}
	}
}

func TestAWorkerGetsAFileOnlyWhileItLacksIt(t *testing.T) {
	graph, other := bytes.Repeat([]byte{1}, fileBytes), append(bytes.Repeat([]byte{1}, fileBytes-1), 2)
	edges := make([][2]int32, fileBytes)
	var caller, worker Files
	for i, step := range []struct {
		sent  sample
		files int
	}{
		{sample{Large: graph}, 1},
		{sample{Large: graph, Proved: true}, 0},
		{sample{Edges: edges}, 0}, // a request without files leaves them
		{sample{Large: slices.Clone(graph), Edges: edges}, 0},
		{sample{Large: graph, Next: &sample{Large: other}}, 1},
		{sample{Large: other}, 1},
		{sample{Long: string(other)}, 0},
	} {
		edges[0][0]++ // an array may change in place
		request := caller.Abridge(Pack(&step.sent))
		if _, files := split(request); len(slices.Concat(files...)) != step.files*fileBytes {
			t.Errorf("request %d does not carry %d files", i, step.files)
		}
		worker.Restore(request)
		if got, err := unpacked(request); err != nil || !reflect.DeepEqual(got, step.sent) {
			t.Errorf("request %d arrived changed: %v", i, err)
		}
	}
}
