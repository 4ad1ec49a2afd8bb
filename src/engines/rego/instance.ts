import * as opaWasm from "@open-policy-agent/opa-wasm";
import { remember } from "../../model/collections.ts";

import type { Json } from "../../model/json.ts";
import { messageOf } from "../../model/problem.ts";
import { type EngineLimits, EvaluationStopped, outOfMemory } from "../program.ts";
import { callBuiltin } from "./builtins.ts";
import { ReadTracer, type Trace } from "./tracer.ts";

// The package exports this class only on its default export, and its typings say the opposite.
const { LoadedPolicy } = (opaWasm as unknown as { default: typeof opaWasm }).default;

interface OpaExports {
  builtins(): number;
  opa_malloc(size: number): number;
  opa_value_dump(value: number): number;
  opa_value_parse(text: number, length: number): number;
  opa_value_get(collection: number, key: number): number;
  opa_wasm_abi_minor_version: WebAssembly.Global;
}

/** The policy's own run-time error, such as a rule with two values. Its message is `file:row:column: cause`. */
export class RegoConflict extends Error {}

const PAGES_PER_MEGABYTE = 16;
const encoder = new TextEncoder();

/**
 * A running Wasm module of policies. opa-wasm evaluates it, but the imports are ours: opa-wasm's own pass
 * arguments as JSON, which loses sets, and its sprintf is not Go's.
 */
export class PolicyInstance {
  private readonly memory: WebAssembly.Memory;
  private readonly exports: OpaExports;
  private readonly policy: opaWasm.LoadedPolicy;
  private readonly builtinNames: string[] = [];
  private readonly constantKeys = new Map<number, Json>();
  private view: Buffer;
  private tracer?: ReadTracer;

  constructor(
    module: WebAssembly.Module,
    private readonly limits: EngineLimits,
  ) {
    const maximum = Math.ceil(limits.memoryLimit * PAGES_PER_MEGABYTE);
    this.memory = new WebAssembly.Memory({ initial: Math.min(maximum, 4 * PAGES_PER_MEGABYTE), maximum });
    this.view = Buffer.from(this.memory.buffer);
    const instance = new WebAssembly.Instance(module, { env: this.imports() });
    this.exports = instance.exports as unknown as OpaExports;
    const ids = JSON.parse(this.dump(this.exports.builtins())) as Record<string, number>;
    for (const [name, id] of Object.entries(ids)) this.builtinNames[id] = name.replace("host:", "");
    this.policy = new LoadedPolicy({ instance, module }, this.memory, this.exports.opa_wasm_abi_minor_version.value);
  }

  setData(data: object): void {
    this.explainingFaults(() => this.policy.setData(data));
  }

  /** The value of the entry point for an input given as JSON. After a throw, the instance must not be used again. */
  evaluate(entry: string, input: string, trace?: Trace): Json | undefined {
    this.tracer =
      trace &&
      new ReadTracer(trace, {
        child: (collection, step) => this.exports.opa_value_get(collection, this.parse(JSON.stringify(step))),
        childAt: (collection, key) => this.exports.opa_value_get(collection, key),
        key: (address) => this.keyAt(address),
      });
    const results = this.explainingFaults(
      () => this.policy.evaluate(encoder.encode(input).buffer, entry) as { result: Json }[],
    );
    return results[0]?.result;
  }

  private explainingFaults<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof EvaluationStopped || error instanceof RegoConflict) throw error;
      if (/opa_malloc|memory size|string longer|Invalid string length/i.test(messageOf(error)))
        throw outOfMemory(this.limits);
      throw new EvaluationStopped(`OPA's runtime failed (${messageOf(error)}). Simplify the policy or the object.`);
    }
  }

  private imports(): WebAssembly.ModuleImports {
    const call = (id: number, _context: number, ...args: number[]) => {
      const result = callBuiltin(
        this.builtinNames[id] ?? "",
        args.map((arg) => this.dump(arg)),
        this.limits,
      );
      return result === undefined ? 0 : this.parse(result);
    };
    return {
      memory: this.memory,
      opa_abort: (text: number) => {
        const message = this.textAt(text);
        throw message.endsWith(" conflict") ? new RegoConflict(message) : new Error(message);
      },
      opa_println: () => undefined,
      opa_builtin0: call,
      opa_builtin1: call,
      opa_builtin2: (id: number, context: number, first: number, second: number) => {
        if (this.builtinNames[id] !== "read") return call(id, context, first, second);
        this.tracer?.note(first, second);
        return 0;
      },
      opa_builtin3: call,
      opa_builtin4: call,
    };
  }

  private keyAt(address: number): Json {
    const read = (): Json => {
      const literal = this.dump(address);
      return /^["\d]|^\[[^{(]*$/.test(literal) ? (JSON.parse(literal) as Json) : null;
    };
    const isConstant = address < (this.policy.baseHeapPtr as number);
    return isConstant ? remember(this.constantKeys, address, read) : read();
  }

  private bytes(): Buffer {
    // Growing the memory empties every view of it.
    return this.view.length > 0 ? this.view : (this.view = Buffer.from(this.memory.buffer));
  }

  private textAt(address: number): string {
    const bytes = this.bytes();
    let end = address >>> 0;
    while (bytes[end]) end++;
    return bytes.toString("utf8", address >>> 0, end);
  }

  private dump(value: number): string {
    return this.textAt(this.exports.opa_value_dump(value));
  }

  private parse(literal: string): number {
    const address = this.exports.opa_malloc(literal.length * 3) >>> 0;
    return this.exports.opa_value_parse(address, this.bytes().write(literal, address));
  }
}
