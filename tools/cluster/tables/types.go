package main

import (
	"encoding/json"
	"log"
	"reflect"
	"slices"
	"strings"

	"k8s.io/kube-openapi/pkg/common"
	"k8s.io/kube-openapi/pkg/validation/spec"
	"k8s.io/kubernetes/pkg/generated/openapi"
)

type field struct {
	Type       string `json:"type"`
	Pointer    bool   `json:"pointer,omitempty"`
	Always     bool   `json:"always,omitempty"`
	Required   bool   `json:"required,omitempty"`
	Enum       []any  `json:"enum,omitempty"`
	MergeKey   string `json:"mergeKey,omitempty"`
	RetainKeys bool   `json:"retainKeys,omitempty"`
}

type types struct {
	fields      map[string]map[string]field
	definitions map[string]common.OpenAPIDefinition
}

func newTypes() types {
	return types{map[string]map[string]field{}, openapi.GetOpenAPIDefinitions(func(string) spec.Ref { return spec.Ref{} })}
}

// Types that write their own JSON. Any other such type is taken as it comes.
var scalars = map[string]string{"Quantity": "quantity", "IntOrString": "intOrString", "Time": "time", "MicroTime": "microTime"}

// Gives the type's name in the table, and adds the structs that it holds.
func (t types) nameOf(goType reflect.Type) string {
	switch {
	case goType.Kind() == reflect.Pointer:
		return t.nameOf(goType.Elem())
	case scalars[goType.Name()] != "":
		return scalars[goType.Name()]
	case goType.Name() == "ResourceList":
		return "resources"
	case strings.HasPrefix(goType.Name(), "JSONSchemaPropsOr"):
		return "?apiextensions/v1.JSONSchemaProps"
	case reflect.PointerTo(goType).Implements(reflect.TypeFor[json.Unmarshaler]()):
		return "any"
	}
	switch goType.Kind() {
	case reflect.Slice:
		if goType.Elem().Kind() == reflect.Uint8 {
			return "bytes"
		}
		return "[]" + t.nameOf(goType.Elem())
	case reflect.Map:
		return "{}" + t.nameOf(goType.Elem())
	case reflect.Struct:
		steps := strings.Split(goType.PkgPath(), "/")
		name := strings.Join(steps[len(steps)-2:], "/") + "." + goType.Name()
		if t.fields[name] == nil {
			t.fields[name] = map[string]field{}
			t.addFields(t.fields[name], goType)
		}
		return name
	case reflect.String, reflect.Bool, reflect.Int32, reflect.Int64, reflect.Float64:
		return goType.Kind().String()
	}
	log.Fatalf("no name for %v", goType)
	return ""
}

func (t types) addFields(fields map[string]field, goType reflect.Type) {
	var definition spec.Schema
	if named, ok := reflect.Zero(goType).Interface().(interface{ OpenAPIModelName() string }); ok {
		definition = t.definitions[named.OpenAPIModelName()].Schema
	}
	for each := range goType.Fields() {
		tag := strings.Split(each.Tag.Get("json"), ",")
		name, kind := tag[0], each.Type.Kind()
		if name == "" && each.Anonymous {
			t.addFields(fields, each.Type)
			continue
		}
		property := definition.Properties[name]
		if property.Items != nil {
			property = *property.Items.Schema
		}
		isOmitted := slices.Contains(tag, "omitzero") || (slices.Contains(tag, "omitempty") && kind != reflect.Struct)
		typeName := t.nameOf(each.Type)
		// Its group has no defaults, so these amounts are not rounded as resources are.
		if goType.Name() == "Overhead" {
			typeName = "{}quantity"
		}
		fields[name] = field{
			Type:       typeName,
			Pointer:    kind == reflect.Pointer,
			Always:     !isOmitted,
			Required:   slices.Contains(definition.Required, name),
			Enum:       property.Enum,
			MergeKey:   each.Tag.Get("patchMergeKey"),
			RetainKeys: strings.Contains(each.Tag.Get("patchStrategy"), "retainKeys"),
		}
	}
}
