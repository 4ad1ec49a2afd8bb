import { isListType, isMappingType } from "../kubernetes/tables.ts";
import { type FieldChange, type FieldPath, valueAt } from "../model/field-path.ts";
import { asList, isCollection, type Json } from "../model/json.ts";
import type { Evidence } from "./evidence.ts";
import { mayRemoveField, mayRemoveItem, maySetValue } from "./harm.ts";
import { namer } from "./mentions.ts";
import { isExcuse } from "./suspects.ts";
import { NONSENSE, type Trials } from "./trials.ts";

/** A field to add, and what is known of the values that pass. */
export interface Blank {
  path: FieldPath;
  allowed?: Json[];
  pattern?: string;
}

export interface Remedy {
  remedy?: FieldChange;
  blanks?: Blank[];
}

const MOST_VALUES = 40;

/** The change that clears the violation if that needs no choice and can do no harm, or else the blanks to fill. */
export function remedyFor(evidence: Evidence, trials: Trials): Remedy {
  const { path, reason, role, lack } = evidence;
  if (lack) return addition(evidence, lack.fields, trials);
  if (reason === "unrelated" || role === "switch") return {};
  const value = valueAt(trials.object, path);
  // Switching an opt-out on would clear the violation too.
  if (isExcuse(path) && (value === false || value === "false")) return {};
  if (typeof value === "boolean")
    return trials.set(path, !value) === "cleared" ? { remedy: { path, value: !value } } : {};
  const isBuiltIn = trials.fieldAt([]) !== undefined;
  const removal = (target: FieldPath) => (trials.set(target) === "cleared" ? { remedy: { path: target } } : {});
  // An item such as a variable or a toleration may be forbidden by its name, or not be on a list of allowed names.
  const isNamedItem =
    typeof path.at(-2) === "number" &&
    /^(name|key)$/.test(String(path.at(-1))) &&
    (reason === "forbidden" || (reason === "wrong" && Boolean(allowedAt(path, trials)?.length)));
  const item = isNamedItem ? path.slice(0, -1) : path;
  if (typeof item.at(-1) === "number")
    // Whether it is the list's last is seen in the manifest, which has the items that isolation dropped.
    return mayRemoveItem(item, isBuiltIn, false) ? removal(item) : {};
  if (reason === "wrong" && maySetValue(path)) {
    const [only, ...others] = allowedAt(path, trials) ?? [];
    if (only !== undefined && others.length === 0) return { remedy: { path, value: only } };
  }
  return mayRemoveField(path, isBuiltIn) && isForbiddenOutright(evidence, trials) ? removal(path) : {};
}

/** Whether the policy only asks if the field is there. One that fails a pattern with every value tried is not. */
function isForbiddenOutright({ path, reason, change }: Evidence, trials: Trials): boolean {
  // To Go, a zero is as good as absent.
  const isOnlyZero = reason === "wrong" && change.value === 0 && allowedAt(path, trials)?.length === 1;
  if (reason !== "present" && reason !== "printed" && !isOnlyZero) return false;
  const value = valueAt(trials.object, path);
  if (typeof value === "string" && trials.setting.vocabulary.testsText) return false;
  const stranger = isCollection(value) ? [Array.isArray(value) ? [NONSENSE] : { [NONSENSE]: NONSENSE }] : [];
  if (stranger.some((each) => trials.set(path, each) === "cleared")) return false;
  // Rego takes a false for an absence, and a test of the value does not. In CEL, such a test fails on a boolean.
  return isOnlyZero || trials.set(path, false) === (trials.setting.engine === "rego" ? "cleared" : "same");
}

/** The values that pass, if they seem to be all that do. */
function allowedAt(path: FieldPath, trials: Trials): Json[] | undefined {
  const field = trials.fieldAt(path);
  const isInList = typeof path.at(-1) === "number";
  const list = path.slice(0, -1);
  const passes = (value: Json) =>
    (isInList ? trials.set(list, [...asList(valueAt(trials.object, list)), value]) : trials.set(path, value)) ===
    "cleared";
  if (field?.type === "resource" || field?.type === "quantity") return undefined;
  const candidates = trials.candidatesFor(path);
  if (field?.type === "bool" || field?.enum) return candidates.filter(passes);
  const { samples } = trials.setting.vocabulary;
  if ([NONSENSE, ...samples].some(passes) || candidates.length > MOST_VALUES) return undefined;
  const passing: Json[] = [];
  for (const value of candidates.filter((each) => !isCollection(each))) {
    const isRespelt = passing.some(
      (each) => JSON.stringify(each).toLowerCase() === JSON.stringify(value).toLowerCase(),
    );
    if (isRespelt || !passes(value)) continue;
    // A bound or a prefix lets the values beside it pass too.
    const beside = typeof value === "number" ? [value - 1, value + 1].filter((each) => each >= 0) : [];
    const others =
      typeof value === "string" ? [`${value}1`, `1${value}`, ...(/^\d/.test(value) ? ["1m", "1000Ti"] : [])] : beside;
    if (others.some((each) => each !== value && passes(each))) return undefined;
    passing.push(value);
  }
  return trials.prober.isSpent ? undefined : passing;
}

function addition(evidence: Evidence, fields: FieldPath[], trials: Trials): Remedy {
  const nameOf = namer(trials.prober.message);
  const isOneOfMany = (path: FieldPath) =>
    trials.before.reads.some(
      (read) =>
        read.kind === "missing" &&
        read.path.slice(0, -1).join() === path.slice(0, -1).join() &&
        read.path.at(-1) !== path.at(-1) &&
        trials.fieldAt(read.path)?.type.includes("/") &&
        trials.set(read.path, {}) === "cleared",
    );
  if (fields.some((path) => isCollection(valueAt(trials.object, path)) || isOneOfMany(path))) return {};
  const blanks = fields.map((path): Blank => {
    const pattern = trials.setting.vocabulary.patternFor(path.at(-1));
    const type = trials.fieldAt(path)?.type;
    const isScalar = !isListType(type) && !isMappingType(type);
    const allowed = pattern === undefined && fields.length === 1 && isScalar ? allowedAt(path, trials) : undefined;
    return { path, pattern, allowed: allowed?.length ? allowed : undefined };
  });
  const [{ path = [], allowed = [] } = {}] = blanks;
  const [only] = allowed;
  // In metadata, a field that the message does not speak of may be a way round the policy.
  const isMeant = evidence.role === "setting" || nameOf(path.at(-1)) > 0;
  if (!isMeant || (isExcuse(path) && only !== "false")) return {};
  return only !== undefined && allowed.length === 1 && maySetValue(path)
    ? { remedy: { path, value: only } }
    : { blanks };
}
