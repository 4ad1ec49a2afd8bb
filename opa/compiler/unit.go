package main

import (
	"fmt"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
)

// A unit is one policy with its libraries. Its packages move under data.PREFIX, so that units
// can be compiled together and cannot see each other.
type unit struct {
	Prefix  string
	Modules []source
	// Keys of `data` that stay where they are.
	Shared []string
	// Its calls of print are kept, and get their file and row as a first operand.
	Prints bool
}

type source struct {
	File string
	Text string
	// Rego versions to try, in order: 0 or 1.
	Versions []int
	// Replaces the module's own package name, if set.
	Package string
}

func (s source) parse(capabilities *ast.Capabilities) (parsed *ast.Module, err error) {
	for _, number := range s.Versions {
		version := []ast.RegoVersion{ast.RegoV0, ast.RegoV1}[number]
		options := ast.ParserOptions{RegoVersion: version, Capabilities: capabilities}
		if parsed, err = ast.ParseModuleWithOpts(s.File, s.Text, options); err == nil {
			break
		}
	}
	return parsed, err
}

func (u unit) parseInto(modules map[string]*ast.Module, capabilities *ast.Capabilities, out *reply) {
	for _, source := range u.Modules {
		parsed, err := source.parse(capabilities)
		if err != nil {
			out.fail(source.File, err)
			continue
		}
		note := func(kind, text string, at *ast.Location) {
			found := fact{Kind: kind, Text: text, File: source.File}
			if at != nil {
				found.Row = at.Row
			}
			out.Facts = append(out.Facts, found)
		}
		note("package", parsed.Package.Path.String(), parsed.Package.Location)
		if source.Package != "" {
			parsed.Package.Path = ast.DefaultRootRef.Append(ast.StringTerm(source.Package))
		}
		parsed.Package.Path = u.prefixed(parsed.Package.Path)
		for _, imported := range parsed.Imports {
			note("import", imported.Path.String(), imported.Location)
			if ref, ok := imported.Path.Value.(ast.Ref); ok && ref.HasPrefix(ast.DefaultRootRef) {
				imported.Path.Value = u.prefixed(ref)
			}
		}
		for _, rule := range parsed.Rules {
			note("rule", rule.Head.Ref()[0].String(), rule.Location)
			ast.WalkTerms(rule, func(term *ast.Term) bool {
				ref, ok := term.Value.(ast.Ref)
				if ok && ref.HasPrefix(ast.DefaultRootRef) {
					note("data", ref.String(), term.Location)
					term.Value = u.prefixed(ref)
				} else if ok && len(ref) <= 3 && ref.IsGround() && !ref.HasPrefix(ast.InputRootRef) {
					note("name", ref.String(), term.Location)
				}
				return false
			})
		}
		if u.Prints {
			locatePrints(parsed, source.File)
		}
		modules[source.File] = parsed
	}
}

func locatePrints(module *ast.Module, file string) {
	ast.WalkExprs(module, func(expr *ast.Expr) bool {
		if terms, ok := expr.Terms.([]*ast.Term); ok && expr.Operator().Equal(ast.Print.Ref()) {
			where := ast.StringTerm(fmt.Sprintf("%s:%d", file, expr.Location.Row))
			expr.Terms = slices.Insert(terms, 1, where.SetLocation(expr.Location))
		}
		return false
	})
}

func (u unit) prefixed(ref ast.Ref) ast.Ref {
	if len(ref) > 1 {
		if key, ok := ref[1].Value.(ast.String); ok && slices.Contains(u.Shared, string(key)) {
			return ref
		}
	}
	return slices.Insert(slices.Clone(ref), 1, ast.StringTerm(u.Prefix))
}
