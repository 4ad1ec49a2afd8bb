// The templates module runs Go's text/template with the functions that Argo CD or the Flux Operator offers.
package main

import (
	"errors"
	"fmt"
	"text/template"
	"text/template/parse"
	"unsafe"

	"github.com/open-policy-agent/opa/gatelint/bridge"
	"sigs.k8s.io/yaml"
)

type request struct {
	// "argo" or "flux".
	Dialect  string
	Template string
	// If set, this is written as YAML, and that is the template.
	Object     any
	Options    []string
	Parameters map[string]any
	// The paths of the parameters that the controller holds as maps of strings.
	TextMaps [][]string
}

// A piece is a stretch of the output, with the action that wrote it.
type piece struct {
	Text   string `json:"text"`
	Action string `json:"action,omitempty"`
}

type reply struct {
	Pieces []piece `json:"pieces"`
	Fault  string  `json:"fault,omitempty"`
}

//go:wasmexport reserve
func reserve(size uint32) unsafe.Pointer { return bridge.Reserve(size) }

//go:wasmexport serve
func serve() uint64 { return bridge.Serve(render) }

func main() {}

func render(req request) (out reply) {
	// An unknown option is a panic.
	defer func() {
		if cause := recover(); cause != nil {
			out = reply{Fault: fmt.Sprint(cause)}
		}
	}()
	parsed, err := parsedFor(req)
	if err != nil {
		return reply{Fault: err.Error()}
	}
	for _, path := range req.TextMaps {
		asTextMap(req.Parameters, path)
	}
	var data any = req.Parameters
	if req.Dialect == "flux" {
		data, inputs = nil, req.Parameters
	}
	output := recorder{pieces: []piece{}}
	if err := parsed.Execute(&output, data); err != nil {
		return reply{Fault: err.Error()}
	}
	return reply{Pieces: output.pieces}
}

// One template is filled in for many rows.
var known = map[string]*template.Template{}

func parsedFor(req request) (*template.Template, error) {
	if req.Object != nil {
		text, err := yaml.Marshal(req.Object)
		if err != nil {
			return nil, err
		}
		req.Template = string(text)
	}
	key := fmt.Sprint(req.Dialect, req.Options, req.Template)
	if known[key] == nil {
		parsed, err := emptyTemplate(req.Dialect).Option(req.Options...).Parse(req.Template)
		if err != nil {
			return nil, err
		}
		for _, each := range parsed.Templates() {
			markActions(each.Root)
		}
		if len(known) >= 200 {
			clear(known)
			clear(marks)
			return parsedFor(req)
		}
		known[key] = parsed
	}
	return known[key], nil
}

func asTextMap(parent map[string]any, path []string) {
	own, ok := parent[path[0]].(map[string]any)
	if !ok {
		return
	}
	if len(path) > 1 {
		asTextMap(own, path[1:])
		return
	}
	texts := map[string]string{}
	for key, value := range own {
		if texts[key], ok = value.(string); !ok {
			return
		}
	}
	parent[path[0]] = texts
}

// The text of each action, by the address of the mark that stands before it.
var marks = map[*byte]string{}

func markActions(list *parse.ListNode) {
	if list == nil {
		return
	}
	var marked []parse.Node
	for _, node := range list.Nodes {
		var branch parse.BranchNode
		switch own := node.(type) {
		case *parse.IfNode:
			branch = own.BranchNode
		case *parse.RangeNode:
			branch = own.BranchNode
		case *parse.WithNode:
			branch = own.BranchNode
		case *parse.ActionNode:
			if len(own.Pipe.Decl) == 0 {
				mark := []byte{0}
				marks[&mark[0]] = own.Pipe.String()
				marked = append(marked, &parse.TextNode{NodeType: parse.NodeText, Text: mark})
			}
		}
		markActions(branch.List)
		markActions(branch.ElseList)
		marked = append(marked, node)
	}
	list.Nodes = marked
}

const mostBytes = 4 << 20

// A recorder keeps each write apart. Go writes a text or an action's value in one call.
type recorder struct {
	pieces []piece
	action string
	size   int
}

func (r *recorder) Write(text []byte) (int, error) {
	if action, ok := marks[unsafe.SliceData(text)]; ok {
		r.action = action
		return len(text), nil
	}
	if r.size += len(text) + 1; r.size > mostBytes {
		return 0, errors.New("its output grows too long")
	}
	r.pieces, r.action = append(r.pieces, piece{string(text), r.action}), ""
	return len(text), nil
}
