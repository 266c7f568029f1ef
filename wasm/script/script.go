//go:build js && wasm

package script

import (
	"context"
	"fmt"
	"syscall/js"

	"cliquelab/core/dispatch"
	"cliquelab/core/job"
)

// Serve answers the messages of web/static/js/module/client.js, for as long as the Worker lives.
func Serve(lab job.Local) {
	stops := map[int]context.CancelFunc{}
	js.Global().Set("onmessage", js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		message := arguments[0].Get("data")
		id := message.Get("id").Int()
		if message.Get("stop").Truthy() {
			if stop := stops[id]; stop != nil {
				stop()
			}
			return nil
		}
		ctx, stop := context.WithCancel(context.Background())
		stops[id] = stop
		go func() {
			answer(ctx, lab, id, message)
			stop()
			delete(stops, id)
		}()
		return nil
	}))
	select {}
}

func answer(ctx context.Context, lab job.Local, id int, message js.Value) {
	send := func(kind string, json []byte) {
		js.Global().Call("postMessage", map[string]any{"id": id, "kind": kind, "json": string(json)})
	}
	defer func() {
		if fault := recover(); fault != nil {
			send("error", dispatch.ErrorJSON(fmt.Errorf("the job failed: %v", fault)))
		}
	}()
	request := dispatch.Request{
		Job: message.Get("job").String(), Body: make([]byte, message.Get("body").Length()),
		DeclaredJSON: message.Get("isJSON").Bool(), Query: message.Get("query").String(), GraphText: message.Get("graphText").String(),
	}
	js.CopyBytesToGo(request.Body, message.Get("body"))
	var observe func([]byte)
	if message.Get("watched").Bool() {
		observe = func(json []byte) { send("progress", json) }
	}
	if reply, err := dispatch.Do(ctx, lab, request, observe); err != nil {
		send("error", dispatch.ErrorJSON(err))
	} else {
		send("reply", reply.JSON)
	}
}
