import type { PolicyResult } from "../engines/program.ts";
import { type Field, fieldAt } from "../kubernetes/tables.ts";
import { remember, sum, unique } from "../model/collections.ts";
import { changed, type FieldChange, type FieldPath, startsWith, valueAt } from "../model/field-path.ts";
import { isCollection, type Json, type JsonObject } from "../model/json.ts";
import type { ResourceRef } from "../model/resource.ts";
import { isEcho, isEchoOfDefault, isQuoted } from "./mentions.ts";
import { type Look, type Observation, type Prober, signatureOf } from "./prober.ts";
import type { Vocabulary, Word } from "./vocabulary.ts";

/**
 * What a change does to the violation. `echoed` is the same violation with the new value printed in it, `morphed` is
 * another in its place, and `failed` an error of the policy.
 */
export type Outcome = "same" | "cleared" | "echoed" | "morphed" | "failed";

/** A word that no policy has heard of. */
export const NONSENSE = "qz7";

const NUMBERS = [0, 1, 2, 1000, 100_000];
const QUANTITIES = ["1m", "1Mi", "1000Gi", "1000"];
const isQuantity = (value: Json | undefined) => typeof value === "string" && /^\d[\d.]*(m|[kKMGT]i?)?$/.test(value);

/** What an inquiry starts from. */
export interface Setting {
  /** As the policy was shown it. */
  whole: JsonObject;
  type: ResourceRef;
  engine: "rego" | "cel";
  vocabulary: Vocabulary;
}

/** The experiments that can be made on the fields of an isolated violation. */
export class Trials {
  private readonly outcomes = new Map<string, Outcome>();
  private readonly traces = new Map<string, Look[]>();

  constructor(
    readonly object: JsonObject,
    readonly before: Observation,
    readonly prober: Prober,
    readonly setting: Setting,
  ) {}

  fieldAt(path: FieldPath): Field | null | undefined {
    return fieldAt(this.setting.type, path);
  }

  /** Sets the field, or removes it. */
  set(path: FieldPath, value?: Json): Outcome {
    return remember(this.outcomes, JSON.stringify([...path, [value === undefined, value]]), () => {
      const { prober, before } = this;
      const after = prober.violationsOf(changed(this.object, { path, value }));
      if (!after || after.some((each) => signatureOf(each) === prober.signature)) return "same";
      const added = after.filter((each) => !before.signatures.has(signatureOf(each)));
      if (added.some(({ error }) => error)) return "failed";
      if (added.length === 0) return "cleared";
      const old = valueAt(this.object, path);
      const echoes = ({ message }: PolicyResult) =>
        old === undefined
          ? isEchoOfDefault(prober.message, message, value)
          : isEcho(prober.message, message, old, value);
      return added.some(echoes) ? "echoed" : "morphed";
    });
  }

  /** Whether the change does more than show in a message that prints the field's parent. */
  affects(path: FieldPath, value: Json): boolean {
    const outcome = this.set(path, value);
    if (outcome !== "morphed") return outcome === "cleared";
    const parent = path.slice(0, -1);
    const holder = valueAt(this.object, parent);
    const stranger = Array.isArray(holder) ? holder.length : NONSENSE;
    return holder === undefined || this.set([...parent, stranger], NONSENSE) === "same";
  }

  scrambled(path: FieldPath): Word {
    const value = valueAt(this.object, path);
    if (typeof value === "number") return value + 7919;
    // A policy that cannot parse a quantity often falls silent.
    return typeof value === "string" && isQuantity(value) ? `79${value}` : NONSENSE;
  }

  readsAfter(change: FieldChange): Look[] {
    return remember(this.traces, JSON.stringify(change), () => this.prober.observe(changed(this.object, change)).reads);
  }

  /** What the policy reads less often after the change, besides the changed field. */
  lostBy(change: FieldChange): { paths: FieldPath[]; count: number } {
    const tally = (looks: Look[]) => {
      const counts = new Map<string, Look>();
      for (const look of looks.filter(({ path }) => !startsWith(path, change.path))) {
        const key = look.path.join("\0");
        counts.set(key, { ...look, times: look.times + (counts.get(key)?.times ?? 0) });
      }
      return counts;
    };
    const after = tally(this.readsAfter(change));
    const lost = [...tally(this.before.reads)]
      .map(([key, { path, times }]) => ({ path, times: times - (after.get(key)?.times ?? 0) }))
      .filter(({ times }) => times > 0);
    return { paths: lost.map(({ path }) => path), count: sum(lost.map(({ times }) => times)) };
  }

  /** The words that the policy knows, those of its message first. */
  words(): Word[] {
    const { parameters, constants } = this.setting.vocabulary;
    const all = [...parameters, ...constants];
    return unique([...all.filter((word) => isQuoted(word, this.prober.message)), ...all]);
  }

  /** Other fields that the policy read, and may be comparing with this one. */
  partnersOf(path: FieldPath): { path: FieldPath; value: Json }[] {
    const value = valueAt(this.object, path);
    const isAlike = (other: FieldPath) => other.at(-1) === path.at(-1) || typeof value === "number";
    return this.before.reads
      .filter((read) => read.kind === "field" && isAlike(read.path) && read.path[0] !== "metadata")
      .map((read) => ({ path: read.path, value: valueAt(this.object, read.path) ?? null }))
      .filter((each) => typeof each.value === typeof value && !isCollection(each.value) && each.value !== value);
  }

  /** Values that the field may be allowed to have, the likeliest first. */
  candidatesFor(path: FieldPath): Json[] {
    const [current, field, { vocabulary }] = [
      valueAt(this.object, path) ?? undefined,
      this.fieldAt(path),
      this.setting,
    ];
    const type = current === undefined ? jsonTypeOf(field?.type) : typeof current;
    if (type === "boolean") return [true, false].filter((each) => each !== current);
    if (field?.enum) return field.enum.filter((each) => each !== current);
    const words = this.words().filter((word) => !path.includes(word));
    const isKnown = (word: Word) => vocabulary.parameters.includes(word) || isQuoted(word, this.prober.message);
    // A policy may ask for a prefix or a suffix.
    const joined = words.flatMap((word) => {
      if (typeof current !== "string" || typeof word !== "string") return [];
      return [...(/\w[-/.:_]$/.test(word) ? [word + current] : []), ...(/^[-.:@_]/.test(word) ? [current + word] : [])];
    });
    const all = [
      ...(type === undefined ? [true, false] : []),
      ...words.filter(isKnown),
      ...vocabulary.samples,
      ...NUMBERS,
      ...(isQuantity(current) || /^(quantity|resource)$/.test(field?.type ?? "") ? QUANTITIES : []),
      ...joined,
      ...words,
    ];
    return unique(all).filter((each) => each !== current && (type === undefined || typeof each === type));
  }
}

function jsonTypeOf(type?: string): string | undefined {
  if (type === undefined || type === "intOrString") return undefined;
  if (type === "bool") return "boolean";
  return /^(int|float)/.test(type) ? "number" : "string";
}
