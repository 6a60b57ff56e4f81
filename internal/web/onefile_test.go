package web

import (
	"regexp"
	"strings"
	"testing"
)

func TestTheOneFileNeedsNoOtherAndAllowsNoHost(t *testing.T) {
	html, err := OneFile(Program{Wasm: []byte("program"), Licences: "<b>MIT</b>"})
	must(t, err)
	page := parse(t, html)
	if n := page.Find(`script[src], link:not([href^="data:"]), img, iframe, #licences b`).Length(); n > 0 {
		t.Errorf("%d elements load something, or come from the licences", n)
	}
	script, policy := page.Find("script[type=module]").Text(), page.Find("meta[http-equiv]").AttrOr("content", "")
	left := regexp.MustCompile(`(?m)^(import|export)\b.*`).FindString(script)
	if left != "" || !strings.Contains(script, "new Worker") {
		t.Errorf("the script is not linked with the worker's transport: %s", left)
	}
	for source := range strings.FieldsSeq(strings.ReplaceAll(policy, ";", "")) {
		if !regexp.MustCompile(`^([a-z-]+|data:|blob:|'none'|'wasm-unsafe-eval'|'sha256-.*')$`).MatchString(source) {
			t.Errorf("the policy allows %s", source)
		}
	}
	if !strings.HasPrefix(policy, "default-src 'none'") || !strings.Contains(policy, policyHash(script)) {
		t.Errorf("the policy is %q", policy)
	}
}
