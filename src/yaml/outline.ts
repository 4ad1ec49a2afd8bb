import type * as yaml from "yaml";
import type { Step } from "../model/field-path.ts";
import { type Json, type JsonObject, setKey } from "../model/json.ts";
import { LIMITS } from "../model/limits.ts";
import { yamlPackage } from "../model/packages.ts";
import { indentContinuations } from "./continuations.ts";
import { typePlainScalar } from "./scalars.ts";

/** A value with the offsets at which it is written. An alias is the entry of its anchor. */
export interface Entry {
  value: Json;
  /** Of its key, or of the value itself in a list. */
  start: number;
  valueStart: number;
  end: number;
  children?: Map<Step, Entry>;
  /** A collection in braces or brackets. */
  flow?: boolean;
}

/** An entry that knows how many values it holds, and how deep, once aliases are expanded. */
interface Measured extends Entry {
  children?: Map<Step, Measured>;
  size: number;
  height: number;
}

export interface Outline {
  root: Entry;
  /** The text that the offsets refer to. Its lines are the document's, though some may be indented further. */
  text: string;
  /** It has no anchor, tag, merge or repeated key, so each value is written exactly once. */
  isLiteral?: true;
}

export class YamlFault extends Error {
  constructor(
    message: string,
    /** Counted from 0 within the document. */
    readonly line = 0,
  ) {
    super(message);
  }
}

export const tooDeep = (): YamlFault =>
  new YamlFault(`Values are nested deeper than the limit of ${LIMITS.nestingDepth} levels. Flatten the document.`);

export function lineAt(text: string, offset: number): number {
  let line = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

const parse = (text: string) =>
  yamlPackage().parseDocument(text, {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
    resolveKnownTags: false,
  });

/** What kubectl reads and the specification does not, each with the same as the specification spells it. */
const LENIENCIES: [written: RegExp, strict: string][] = [
  // A lone dash in a flow collection, as in `[apply, -f, -]`.
  [/(?<![^\s,[{])-(?=[,\]}])/g, '"-"'],
  // A comment right after a quote, a bracket or a block's indicator.
  [/(?<=["'[\]{},]|[|>][-+\d]*)#/g, " #"],
  [/\\'/g, "'"],
];

/** Only what the parser objects to is rewritten, so the same signs inside a string stay. */
const inStrictSpelling = (lenient: string): string =>
  LENIENCIES.reduce((text, [written, strict]) => {
    const offsets = new Set(text.search(written) < 0 ? [] : parse(text).errors.map(({ pos: [start] }) => start));
    return text.replace(written, (same, at: number) => (offsets.has(at) ? strict : same));
  }, lenient);

export function outlineOf(original: string): Outline {
  let text = original;
  let document = parse(text);
  const [error] = document.errors;
  if (error) {
    text = inStrictSpelling(indentContinuations(original));
    document = parse(text);
    const [remaining] = document.errors;
    if (document.errors.some(({ code }) => code === "RESOURCE_EXHAUSTION")) throw tooDeep();
    if (remaining) {
      // A quote or bracket that is never closed is best shown where the first reading stopped.
      const isUnclosed = remaining.code === "MISSING_CHAR" || /^\s*$|^[[{"']/.test(text.slice(remaining.pos[0]));
      const [{ message, pos }, source] = isUnclosed ? [error, original] : [remaining, text];
      const line = lineAt(source, Math.min(pos[0], source.trimEnd().length));
      throw new YamlFault(`This is not valid YAML: ${message.replace(/:.*/s, "")}. Correct the syntax here.`, line);
    }
  }
  return { root: new OutlineBuilder(text).entryOf(document.contents, 0), text };
}

class OutlineBuilder {
  private readonly anchors = new Map<string, Measured>();
  private aliased = 0;

  constructor(private readonly text: string) {}

  entryOf(node: yaml.ParsedNode | null, depth: number, keyStart?: number): Measured {
    const [valueStart, end] = node?.range ?? [keyStart ?? 0, keyStart ?? 0];
    if (yamlPackage().isAlias(node)) return this.follow(node.source, valueStart, depth);
    if (depth > LIMITS.nestingDepth) throw tooDeep();
    const entry: Measured = { value: null, start: keyStart ?? valueStart, valueStart, end, size: 1, height: 0 };
    if (yamlPackage().isScalar(node)) entry.value = this.scalar(node);
    else if (node) {
      entry.flow = node.flow;
      entry.children = yamlPackage().isMap(node)
        ? this.fields(node, depth)
        : new Map(node.items.map((item, index) => [index, this.entryOf(item, depth + 1)]));
      const object: JsonObject = {};
      const list: Json[] = [];
      for (const [step, child] of entry.children) {
        if (typeof step === "string") setKey(object, step, child.value);
        else list.push(child.value);
        entry.size += child.size;
        entry.height = Math.max(entry.height, child.height + 1);
      }
      entry.value = yamlPackage().isMap(node) ? object : list;
    }
    if (node?.anchor) this.anchors.set(node.anchor, entry);
    return entry;
  }

  private fields(map: yaml.YAMLMap.Parsed, depth: number): Map<Step, Measured> {
    const fields = new Map<Step, Measured>();
    for (const pair of map.items) {
      const key = this.entryOf(pair.key, depth + 1);
      const entry = this.entryOf(pair.value, depth + 1, pair.key.range[0]);
      if (key.value === "<<" && yamlPackage().isScalar(pair.key) && pair.key.type === "PLAIN") {
        // As in kubectl, a merge overrides the keys above it, and the first of several mappings wins.
        const merged = Array.isArray(entry.value) ? [...(entry.children?.values() ?? [])].reverse() : [entry];
        for (const { children, value } of merged) {
          if (!children || Array.isArray(value))
            this.refuse("Only mappings can be merged. Put one after <<.", key.start);
          for (const [step, child] of children) fields.set(step, child);
        }
      } else if (typeof key.value === "object") {
        this.refuse(
          "This key is not a string. If it is a {{ template }}, render it first or exclude the file.",
          key.start,
        );
      } else fields.set(String(key.value), entry);
    }
    return fields;
  }

  private scalar(node: yaml.Scalar.Parsed): Json {
    const text = node.source;
    if (node.tag?.endsWith(":binary")) return Buffer.from(text, "base64").toString();
    const typed = node.tag ? /:(int|float|bool|null)$/.test(node.tag) : node.type === "PLAIN";
    const value = typed ? typePlainScalar(text) : text;
    if (typeof value === "number" && !Number.isFinite(value)) {
      this.refuse(`${text} is not a number that Kubernetes can store. Quote it.`, node.range[0]);
    }
    return value;
  }

  private follow(name: string, offset: number, depth: number): Measured {
    const entry = this.anchors.get(name);
    if (!entry)
      this.refuse(
        "This alias has no finished anchor above it in the document. Define one, or quote the value.",
        offset,
      );
    if (depth + entry.height > LIMITS.nestingDepth) throw tooDeep();
    if ((this.aliased += entry.size) > LIMITS.aliasValues) {
      this.refuse(`Aliases expand to more than the limit of ${LIMITS.aliasValues} values. Nest fewer aliases.`, offset);
    }
    return entry;
  }

  private refuse(message: string, offset: number): never {
    throw new YamlFault(message, lineAt(this.text, offset));
  }
}
