// An OCI registry in memory, on a free port of loopback, which it prints. It ends with its standard input.
package main

import (
	"fmt"
	"io"
	"log"
	"net/http/httptest"
	"os"

	"github.com/google/go-containerregistry/pkg/registry"
)

func main() {
	server := httptest.NewServer(registry.New(registry.Logger(log.New(io.Discard, "", 0))))
	fmt.Println(server.Listener.Addr())
	io.Copy(io.Discard, os.Stdin)
}
