import fs from "node:fs";
import type { Cache } from "../../files/cache.ts";
import { once, uniqueBy } from "../../model/collections.ts";
import { digestOf, sha256 } from "../../model/digest.ts";
import { messageOf } from "../../model/problem.ts";
import { packageFile } from "../../package-files.ts";
import { finishesWithin } from "../../wasm/watchdog.ts";
import { FORBIDDEN_BUILTINS, NATIVE_BUILTINS } from "./builtins.ts";
import { COMPILER_DIGEST, GoMemoryExceeded, GoModule, onBaselineTier } from "../../wasm/go-module.ts";

export const ENTRY_PACKAGE = "gatelint_entry";
const COMPILE_SECONDS = 60;
const COMPILE_MEGABYTES = 2048;

/** One policy with its libraries, and a module in ENTRY_PACKAGE whose rule `result` gives its violations. */
export interface Unit {
  modules: { text: string; versions: number[]; package?: string }[];
  /** Keys of `data` that the host supplies. */
  shared: string[];
  /** Its calls of `print` are kept. */
  prints?: true;
}

/** Something that the compiler saw, or an error, at a row of one of a unit's modules. */
export interface Fact {
  kind: string;
  text: string;
  module: number;
  row: number;
}

export interface CompiledUnit {
  /** The name of its entry point. */
  prefix: string;
  facts: Fact[];
  errors: Fact[];
  /** The cache key of the Wasm module that holds it; none if it has errors. */
  wasm?: string;
}

type Reply = Record<"facts" | "errors", (Omit<Fact, "module"> & { file: string })[] | null>;
type Pending = Unit & { prefix: string };

const opa = new GoModule("compiler");

export const startCompiler = (): void => onBaselineTier(() => opa.prepare());

export const prefixOf = (unit: Unit): string =>
  `u${digestOf(COMPILER_DIGEST, NATIVE_BUILTINS, FORBIDDEN_BUILTINS, unit)}`;

const shipped = once(() => JSON.parse(fs.readFileSync(packageFile("dist/rules.json"), "utf8")) as CompiledUnit[]);

/** The rule pack comes compiled. */
export const isShipped = (unit: Unit): boolean =>
  shipped()
    .map(({ prefix }) => prefix)
    .includes(prefixOf(unit));

export const wasmOf = (key: string, cache: Cache): Uint8Array =>
  cache.get(key) ?? fs.readFileSync(packageFile("dist/rules.wasm"));

/** Compiles what the cache lacks, all of it into one module, which is much quicker than one each. */
export function compileUnits(units: Unit[], cache: Cache): CompiledUnit[] {
  const pending = units.map((unit) => ({
    ...unit,
    prefix: prefixOf(unit),
  }));
  const compiled = new Map<string, CompiledUnit>();

  for (const { prefix } of pending) {
    const known = cache.getJson<CompiledUnit>(prefix);
    const usable =
      known && (!known.wasm || cache.get(known.wasm)) ? known : shipped().find((each) => each.prefix === prefix);
    if (usable) compiled.set(prefix, usable);
  }
  const missing = uniqueBy(pending, ({ prefix }) => prefix).filter(({ prefix }) => !compiled.has(prefix));
  if (missing.length > 0) {
    for (const unit of onBaselineTier(() => compileTogether(missing, cache))) compiled.set(unit.prefix, unit);
    opa.release();
  }
  return pending.map(({ prefix }) => compiled.get(prefix) as CompiledUnit);
}

export function compileTogether(units: Pending[], cache: Cache): CompiledUnit[] {
  if (units.length === 0) return [];
  const reply = callCompiler(units);
  const results = units.map(({ prefix }): CompiledUnit => {
    const own = (list: Reply["facts"]) =>
      (list ?? [])
        .filter(
          ({ file, kind, text }) =>
            file.startsWith(`${prefix}/`) && (kind !== "name" || FORBIDDEN_BUILTINS.includes(text)),
        )
        .map(({ file, ...fact }) => ({ ...fact, module: Number(file.slice(prefix.length + 1)) }));
    return { prefix, facts: own(reply.facts), errors: own(reply.errors) };
  });
  const store = (unit: CompiledUnit) => {
    cache.putJson(unit.prefix, unit);
    return unit;
  };
  if (!reply.errors) {
    const bytes = opa.attachment();
    const wasm = `${sha256(bytes)}.wasm`;
    cache.put(wasm, bytes);
    return results.map((unit) => store({ ...unit, wasm }));
  }
  // One broken unit must not take the others down: set it aside, or search for it if no error names one.
  const broken = results.filter(({ errors }) => errors.length > 0).map(store);
  if (broken.length > 0) {
    const others = units.filter((_unit, index) => results[index]?.errors.length === 0);
    return [...broken, ...compileTogether(others, cache)];
  }
  const errors = reply.errors.map((error) => ({ ...error, module: 0 }));
  if (units.length === 1) return results.map((unit) => ({ ...unit, errors }));
  return units.flatMap((unit) => compileTogether([unit], cache));
}

function callCompiler(units: Pending[]): Reply {
  const request = {
    units: units.map((unit) => ({
      ...unit,
      modules: unit.modules.map((module, index) => ({ ...module, file: `${unit.prefix}/${index}` })),
    })),
    native: NATIVE_BUILTINS,
    entryPackage: ENTRY_PACKAGE,
  };
  const failed = (text: string): Reply => ({ facts: [], errors: [{ kind: "compiler", text, file: "", row: 0 }] });
  let reply = failed(`compiling took longer than the limit of ${COMPILE_SECONDS} s`);
  try {
    finishesWithin(COMPILE_SECONDS, () => (reply = opa.call<Reply>(request, COMPILE_MEGABYTES)));
    return reply;
  } catch (error) {
    return failed(
      error instanceof GoMemoryExceeded
        ? `compiling needed more than the limit of ${COMPILE_MEGABYTES} MB`
        : messageOf(error),
    );
  }
}
