// gator reads a case's objects with another YAML library than kubectl does, and asks less of them.
import type { Tags } from "yaml";
import type { Tree } from "../files/tree.ts";
import { isObject, type Json } from "../model/json.ts";
import { yamlPackage } from "../model/packages.ts";
import { failure, messageOf } from "../model/problem.ts";
import type { KubeObject } from "../model/resource.ts";

const BOOLEAN = "tag:yaml.org,2002:bool";

/** YAML 1.1, except that only true and false are booleans, and 12:30 is no number. */
const customTags = (tags: Tags): Tags => [
  ...tags.filter((tag) => typeof tag === "string" || (tag.tag !== BOOLEAN && tag.format !== "TIME")),
  {
    tag: BOOLEAN,
    default: true,
    test: /^(true|True|TRUE|false|False|FALSE)$/,
    resolve: (text: string) => /^t/i.test(text),
  },
];

interface Line {
  text: string;
  number: number;
}

/** It drops blank lines and comment lines first, also inside a string. */
function documentsIn(text: string): Line[][] {
  let number = 0;
  return text
    .split("\n---")
    .map((document) =>
      document
        .split("\n")
        .map((each) => ({ text: each, number: ++number }))
        .filter((line) => !/^\s*(#|$)/.test(line.text)),
    )
    .filter((lines) => lines.some((line) => line.text.trim() !== "---"));
}

/** A List stays one object. */
export const gatorObjectsIn = (tree: Tree, file: string): KubeObject[] =>
  documentsIn(tree.exactText(file) ?? "").map((lines) => {
    const value = parsed(lines, file);
    if (!isObject(value) || typeof value.kind !== "string")
      throw failure("This is no Kubernetes object, since it has no kind. Add one.", file, lines[0]?.number);
    return value as KubeObject;
  });

function parsed(lines: Line[], file: string): Json {
  try {
    const value: unknown = yamlPackage().parse(lines.map(({ text }) => `${text}\n`).join(""), {
      version: "1.1",
      customTags,
      uniqueKeys: false,
      logLevel: "error",
    });
    // A date comes out as Go writes it.
    return JSON.parse(JSON.stringify(value ?? null).replace(/(T\d\d:\d\d:\d\d)\.000Z"/g, '$1Z"')) as Json;
  } catch (error) {
    const [cause, row] = messageOf(error).split(/ at line (\d+)/);
    const line = lines[Number(row) - 1] ?? lines.at(-1);
    throw failure(`This is not valid YAML: ${cause}. Correct it.`, file, line?.number);
  }
}
