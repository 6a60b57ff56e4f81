package grid

import (
	"hash/fnv"
	"math/rand/v2"
)

// Stream gives each named part of a seeded run random numbers of its own, so that adding a
// part changes no other.
func Stream[S ~string](seed uint64, name S) *rand.Rand {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(name)) // a hash never fails
	return rand.New(rand.NewPCG(seed, hash.Sum64()))
}
