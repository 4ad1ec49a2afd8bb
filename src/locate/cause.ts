import type { FieldChange, FieldPath } from "../model/field-path.ts";
import type { JsonObject } from "../model/json.ts";
import { isolate } from "./isolate.ts";
import { type Evaluate, observe, Prober } from "./prober.ts";
import { onlyRead, readTreeOf } from "./read-tree.ts";
import { remedyFor } from "./remedy.ts";
import { suspectsOf } from "./suspects.ts";
import { Trials, type Vocabulary } from "./trials.ts";

export interface Cause {
  /** The field with the wrong value, or the deepest existing parent of the missing one. */
  path: FieldPath;
  remedy?: FieldChange;
}

export const UNKNOWN_CAUSE: Cause = { path: ["metadata"] };

/** For each violation of one constraint by one object, asks the policy which field is behind it. */
export function causeFinder(
  evaluate: Evaluate,
  object: JsonObject,
  vocabulary: Vocabulary,
): (message: string) => Cause {
  const reads = readTreeOf(observe(evaluate, object).reads);
  const trimmed = onlyRead(object, reads) as JsonObject;
  return (message) => {
    const prober = new Prober(evaluate, message);
    const isolated = isolate(prober.stillViolates(trimmed) ? trimmed : object, reads, prober);
    const before = prober.observe(isolated.object);
    if (!before.messages.has(message)) return UNKNOWN_CAUSE;
    const trials = new Trials(isolated.object, before, prober, vocabulary);
    const culprit = suspectsOf(readTreeOf(before.reads), trials, message).find((suspect) => suspect.holds());
    if (!culprit) return UNKNOWN_CAUSE;
    const remedy = culprit.lacking ? undefined : remedyFor(culprit.path, trials, message);
    return {
      path: isolated.originalPath(culprit.path),
      remedy: remedy && { ...remedy, path: isolated.originalPath(remedy.path) },
    };
  };
}
