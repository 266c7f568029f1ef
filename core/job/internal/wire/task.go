package wire

// Line is a Worker's connection to its caller, while it serves one request.
type Line interface {
	// Notify sends progress to the caller.
	Notify(Message)
	// Poll returns whether to stop, and the best weight that the caller knows of.
	Poll() (stop bool, incumbent int64)
}

// Handler does one kind of task in a Worker.
type Handler func(input Message, line Line) Message

// Handlers are the kinds of task that a Worker knows, by name.
type Handlers map[string]Handler

// Request addresses an input to the handler of that name.
func Request(name string, input Message) Message { return append(Message{[]byte(name)}, input...) }

// Route returns the handler that a request is for, or nil, and its input.
func (h Handlers) Route(request Message) (Handler, Message) {
	if len(request) == 0 {
		return nil, nil
	}
	return h[string(request[0])], request[1:]
}
