import { type FieldChange, type FieldPath, valueAt } from "../model/field-path.ts";
import { isCollection, isObject, type Json } from "../model/json.ts";
import { type Lack, lackAt, lackIn } from "./lacks.ts";
import type { Suspect } from "./suspects.ts";
import type { Trials } from "./trials.ts";

const MOST_VALUES = 20;

/**
 * Why a field bears on a violation.
 * - `forbidden`: any other value passes. `wrong`: one that the policy knows does.
 * - `unrelated`: it passes with the value of another field, or of an object in the inventory.
 * - `lacking`: adding to it helps. `present`: only taking it away does.
 * - `printed`: its value shows in the message, and no value was found that passes.
 */
export type Reason = "forbidden" | "wrong" | "unrelated" | "lacking" | "present" | "printed";

export interface Evidence extends Suspect {
  reason: Reason;
  /** The experiment that showed it. */
  change: FieldChange;
  lack?: Lack;
  /** The field whose value it has to agree with. */
  partner?: FieldPath;
}

/** Nothing if no experiment on the field does anything to the violation. */
export function examine(suspect: Suspect, trials: Trials): Evidence | undefined {
  const { path, state, role } = suspect;
  const value = valueAt(trials.object, path);
  const found = (reason: Reason, to?: Json): Evidence => ({ ...suspect, reason, change: { path, value: to } });
  const passing = (values: Json[]) => values.slice(0, MOST_VALUES).find((each) => trials.affects(path, each));
  const related = (): Evidence | undefined => {
    const known = trials.setting.vocabulary.inInventory(path).filter((each) => typeof each === typeof value);
    const other = passing(isObject(value) ? known.map((each) => ({ ...value, ...(each as object) })) : known);
    return other === undefined ? undefined : found("unrelated", other);
  };
  const byRemoval = () => {
    if (trials.set(path) === "cleared") return found("present");
    return trials.set(path) === "morphed" ? found("printed") : undefined;
  };
  if (state !== "present") {
    const lack = state === "missing" ? lackAt(path, trials) : lackIn(path, trials);
    if (lack) return { ...suspect, reason: "lacking", change: lack.change, lack };
    // A list that violates even when it is empty may be forbidden as such.
    const mayGo = Array.isArray(value) && value.length === 0 && suspect.named === 1 && !trials.fieldAt(path)?.required;
    return related() ?? (mayGo ? byRemoval() : undefined);
  }
  if (isCollection(value)) return related() ?? byRemoval();
  if (typeof value === "boolean") return trials.affects(path, !value) ? found("forbidden", !value) : byRemoval();

  const scrambled = trials.scrambled(path);
  const effect = trials.set(path, scrambled);
  const agrees = (other: { path: FieldPath; value: Json }) =>
    trials.set(path, other.value) === "cleared" && trials.set(other.path, value) === "cleared";
  const partner = role === "switch" ? undefined : trials.partnersOf(path).find(agrees);
  if (partner) return { ...found("unrelated", partner.value), partner: partner.path };
  if (effect === "cleared") return found("forbidden", scrambled);
  if (role === "switch") return undefined;
  const allowed = passing(trials.candidatesFor(path));
  if (allowed !== undefined) return found("wrong", allowed);
  // Without a printed value there is no message, which is no sign that the value is wrong.
  return related() ?? (effect === "echoed" || effect === "morphed" ? found("printed") : byRemoval());
}
