package main

import (
	"bytes"
	"fmt"
	"os/exec"
	"strconv"
	"strings"
	"time"
)

// usage is what a whole process took.
type usage struct{ milliseconds, megabytes float64 }

func command(name string, args ...string) ([]byte, usage, error) {
	var stderr bytes.Buffer
	c := exec.Command(name, args...)
	c.Stderr = &stderr
	start := time.Now()
	out, err := c.Output()
	if err != nil {
		return nil, usage{}, fmt.Errorf("%s: %w: %s", name, err, &stderr)
	}
	return out, usage{time.Since(start).Seconds() * 1e3, peakMegabytes(c.ProcessState)}, nil
}

// python finds an interpreter that has a module, or gives "".
func python(module string) string {
	for _, name := range []string{"python3", "/usr/bin/python3"} {
		if _, _, err := command(name, "-c", "import "+module); err == nil {
			return name
		}
	}
	return ""
}

func numbers(text []byte) ([]float64, error) {
	var values []float64
	for word := range strings.FieldsSeq(string(text)) {
		value, err := strconv.ParseFloat(word, 64)
		if err != nil {
			return nil, err
		}
		values = append(values, value)
	}
	return values, nil
}
