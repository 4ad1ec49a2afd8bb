// The building blocks of a rule about which fields an update may change.
import { childOf, childrenOf, type FieldPath, valueAt } from "../../model/field-path.ts";
import { asObject, isCollection, type Json } from "../../model/json.ts";
import { type KubeObject, metadataOf } from "../../model/resource.ts";
import type { SchemaFault } from "../../model/schema-faults.ts";
import type { Lookup } from "../plugins.ts";
import { quantityOf } from "../quantity.ts";
import { fieldAt } from "../tables.ts";

/** Both objects are as the cluster would store them. */
export interface Update {
  object: KubeObject;
  old: KubeObject;
  lookUp: Lookup;
}

export type Rule = (update: Update) => SchemaFault[];

export const FIXED = "cannot change once the object exists.";

/** Steps are joined with dots, and `*` is every item of a list. */
export const pathOf = (dotted: string): string[] => dotted.split(".");

const fits = (path: FieldPath, pattern: string[]) =>
  path.length === pattern.length && pattern.every((step, index) => step === "*" || step === path[index]);

const isEmpty = (value?: Json): boolean =>
  value === undefined || value === null || (isCollection(value) && childrenOf(value).length === 0);

/** The first place under `path` where the two differ. As in Kubernetes, 1Gi is 1024Mi, and an empty list is none. */
function differenceAt({ object, old }: Update, start: FieldPath, except: string[][] = []): FieldPath | undefined {
  const search = (now: Json | undefined, before: Json | undefined, path: FieldPath): FieldPath | undefined => {
    if (now === before || (isEmpty(now) && isEmpty(before)) || except.some((each) => fits(path, each)))
      return undefined;
    if (!isCollection(now) && !isCollection(before)) {
      const isAmount = /^(quantity|resource)$/.test(fieldAt(object, path)?.type ?? "");
      return isAmount && quantityOf(now)?.nanos === quantityOf(before)?.nanos ? undefined : path;
    }
    for (const step of new Set([...childrenOf(now), ...childrenOf(before)].map(([each]) => each))) {
      const found = search(childOf(now, step), childOf(before, step), [...path, step]);
      if (found) return now === undefined ? path : found;
    }
    return undefined;
  };
  return search(valueAt(object, start), valueAt(old, start), start);
}

/** The field cannot change, apart from these parts of it. */
export const fixedBut =
  (field: string, ...free: string[]): Rule =>
  (update) => {
    const except = free.map((each) => pathOf(`${field}.${each}`));
    const path = differenceAt(update, pathOf(field), except);
    return path ? [{ path, complaint: FIXED }] : [];
  };

export const all =
  (...rules: Rule[]): Rule =>
  (update) =>
    rules.flatMap((rule) => rule(update));

export const fixed = (...fields: string[]): Rule => all(...fields.map((each) => fixedBut(each)));

export const when =
  (holds: (update: Update) => unknown, rule: Rule, otherwise = all()): Rule =>
  (update) =>
    (holds(update) ? rule : otherwise)(update);

/** The fields may be given a value, which then stays. */
export const fixedOnceSet = (...fields: string[]): Rule =>
  all(...fields.map((each) => when(({ old }) => !isEmpty(valueAt(old, pathOf(each))), fixed(each))));

export const refused =
  (field: string, complaint: string): Rule =>
  () => [{ path: pathOf(field), complaint }];

export const fixedAnnotations =
  (prefix: string): Rule =>
  ({ object, old }) => {
    const [now, before] = [asObject(metadataOf(object).annotations), asObject(metadataOf(old).annotations)];
    return Object.keys({ ...now, ...before })
      .filter((key) => key.startsWith(prefix) && now[key] !== before[key])
      .map((key) => ({ path: ["metadata", "annotations", key], complaint: FIXED }));
  };

/** A second address may join the first, and go again. */
export const firstFixed =
  (list: string): Rule =>
  (update) => {
    const path = differenceAt(update, ["spec", list, 0]);
    return path ? [{ path, complaint: FIXED }] : [];
  };
