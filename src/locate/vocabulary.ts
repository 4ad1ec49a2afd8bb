import { once, remember, unique } from "../model/collections.ts";
import { childrenOf, descendants, type FieldPath, type Step, valueAt } from "../model/field-path.ts";
import { isCollection, isObject, type Json } from "../model/json.ts";
import { isKubeObject } from "../model/resource.ts";

export type Word = string | number;

const MOST_OF_A_KEY = 6;
const LITERAL = /["'`]([\w./:@*-]{1,80}|\^[^\s"'`]{1,80})["'`]/g;
// Words that policies use to find their way, and never as a value.
const PLUMBING =
  /^(msg|details|parameters|review|object|operation|spec|metadata|CREATE|UPDATE|DELETE|exempt\w*|\w*[cC]ontainers)$/;
const TEXT_TEST =
  /\b(regex|glob|net|strings|semver)\.|\b(re_match|matches|startswith|endswith|contains|split|indexof)\(/i;
const SELECTORS = new Set<Step | undefined>(["matchLabels", "selector"]);

const isWord = (value: Json | undefined): value is Word => typeof value === "string" || typeof value === "number";
export const isPattern = (word: Word): word is string => typeof word === "string" && /^\^|\$$|\.[*+]/.test(word);

/** A text that a simple regular expression matches. */
const sampleOf = (pattern: string) =>
  pattern
    .replace(/\[\^?\\?(.)[^\]]*\]/g, (_class, first: string) => (first === "." ? "\\." : first))
    .replace(/\((?:\?:)?([^|()]*)[^()]*\)/g, "$1")
    .replace(/\|.*/, "")
    .replace(/(\\?.)\{(\d{1,2})(,\d*)?\}/g, (_all, atom: string, count: string) => atom.repeat(Number(count)))
    .replace(/\\(.)|[.^$*+?]/g, (mark, escaped?: string) =>
      escaped === undefined ? mark.replace(/[^.]/, "").replace(".", "a") : ({ d: "1", w: "a" }[escaped] ?? escaped),
    );

/** The objects in Rego's `data`, of the kinds that a policy looks up. */
export const objectsIn = (data: Json | undefined, kinds?: readonly string[]): Json[] =>
  isKubeObject(data)
    ? [data].filter(({ kind }) => kinds?.includes(kind) ?? true)
    : childrenOf(data).flatMap(([, child]) => objectsIn(child, kinds));

/** What the inventory has under each key. A relation to it is met by one of its own values. */
function indexOf(inventory: Json[]): Map<Step | undefined, Json[]> {
  const index = new Map<Step | undefined, Json[]>();
  for (const [path, value] of descendants(inventory)) {
    const isSelector =
      SELECTORS.has(path.at(-1)) && isObject(value) && childrenOf(value).every(([, each]) => isWord(each));
    const known =
      isWord(value) || isSelector ? remember(index, isSelector ? "labels" : path.at(-1), () => []) : undefined;
    if (known && known.length < MOST_OF_A_KEY && !known.includes(value)) known.push(value);
  }
  return index;
}

/** Values that a policy knows, and so may be waiting for. */
export class Vocabulary {
  readonly parameters: Word[];
  readonly constants: Word[];
  /** For the patterns among both. */
  readonly samples: string[];
  /** The policy may pass a string that none of these is. */
  readonly testsText: boolean;

  constructor(
    private readonly given: Json | undefined,
    code: string[],
    private readonly inventory: Json[],
  ) {
    // An exempt image clears any violation, and explains none.
    const isExemption = (path: FieldPath) => path.some((step) => /exempt|exclu|ignor|skip/i.test(String(step)));
    const values = [...descendants(given)].flatMap(([path, value]) =>
      isWord(value) && !isExemption(path) ? [value] : [],
    );
    const constants = unique(code.flatMap((text) => [...text.matchAll(LITERAL)].map(([, word = ""]) => word)));
    this.testsText = code.some((text) => TEXT_TEST.test(text));
    const all = unique([...values, ...constants]);
    this.samples = all.filter(isPattern).map(sampleOf);
    this.parameters = unique(values).filter((word) => !isPattern(word));
    this.constants = constants.filter(
      (word) =>
        !isPattern(word) && !values.includes(word) && !PLUMBING.test(word) && valueAt(given, [word]) === undefined,
    );
  }

  private readonly index = once(() => indexOf(this.inventory));

  inInventory(path: FieldPath): Json[] {
    const [index, key] = [this.index(), path.at(-1)];
    const isReference = typeof key === "string" && /.Name$/.test(key);
    return [...(index.get(key) ?? []), ...((isReference && index.get("name")) || [])];
  }

  /** The pattern that the parameters give beside a key, as they do for a required label. */
  patternFor(key: Step | undefined): string | undefined {
    const [path] = [...descendants(this.given)].find(([, value]) => value === key) ?? [];
    const beside = path && valueAt(this.given, path.slice(0, -1));
    const fits = ([name, value]: [Step, Json]) =>
      isWord(value) && value !== key && value !== "" && (isPattern(value) || /regex|pattern/i.test(String(name)));
    return isCollection(beside) ? (childrenOf(beside).find(fits)?.[1] as string | undefined) : undefined;
  }
}
