package testsite

import "runtime/debug"

// CollectSeldom trades memory for time, for a package's TestMain. Tests that try many sites keep
// little and drop much, so at the usual pace the collector takes a third of their time.
func CollectSeldom() {
	const percent = 800
	debug.SetGCPercent(percent)
}
