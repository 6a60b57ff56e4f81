package project

import (
	"github.com/fishrack/fishrack/internal/fish"
	"github.com/fishrack/fishrack/internal/message"
)

// Run is an entry of fish.runs.
type Run struct {
	fish.Run
	// File is that of its lengths, as the user named it, and Path where it was found. Summary says
	// in a line how it was understood. All are empty where the site file itself has the lengths.
	File, Path string
	Summary    message.Value
}

// Paths gives those of the files that were read beside the site file. Some may be empty.
func (p *Project) Paths() []string {
	paths := []string{p.FlowPath}
	for _, run := range p.Runs {
		paths = append(paths, run.Path)
	}
	return paths
}
