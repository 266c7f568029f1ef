//go:build js && wasm

package worker

import (
	"encoding/binary"
	"syscall/js"
)

// message is what passes between the page and a Worker: a few strings of bytes, which only package job can read.
type message = [][]byte

// kind is the "kind" field of a posted message.
type kind string

const (
	// From the page.
	kindCall      kind = "call"
	kindIncumbent kind = "incumbent"
	kindStop      kind = "stop"
	// From a Worker.
	kindReady  kind = "ready"
	kindNotice kind = "notice"
	kindReply  kind = "reply"
	// kindReading tells how long the graph that the Worker now holds took to read: zero for none, or a quick one.
	kindReading kind = "reading"
	// kindLargeReply is the reply of a Worker that has grown too big to keep for long: wasm memory never shrinks.
	kindLargeReply kind = "large-reply"
	// kindNeedsFull is in place of a reply, from a lean program that lacks a part.
	kindNeedsFull kind = "needs-full"
	// kindLocked names the Web Lock that a Worker holds for as long as it lives. web/static/js/worker.js sends it.
	kindLocked kind = "locked"
)

// number is a message of one number, which numberIn reads.
func number(n int64) message { return message{binary.BigEndian.AppendUint64(nil, uint64(n))} }

func numberIn(parts message) int64 { return int64(binary.BigEndian.Uint64(parts[0])) }

// copyAtOnce is the most bytes that are copied without a pause, in which the page can paint.
const copyAtOnce = 1 << 20

// post sends parts to a Worker or to the page, handing over their buffers. Large ones make it block.
func post(target js.Value, k kind, parts message) {
	global := js.Global()
	posted, arrays, buffers := global.Get("Object").New(), global.Get("Array").New(), global.Get("Array").New()
	for i, part := range parts {
		array := global.Get("Uint8Array").New(len(part))
		for at := 0; at < len(part); at += copyAtOnce {
			if at > 0 {
				yield()
			}
			js.CopyBytesToJS(array.Call("subarray", at), part[at:min(at+copyAtOnce, len(part))])
		}
		arrays.SetIndex(i, array)
		buffers.SetIndex(i, array.Get("buffer"))
	}
	posted.Set("kind", string(k))
	posted.Set("parts", arrays)
	target.Call("postMessage", posted, buffers)
}

// yield ends the browser's task. Sleeping would not do: while any goroutine's sleep is over, the program keeps the thread.
func yield() {
	rung := make(chan struct{})
	ring := js.FuncOf(func(js.Value, []js.Value) any {
		close(rung)
		return nil
	})
	defer ring.Release()
	js.Global().Call("setTimeout", ring, 0)
	<-rung
}

// receive reads a message event that post sent.
func receive(event js.Value) (kind, message) {
	data := event.Get("data")
	arrays := data.Get("parts")
	if arrays.IsUndefined() {
		return "", nil
	}
	parts := make(message, arrays.Length())
	for i := range parts {
		array := arrays.Index(i)
		parts[i] = make([]byte, array.Length())
		js.CopyBytesToGo(parts[i], array)
	}
	return kind(data.Get("kind").String()), parts
}

// handler wraps a function of one argument for JavaScript. It must not block.
func handler(handle func(argument js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		handle(arguments[0])
		return nil
	})
}
