package main

import (
	"reflect"
	"slices"

	"github.com/open-policy-agent/opa/v1/ir"
)

// What a function does besides computing.
type conduct struct {
	seesContext bool // It uses input or data, or the host must hear of each call.
	callees     []string
}

func (c *conduct) note(statement ir.Stmt) {
	isContext := func(operand ir.Operand) bool { return operand.Value == ir.Input || operand.Value == ir.Data }
	if call, ok := statement.(*ir.CallStmt); ok {
		c.callees = append(c.callees, call.Func)
		args := call.Args
		// Every call of a rule or function passes both on.
		if len(args) >= 2 && args[0].Value == ir.Input && args[1].Value == ir.Data && isPlanned(call.Func) {
			args = args[2:]
		}
		c.seesContext = c.seesContext || slices.ContainsFunc(args, isContext) ||
			call.Func == "internal.print" || call.Func == "external_data"
		return
	}
	fields := reflect.ValueOf(statement).Elem()
	for index := 0; index < fields.NumField() && !c.seesContext; index++ {
		switch field := fields.Field(index).Addr().Interface().(type) {
		case *ir.Local:
			c.seesContext = isContext(local(*field))
		case *ir.Operand:
			c.seesContext = isContext(*field)
		case *[]ir.Local:
			c.seesContext = true
		}
	}
}

// memoise lets the host remember the results of pure functions of one argument that would call it
// anyway. Policies parse the same few quantities over and over.
func (a *adapter) memoise(functions []*ir.Func) {
	pure, callsHost := map[string]bool{}, map[string]bool{}
	// The planner lists a function after those that it calls.
	for id, function := range functions {
		own := a.conducts[function.Name]
		pure[function.Name] = !own.seesContext &&
			!slices.ContainsFunc(own.callees, func(name string) bool { return isPlanned(name) && !pure[name] })
		callsHost[function.Name] =
			slices.ContainsFunc(own.callees, func(name string) bool { return a.routed[name] || callsHost[name] })
		if len(function.Params) != 3 || !pure[function.Name] || !callsHost[function.Name] {
			continue
		}
		number, result := a.newLocal(), function.Return
		key := []ir.Operand{local(number), local(function.Params[2])}
		recall := &ir.Block{Stmts: []ir.Stmt{
			&ir.MakeNumberIntStmt{Value: int64(id), Target: number},
			&ir.CallStmt{Func: "recall", Args: key, Result: result},
			&ir.ReturnLocalStmt{Source: result},
		}}
		keep := &ir.Block{Stmts: []ir.Stmt{
			&ir.IsDefinedStmt{Source: result},
			&ir.CallStmt{Func: "keep", Args: append(key, local(result))},
		}}
		function.Blocks = slices.Insert(slices.Insert(function.Blocks, len(function.Blocks)-1, keep), 0, recall)
	}
}
