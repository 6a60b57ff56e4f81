package web

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"sync"
)

// digest names some content by its hash.
type digest string

func digestOf(content []byte) digest {
	sum := sha256.Sum256(content)
	return digest(hex.EncodeToString(sum[:]))
}

// cache keeps the values last used, up to a number and a size. It always keeps the newest.
type cache[V any] struct {
	mutex                 sync.Mutex
	kept                  []cached[V] // the oldest first
	mostValues, mostBytes int
}

type cached[V any] struct {
	key   digest
	value V
	bytes int
}

func newCache[V any](values, bytes int) *cache[V] {
	return &cache[V]{mostValues: values, mostBytes: bytes}
}

func (c *cache[V]) get(key digest) (value V, found bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	i := slices.IndexFunc(c.kept, func(e cached[V]) bool { return e.key == key })
	if i < 0 {
		return value, false
	}
	entry := c.kept[i]
	c.kept = append(slices.Delete(c.kept, i, i+1), entry)
	return entry.value, true
}

func (c *cache[V]) put(key digest, value V, bytes int) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.kept = slices.DeleteFunc(c.kept, func(e cached[V]) bool { return e.key == key })
	c.kept = append(c.kept, cached[V]{key: key, value: value, bytes: bytes})
	total := 0
	for i, entry := range slices.Backward(c.kept) {
		total += entry.bytes
		if count := len(c.kept) - i; count > 1 && (count > c.mostValues || total > c.mostBytes) {
			c.kept = slices.Delete(c.kept, 0, i+1)
			return
		}
	}
}

// through gives the value under a key, making it first if need be.
func (c *cache[V]) through(key digest, bytes int, build func() (V, error)) (V, error) {
	value, found := c.get(key)
	if found {
		return value, nil
	}
	value, err := build()
	if err == nil {
		c.put(key, value, bytes)
	}
	return value, err
}
