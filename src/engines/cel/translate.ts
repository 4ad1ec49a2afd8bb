import type { ASTNode } from "@marcbachmann/cel-js";

/** The macro through which a translated expression calls our functions: `CALL("name", [arguments])`. */
export const CALL = "gatelint_call";

// cel-js cannot parse the ? of an optional list item or map entry, so it is carried through as this prefix.
const OPTIONAL_MARK = "!-!-";
const TOKEN =
  /\/\/.*|"""[^]*?"""|'''[^]*?'''|[rR]"[^"]*"|[rR]'[^']*'|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|((?:[,{]|(?<!(?<!\bin)[\w)\]}"']\s*)\[)\s*)\?/g;

export const markOptionals = (source: string): string =>
  source.replace(TOKEN, (token, opener?: string) => (opener ? opener + OPTIONAL_MARK : token));

function optionalOperand(node: ASTNode): ASTNode | undefined {
  const inner = (outer: ASTNode | undefined, op: "!_" | "-_") => (outer?.op === op ? outer.args : undefined);
  return inner(inner(inner(inner(node, "!_"), "-_"), "!_"), "-_");
}

/**
 * Rewrites an expression in Kubernetes' dialect into one that cel-js evaluates with the same result: Kubernetes'
 * functions and macros, and the operators on which cel-js differs from cel-go, become calls of our own.
 */
export function translate(root: ASTNode, isOurs: (name: string) => boolean, variables: readonly string[]): string {
  const call = (name: string, ...args: string[]) => `${CALL}(${JSON.stringify(name)}, [${args.join(", ")}])`;
  const dyn = (expression: string) => call("dyn", expression);
  let loops = 0;

  const print = (node: ASTNode): string => {
    switch (node.op) {
      case "value":
        return node.input.slice(node.start, node.end);
      case "id":
        return node.args;
      case ".":
        if (node.args[0].op === "id" && node.args[0].args === "variables") return variable(node.args[1]);
        return call(isOptional(node) ? "@select" : "@field", print(node.args[0]), JSON.stringify(node.args[1]));
      case "[]":
        return isOptional(node)
          ? call("@select", ...node.args.map(print))
          : `${print(node.args[0])}[${print(node.args[1])}]`;
      case ".?":
        return call("@select", print(node.args[0]), JSON.stringify(node.args[1]));
      case "[?]":
        return call("@select", ...node.args.map(print));
      case "list":
        return items(node.args.map((item) => [item, print]));
      case "map":
        return call(
          "@map",
          items(
            node.args.map(([key, value]) => [
              key,
              (bare, optional) =>
                optional
                  ? mapOptional(print(value), "value", call("@list", print(bare), "value"))
                  : call("@list", print(bare), print(value)),
            ]),
          ),
        );
      case "call":
        return globalCall(...node.args);
      case "rcall":
        return methodCall(...node.args);
      case "?:":
        return `(${print(node.args[0])} ? ${dyn(print(node.args[1]))} : ${dyn(print(node.args[2]))})`;
      case "!_":
        return call("!", print(node.args));
      case "-_":
        return `(-${print(node.args)})`;
      default:
        return isOurs(node.op)
          ? call(node.op, ...node.args.map(print))
          : `(${node.args.map(print).join(` ${node.op} `)})`;
    }
  };

  const variable = (name: string) => {
    if (!variables.includes(name)) throw new Error(`variables.${name} is not defined above this expression`);
    return call("@variable", JSON.stringify(name));
  };

  // Once a chain has an optional step, the later steps are optional too.
  const isOptional = (node: ASTNode): boolean =>
    node.op === ".?" || node.op === "[?]" || ((node.op === "." || node.op === "[]") && isOptional(node.args[0]));

  const items = (entries: [ASTNode, (bare: ASTNode, optional?: boolean) => string][]): string => {
    if (!entries.some(([node]) => optionalOperand(node)))
      return call("@list", ...entries.map(([node, write]) => write(node)));
    const optionals = entries.map(([node, write]) => {
      const bare = optionalOperand(node);
      return bare ? write(bare, true) : call("optional.of", write(node));
    });
    return call("@present", call("@list", ...optionals));
  };

  const mapOptional = (optional: string, name: string, body: string, wraps = true) => {
    const held = `gatelint_${loops++}`;
    const result = `cel.bind(${name}, ${held}.value(), ${wraps ? call("optional.of", body) : body})`;
    return `cel.bind(${held}, ${optional}, ${held}.hasValue() ? ${dyn(result)} : ${call("optional.none")})`;
  };

  const globalCall = (name: string, args: ASTNode[]) => {
    const [first] = args;
    if (name === "has" && (first?.op === "." || first?.op === ".?")) {
      const [operand, field] = first.args;
      return operand.op === "id" && operand.args === "variables"
        ? String(variables.includes(field))
        : call("@has", print(operand), JSON.stringify(field));
    }
    return isOurs(name) ? call(name, ...args.map(print)) : `${name}(${args.map(print).join(", ")})`;
  };

  const methodCall = (name: string, receiver: ASTNode, nodes: ASTNode[]): string => {
    const args = nodes.map(print);
    if (receiver.op === "id" && isOurs(`${receiver.args}.${name}`)) return call(`${receiver.args}.${name}`, ...args);
    const target = print(receiver);
    const [first = "", second = "", ...rest] = args;
    const loop = (macro: string, range: string, item: string, ...bodies: string[]) =>
      `${range}.${macro}(${item}, ${bodies.map((body) => call("@step", body)).join(", ")})`;
    const pairLoop = (macro: string, ...bodies: string[]) => {
      const pair = `gatelint_${loops++}`;
      return loop(
        macro,
        call("@entries", target),
        pair,
        ...bodies.map((body) => `cel.bind(${first}, ${pair}[0], cel.bind(${second}, ${pair}[1], ${body}))`),
      );
    };
    switch (name) {
      case "all":
      case "exists":
      case "exists_one":
      case "existsOne": {
        const macro = name.replace("One", "_one");
        return rest.length > 0 ? pairLoop(macro, ...rest) : loop(macro, target, first, second);
      }
      case "map":
      case "filter":
        return dyn(loop(name, target, first, ...args.slice(1)));
      case "transformList":
        return dyn(pairLoop("map", ...rest));
      case "transformMap":
        return call("@map", pairLoop("map", ...rest.slice(0, -1), call("@list", first, rest.at(-1) ?? "")));
      case "transformMapEntry":
        return call("@merge", pairLoop("map", ...rest));
      case "sortBy":
        return call("@sortPairs", loop("map", target, first, call("@list", second, first)));
      case "optMap":
      case "optFlatMap":
        return mapOptional(target, first, second, name === "optMap");
      default:
        return isOurs(`.${name}`) ? call(`.${name}`, target, ...args) : `${target}.${name}(${args.join(", ")})`;
    }
  };

  return print(root);
}
