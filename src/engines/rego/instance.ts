import * as opaWasm from "@open-policy-agent/opa-wasm";
import { remember } from "../../model/collections.ts";

import type { Step } from "../../model/field-path.ts";
import type { Json } from "../../model/json.ts";
import { messageOf } from "../../model/problem.ts";
import { type EngineLimits, EvaluationStopped, outOfMemory, type Read, type Review } from "../program.ts";
import { callBuiltin, REVIEW_BUILTIN } from "./builtins.ts";
import { ReadTracer } from "./tracer.ts";
import { serialiseReview } from "./values.ts";

// The package exports this class only on its default export, and its typings say the opposite.
const { LoadedPolicy } = (opaWasm as unknown as { default: typeof opaWasm }).default;

interface OpaExports {
  builtins(): number;
  opa_malloc(size: number): number;
  opa_heap_ptr_get(): number;
  opa_heap_ptr_set(address: number): void;
  opa_value_dump(value: number): number;
  opa_value_parse(text: number, length: number): number;
  opa_value_get(collection: number, key: number): number;
  opa_wasm_abi_minor_version: WebAssembly.Global;
}

/** The policy's own run-time error, such as a rule with two values. Its message is `file:row:column: cause`. */
export class RegoConflict extends Error {}

const PAGES_PER_MEGABYTE = 16;

/**
 * A running Wasm module of policies. opa-wasm evaluates it, but the imports are ours: opa-wasm's own pass
 * arguments as JSON, which loses sets, and its sprintf is not Go's.
 */
export class PolicyInstance {
  /** If set, it gets the keys that evaluations look up. */
  keysRead?: Set<Json>;
  private readonly memory: WebAssembly.Memory;
  private readonly exports: OpaExports;
  private readonly policy: opaWasm.LoadedPolicy;
  private readonly builtinNames: string[] = [];
  private readonly constantKeys = new Map<number, Json>();
  private view: Buffer;
  private tracer?: ReadTracer;
  private endOfData: number;
  private review?: { value: Review; address: number };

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
    this.endOfData = this.policy.dataHeapPtr as number;
  }

  setData(data: object): void {
    this.explainingFaults(() => this.policy.setData(data));
    this.endOfData = this.policy.dataHeapPtr as number;
    this.review = undefined;
  }

  /** The entry point's value for parameters given as JSON. After a throw, the instance must not be used again. */
  evaluate(entry: string, review: Review, parameters: ArrayBuffer, reads?: Read[]): Json | undefined {
    return this.explainingFaults(() => {
      const address = this.review?.value === review ? this.review.address : this.load(review);
      const heap = {
        child: (collection: number, step: Step) =>
          this.exports.opa_value_get(collection, this.parse(JSON.stringify(step))),
        childAt: (collection: number, key: number) => this.exports.opa_value_get(collection, key),
        key: (key: number) => this.keyAt(key),
      };
      this.tracer = reads && new ReadTracer({ review: address, object: review.object, reads }, heap);
      return (this.policy.evaluate(parameters, entry) as { result: Json }[])[0]?.result;
    });
  }

  /** A review is parsed once for all its constraints, and stays above the data until the next one comes. */
  private load(review: Review): number {
    this.exports.opa_heap_ptr_set(this.endOfData);
    this.review = { value: review, address: this.parse(serialiseReview(review)) };
    this.policy.dataHeapPtr = this.exports.opa_heap_ptr_get();
    return this.review.address;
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
      opa_builtin1: (id: number, context: number, only: number) =>
        this.builtinNames[id] === REVIEW_BUILTIN ? this.review?.address : call(id, context, only),
      opa_builtin2: (id: number, context: number, first: number, second: number) => {
        if (this.builtinNames[id] !== "read") return call(id, context, first, second);
        this.tracer?.note(first, second);
        if (this.keysRead && second < (this.policy.baseHeapPtr as number)) this.keysRead.add(this.keyAt(second));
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
    const address =
      this.exports.opa_malloc(literal.length < 1000 ? literal.length * 3 : Buffer.byteLength(literal)) >>> 0;
    return this.exports.opa_value_parse(address, this.bytes().write(literal, address));
  }
}
