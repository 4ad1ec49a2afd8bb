import { BoundedMap, remember } from "../../model/collections.ts";
import { type EngineLimits, EvaluationStopped, outOfMemory } from "../program.ts";
import { GoMemoryExceeded, GoModule, onBaselineTier } from "../../wasm/go-module.ts";
import { FAILS, QUICK_BUILTINS } from "./quick-builtins.ts";
import { parseValue, printValue, type RegoValue } from "./values.ts";

/** The built-ins whose Wasm implementation agrees with OPA's evaluator. All others are called through the host. */
export const NATIVE_BUILTINS = `
  eq equal neq lt lte gt gte and or intersection union set_diff internal.member_2 internal.member_3
  is_number is_string is_boolean is_array is_set is_object is_null type_name count sort max min
  array.concat array.reverse object.get object.keys object.remove object.filter walk numbers.range
  contains startswith endswith substring split trim_prefix trim_suffix trim trim_left trim_right trim_space base64.encode`
  .trim()
  .split(/\s+/);

/** These would let a pull request reach out of the runner. Stand-ins may answer for `external_data`. */
export const FORBIDDEN_BUILTINS = ["http.send", "external_data", "net.lookup_ip_addr"];

/** A policy calls it with an object, so the entry module can fetch the review with a string. */
export const REVIEW_BUILTIN = "external_data";

const opa = new GoModule("builtins");
const startedAt = `${Date.now()}000000`;
// Its own code and data take this much before it has done anything.
const BASELINE_MEGABYTES = 64;

/** Calls OPA's own implementation. Gives a Rego literal, or nothing when the call is undefined. */
export function callOpaBuiltin(name: string, args: RegoValue[], limits: EngineLimits): string | undefined {
  const request = { name, args: args.map((arg) => printValue(arg)), now: startedAt };
  try {
    const call = () => opa.call<{ value?: string; fault?: string }>(request, limits.memoryLimit + BASELINE_MEGABYTES);
    const { value, fault } = onBaselineTier(call);
    if (fault) throw new EvaluationStopped(`${name} could not be called (${fault}). Rewrite the policy without it.`);
    return value;
  } catch (error) {
    throw error instanceof GoMemoryExceeded ? outOfMemory(limits) : error;
  }
}

// The clock stands still for a run, and OPA too gives one random value for one key, so every call can be memoised.
const results = new BoundedMap<string, string | undefined>(50_000);

/** Gives nothing when the call is undefined. */
export function callBuiltin(name: string, args: RegoValue[], limits: EngineLimits): RegoValue | undefined {
  const quick = QUICK_BUILTINS.get(name)?.(...args);
  if (quick !== undefined) return quick === FAILS ? undefined : quick;
  const [key, call] = [`${name} ${printValue(args)}`, () => callOpaBuiltin(name, args, limits)];
  const literal = key.length < 2000 ? remember(results, key, call) : call();
  return literal === undefined ? undefined : parseValue(literal);
}
