import type { PolicyResult } from "../engines/program.ts";
import { changed, descendants, type FieldChange, type FieldPath, formatPath, valueAt } from "../model/field-path.ts";
import type { Json, JsonObject } from "../model/json.ts";
import { Inquiry } from "./blame.ts";
import { remedyForEach } from "./each-item.ts";
import { isolate } from "./isolate.ts";
import { namer } from "./mentions.ts";
import { type Evaluate, observe, Prober } from "./prober.ts";
import { isTakenWhole, onlyRead, readTreeOf } from "./read-tree.ts";
import { type Blank, remedyFor } from "./remedy.ts";
import { suspectsOf } from "./suspects.ts";
import { type Setting, Trials } from "./trials.ts";

export interface Cause {
  /** The field with the wrong value, the first step of the missing one, or the collection that lacks something. */
  path: FieldPath;
  lacking?: boolean;
  /** Another field that is as much to blame. */
  shared?: FieldPath;
  /** `path` is only the parent of the fields that may be the cause. */
  isUnsure?: boolean;
  remedy?: FieldChange[];
  /** What has to be added, with values that a person has to choose. */
  blanks?: Blank[];
}

const SHORTEST_KEY = 7;

export const UNKNOWN_CAUSE: Cause = { path: ["metadata"] };

/** The time limit stopped the search for it. */
export const UNFINISHED_CAUSE: Cause = { path: ["metadata"] };

export const isFound = (cause: Cause): boolean => cause !== UNKNOWN_CAUSE && cause !== UNFINISHED_CAUSE;

/** For each violation of one constraint by one object, asks the policy which field is behind it. */
export function causeFinder(evaluate: Evaluate, setting: Setting): (violation: PolicyResult) => Cause {
  const causeOf = firstCauseFinder(evaluate, setting);
  const remedyIn = (whole: JsonObject, own: PolicyResult) =>
    firstCauseFinder(evaluate, { ...setting, whole })(own).remedy;
  return (violation) => {
    const cause = causeOf(violation);
    const each = cause.shared ? undefined : remedyForEach(setting.whole, cause.path, violation, evaluate, remedyIn);
    return each ? { ...cause, remedy: each.length > 0 ? each : undefined } : cause;
  };
}

/** Of several items at fault, this finds the first. */
function firstCauseFinder(evaluate: Evaluate, setting: Setting): (violation: PolicyResult) => Cause {
  const { whole } = setting;
  const reads = readTreeOf(observe(evaluate, whole).reads);
  if (isTakenWhole(reads)) return (violation) => byMessage(whole, violation.message);
  const trimmed = onlyRead(whole, reads) as JsonObject;
  const causeIn = (start: JsonObject, violation: PolicyResult): Cause | undefined => {
    const prober = new Prober(evaluate, violation);
    const inquire = (fewest: 0 | 1) => {
      const isolated = isolate(start, reads, prober, fewest);
      const opened = open(isolated.object, prober, setting);
      return opened && { ...isolated, ...opened, found: opened.inquiry.blame() };
    };
    const emptied = inquire(0);
    if (!emptied) return undefined;
    // An empty list satisfies "all" and fails "any", so the violation may have stayed for another reason.
    const second = emptied.found || !JSON.stringify(emptied.object).includes("[]") ? undefined : inquire(1);
    const { object, originalPath, found, inquiry, trials, fields } = second?.found ? second : emptied;
    const lone = found ? object : withoutAccomplices(object, fields, prober);
    const accomplice = lone === object ? undefined : open(lone, prober, setting)?.inquiry.blame();
    const blame = found ?? (accomplice?.evidence?.state === "present" ? { path: accomplice.path } : inquiry.guess());
    if (!blame || blame.path.length === 0) return byMessage(whole, violation.message);
    const { path, evidence, shared, isUnsure } = blame;
    const { remedy, blanks } = evidence && !shared ? remedyFor(evidence, trials) : {};
    // An item that is to be added goes after those that isolation dropped.
    const inWhole = (field: FieldPath): FieldPath => {
      const list = valueAt(object, field) === undefined ? valueAt(whole, originalPath(field.slice(0, -1))) : undefined;
      return Array.isArray(list) ? [...originalPath(field.slice(0, -1)), list.length] : originalPath(field);
    };
    return {
      path: originalPath(path),
      lacking: evidence ? evidence.state !== "present" : valueAt(object, path) === undefined,
      shared: shared && originalPath(shared),
      isUnsure,
      remedy: remedy && [{ ...remedy, path: inWhole(remedy.path) }],
      blanks: blanks?.map((blank) => ({ ...blank, path: inWhole(blank.path) })),
    };
  };
  // A policy that prints or compares a whole value needs more than the fields that it was seen to read.
  return (violation) => causeIn(trimmed, violation) ?? causeIn(whole, violation) ?? UNKNOWN_CAUSE;
}

/** Where no field that the policy read explains the violation, its message may still name one. */
function byMessage(object: JsonObject, message: string): Cause {
  const nameOf = namer(message);
  const isNamed = ([path]: [FieldPath, Json]) =>
    String(path.at(-1)).length >= SHORTEST_KEY && nameOf(path.at(-1)) === 1;
  const [only, ...others] = [...descendants(object)].filter(isNamed);
  return only && others.length === 0 ? { path: only[0] } : UNKNOWN_CAUSE;
}

function open(object: JsonObject, prober: Prober, setting: Setting) {
  const before = prober.observe(object);
  if (!before.signatures.has(prober.signature)) return undefined;
  const trials = new Trials(object, before, prober, setting);
  const suspects = suspectsOf(object, setting.type, readTreeOf(before.reads), prober.message);
  const fields = suspects
    .filter(({ state, role }) => state === "present" && role === "setting")
    .map(({ path }) => path);
  return { trials, fields, inquiry: new Inquiry(suspects, trials) };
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
