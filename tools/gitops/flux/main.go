// Builds a Flux Kustomization with Flux's own packages, and writes its objects as JSON, one a line.
// Argument: a copy of the repository, which is changed. Standard input: the Kustomization as JSON.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/fluxcd/pkg/kustomize"
	"k8s.io/apimachinery/pkg/apis/meta/v1/unstructured"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func main() {
	var object unstructured.Unstructured
	must(0, json.NewDecoder(os.Stdin).Decode(&object))
	path, _, _ := unstructured.NestedString(object.Object, "spec", "path")
	root, folder := os.Args[1], filepath.Join(os.Args[1], path)
	must(kustomize.NewGenerator(root, object).WriteFile(folder))
	for _, built := range must(kustomize.SecureBuild(root, folder, false)).Resources() {
		must(kustomize.SubstituteVariables(context.Background(), nil, object, built, kustomize.SubstituteWithDryRun(true)))
		fmt.Println(string(must(json.Marshal(must(built.Map())))))
	}
}
