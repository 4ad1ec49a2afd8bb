// The compiler turns Rego into a Wasm module. It decides nothing: it reports what each policy
// refers to, and the host says what is allowed.
package main

import (
	"bytes"
	"fmt"
	"reflect"
	"slices"
	"unsafe"

	"github.com/open-policy-agent/opa/gatelint/bridge"
	"github.com/open-policy-agent/opa/internal/compiler/wasm"
	"github.com/open-policy-agent/opa/internal/planner"
	"github.com/open-policy-agent/opa/internal/wasm/encoding"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"
)

type request struct {
	Units []unit
	// Built-ins that keep their Wasm implementation; calls of all others go to the host.
	Native []string
	// The package of each unit whose rule `result` is its entry point.
	EntryPackage string
}

type fact struct {
	Kind string `json:"kind"`
	Text string `json:"text"`
	File string `json:"file"`
	Row  int    `json:"row"`
}

type reply struct {
	Facts  []fact `json:"facts"`
	Errors []fact `json:"errors"`
}

var binary bytes.Buffer

//go:wasmexport reserve
func reserve(size uint32) unsafe.Pointer { return bridge.Reserve(size) }

//go:wasmexport serve
func serve() uint64 { return bridge.Serve(compile) }

//go:wasmexport attachment
func attachment() uint64 { return bridge.Share(binary.Bytes()) }

func main() {}

func compile(req request) (out reply) {
	binary.Reset()
	capabilities := ast.CapabilitiesForThisVersion()
	capabilities.Builtins = append(capabilities.Builtins,
		&ast.Builtin{Name: "external_data", Decl: types.NewFunction(types.Args(types.A), types.A)})
	modules := map[string]*ast.Module{}
	for _, unit := range req.Units {
		unit.parseInto(modules, capabilities, &out)
	}
	if len(out.Errors) > 0 {
		return out
	}
	compiler := ast.NewCompiler().WithCapabilities(capabilities).WithEvalMode(ast.EvalModeIR).SetErrorLimit(0)
	compiler.WithEnablePrintStatements(slices.ContainsFunc(req.Units, func(each unit) bool { return each.Prints }))
	if compiler.Compile(modules); compiler.Failed() {
		out.fail("", compiler.Errors)
	} else if err := build(req, compiler, capabilities); err != nil {
		out.fail("", err)
	}
	return out
}

func build(req request, compiler *ast.Compiler, capabilities *ast.Capabilities) error {
	var queries []planner.QuerySet
	for _, unit := range req.Units {
		entry := ast.MustParseTerm(fmt.Sprintf("data.%s.%s.result", unit.Prefix, req.EntryPackage))
		query := ast.NewBody(ast.Equality.Expr(ast.VarTerm("result"), entry))
		queries = append(queries, planner.QuerySet{Name: unit.Prefix, Queries: []ast.Body{query}})
	}
	var modules []*ast.Module
	for _, unit := range req.Units {
		for _, source := range unit.Modules {
			modules = append(modules, compiler.Modules[source.File])
		}
	}
	declarations := map[string]*ast.Builtin{}
	for _, builtin := range capabilities.Builtins {
		declarations[builtin.Name] = builtin
	}
	policy, err := planner.New().WithQueries(queries).WithModules(modules).WithBuiltinDecls(declarations).Plan()
	if err != nil {
		return err
	}
	adapt(policy, req.Native)
	compiled, err := keepingUnusedCode(wasm.New()).WithPolicy(policy).Compile()
	if err != nil {
		return err
	}
	return encoding.WriteModule(&binary, compiled)
}

// Finding the runtime's unused functions is a quarter of a small compilation, and gains nothing:
// V8 compiles a function only when it is called. OPA has no switch for this stage.
func keepingUnusedCode(compiler *wasm.Compiler) *wasm.Compiler {
	const removeUnusedCode = 8
	stages := (*[]func() error)(reflect.ValueOf(compiler).Elem().FieldByName("stages").Addr().UnsafePointer())
	*stages = slices.Delete(*stages, removeUnusedCode, removeUnusedCode+1)
	return compiler
}

func (out *reply) fail(file string, err error) {
	list, ok := err.(ast.Errors)
	if !ok {
		list = ast.Errors{{Message: err.Error()}}
	}
	for _, each := range list {
		found := fact{Kind: each.Code, Text: each.Message, File: file}
		if each.Location != nil {
			found.File, found.Row = each.Location.File, each.Location.Row
		}
		out.Errors = append(out.Errors, found)
	}
}
