import { type FieldChange, type FieldPath, type Step, valueAt } from "../model/field-path.ts";
import { isCollection } from "../model/json.ts";
import { isQuoted } from "./suspects.ts";
import type { Trials } from "./trials.ts";

// A policy often falls silent when one of these is gone, but so does the workload.
const ESSENTIAL = new Set<Step | undefined>([
  ...[
    "metadata",
    "name",
    "namespace",
    "spec",
    "template",
    "selector",
    "matchLabels",
    "containers",
    "initContainers",
    "image",
  ],
  ...[
    "command",
    "args",
    "volumes",
    "mountPath",
    "port",
    "ports",
    "containerPort",
    "schedule",
    "rules",
    "roleRef",
    "data",
  ],
]);

/** The change that clears the violation at `path`, if there is one that needs no value to be chosen. */
export function remedyFor(path: FieldPath, trials: Trials, message: string): FieldChange | undefined {
  const value = valueAt(trials.object, path);
  const removal = (target: FieldPath) => {
    const field = target.findLast((step) => typeof step === "string");
    return !ESSENTIAL.has(field) && trials.set(target) === "cleared" ? { path: target } : undefined;
  };
  if (value === undefined) return undefined;
  if (typeof value === "boolean")
    return trials.set(path, !value) === "cleared" ? { path, value: !value } : removal(path);
  if (typeof path.at(-1) === "number") return removal(path);
  // An item such as a variable or a toleration that is forbidden by its name.
  if (typeof path.at(-2) === "number" && (path.at(-1) === "name" || path.at(-1) === "key")) {
    return trials.scramble(path) === "cleared" ? removal(path.slice(0, -1)) : undefined;
  }
  // A field is forbidden, rather than wrong, if no other value makes a difference.
  const isForbidden = () =>
    isCollection(value) ||
    (trials.scramble(path) === "same" && !trials.accepts(path, "parameters") && !trials.accepts(path, "constants"));
  const change = isQuoted(value, message) ? undefined : removal(path);
  return change && isForbidden() ? change : undefined;
}
