// The text around a template's line, which tells what values that line may read.
import type { Tree } from "../../files/tree.ts";
import { remember, unique } from "../../model/collections.ts";
import type { FieldPath } from "../../model/field-path.ts";
import { ACTION } from "./marks.ts";

const DEEPEST_INCLUDE = 3;
const MOST_LINES = 80;

const definitions = new WeakMap<readonly string[], Map<string, string>>();

/** Each named template's text, as far as the next one. */
const definitionsIn = (tree: Tree, files: readonly string[]) =>
  remember(definitions, files, () => {
    const pieces = files.flatMap((file) =>
      file.endsWith(".tgz")
        ? []
        : tree
            .skim(file)
            .split(/\{\{-?\s*define\s+/)
            .slice(1),
    );
    return new Map(pieces.map((text) => [/^"([^"]*)"/.exec(text)?.[1] ?? "", text]));
  });

/** The text, and that of the named templates which it includes. `files` are the chart's. */
export function withIncludes(tree: Tree, files: readonly string[], text: string): string {
  const [all, known] = [definitionsIn(tree, files), new Set<string>()];
  let [result, fresh] = [text, text];
  for (let depth = 0; depth < DEEPEST_INCLUDE; depth++) {
    const names = [...fresh.matchAll(/\b(?:include|template)\s+"([^"]+)"/g)].map(([, name = ""]) => name);
    fresh = unique(names.filter((name) => !known.has(name)))
      .map((name) => known.add(name) && all.get(name))
      .join("\n");
    result += `\n${fresh}`;
  }
  return result;
}

const indentOf = (line: string) => /^ *(- +)*/.exec(line)?.[0].length ?? 0;

/** A line and those that belong to it: all of a list item, or the lines below a key. */
export function blockAt(text: string, line: number, isItem: boolean): string {
  const [first = "", ...rest] = text.split("\n").slice(line - 1, line - 1 + MOST_LINES);
  const isOutside = (each: string) => {
    const own = /^ *- /.test(each) ? each.search(/-/) + 0.5 : indentOf(each);
    return /^ *(- +)*["']?\w|^---/.test(each) && (isItem ? own < indentOf(first) : own <= indentOf(first));
  };
  const end = rest.findIndex(isOutside);
  const below = rest.slice(0, end < 0 ? undefined : end);
  // A condition at the end is for the next key.
  while (/^\s*(\{\{-?\s*(if|with|range|else|end)\b[^}]*\}\}\s*)*$/.test(below.at(-1) ?? "x")) below.pop();
  return [first, ...below].join("\n");
}

/** The conditions, scopes and loops that are open at a line, and where the variables of these and of `block` are set. */
export function actionsAround(text: string, line: number, block = ""): string {
  const actions =
    text
      .split("\n", line - 1)
      .join("\n")
      .match(ACTION) ?? [];
  const open: string[] = [];
  for (const action of actions) {
    const word = /^\{\{-?\s*(\w+)/.exec(action)?.[1] ?? "";
    if (/^(if|with|range|define|block)$/.test(word)) open.push(action);
    else if (word === "else") open.push(`${open.pop() ?? ""}${action}`);
    else if (word === "end") open.pop();
  }
  const used = new Set([block, ...open].join().match(/\$\w+/g));
  const settings = actions.filter((action) => used.has(/^\{\{-?\s*(\$\w+)\s*:?=/.exec(action)?.[1] ?? ""));
  return [...open, ...settings].join("\n");
}

/** The conditions in a block that have a key right below them, or an action that may write it. */
export function conditionsFor(block: string, keys: string[], expanded: (text: string) => string): string[] {
  return [...block.matchAll(/\{\{-?\s*(?:else\s+)?if\s([^]*?)\}\}/g)].flatMap(
    ({ 0: whole, 1: condition = "", index }) => {
      const below = expanded(block.slice(index + whole.length).split(/\{\{-?\s*end\b/, 1)[0] ?? "");
      return keys.some((key) => below.includes(`${key}:`)) ? condition : [];
    },
  );
}

/** How well a text names a value: the share of the value's keys that it has, and more if it has the whole path. */
export function naming(text: string): (name: FieldPath) => number {
  const words = new Set(text.split(/[^\w-]+/));
  const paths = new Set([...text.matchAll(/\.Values((?:\.\w+)+)/g)].map(([, steps]) => steps));
  return (name) => {
    const keys = name.filter((step) => typeof step === "string");
    const isWhole = keys.some(
      (_key, depth) => depth >= keys.length - 2 && paths.has(`.${keys.slice(0, depth + 1).join(".")}`),
    );
    const share = keys.filter((key) => words.has(key)).length / Math.max(1, keys.length);
    return share + Number(isWhole) / 2 + Number(paths.has(`.${keys.join(".")}`));
  };
}
