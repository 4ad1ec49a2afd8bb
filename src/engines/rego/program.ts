import type { Cache } from "../../files/cache.ts";
import { BoundedMap, remember } from "../../model/collections.ts";
import { valueAt } from "../../model/field-path.ts";
import { asList, asObject, asText, type Json, type JsonObject } from "../../model/json.ts";
import { problemAt } from "../../model/problem.ts";
import type { Constraint, RegoCode } from "../../policies/types.ts";
import {
  type EngineOptions,
  EvaluationStopped,
  type Inventory,
  InventoryNeeded,
  type InventoryPart,
  type InventoryUse,
  type LoadFault,
  type Program,
  type PolicyResult,
  type Read,
  type Review,
} from "../program.ts";
import { type CompiledUnit, compileUnits, type Fact, wasmOf } from "./compiler.ts";
import { objectionsTo, unitOf } from "./dialects.ts";
import { type Host, PolicyInstance, RegoConflict } from "./instance.ts";
import { inventoryUseOf } from "./inventory-use.ts";
import { callsPrint, linesPrinted } from "./print.ts";
import { silently, withStandIns } from "./providers.ts";

const NAMESPACES = ["inventory", "cluster", "v1", "Namespace"];

const modules = new BoundedMap<string, WebAssembly.Module>(64);
const serialisedParameters = new WeakMap<Constraint, ArrayBuffer>();

/** Runs Rego for one cluster: its programs share their Wasm instances, and these hold the inventory. */
export class RegoEngine {
  private readonly instances = new Map<string, { instance: PolicyInstance; isBusy: boolean; data?: JsonObject }>();

  constructor(
    private readonly cache: Cache,
    private readonly options: EngineOptions,
    private readonly inventory: Inventory,
  ) {}

  /** For each piece of code, its program or the reasons why there is none. */
  load(codes: RegoCode[]): (Program | LoadFault[])[] {
    const { externalData = [], showsPrints } = this.options;
    const wanted = codes.map((code) =>
      showsPrints && callsPrint(code) ? { ...unitOf(code), prints: true as const } : unitOf(code),
    );
    const units = compileUnits(wanted, this.cache);
    return codes.map((code, index) => {
      const unit = units[index] as CompiledUnit;
      const problems = problemsOf(code, unit, externalData.length > 0);
      if (problems.length > 0) return problems;
      const inventory = inventoryUseOf(code, unit.facts);
      const asksProvider = unit.facts.some(({ kind, module }) => kind === "name" && module < code.modules.length);
      return {
        inventory,
        texts: code.modules.map(({ text }) => text),
        usesNamespace: code.modules.some(({ text }) => text.includes("namespaceObject")),
        evaluate: (review, constraint, probe, onPrint) => {
          const parameters = remember(
            serialisedParameters,
            constraint,
            () => new TextEncoder().encode(JSON.stringify(constraint.parameters ?? {})).buffer,
          );
          const print: Host["print"] = onPrint && ((operands) => linesPrinted(code, operands).forEach(onPrint));
          const resultsWith = (host: Host) => {
            try {
              return this.run(unit, inventory, review, (instance) =>
                instance.evaluate(unit.prefix, review, parameters, probe, host),
              );
            } catch (error) {
              if (error instanceof RegoConflict) return [conflictResult(code, error)];
              throw error;
            }
          };
          if (!asksProvider) return resultsWith({ print });
          if (probe) return resultsWith({ provide: silently(externalData) });
          return withStandIns(externalData, (provide, isRepeat) =>
            resultsWith({ provide, print: isRepeat ? undefined : print }),
          );
        },
      };
    });
  }

  private run(
    { wasm = "" }: CompiledUnit,
    use: InventoryUse | undefined,
    review: Review,
    evaluate: (instance: PolicyInstance) => Json | undefined,
  ): PolicyResult[] {
    const namespace = asText(review.namespace);
    const likely = use ? likelyParts(use, namespace) : [];
    const data = use && this.inventory.loaded(likely);
    const compile = () => new WebAssembly.Module(new Uint8Array(wasmOf(wasm, this.cache)));
    let running = this.instances.get(wasm);
    // An evaluation that is cut short leaves its instance busy, and broken.
    if (!running || running.isBusy) {
      running = { instance: new PolicyInstance(remember(modules, wasm, compile), this.options), isBusy: false };
      this.instances.set(wasm, running);
    }
    running.isBusy = true;
    const { instance } = running;
    if (data && running.data !== data) instance.setData((running.data = data));
    const reads: Read[] = [];
    const watchesNamespaces = use?.kinds?.includes("Namespace") && !use.isLocal && valueAt(data, NAMESPACES);
    const traced = () =>
      watchesNamespaces ? instance.withDataReads(NAMESPACES, reads, () => evaluate(instance)) : evaluate(instance);
    const [results, keys] = use ? instance.withKeysRead(traced) : [traced()];
    running.isBusy = false;
    if (keys?.includes("inventory") || keys?.includes("kubernetes")) {
      const parts = reads.some(({ path, kind }) => kind === "scanned" || path.at(-1) !== namespace) ? [{}] : likely;
      if (!data || !this.inventory.loaded(parts)) throw new InventoryNeeded(parts);
      this.inventory.onRead?.(parts);
    }
    return asList(results).map((result) => {
      const { msg, details = {} } = asObject(result);
      if (typeof msg === "string") return { message: msg, details };
      throw new EvaluationStopped(
        "it gave a violation whose msg is not a string, which Gatekeeper treats as an error. Make it one.",
      );
    });
  }
}

/** What a policy reads for an object in a namespace, unless it asks for another Namespace than that one. */
function likelyParts({ kinds, isLocal }: InventoryUse, namespace?: string): InventoryPart[] {
  if (isLocal) return namespace ? [{ kinds, namespace }] : [];
  if (!kinds?.includes("Namespace")) return [{ kinds }];
  return namespace
    ? [{ kinds: kinds.filter((kind) => kind !== "Namespace") }, { kinds: ["Namespace"], namespace }]
    : [{}];
}

function problemsOf(code: RegoCode, { facts, errors, prefix }: CompiledUnit, hasStandIns: boolean): LoadFault[] {
  const explain = (error: Fact) => {
    if (error.module === code.modules.length) {
      return {
        ...error,
        text: 'the rule that gives its findings is not a set of them. Write it as, for example, violation contains {"msg": "…"} if { … }.',
      };
    }
    const cause = error.text.replaceAll(`${prefix}.`, "").replaceAll(prefix, "").replace(/\s+/g, " ");
    const isV1 =
      code.modules[error.module]?.version === "v0" &&
      /^\S+ contains |\bif \{/m.test(code.modules[error.module]?.text ?? "");
    const remedy =
      isV1 && error.kind === "rego_parse_error"
        ? "If it is Rego v1, put it under code with version: v1."
        : "Correct the Rego here.";
    return { ...error, text: `its Rego does not compile: ${cause}. ${remedy}` };
  };
  const objections = objectionsTo(code, facts, hasStandIns);
  return (objections.length > 0 ? objections : errors.slice(0, 10).map(explain)).flatMap(
    ({ kind, module, row, text }) => {
      const source = code.modules[module] ?? code.modules[0];
      if (!source) return [];
      return [
        {
          problem: problemAt(source.origin, source.path, text, code.modules[module] ? row : 0),
          unsupported: kind === "name",
        },
      ];
    },
  );
}

/** Gatekeeper reports an evaluation error as the constraint's violation, in these words. */
function conflictResult({ modules }: RegoCode, { message }: RegoConflict): PolicyResult {
  const [, module = "0", row = "0"] = /\/(\d+):(\d+):/.exec(message) ?? [];
  const head = modules[Number(module)]?.text.split("\n")[Number(row) - 1] ?? "";
  const ofRule = /^\s*\w+\(/.test(head)
    ? "functions must not produce multiple outputs for same inputs"
    : "complete rules must not produce multiple outputs";
  const cause = message.includes("object") ? "object keys must be unique" : ofRule;
  const file = module === "0" ? "template" : `libs["lib_${Number(module) - 1}"]`;
  return { message: `${file}:${row}: eval_conflict_error: ${cause}`, details: {}, error: "reported" };
}
