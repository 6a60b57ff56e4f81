package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestARemedyInUSUnitsWorksWhenTypedBack(t *testing.T) {
	const site = "plant: {discharge: %s}\nchannel: {width: %s, depth: 2}\nsearch: {families: [inclined]}\n"
	path := func(discharge, width string) string {
		return write(t, t.TempDir(), "site.yaml", fmt.Sprintf(site, discharge, width))
	}
	// 170 m³/s gives remedies of over 1,000 cfs.
	for discharge, width := range map[string]string{"31": "10", "37": "10", "53": "14", "170": "50"} {
		for language, pattern := range map[string]string{
			"en": `discharge from \S+ to (\S+ cfs).*widen the channel from \S+ to (\S+ ft)`,
			"de": `Durchfluss von \S+ auf (\S+ cfs).*Kanal von \S+ auf (\S+ ft) verbreitern`,
		} {
			printed := optimise(t, exitNoAnswer, "--site", path(discharge, width), "--units", "us", "--lang", language, "--format", "markdown")
			found := regexp.MustCompile(pattern).FindStringSubmatch(printed)
			if found == nil {
				t.Fatalf("no remedies in\n%s", printed)
			}
			optimise(t, exitDone, "--site", path(found[1], width))
			optimise(t, exitDone, "--site", path(discharge, found[2]))
		}
	}
}

func TestAClosedPipeLosesNoFile(t *testing.T) {
	reader, writer, err := os.Pipe()
	must(t, err)
	must(t, reader.Close())
	book, page := filepath.Join(t.TempDir(), "p.xlsx"), filepath.Join(t.TempDir(), "p.html")
	process := exec.CommandContext(t.Context(), "optimise", "--Q", "3", "--width", "4", "--depth", "2", "--xlsx", book, "--report", page)
	process.Stdout = writer
	must(t, errors.Join(process.Run(), writer.Close()))
	if !strings.HasPrefix(read(t, book), "PK") || !strings.HasSuffix(read(t, page), "</html>\n") {
		t.Error("a file is not whole")
	}
}
