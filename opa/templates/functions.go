package main

import (
	"regexp"
	"strings"
	"text/template"

	"github.com/Masterminds/sprig/v3"
	"github.com/gosimple/slug"
	"sigs.k8s.io/yaml"
)

// What a ResourceSet's `inputs` gives.
var inputs map[string]any

func emptyTemplate(dialect string) *template.Template {
	if dialect == "flux" {
		return template.New("").Delims("<<", ">>").Funcs(sprig.HermeticTxtFuncMap()).Funcs(template.FuncMap{
			"inputs":     func() any { return inputs },
			"slugify":    func(text string) string { return slugOf(text, 63, true) },
			"toYaml":     toYaml,
			"mustToYaml": toYaml,
		})
	}
	functions := sprig.TxtFuncMap()
	for _, name := range []string{"env", "expandenv", "getHostByName"} {
		delete(functions, name)
	}
	return template.New("").Funcs(functions).Funcs(template.FuncMap{
		"normalize": normalize,
		"slugify":   slugify,
		"toYaml": func(value any) (string, error) {
			text, err := toYaml(value)
			return strings.TrimSuffix(text, "\n"), err
		},
		"fromYaml":      func(text string) (map[string]any, error) { return fromYaml(text, map[string]any{}) },
		"fromYamlArray": func(text string) ([]any, error) { return fromYaml(text, []any{}) },
	})
}

func toYaml(value any) (string, error) {
	text, err := yaml.Marshal(value)
	return string(text), err
}

func fromYaml[Value any](text string, value Value) (Value, error) {
	err := yaml.Unmarshal([]byte(text), &value)
	return value, err
}

var foreign = regexp.MustCompile(`[^a-z\d.-]`)

func normalize(text string) string {
	name := foreign.ReplaceAllString(strings.ToLower(text), "-")
	return strings.Trim(name[:min(len(name), 253)], ".-")
}

// The name comes last, after an optional length and an optional switch for cutting between words.
func slugify(args ...any) string {
	if len(args) == 0 {
		return ""
	}
	length, keepsWords := 50, true
	if len(args) > 1 {
		length = args[0].(int)
	}
	if len(args) > 2 {
		keepsWords = args[1].(bool)
	}
	return slugOf(normalize(args[len(args)-1].(string)), length, keepsWords)
}

func slugOf(text string, length int, keepsWords bool) string {
	slug.MaxLength, slug.EnableSmartTruncate = length, keepsWords
	return slug.Make(text)
}
