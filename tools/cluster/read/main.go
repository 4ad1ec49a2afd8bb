// Reads a quoted text a line, and writes the documents that kubectl's reader finds in each, or null if it refuses it.
package main

import (
	"encoding/json"
	"io"
	"os"
	"strings"

	"k8s.io/apimachinery/pkg/util/yaml"
)

func documents(text string) []any {
	found := []any{}
	decoder := yaml.NewYAMLOrJSONDecoder(strings.NewReader(text), 4096)
	for {
		var document any
		switch err := decoder.Decode(&document); {
		case err == io.EOF:
			return found
		case err != nil:
			return nil
		case document != nil:
			found = append(found, document)
		}
	}
}

func main() {
	input, output := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for text := ""; input.Decode(&text) == nil; {
		output.Encode(documents(text))
	}
}
