import type { ASTNode } from "@marcbachmann/cel-js";
import { FUNCTIONS } from "./functions.ts";
import { checkStandard, parseCel } from "./standard.ts";
import { BINDINGS, type Loop, optionalOperand, type Term } from "./term.ts";

const constant = (value: null | boolean | number | string): Term => ({ op: "constant", value });
const call = (name: string, ...args: Term[]): Term => ({ op: "call", name, args });
const textOf = ({ input, start, end }: ASTNode) => input.slice(start, end);

// Once a chain has an optional step, the later steps are optional too.
const isOptional = (node: ASTNode): boolean =>
  node.op === ".?" || node.op === "[?]" || ((node.op === "." || node.op === "[]") && isOptional(node.args[0]));

/** Throws if the expression is not valid in Kubernetes' dialect, or uses something that gatelint lacks. */
export const translate = (source: string, variables: readonly string[], locals?: readonly string[]): Term =>
  new Translator(variables, locals).term(parseCel(source));

class Translator {
  constructor(
    private readonly variables: readonly string[],
    /** The names that the loops around this place bind. A name's index is its slot. */
    private readonly locals: readonly string[] = [],
  ) {}

  readonly term = (node: ASTNode): Term => {
    switch (node.op) {
      case "value":
        if (typeof node.args === "bigint") return { op: "int", digits: String(node.args) };
        return typeof node.args === "object" && node.args ? this.standard(() => textOf(node)) : constant(node.args);
      case "id":
        return this.name(node.args);
      case ".":
      case ".?":
        return this.field(node, ...node.args);
      case "[]":
      case "[?]":
        return call(isOptional(node) ? "@select" : "[]", ...node.args.map(this.term));
      case "list":
        return this.items(node.args.map((item) => [item]));
      case "map":
        return call("@map", this.items(node.args));
      case "call":
        return this.globalCall(...node.args);
      case "rcall":
        return this.macro(...node.args) ?? this.methodCall(...node.args);
      case "?:": {
        const [condition, ifTrue, ifFalse] = node.args;
        return { op: "?:", condition: this.term(condition), ifTrue: this.term(ifTrue), ifFalse: this.term(ifFalse) };
      }
      case "&&":
      case "||":
        return { op: node.op, left: this.term(node.args[0]), right: this.term(node.args[1]) };
      case "!_":
        return call("!", this.term(node.args));
      case "-_":
        return this.standard(([operand]) => `-${operand}`, node.args);
      default:
        return FUNCTIONS.has(node.op)
          ? call(node.op, ...node.args.map(this.term))
          : this.standard((operands) => operands.join(` ${node.op} `), ...node.args);
    }
  };

  private name(name: string): Term {
    if (this.locals.includes(name)) return { op: "local", slot: this.locals.lastIndexOf(name) };
    if (name === "authorizer") return call("@authorizer");
    const binding = BINDINGS.find((each) => each === name);
    if (/^a\d+$/.test(name)) throw new Error(`Unknown variable: ${name}`);
    return binding ? { op: "binding", name: binding } : this.standard(() => name);
  }

  private isVariables(node: ASTNode): boolean {
    return node.op === "id" && node.args === "variables" && !this.locals.includes("variables");
  }

  private field(node: ASTNode, operand: ASTNode, name: string): Term {
    if (this.isVariables(operand)) {
      if (!this.variables.includes(name)) throw new Error(`variables.${name} is not defined above this expression`);
      const variable: Term = { op: "variable", index: this.variables.indexOf(name) };
      return node.op === ".?" ? call("optional.of", variable) : variable;
    }
    if (isOptional(node)) return call("@select", this.term(operand), constant(name));
    return { op: "field", operand: this.term(operand), name };
  }

  /** The items of a list, or the entries of a map as pairs. */
  private items(entries: [ASTNode, ASTNode?][]): Term {
    const required = ([key, value]: [ASTNode, ASTNode?]) =>
      value ? call("@list", this.term(key), this.term(value)) : this.term(key);
    if (!entries.some(([first]) => optionalOperand(first))) return call("@list", ...entries.map(required));
    const optionals = entries.map(([first, value]) => {
      const bare = optionalOperand(first);
      if (!bare) return call("optional.of", required([first, value]));
      return value ? call("@optionalEntry", this.term(bare), this.term(value)) : this.term(bare);
    });
    return call("@present", call("@list", ...optionals));
  }

  private globalCall(name: string, args: ASTNode[]): Term {
    const [first] = args;
    if (name !== "has") {
      if (FUNCTIONS.has(name)) return call(name, ...args.map(this.term));
      return this.standard((operands) => `${name}(${operands.join(", ")})`, ...args);
    }
    if (args.length > 1 || (first?.op !== "." && first?.op !== ".?")) throw new Error("has() takes one field");
    const [operand, field] = first.args;
    if (this.isVariables(operand)) return constant(this.variables.includes(field));
    return { op: "has", operand: this.term(operand), name: field };
  }

  private methodCall(name: string, receiver: ASTNode, args: ASTNode[]): Term {
    const [first, second] = args;
    if (receiver.op === "id" && FUNCTIONS.has(`${receiver.args}.${name}`))
      return call(`${receiver.args}.${name}`, ...args.map(this.term));
    if ((name === "or" || name === "orValue") && first && !second)
      return { op: name, left: this.term(receiver), right: this.term(first) };
    if (FUNCTIONS.has(`.${name}`)) return call(`.${name}`, this.term(receiver), ...args.map(this.term));
    return this.standard(([own, ...rest]) => `${own}.${name}(${rest.join(", ")})`, receiver, ...args);
  }

  private macro(name: string, receiver: ASTNode, args: ASTNode[]): Term | undefined {
    const slot = this.locals.length;
    const item: Term = { op: "local", slot };
    /** The first `bound` arguments are names, then may come a filter, and the last is the body. */
    const loop = (op: Loop["op"], bound: number, wrap = (body: Term) => body): Loop => {
      const names = args.slice(0, bound).flatMap((each) => (each.op === "id" ? each.args : []));
      const [body, filter] = args
        .slice(bound)
        .map(new Translator(this.variables, [...this.locals, ...names]).term)
        .reverse();
      if (names.length < bound || !body) throw new Error(`${name}() needs a simple name for its variable`);
      const pairSlot = bound > 1 ? slot + 1 : undefined;
      return { op, range: this.term(receiver), slot, pairSlot, filter, body: wrap(body) };
    };
    switch (`${name.replace("_one", "One")}/${args.length}`) {
      case "all/2":
      case "all/3":
        return loop("all", args.length - 1);
      case "exists/2":
      case "exists/3":
        return loop("exists", args.length - 1);
      case "existsOne/2":
      case "existsOne/3":
        return loop("existsOne", args.length - 1);
      case "map/2":
      case "map/3":
        return loop("collect", 1);
      case "filter/2": {
        const { body: filter, ...rest } = loop("collect", 1);
        return { ...rest, filter, body: item };
      }
      case "transformList/3":
      case "transformList/4":
        return loop("collect", 2);
      case "transformMap/3":
      case "transformMap/4":
        return call(
          "@map",
          loop("collect", 2, (body) => call("@list", item, body)),
        );
      case "transformMapEntry/3":
      case "transformMapEntry/4":
        return call("@merge", loop("collect", 2));
      case "sortBy/2":
        return call(
          "@sortPairs",
          loop("collect", 1, (body) => call("@list", body, item)),
        );
      case "optMap/2":
      case "optFlatMap/2": {
        const { range, body } = loop("collect", 1);
        return { op: "optFlatMap", operand: range, slot, body: name === "optMap" ? call("optional.of", body) : body };
      }
      default:
        return undefined;
    }
  }

  /** Literals are written into the source, so that cel-js checks their types. */
  private standard(write: (operands: string[]) => string, ...operands: ASTNode[]): Term {
    const args: Term[] = [];
    const source = write(
      operands.map((node) => (node.op === "value" ? textOf(node) : `a${args.push(this.term(node)) - 1}`)),
    );
    checkStandard(source);
    return { op: "standard", source, args };
  }
}
