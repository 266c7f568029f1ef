// Package container opens archives, workbooks and compressed files, and hands on the text inside.
// A sheet becomes CSV, so that it reads just as the same table does in that form.
package container

import (
	"bytes"
	"compress/bzip2"
	"io"

	"cliquelab/core/format/internal/scan"
)

// Open unpacks data of which scan.IsContainer holds, through any further containers inside.
func Open(in *scan.Input, data []byte) scan.Contents {
	const mostLayers = 4
	contents := scan.Contents{Graph: data}
	for layers := 0; scan.IsContainer(contents.Graph); layers++ {
		if layers == mostLayers {
			in.Fail(scan.Nowhere, "Unpack it, and use the graph file inside.", "the input is packed several times over")
		}
		inner := openLayer(in, contents.Graph)
		if contents.Graph = scan.Gunzip(in, inner.Graph); inner.Nodes != nil {
			contents.Nodes, contents.NodesName = inner.Nodes, inner.NodesName
		}
	}
	return contents
}

func openLayer(in *scan.Input, data []byte) scan.Contents {
	switch {
	case bytes.HasPrefix(data, []byte("PK")):
		return openZip(in, data)
	case bytes.HasPrefix(data, []byte("BZh")):
		open := func() (io.Reader, error) { return bzip2.NewReader(bytes.NewReader(data)), nil }
		return scan.Contents{Graph: scan.Inflate(in, scan.Packed{Kind: "bzip2 file", Size: len(data), Open: open})}
	case data[0] == 0xfd:
		return scan.Contents{Graph: unpackXZ(in, data)}
	}
	return openTar(in, data)
}
