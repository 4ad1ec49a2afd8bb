// Writes the facts about the built-in kinds and their fields as JSON. Argument: the folder of the Kubernetes module.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"reflect"
	"strings"

	"gatelint/tools/cluster/scheme"
	discovery "k8s.io/api/apidiscovery/v2"
	meta "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/runtime"
	"k8s.io/apimachinery/pkg/runtime/schema"
)

type kind struct {
	Type       string `json:"type,omitempty"`
	Plural     string `json:"plural,omitempty"`
	Namespaced bool   `json:"namespaced,omitempty"`
	Introduced int    `json:"introduced,omitempty"`
	Removed    int    `json:"removed,omitempty"`
}

func readDiscovery(name string, into any) {
	content, err := os.ReadFile(filepath.Join(os.Args[1], "api", "discovery", name))
	if err == nil {
		err = json.Unmarshal(content, into)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// The kinds that this release can serve.
func served() map[schema.GroupVersionKind]kind {
	kinds := map[schema.GroupVersionKind]kind{}
	var core meta.APIResourceList
	readDiscovery("api__v1.json", &core)
	for _, each := range core.APIResources {
		if !strings.Contains(each.Name, "/") {
			kinds[schema.GroupVersionKind{Version: "v1", Kind: each.Kind}] = kind{Plural: each.Name, Namespaced: each.Namespaced}
		}
	}
	var groups discovery.APIGroupDiscoveryList
	readDiscovery("aggregated_v2.json", &groups)
	for _, group := range groups.Items {
		for _, version := range group.Versions {
			for _, each := range version.Resources {
				name := schema.GroupVersionKind{Group: group.Name, Version: version.Version, Kind: each.ResponseKind.Kind}
				kinds[name] = kind{Plural: each.Resource, Namespaced: each.Scope == discovery.ScopeNamespace}
			}
		}
	}
	return kinds
}

func main() {
	current, all, types := served(), map[string]kind{}, newTypes()
	for name, goType := range scheme.Scheme.AllKnownTypes() {
		entry, isServed := current[name]
		object := reflect.New(goType).Interface()
		if each, ok := object.(interface{ APILifecycleIntroduced() (int, int) }); ok {
			_, entry.Introduced = each.APILifecycleIntroduced()
		}
		if each, ok := object.(interface{ APILifecycleRemoved() (int, int) }); ok {
			_, entry.Removed = each.APILifecycleRemoved()
		}
		_, hasMetadata := object.(meta.Object)
		if isServed {
			entry.Type = types.nameOf(goType)
		} else if name.Version == runtime.APIVersionInternal || !hasMetadata || entry.Removed == 0 {
			continue
		}
		all[fmt.Sprint(name.GroupVersion(), " ", name.Kind)] = entry
	}
	if err := json.NewEncoder(os.Stdout).Encode(map[string]any{"kinds": all, "types": types.fields}); err != nil {
		log.Fatal(err)
	}
}
