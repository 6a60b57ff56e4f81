package vecmath

import "slices"

// link keeps a step's address on an input or an output, whose array changes from run to run.
type link struct {
	address *address
	place   *place
	ahead   int // elements beyond the step's own block
}

func (l link) follow() { l.address.first = &l.place.data[min(l.ahead, len(l.place.data)-1)] }

// linksOf gives those of the steps' operands, and has each array fetched shortly before its first use.
func linksOf(steps []step, block int) []link {
	var links []link
	var fetched []*place
	for i := range steps {
		for k, at := range [...]*place{steps[i].y, steps[i].z} {
			if at.moving == 0 {
				continue
			}
			links = append(links, link{address: &steps[i].addresses[k], place: at})
			if !slices.Contains(fetched, at) {
				fetched = append(fetched, at)
				links = appendFetch(links, steps, i, at, block)
			}
		}
	}
	return links
}

// appendFetch gives an array to the last step before its use that fetches and still has an address free.
// That step may be one of the block before.
func appendFetch(links []link, steps []step, use int, at *place, block int) []link {
	for back := 1; back < len(steps); back++ {
		i, ahead := use-back, 0
		if i < 0 {
			i, ahead = i+len(steps), block
		}
		if !steps[i].op.fetches() {
			continue
		}
		for k := range steps[i].addresses {
			if free := &steps[i].addresses[k]; free.moving == 0 {
				free.moving = at.moving
				return append(links, link{address: free, place: at, ahead: ahead})
			}
		}
	}
	return links
}

// fetches reports whether an op, which has no operands, may bring what is at its step's addresses into the cache.
func (o op) fetches() bool { return o == opLog2 || o == opExp2 || o == opSinDeg }
