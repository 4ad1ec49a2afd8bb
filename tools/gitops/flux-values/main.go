// Merges the values of HelmReleases with Flux's own package. Each line of standard input is a release and the objects
// of its cluster, as JSON. Each line of the output is the values, or why Flux refuses them.
package main

import (
	"context"
	"encoding/json"
	"log"
	"os"

	"github.com/fluxcd/pkg/apis/meta"
	"github.com/fluxcd/pkg/chartutil"
	"github.com/go-logr/logr"
	"k8s.io/apimachinery/pkg/apis/meta/v1/unstructured"
	"sigs.k8s.io/controller-runtime/pkg/client/fake"
)

type question struct {
	Release struct {
		Metadata struct{ Namespace string }
		Spec     struct {
			Values     map[string]any
			ValuesFrom []meta.ValuesReference
		}
	}
	Objects []*unstructured.Unstructured
}

func answer(asked question) map[string]any {
	cluster := fake.NewClientBuilder()
	for _, object := range asked.Objects {
		cluster.WithObjects(object)
	}
	spec, namespace := asked.Release.Spec, asked.Release.Metadata.Namespace
	values, err := chartutil.ChartValuesFromReferences(
		context.Background(), logr.Discard(), cluster.Build(), namespace, spec.Values, spec.ValuesFrom...)
	if err != nil {
		return map[string]any{"refused": err.Error()}
	}
	return map[string]any{"values": values}
}

func main() {
	for input := json.NewDecoder(os.Stdin); input.More(); {
		var asked question
		if err := input.Decode(&asked); err != nil {
			log.Fatal(err)
		}
		if err := json.NewEncoder(os.Stdout).Encode(answer(asked)); err != nil {
			log.Fatal(err)
		}
	}
}
