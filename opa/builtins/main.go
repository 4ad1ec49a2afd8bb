// The builtins module calls OPA's own implementation of a Rego built-in.
package main

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"strings"
	_ "time/tzdata"
	"unsafe"

	"github.com/open-policy-agent/opa/gatelint/bridge"
	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/metrics"
	"github.com/open-policy-agent/opa/v1/topdown"
	"github.com/open-policy-agent/opa/v1/topdown/builtins"
)

type request struct {
	Name string
	// Rego literals.
	Args []string
	// Nanoseconds since the epoch.
	Now string
}

type reply struct {
	// A Rego literal; empty when the call is undefined or fails.
	Value string `json:"value,omitempty"`
	// Why the call could not be made at all.
	Fault string `json:"fault,omitempty"`
}

//go:wasmexport reserve
func reserve(size uint32) unsafe.Pointer { return bridge.Reserve(size) }

//go:wasmexport serve
func serve() uint64 { return bridge.Serve(call) }

func main() {}

func call(req request) (out reply) {
	builtin := topdown.GetBuiltin(req.Name)
	if builtin == nil {
		return reply{Fault: "OPA has no such built-in"}
	}
	var operands []*ast.Term
	for _, literal := range req.Args {
		operand, err := ast.ParseTerm(literal)
		if err != nil {
			return reply{Fault: err.Error()}
		}
		operands = append(operands, operand)
	}
	scope := topdown.BuiltinContext{
		Context: context.Background(), Metrics: metrics.NoOp(), Cache: builtins.Cache{}, Seed: rand.Reader,
		Time: ast.NumberTerm(json.Number(req.Now)), Location: &ast.Location{}, Capabilities: &ast.Capabilities{AllowNet: []string{}},
	}
	// The evaluator always passes the variable that takes the result as well.
	_ = builtin(scope, append(operands, ast.VarTerm("result")), func(result *ast.Term) error {
		out.Value = literal(result)
		return nil
	})
	return out
}

// Term.String would write Go's escapes, which the Wasm runtime cannot parse.
func literal(term *ast.Term) string {
	var parts []string
	add := func(item *ast.Term) { parts = append(parts, literal(item)) }
	switch value := term.Value.(type) {
	case ast.String:
		quoted, _ := json.Marshal(string(value))
		return string(quoted)
	case *ast.Array:
		value.Foreach(add)
		return "[" + strings.Join(parts, ",") + "]"
	case ast.Set:
		if value.Len() == 0 {
			return "set()"
		}
		value.Foreach(add)
	case ast.Object:
		value.Foreach(func(key, item *ast.Term) { parts = append(parts, literal(key)+":"+literal(item)) })
	default:
		return term.String()
	}
	return "{" + strings.Join(parts, ",") + "}"
}
