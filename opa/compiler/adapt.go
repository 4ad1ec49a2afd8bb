package main

import (
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ir"
	"github.com/open-policy-agent/opa/v1/types"
)

const hostPrefix = "host:"

// An adapter edits OPA's plan so that the Wasm module behaves as the Go evaluator does, and so
// that it tells the host which fields it reads.
type adapter struct {
	routed    map[string]bool
	conducts  map[string]*conduct
	current   *conduct
	lastLocal ir.Local
}

func adapt(policy *ir.Policy, native []string) {
	a := adapter{routed: map[string]bool{}, conducts: map[string]*conduct{}, lastLocal: 1 << 24}
	for _, builtin := range policy.Static.BuiltinFuncs {
		if !slices.Contains(native, builtin.Name) {
			a.routed[builtin.Name] = true
			builtin.Name = hostPrefix + builtin.Name
		}
	}
	policy.Static.BuiltinFuncs = append(policy.Static.BuiltinFuncs,
		&ir.BuiltinFunc{Name: "read", Decl: types.NewFunction(types.Args(types.A, types.A), nil)},
		&ir.BuiltinFunc{Name: "recall", Decl: types.NewFunction(types.Args(types.A, types.A), types.A)},
		&ir.BuiltinFunc{Name: "keep", Decl: types.NewFunction(types.Args(types.A, types.A, types.A), nil)})
	for _, function := range policy.Funcs.Funcs {
		a.current = &conduct{}
		a.conducts[function.Name] = a.current
		for _, block := range function.Blocks {
			a.block(block)
		}
	}
	a.memoise(policy.Funcs.Funcs)
}

// The planner names a rule or function gN.data.PATH, which no built-in's name looks like.
func isPlanned(name string) bool { return strings.Contains(name, ".data.") }

// block returns the arrays that the block appends to without having made them.
func (a *adapter) block(block *ir.Block) (appended []ir.Local) {
	var edited []ir.Stmt
	var made []ir.Local
	for _, statement := range block.Stmts {
		a.current.note(statement)
		replacement := []ir.Stmt{statement}
		switch s := statement.(type) {
		case *ir.MakeArrayStmt:
			made = append(made, s.Target)
		case *ir.ArrayAppendStmt:
			appended = append(appended, s.Array)
		case *ir.DotStmt:
			edited = append(edited, read(s.Source, s.Key))
		case *ir.CallStmt:
			replacement = a.call(s)
		case *ir.BlockStmt:
			for _, inner := range s.Blocks {
				appended = append(appended, a.block(inner)...)
			}
		case *ir.NotStmt:
			appended = append(appended, a.block(s.Block)...)
		case *ir.WithStmt:
			appended = append(appended, a.block(s.Block)...)
		case *ir.ScanStmt:
			inner := a.block(s.Block)
			appended = append(appended, inner...)
			s.Block.Stmts = slices.Insert(s.Block.Stmts, 0, read(local(s.Source), local(s.Key)))
			// A collection that is its own key stands for "every key", even when there is none.
			edited = append(edited, read(local(s.Source), local(s.Source)))
			if len(inner) > 0 {
				replacement = a.inKeyOrder(s)
			}
		}
		edited = append(edited, replacement...)
	}
	block.Stmts = edited
	return slices.DeleteFunc(appended, func(array ir.Local) bool { return slices.Contains(made, array) })
}

func (a *adapter) call(call *ir.CallStmt) []ir.Stmt {
	original := *call
	if a.routed[call.Func] {
		call.Func = hostPrefix + call.Func
	}
	switch original.Func {
	case "object.get":
		return []ir.Stmt{read(call.Args[0], call.Args[1]), call}
	case "walk":
		return []ir.Stmt{call, sorted(call.Result)}
	case "minus":
		return nativeIf(&original, call, &ir.IsSetStmt{Source: call.Args[0]})
	case "replace":
		// The Wasm version never ends if the text to replace is empty.
		length, zero := a.newLocal(), a.newLocal()
		return nativeIf(&original, call, &ir.LenStmt{Source: call.Args[1], Target: length},
			&ir.MakeNumberIntStmt{Target: zero}, &ir.NotEqualStmt{A: local(length), B: local(zero)})
	}
	return []ir.Stmt{call}
}

// nativeIf spares the call to the host where the guard holds.
func nativeIf(native, host *ir.CallStmt, guard ...ir.Stmt) []ir.Stmt {
	return []ir.Stmt{
		&ir.ResetLocalStmt{Target: host.Result},
		&ir.BlockStmt{Blocks: []*ir.Block{
			{Stmts: append(guard, native)},
			{Stmts: []ir.Stmt{&ir.IsUndefinedStmt{Source: host.Result}, host}},
		}},
		&ir.IsDefinedStmt{Source: host.Result},
	}
}

func (a *adapter) newLocal() ir.Local {
	a.lastLocal++
	return a.lastLocal
}

// Go visits sets and objects in key order and Wasm in hash order, which shows in an array.
func (a *adapter) inKeyOrder(scan *ir.ScanStmt) []ir.Stmt {
	keys, index := a.newLocal(), a.newLocal()
	collect := &ir.Block{Stmts: []ir.Stmt{&ir.ArrayAppendStmt{Array: keys, Value: local(scan.Key)}}}
	lookUp := &ir.DotStmt{Source: local(scan.Source), Key: local(scan.Key), Target: scan.Value}
	scan.Block.Stmts = slices.Insert(scan.Block.Stmts, 0, ir.Stmt(lookUp))
	return []ir.Stmt{
		&ir.MakeArrayStmt{Target: keys},
		&ir.ScanStmt{Source: scan.Source, Key: scan.Key, Value: scan.Value, Block: collect},
		sorted(keys),
		&ir.ScanStmt{Source: keys, Key: index, Value: scan.Key, Block: scan.Block},
	}
}

func local(l ir.Local) ir.Operand { return ir.Operand{Value: l} }

func read(collection, key ir.Operand) ir.Stmt {
	return &ir.CallStmt{Func: "read", Args: []ir.Operand{collection, key}}
}

func sorted(array ir.Local) ir.Stmt {
	return &ir.CallStmt{Func: "sort", Args: []ir.Operand{local(array)}, Result: array}
}
