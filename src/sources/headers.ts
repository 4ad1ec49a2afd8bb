// The headers of a plain file. Parsing every file of a repository takes seconds, so most are ruled out by their top lines.
import type { Tree } from "../files/tree.ts";
import { remember } from "../model/collections.ts";
import { isObject } from "../model/json.ts";
import { nameOf, namespaceOf, type Resource } from "../model/resource.ts";
import type { Loaded } from "./manifests.ts";
import { hasWords, type Header, type Query } from "./query.ts";

/** All the kinds and API versions that some objects have, and maybe more. */
export interface Types {
  kind: string[];
  apiVersion: string[];
}

const UNINDENTED = /^[^\s#].*/gm;
const INDENTED = /^[ \t]+[^\s#]/m;
const KEY = /^([\w./-]+):(?:\s|$)/;
const ONE_WORD = /^\w+: +(["']?)([\w./-]+)\1 *(?: #.*)?$/;

/**
 * In a block mapping that starts at the margin, every top-level key stands at the margin. So those lines have all the
 * kinds and API versions of the text. Gives nothing for a text that is written otherwise, or has objects inside others.
 */
export function typesIn(text: string): Types | undefined {
  if (/[\r\x85\u2028\u2029\ufeff]/.test(text)) return undefined;
  const types: Types = { kind: [], apiVersion: [] };
  // Where the document starts, as long as it has had no key.
  let start: number | undefined = 0;
  for (const { 0: line, index } of text.matchAll(UNINDENTED)) {
    if (start !== undefined && index > start + 1 && INDENTED.test(text.slice(start, index))) return undefined;
    const key = KEY.exec(line)?.[1];
    if (key === "items") return undefined;
    if (key === "kind" || key === "apiVersion") {
      const value = ONE_WORD.exec(line)?.[2];
      if (value === undefined || /List$|^Template$/.test(value)) return undefined;
      if (!types[key].includes(value)) types[key].push(value);
    }
    if (key !== undefined) start = undefined;
    else if (/^--- *(#.*)?$/.test(line)) start = index + line.length;
    else if (!/^-(\s|$)/.test(line)) return undefined;
  }
  return start !== undefined && INDENTED.test(text.slice(start)) ? undefined : types;
}

const ESCAPE = /\\(?:x(\w{2})|u(\w{4})|U(\w{8})|\n\s*|(\/))|~(1)|!!binary[\s|>"'-]+([\w+/=\s]+)/g;

/** The text, and the same without the escapes of YAML, JSON and JSON pointers. A word that it lacks is in no value. */
export function spelledOut(text: string): string {
  const plain = text.replace(ESCAPE, (_all, ...groups: (string | undefined)[]) => {
    const [short, middle, long, slash, pointer, binary] = groups;
    if (binary) return Buffer.from(binary, "base64").toString();
    const code = parseInt(short ?? middle ?? long ?? "", 16);
    return code < 0x80 ? String.fromCharCode(code) : (slash ?? (pointer ? "/" : ""));
  });
  return plain === text ? text : `${text}\n${plain}`;
}

// By the text, which is one object in every version that leaves the file alone.
const knownTypes = new WeakMap<object, Types | undefined>();
const knownWords = new WeakMap<object, string>();

export function typesOfFile(tree: Tree, file: string): Types | undefined {
  const text = tree.skim(file);
  return text ? remember(knownTypes, tree.text(file) ?? {}, () => typesIn(text)) : undefined;
}

export const rulesOut = (types: Types | undefined, { kinds, apiVersion }: Query): boolean =>
  types !== undefined &&
  ((kinds !== undefined && !types.kind.some((each) => kinds.includes(each))) ||
    !types.apiVersion.some((each) => apiVersion?.test(each) ?? true));

export function wordsOf(tree: Tree, file: string): string {
  const text = tree.skim(file);
  return text && remember(knownWords, tree.text(file) ?? {}, () => spelledOut(text));
}

const ENDS_VALUE = /^(List)?(["'`\\]|[ \t]*([,#\]{}\n]|$))/;

function hasAsValue(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const end = at + word.length;
    if (!/[\w.$]/.test(text[at - 1] ?? "") && ENDS_VALUE.test(text.slice(end, end + 200))) return true;
  }
  return false;
}

/** The kinds of the query that some texts have as a whole value. This is for what cannot be parsed, such as templates. */
export function kindsInText(texts: string[], { kinds, apiVersion, mentions = [] }: Query): (string | undefined)[] {
  const has = (word: string) => texts.some((text) => text.includes(word));
  if (!mentions.every((words) => words.some(has)) || (apiVersion && !texts.some((text) => apiVersion.test(text))))
    return [];
  return kinds?.filter((kind) => texts.some((text) => hasAsValue(text, kind))) ?? [undefined];
}

/** Whether a text has the query's group as part of an API version, and not only in a label or a role. */
export const namesVersion = (text: string, { apiVersion }: Query): boolean =>
  !apiVersion || new RegExp(`(?:${apiVersion.source})[\\w.-]*\\\\?/v\\d`).test(text);

export function headersOfFile(tree: Tree, file: string, load: () => Loaded, query: Query): Header[] {
  const { kinds, mentions } = query;
  const text = tree.skim(file);
  if (!text) return load().problems.length > 0 ? [{ file, guess: "missing" }] : [];
  const types = typesOfFile(tree, file);
  if (rulesOut(types, query)) return [];
  // A variable or a parameter may stand for any part of a kind.
  const lacks = (kind: string) => !wordsOf(tree, file).includes(kind);
  if (!types && kinds?.every(lacks) && !text.includes("$")) return [];
  // An OpenShift Template fills its own parameters in. Whoever fills in other variables answers for their words.
  if (mentions?.length && !hasWords(wordsOf(tree, file), query) && (types || lacks("Template"))) return [];
  const { resources, problems } = load();
  const unread = problems.length > 0 && namesVersion(text, query) ? kindsInText([wordsOf(tree, file)], query) : [];
  return [...resources.flatMap((each) => headerOf(each, file, query)), ...unread.map((kind) => ({ file, kind }))];
}

const unlessVariable = (text: string) => (text.includes("$") ? undefined : text);

function headerOf({ object }: Resource, file: string, { kinds, apiVersion }: Query): Header[] {
  const [kind, version] = [unlessVariable(object.kind), unlessVariable(object.apiVersion)];
  if ((kind && kinds && !kinds.includes(kind)) || (version && apiVersion?.test(version) === false)) return [];
  if (!kind || !version || !isObject(object.metadata)) return [{ file, kind }];
  return [{ file, kind, namespace: namespaceOf(object) ?? "", name: nameOf(object) }];
}
