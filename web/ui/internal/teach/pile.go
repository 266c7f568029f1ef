package teach

import (
	"encoding/binary"

	"cliquelab/core/assignment"
)

// A pile is all the hand-ins' files as one kept file: each name and each content after its length.
// Saved files hold it, so it is a stored format.

func packPile(files []assignment.File) (pile []byte) {
	for _, file := range files {
		pile = append(binary.AppendUvarint(pile, uint64(len(file.Name))), file.Name...)
		pile = append(binary.AppendUvarint(pile, uint64(len(file.Data))), file.Data...)
	}
	return pile
}

// unpackPile shares the pile's bytes.
func unpackPile(pile []byte) (files []assignment.File, whole bool) {
	for len(pile) > 0 {
		var parts [2][]byte
		for i := range parts {
			length, width := binary.Uvarint(pile)
			if width <= 0 || length > uint64(len(pile)-width) {
				return nil, false
			}
			parts[i], pile = pile[width:][:length], pile[width:][length:]
		}
		files = append(files, assignment.File{Name: string(parts[0]), Data: parts[1]})
	}
	return files, true
}
