// Go's text/template, as far as ApplicationSets use it: pipelines, variables, if, with and range.
import { childOf, childrenOf, type FieldPath } from "../../model/field-path.ts";
import type { Json } from "../../model/json.ts";
import { FUNCTIONS, isTrue, printed, TemplateError, type Value } from "./sprig.ts";

type Expression =
  { literal: Json } | { variable: string; path: string[] } | { call: string } | { inner: Pipeline; path: string[] };

interface Pipeline {
  names: string[];
  declares: boolean;
  commands: Expression[][];
}

type Node = string | Pipeline | { keyword: string; pipeline: Pipeline; body: Node[]; otherwise: Node[] };

/** A stretch of the output, and the parameters that went into it. */
export interface Output {
  text: string;
  reads: FieldPath[];
}

const ACTION = /\{\{(-\s)?((?:"(?:\\.|[^"\\])*"|`[^`]*`|[^"`])*?)(\s-)?\}\}/g;
const TOKEN = /"(?:\\.|[^"\\])*"|`[^`]*`|:=|[=|(,]|\)[\w.]*|[^\s=|(),]+/g;
const MOST_STEPS = 100_000;

class Parser {
  private readonly items: (string | string[])[] = [];
  private depth = 0;

  constructor(template: string) {
    let [done, trims] = [0, false];
    const addText = (text: string, trimsEnd: boolean) => {
      const rest = trims ? text.trimStart() : text;
      this.items.push(trimsEnd ? rest.trimEnd() : rest);
    };
    for (const { 0: all, 1: left, 2: action = "", 3: right, index } of template.matchAll(ACTION)) {
      addText(template.slice(done, index), left !== undefined);
      if (!action.trim().startsWith("/*")) this.items.push(action.match(TOKEN) ?? []);
      [done, trims] = [index + all.length, right !== undefined];
    }
    addText(template.slice(done), false);
    this.items.reverse();
  }

  /** The nodes up to an `else` or an `end`, and that action. */
  block(): { nodes: Node[]; end?: string[] } {
    const nodes: Node[] = [];
    for (let item = this.items.pop(); item !== undefined; item = this.items.pop()) {
      if (typeof item === "string") nodes.push(item);
      else if (item[0] === "end" || item[0] === "else") return { nodes, end: item };
      else nodes.push(/^(if|with|range)$/.test(item[0] ?? "") ? this.control(item) : this.pipeline(item));
    }
    return { nodes };
  }

  private control([keyword = "", ...tokens]: string[]): Node {
    const pipeline = this.pipeline(tokens);
    const { nodes: body, end } = this.block();
    if (!end) throw new TemplateError(`${keyword} has no end`);
    if (end[0] === "end") return { keyword, pipeline, body, otherwise: [] };
    const otherwise = end.length > 1 ? [this.control(end.slice(1))] : this.block().nodes;
    return { keyword, pipeline, body, otherwise };
  }

  private pipeline(tokens: string[]): Pipeline {
    if (++this.depth > 2000) throw new TemplateError("it is too long");
    const assignment = tokens.slice(0, 4).findIndex((token) => token === ":=" || token === "=");
    const head = tokens.splice(0, assignment + 1);
    const commands: Expression[][] = [[]];
    while (tokens.length > 0 && !tokens[0]?.startsWith(")")) {
      const token = tokens.shift() ?? "";
      if (token === "|") commands.push([]);
      else
        commands
          .at(-1)
          ?.push(
            token === "("
              ? { inner: this.pipeline(tokens), path: tokens.shift()?.split(".").slice(1) ?? [] }
              : operand(token),
          );
    }
    return { names: head.filter((token) => token.startsWith("$")), declares: head.includes(":="), commands };
  }
}

function operand(token: string): Expression {
  if (token.startsWith("`")) return { literal: token.slice(1, -1) };
  if (token.startsWith('"'))
    return {
      literal: token.slice(1, -1).replace(/\\(.)/g, (_all, letter: string) => ({ n: "\n", t: "\t" })[letter] ?? letter),
    };
  if (/^-?\d/.test(token)) return { literal: Number(token) };
  if (/^(true|false|nil)$/.test(token)) return { literal: token === "nil" ? null : token === "true" };
  const [variable = "", ...path] = token.split(".");
  return /^[.$]/.test(token) ? { variable: variable || ".", path: path.filter(Boolean) } : { call: token };
}

/** A value, and where the parameters have it. */
interface Held {
  value: Value;
  at?: FieldPath;
}

type Frame = Map<string, { held: Held }>;

export function renderGoTemplate(template: string, parameters: Json, refusesMissing: boolean): Output[] {
  const outputs: Output[] = [];
  let [reads, steps] = [[] as FieldPath[], 0];
  const step = ({ value, at }: Held, key: string | number): Held => ({
    value: childOf(value, key),
    at: at && [...at, key],
  });
  const field = (held: Held, key: string) => {
    const next = step(held, key);
    if (next.value === undefined && refusesMissing) throw new TemplateError(`there is no parameter ${key}`);
    return next;
  };
  const evaluate = (expression: Expression, frame: Frame, args: Held[] = []): Held => {
    if ("literal" in expression) return { value: expression.literal };
    if ("call" in expression) {
      const [first = { value: undefined }, ...keys] = args;
      const call = FUNCTIONS.get(expression.call);
      if (expression.call === "index") return keys.reduce((held, key) => step(held, key.value as string), first);
      if (!call) throw new TemplateError(`gatelint does not have the function ${expression.call}`);
      for (const { at } of args) if (at) reads.push(at);
      return { value: call(...args.map(({ value }) => value)) };
    }
    const start = "inner" in expression ? run(expression.inner, frame) : frame.get(expression.variable)?.held;
    return expression.path.reduce(field, start ?? { value: undefined });
  };
  const run = ({ commands }: Pipeline, frame: Frame): Held =>
    commands.reduce<Held | undefined>(
      (piped, [first = { literal: null }, ...args]) =>
        evaluate(first, frame, [...args.map((each) => evaluate(each, frame)), ...(piped ? [piped] : [])]),
      undefined,
    ) ?? { value: undefined };
  const scoped = (frame: Frame, entries: [string | undefined, Held][]): Frame =>
    new Map([...frame, ...entries.flatMap(([name, held]) => (name ? [[name, { held }] as const] : []))]);
  const write = (nodes: Node[], frame: Frame): void => {
    for (const node of nodes) {
      if (++steps > MOST_STEPS) throw new TemplateError("it takes too many steps");
      reads = [];
      if (typeof node === "string") outputs.push({ text: node, reads });
      else if ("keyword" in node) {
        const {
          keyword,
          pipeline: { names },
          body,
          otherwise,
        } = node;
        const held = run(node.pipeline, frame);
        if (!isTrue(held.value)) write(otherwise, scoped(frame, []));
        else if (keyword !== "range")
          write(
            body,
            scoped(frame, [
              [names[0], held],
              [keyword === "with" ? "." : undefined, held],
            ]),
          );
        else
          for (const key of keysOf(held.value))
            write(
              body,
              scoped(frame, [
                [".", step(held, key)],
                [names.at(-1), step(held, key)],
                [names.at(-2), { value: key }],
              ]),
            );
      } else {
        const [held, [name]] = [run(node, frame), node.names];
        const slot = name !== undefined && !node.declares && frame.get(name);
        if (name === undefined)
          outputs.push({
            text: held.value === undefined || held.value === null ? "<no value>" : printed(held.value),
            reads: held.at ? [held.at] : reads,
          });
        else if (slot) slot.held = held;
        else frame.set(name, { held });
      }
    }
  };
  const top = { value: parameters, at: [] };
  write(
    new Parser(template).block().nodes,
    scoped(new Map(), [
      [".", top],
      ["$", top],
    ]),
  );
  return outputs;
}

const keysOf = (value: Value) =>
  Array.isArray(value)
    ? [...value.keys()]
    : childrenOf(value)
        .map(([key]) => key)
        .sort();
