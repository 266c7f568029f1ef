package job

import (
	"encoding/base64"
	"errors"

	"cliquelab/core/graph"
)

// MarshalText writes each end of each edge as one byte, in base64.
func (edges EdgeList) MarshalText() ([]byte, error) {
	ends := make([]byte, 0, 2*len(edges))
	for _, edge := range edges {
		if uint32(edge[0]|edge[1]) > 255 {
			return nil, errors.New("a sketch's edges must join vertices below 256")
		}
		ends = append(ends, byte(edge[0]), byte(edge[1]))
	}
	return base64.StdEncoding.AppendEncode(nil, ends), nil
}

// UnmarshalText reads what MarshalText wrote.
func (edges *EdgeList) UnmarshalText(text []byte) error {
	ends, err := base64.StdEncoding.AppendDecode(nil, text)
	*edges = make(EdgeList, len(ends)/2)
	for i := range *edges {
		(*edges)[i] = graph.Edge{int32(ends[2*i]), int32(ends[2*i+1])}
	}
	return err
}
