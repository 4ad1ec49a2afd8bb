import type { PolicyResult } from "../engines/program.ts";
import { changed, descendants, type FieldChange, type FieldPath, formatPath } from "../model/field-path.ts";
import type { JsonObject } from "../model/json.ts";
import { isolate } from "./isolate.ts";
import { type Evaluate, observe, Prober } from "./prober.ts";
import { isTakenWhole, onlyRead, readTreeOf } from "./read-tree.ts";
import { remedyFor } from "./remedy.ts";
import { CONVINCING, suspectsOf } from "./suspects.ts";
import { Trials, type Vocabulary } from "./trials.ts";

export interface Cause {
  /** The field with the wrong value, the first step of the missing one, or the collection that lacks something. */
  path: FieldPath;
  lacking?: boolean;
  remedy?: FieldChange;
}

export const UNKNOWN_CAUSE: Cause = { path: ["metadata"] };

/** For each violation of one constraint by one object, asks the policy which field is behind it. */
export function causeFinder(
  evaluate: Evaluate,
  object: JsonObject,
  vocabulary: Vocabulary,
): (violation: PolicyResult) => Cause {
  const reads = readTreeOf(observe(evaluate, object).reads);
  if (isTakenWhole(reads)) return () => UNKNOWN_CAUSE;
  const trimmed = onlyRead(object, reads) as JsonObject;
  const causeIn = (start: JsonObject, violation: PolicyResult): Cause | undefined => {
    const prober = new Prober(evaluate, violation);
    const isolated = isolate(start, reads, prober);
    const inquiry = inquire(isolated.object, prober, vocabulary);
    if (!inquiry?.culprit) return inquiry && UNKNOWN_CAUSE;
    const { culprit, trials, suspects } = inquiry;
    if (culprit.weight < CONVINCING) {
      const fields = suspects.filter(({ lacking }) => !lacking).map(({ path }) => path);
      const lone = withoutAccomplices(isolated.object, fields, prober);
      const second = lone === isolated.object ? undefined : inquire(lone, prober, vocabulary)?.culprit;
      if (second && !second.lacking && second.weight >= CONVINCING) return { path: isolated.originalPath(second.path) };
    }
    const remedy = culprit.lacking ? undefined : remedyFor(culprit.path, trials, prober.message);
    return {
      path: [...isolated.originalPath(culprit.path), ...(culprit.missing === undefined ? [] : [culprit.missing])],
      lacking: culprit.lacking,
      remedy: remedy && { ...remedy, path: isolated.originalPath(remedy.path) },
    };
  };
  // A policy that prints or compares a whole value needs more than the fields that it was seen to read.
  return (violation) => causeIn(trimmed, violation) ?? causeIn(object, violation) ?? UNKNOWN_CAUSE;
}

function inquire(object: JsonObject, prober: Prober, vocabulary: Vocabulary) {
  const before = prober.observe(object);
  if (!before.signatures.has(prober.signature)) return undefined;
  const trials = new Trials(object, before, prober, vocabulary);
  const suspects = suspectsOf(readTreeOf(before.reads), trials, prober.message);
  return { trials, suspects, culprit: suspects.find((suspect) => suspect.holds()) };
}

/** When two fields each suffice for the violation, changing one shows nothing. This leaves only the first. */
function withoutAccomplices(object: JsonObject, fields: FieldPath[], prober: Prober): JsonObject {
  const suspected = new Set(fields.map(formatPath));
  const lastFirst = [...descendants(object)].filter(([path]) => suspected.has(formatPath(path))).reverse();
  return lastFirst.reduce((rest, [path]) => {
    const variant = typeof path.at(-1) === "string" && changed(rest, { path });
    return variant && prober.stillViolates(variant) ? variant : rest;
  }, object);
}
