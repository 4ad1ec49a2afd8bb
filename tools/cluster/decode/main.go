// Reads a JSON object a line, and writes each as the API server has it after decoding and defaulting.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"

	"gatelint/tools/cluster/scheme"
	"k8s.io/apimachinery/pkg/runtime"
)

func roundTrip(line []byte) ([]byte, error) {
	internal, kind, err := scheme.Codecs.UniversalDecoder().Decode(line, nil, nil)
	if err != nil {
		return nil, err
	}
	return runtime.Encode(scheme.Codecs.LegacyCodec(kind.GroupVersion()), internal)
}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<26)
	for lines.Scan() {
		output, err := roundTrip(lines.Bytes())
		if err != nil {
			quoted, _ := json.Marshal(err.Error())
			output = fmt.Appendf(nil, "{\"error\":%s}\n", quoted)
		}
		os.Stdout.Write(output)
	}
}
