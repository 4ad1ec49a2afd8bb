import { sortBy, unique } from "../../model/collections.ts";
import type { FieldPath } from "../../model/field-path.ts";
import type { Origin } from "../../model/resource.ts";
import type { RegoModule } from "../types.ts";

/** What can be told of a Rego module without compiling it, which is enough to know whether it is meant for us. */
export interface RegoFile extends RegoModule {
  package: string;
  rules: string[];
  /** What it imports or reads under `data`, as dotted paths. */
  references: string[];
}

const COMMENT_OR_STRING = /#.*|"(?:[^"\\\n]|\\.)*"|`[^`]*`/g;
const V1_HEAD = /^(?!import )\w[^\n{]*\b(if|contains)\b(?!\()|^\} if\b/m;

const codeOf = (text: string): string =>
  text.replace(COMMENT_OR_STRING, (token) => (token.startsWith("#") ? "" : '""'));

/** Whether the module uses `if` and `contains` as keywords without importing them, or asks for v1. */
export const isV1 = (text: string): boolean =>
  /^import rego\.v1/m.test(text) || (V1_HEAD.test(codeOf(text)) && !/^import future\.keywords/m.test(text));

export function regoFile(text: string, origin: Origin, path: FieldPath = []): RegoFile {
  const code = codeOf(text.replace(/\["(\w+)"\]/g, ".$1"));
  const [, indent = "", name = ""] = /^([ \t]*)package\s+([\w.]+)/m.exec(code) ?? [];
  const heads = [
    ...code.matchAll(new RegExp(`^${indent}(?:default\\s+)?(?!package\\b|import\\b|else\\b)(\\w+)(?![\\w(])`, "gm")),
  ];
  return {
    text,
    origin,
    path,
    version: isV1(text) ? "likely-v1" : "likely-v0",
    package: name,
    rules: unique(heads.map(([, rule = ""]) => rule)),
    references: unique([...code.matchAll(/(?<![\w.])data\.([\w.]*\w)/g)].map(([, reference = ""]) => reference)),
  };
}

export const isWithin = (reference: string, name: string): boolean => `${reference}.`.startsWith(`${name}.`);

/** The modules that the given ones use, directly or not. Of several folders with a package, the nearest counts. */
export function librariesOf(policy: RegoFile[], all: RegoFile[]): RegoFile[] {
  const home = policy[0]?.origin.file.split("/") ?? [];
  const nearness = ({ origin }: RegoFile) => origin.file.split("/").findIndex((step, depth) => step !== home[depth]);
  const found = new Set(policy);
  const visit = (file: RegoFile) => {
    for (const reference of file.references) {
      const exact = all.filter((each) => isWithin(reference, each.package));
      const longest = sortBy(exact, (each) => [-each.package.length])[0]?.package;
      const named =
        longest === undefined
          ? all.filter((each) => isWithin(each.package, reference))
          : exact.filter((each) => each.package === longest);
      const isNearest = (each: RegoFile) =>
        !named.some((other) => other.package === each.package && nearness(other) > nearness(each));
      for (const library of named.filter(isNearest)) {
        if (found.has(library) || policy.some((each) => each.package === library.package)) continue;
        found.add(library);
        visit(library);
      }
    }
  };
  policy.forEach(visit);
  return [...found].slice(policy.length);
}
