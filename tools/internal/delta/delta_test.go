package delta

import (
	"bytes"
	"encoding/binary"
	"math/rand/v2"
	"os"
	"os/exec"
	"testing"

	"cliquelab/tools/internal/repo"
)

// restored runs the browser's side under Node.js, in chunks of many sizes.
func restored(t *testing.T, filtered []byte) []byte {
	t.Helper()
	script, err := os.ReadFile("../../../web/static/js/delta.js")
	if err != nil {
		t.Fatal(err)
	}
	command := exec.Command("node", "-e", string(script)+`
		const input = require("node:fs").readFileSync(0);
		function* chunks() { for (let at = 0, size = 1; at < input.length; size = size * 3 % 9973) yield input.subarray(at, at += size) }
		new Response(unfiltered(ReadableStream.from(chunks()))).arrayBuffer().then((bytes) => process.stdout.write(Buffer.from(bytes)))`)
	command.Stdin, command.Stderr = bytes.NewReader(filtered), os.Stderr
	output, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	return output
}

// nonsense is a program whose functions are random bytes, rich in the operations that are filtered.
func nonsense() []byte {
	random := rand.New(rand.NewPCG(1, 2))
	common := []byte{0, 1, opBlock, opEnd, opBr, opBrTable, opLocalSet, opI32Const, opI64Const, 0x80, 0xff}
	const functions = 3000
	code := binary.AppendUvarint(nil, functions)
	for range functions {
		body := make([]byte, random.IntN(200))
		for i := 1; i < len(body); i++ {
			body[i] = []byte{common[random.IntN(len(common))], byte(random.Uint32())}[random.IntN(2)]
		}
		code = append(binary.AppendUvarint(code, uint64(len(body))), body...)
	}
	return append(binary.AppendUvarint([]byte("\x00asm\x01\x00\x00\x00\x01\x02ab\x0a"), uint64(len(code))), code...)
}

func TestTheBrowserRestoresEveryBit(t *testing.T) {
	if testing.Short() {
		t.Skip("needs Node.js")
	}
	program, err := repo.Compile("./tools/internal/shrink/testdata/sample", "js", "wasm", "")
	if err != nil {
		t.Fatal(err)
	}
	for name, plain := range map[string][]byte{"a program": program, "nonsense": nonsense()} {
		filtered := Filter(plain)
		if bytes.Equal(filtered[markAt+1:], plain[markAt+1:]) {
			t.Errorf("%s: the filter changes nothing", name)
		}
		if !bytes.Equal(restored(t, filtered), plain) || !bytes.Equal(restored(t, plain), plain) {
			t.Errorf("%s does not come back as it was", name)
		}
	}
}
