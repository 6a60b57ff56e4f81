package web

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"html/template"
	"regexp"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/write/page"
)

// Program is the command in ./worker, as it is built for js/wasm.
type Program struct {
	Wasm     []byte
	Runtime  string // the wasm_exec.js of the Go that built it
	Licences string // of all that it links
}

// inlined is what the page holds itself, where no server can send it.
type inlined struct {
	Policy, Licences string
	Icon             template.URL
	Style            template.CSS
	Script           template.JS
	// Worker and Program stand in elements that the browser does not run.
	Worker, Program template.HTML
}

// OneFile gives the workbench as one page that needs no server. It opens in the browser's language.
func OneFile(p Program) ([]byte, error) {
	var packed bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid
	_, err := packer.Write(p.Wasm)
	err = errors.Join(err, packer.Close())
	if err != nil {
		return nil, err
	}
	style := page.CSS
	for _, name := range styleSheets {
		style += asset(name)
	}
	script := linked("main.js", map[string]bool{})
	icon := base64.StdEncoding.EncodeToString([]byte(asset("icon.svg")))
	html, err := New(Start{Units: message.SI}).page(&inlined{
		// Nothing here allows a request to any host, the page's own included.
		Policy: fmt.Sprintf("default-src 'none'; script-src %s 'wasm-unsafe-eval'; style-src %s; worker-src blob:; "+
			"img-src data:; connect-src data:; base-uri 'none'; form-action 'none'",
			policyHash(script), policyHash(style)),
		Icon:     template.URL("data:image/svg+xml;base64," + icon),
		Style:    template.CSS(style),
		Script:   template.JS(script),
		Worker:   inert("worker", p.Runtime+asset("onefile/worker.js")),
		Program:  inert("program", base64.StdEncoding.EncodeToString(packed.Bytes())),
		Licences: p.Licences,
	})
	return []byte(html), err
}

// asset gives a file with the line ends that a browser hashes.
func asset(name string) string {
	content, err := assets.ReadFile("assets/" + name)
	if err != nil {
		panic(err) // the files are part of the program
	}
	return strings.ReplaceAll(string(content), "\r\n", "\n")
}

func policyHash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

func inert(id, text string) template.HTML {
	return template.HTML(`<script type="text/plain" id="` + id + `">` + text + `</script>`)
}

// The page's modules import and export in these two ways only, and never in a circle.
var (
	imports = regexp.MustCompile(`(?m)^import (\{[^}]*\}) from "\./(\w+)\.js";`)
	exports = regexp.MustCompile(`(?m)^export ((?:async function|function|class|const) (?:(\w+)|\{([^}]*)\}))`)
)

// linked gives a module, after those that it needs and that are not yet done, as one script:
// a page on a disk may load no other file. Each module becomes a constant that holds its exports.
func linked(name string, done map[string]bool) string {
	if done[name] {
		return ""
	}
	done[name] = true
	source := asset(strings.Replace(name, "transport", "onefile/transport", 1))
	var before strings.Builder
	for _, match := range imports.FindAllStringSubmatch(source, -1) {
		before.WriteString(linked(match[2]+".js", done))
	}
	var names []string
	for _, match := range exports.FindAllStringSubmatch(source, -1) {
		names = append(names, match[2]+match[3])
	}
	source = imports.ReplaceAllString(source, "const $1 = ${2}Module;")
	source = exports.ReplaceAllString(source, "$1")
	return fmt.Sprintf("%sconst %sModule = await (async () => {\n%s\nreturn { %s };\n})();\n",
		&before, strings.TrimSuffix(name, ".js"), source, strings.Join(names, ", "))
}
