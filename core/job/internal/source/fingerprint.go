package source

import (
	"hash/maphash"
	"strconv"
	"strings"

	"cliquelab/core/job/internal/wire"
)

var fingerprintSeeds = [2]maphash.Seed{maphash.MakeSeed(), maphash.MakeSeed()}

// fingerprints are 128 bits that tell a source's graph from any other: as it is read, and with its weights.
func (s Source) fingerprints() (read, weighed [2]uint64) {
	var seed string
	if strings.HasPrefix(s.Weights, "random") {
		seed = strconv.FormatUint(s.weightsSeed(), 10)
	}
	// Every other field counts as part of the reading. The long texts are left out, since packing would copy them.
	rest := s
	rest.Text, rest.Weights, rest.WeightsSeed, rest.WeightsText, rest.WeightsData = "", "", nil, "", nil
	read = fold(read, wire.Pack(&rest), s.Text, strconv.FormatBool(s.hasWeightsList()))
	return read, fold(read, wire.Message{s.WeightsData}, s.WeightsText, s.Weights, seed)
}

func fold(key [2]uint64, parts wire.Message, texts ...string) [2]uint64 {
	for i, seed := range fingerprintSeeds {
		for _, part := range parts {
			key[i] = maphash.Comparable(seed, [2]uint64{key[i], maphash.Bytes(seed, part)})
		}
		for _, text := range texts {
			key[i] = maphash.Comparable(seed, [2]uint64{key[i], maphash.String(seed, text)})
		}
	}
	return key
}
