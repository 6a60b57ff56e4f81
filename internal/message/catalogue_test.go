package message

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"go.yaml.in/yaml/v4"
)

var placeholder = regexp.MustCompile(`\{([a-z_]+)\}`)

// entries gives the sorted names of the values in each entry of a language.
func entries(t *testing.T, l Language) map[Code][]string {
	t.Helper()
	all := map[Code][]string{}
	var source []byte
	for _, part := range l.files() {
		text, _ := files.ReadFile(part)
		source = append(source, text...)
	}
	name := string(l) + ".yaml"
	file, err := i18n.ParseMessageFileBytes(source, name, map[string]i18n.UnmarshalFunc{"yaml": yaml.Unmarshal})
	if err != nil {
		t.Fatal(err)
	}
	for _, m := range file.Messages {
		text := m.One + m.Many + m.Other
		if _, twice := all[Code(m.ID)]; twice || m.Other == "" || strings.ContainsAny(placeholder.ReplaceAllString(text, ""), "{}") {
			t.Errorf("%s: %s stands twice, is empty or has a stray brace", name, m.ID)
		}
		var values []string
		for _, match := range placeholder.FindAllStringSubmatch(text, -1) {
			values = append(values, match[1])
		}
		if m.One != "" {
			values = append(values, "count")
		}
		slices.Sort(values)
		all[Code(m.ID)] = slices.Compact(values)
	}
	return all
}

func TestEveryLanguageHasEveryMessageWithTheSameValues(t *testing.T) {
	english := entries(t, DefaultLanguage)
	for _, l := range Languages()[1:] {
		other := entries(t, l)
		for code, want := range english {
			if got, ok := other[code]; !ok || !slices.Equal(got, want) {
				t.Errorf("%s: %s has the values %v (present: %v), want %v", l, code, got, ok, want)
			}
		}
		for code := range other {
			if _, ok := english[code]; !ok {
				t.Errorf("%s: %s is not in the English catalogue", l, code)
			}
		}
	}
}

func literal(e ast.Expr) (string, bool) {
	l, ok := e.(*ast.BasicLit)
	if !ok || l.Kind != token.STRING {
		return "", false
	}
	text, err := strconv.Unquote(l.Value)
	return text, err == nil
}

// chain takes apart message.New("code").With("name", …).With(…).
func chain(e ast.Expr, inPackage bool) (code Code, values []string, start *ast.CallExpr) {
	call, ok := e.(*ast.CallExpr)
	if !ok || len(call.Args) == 0 {
		return "", nil, nil
	}
	first, isLiteral := literal(call.Args[0])
	switch fun := call.Fun.(type) {
	case *ast.Ident:
		if isLiteral && inPackage && fun.Name == "New" {
			return Code(first), nil, call
		}
	case *ast.SelectorExpr:
		if pkg, ok := fun.X.(*ast.Ident); ok && isLiteral && pkg.Name == "message" && fun.Sel.Name == "New" {
			return Code(first), nil, call
		}
		if isLiteral && fun.Sel.Name == "With" {
			code, values, start = chain(fun.X, inPackage)
			return code, append(values, first), start
		}
	}
	return "", nil, nil
}

// A code that the source puts together counts as used if its start, up to a point, is a literal.
func TestTheSourceAndTheEnglishCatalogueAgree(t *testing.T) {
	english, mentioned := entries(t, DefaultLanguage), map[string]bool{}
	quoted := regexp.MustCompile(`"([a-z][a-zA-Z0-9_.-]*)"`)
	err := filepath.WalkDir(filepath.Join("..", ".."), func(path string, d fs.DirEntry, err error) error {
		if err != nil || !slices.Contains([]string{".go", ".html", ".js"}, filepath.Ext(path)) || strings.HasSuffix(d.Name(), "_test.go") {
			return err
		}
		source, err := os.ReadFile(path)
		for _, match := range quoted.FindAllSubmatch(source, -1) {
			mentioned[string(match[1])] = true
		}
		if err != nil || filepath.Ext(path) != ".go" {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, source, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		judged := map[*ast.CallExpr]bool{}
		ast.Inspect(file, func(n ast.Node) bool {
			e, _ := n.(ast.Expr)
			if code, values, start := chain(e, file.Name.Name == "message"); start != nil && !judged[start] {
				judged[start] = true
				slices.Sort(values)
				if want, ok := english[code]; !ok || !slices.Equal(values, want) {
					t.Errorf("%s: %s is given %v; the catalogue (present: %v) wants %v", path, code, values, ok, want)
				}
			}
			return true
		})
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, code := range slices.Sorted(maps.Keys(english)) {
		used := mentioned[string(code)]
		for i, r := range code {
			used = used || r == '.' && mentioned[string(code[:i+1])]
		}
		if !used {
			t.Errorf("nothing says %s", code)
		}
	}
}

func TestSheetNamesSuitASpreadsheet(t *testing.T) {
	for _, l := range Languages() {
		taken := map[string]bool{}
		for code := range entries(t, l) {
			id, isSheet := strings.CutPrefix(string(code), "sheet.")
			if !isSheet {
				continue
			}
			name := strings.ToLower((&Voice{Language: l}).Say(New(code)))
			if taken[name] || len([]rune(name)) > 31 || strings.ContainsAny(name, `[]:*?/\'`) || l == DefaultLanguage && name != id {
				t.Errorf("%s: %s cannot be named %q", l, code, name)
			}
			taken[name] = true
		}
	}
}
