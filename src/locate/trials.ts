import { remember, unique } from "../model/collections.ts";
import { changed, descendants, type FieldPath, startsWith, valueAt } from "../model/field-path.ts";
import { isCollection, isObject, type Json, type JsonObject } from "../model/json.ts";
import type { Observation, Outcome, Prober } from "./prober.ts";

/** Values that the policy knows, and so may be waiting for. */
export interface Vocabulary {
  parameters: (string | number)[];
  constants: string[];
}

const MOST_VALUES = 12;
const DEEPEST_FILL = 3;

export function vocabularyOf(parameters: Json | undefined, constants: string[]): Vocabulary {
  // An exempt image clears any violation, and explains none.
  const isExemption = (path: FieldPath) => path.some((step) => /exempt|exclu|ignor|skip/i.test(String(step)));
  const values = [...descendants(parameters)].flatMap(([path, value]) =>
    (typeof value === "string" || typeof value === "number") && !isExemption(path) ? [value] : [],
  );
  return { parameters: unique(values), constants };
}

/** The experiments that can be made on the fields of an isolated violation. */
export class Trials {
  private readonly outcomes = new Map<string, Outcome>();

  constructor(
    readonly object: JsonObject,
    private readonly before: Observation,
    private readonly prober: Prober,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** Sets the field, or removes it. */
  set(path: FieldPath, value?: Json): Outcome {
    return remember(this.outcomes, JSON.stringify([...path, [value === undefined, value]]), () =>
      this.prober.outcomeOf(this.object, this.before, { path, value }),
    );
  }

  /** Gives the field a value that no policy has heard of. */
  scramble(path: FieldPath): Outcome {
    const value = valueAt(this.object, path);
    return this.set(path, typeof value === "number" ? value + 7919 : "qz7");
  }

  /** Whether one of the constraint's parameters, or of the policy's own constants, would be accepted there. */
  accepts(path: FieldPath, source: keyof Vocabulary): boolean {
    const current = valueAt(this.object, path);
    const extremes = source === "constants" && typeof current === "number" ? [0, 1, 2, 1000, 100_000] : [];
    const values = [...this.vocabulary[source], ...extremes].filter(
      (value) => typeof value === typeof current && value !== current,
    );
    return values.slice(0, MOST_VALUES).some((value) => this.set(path, value) === "cleared");
  }

  /** Whether giving the absent field a value, or fields of its own, does anything to the violation. */
  fills(path: FieldPath, depth = 0): boolean {
    const { parameters, constants } = this.vocabulary;
    const spelledOut = constants.filter((word) => this.prober.message.includes(word) && !path.includes(word));
    const values = [true, false, ...this.mentionedFirst(parameters).slice(0, 2), ...spelledOut.slice(0, 4)];
    const deeper = depth < DEEPEST_FILL ? this.prober.observe(changed(this.object, { path, value: {} })).reads : [];
    const inside = deeper.filter((read) => startsWith(read.path, path));
    const missing = unique(inside.filter(({ kind }) => kind === "missing").map((read) => read.path[path.length] ?? ""));
    if (missing.length > 0)
      return missing.some((key) => typeof key === "string" && this.fills([...path, key], depth + 1));
    return values.some((value) => this.set(path, value) !== "same") || this.extends(path, {}) || this.extends(path, []);
  }

  /** Whether adding the words that the policy knows, as items or as keys, does anything to the violation. */
  extends(path: FieldPath, collection = valueAt(this.object, path)): boolean {
    const { parameters, constants } = this.vocabulary;
    const words = this.mentionedFirst([...parameters, ...constants]).slice(0, MOST_VALUES);
    if (!isCollection(collection) || words.length === 0) return false;
    const extended = isObject(collection)
      ? { ...Object.fromEntries(words.map((word) => [word, "qz7"])), ...collection }
      : [...collection, ...words];
    return this.set(path, extended) !== "same";
  }

  private mentionedFirst(values: (string | number)[]): (string | number)[] {
    const isMentioned = (value: string | number) => this.prober.message.includes(String(value));
    return [...values.filter(isMentioned), ...values.filter((value) => !isMentioned(value))];
  }
}
