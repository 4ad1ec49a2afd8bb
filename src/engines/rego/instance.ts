import * as opaWasm from "@open-policy-agent/opa-wasm";
import type { FieldPath } from "../../model/field-path.ts";
import type { Json } from "../../model/json.ts";
import { messageOf } from "../../model/problem.ts";
import { type EngineLimits, EvaluationStopped, outOfMemory, type Probe, type Read, type Review } from "../program.ts";
import { callBuiltin, REVIEW_BUILTIN } from "./builtins.ts";
import { Heap, type HeapExports } from "./heap.ts";
import { FunctionMemo } from "./memo.ts";
import type { Provide } from "./providers.ts";
import { collectionsIn, ReadTracer } from "./tracer.ts";
import { jsonOf, parseValue, type RegoValue, serialiseReview } from "./values.ts";

// The package exports this class only on its default export, and its typings say the opposite.
const { LoadedPolicy } = (opaWasm as unknown as { default: typeof opaWasm }).default;

interface OpaExports extends HeapExports {
  builtins(): number;
  opa_heap_ptr_get(): number;
  opa_heap_ptr_set(address: number): void;
  opa_wasm_abi_minor_version: WebAssembly.Global;
}

/** The policy's own run-time error, such as a rule with two values. Its message is `file:row:column: cause`. */
export class RegoConflict extends Error {}

/** What answers the calls that leave a policy. */
export interface Host {
  provide?: Provide;
  print?: (operands: RegoValue) => void;
}

interface LoadedObject {
  address: number;
  /** Where free memory begins while it is under review. */
  end: number;
  paths?: Map<number, FieldPath>;
}

const PAGES_PER_MEGABYTE = 16;

/**
 * A running Wasm module of policies. opa-wasm evaluates it, but the imports are ours: opa-wasm's own pass
 * arguments as JSON, which loses sets, and its sprintf is not Go's.
 */
export class PolicyInstance {
  private readonly exports: OpaExports;
  private readonly heap: Heap;
  private readonly policy: opaWasm.LoadedPolicy;
  private readonly builtinNames: string[] = [];

  /** The ids of the calls that opa/compiler adds to a policy. */
  private readonly hooks: Record<"read" | "recall" | "keep", number | undefined>;
  private readonly memo: FunctionMemo;
  private host: Host = {};
  private tracer?: ReadTracer;
  private dataTracer?: ReadTracer;
  private constantsRead?: Set<number>;

  // Memory is a stack: constants, data, a review with its object, a probe's object, and what an evaluation makes.
  private readonly endOfConstants: number;
  private endOfData: number;
  private review?: { value: Review; address: number; object: LoadedObject; setObject: (address: number) => void };

  constructor(
    module: WebAssembly.Module,
    private readonly limits: EngineLimits,
  ) {
    const maximum = Math.ceil(limits.memoryLimit * PAGES_PER_MEGABYTE);
    const memory = new WebAssembly.Memory({ initial: Math.min(maximum, 4 * PAGES_PER_MEGABYTE), maximum });
    const instance = new WebAssembly.Instance(module, { env: { memory, ...this.imports() } });
    this.exports = instance.exports as unknown as OpaExports;
    this.heap = new Heap(memory, this.exports);
    const listed = this.heap.textAt(this.exports.opa_value_dump(this.exports.builtins()));
    const ids = JSON.parse(listed) as Record<string, number>;
    for (const [name, id] of Object.entries(ids)) this.builtinNames[id] = name.replace("host:", "");
    this.hooks = { read: ids.read, recall: ids.recall, keep: ids.keep };
    this.memo = new FunctionMemo(this.heap);
    this.policy = new LoadedPolicy({ instance, module }, memory, this.exports.opa_wasm_abi_minor_version.value);
    this.endOfConstants = this.policy.baseHeapPtr as number;
    this.endOfData = this.policy.dataHeapPtr as number;
  }

  setData(data: object): void {
    this.explainingFaults(() => this.policy.setData(data));
    this.endOfData = this.policy.dataHeapPtr as number;
    this.review = undefined;
  }

  /** The entry point's value for parameters given as JSON. After a throw, the instance must not be used again. */
  evaluate(entry: string, review: Review, parameters: ArrayBuffer, probe?: Probe, host: Host = {}): Json | undefined {
    this.host = host;
    return this.explainingFaults(() => {
      const object = this.load(review, probe?.object ?? review.object);
      const paths = () => (object.paths ??= collectionsIn(this.heap, object.address));
      this.tracer = probe?.reads && new ReadTracer(this.heap, paths(), this.endOfConstants, probe.reads);
      return (this.policy.evaluate(parameters, entry) as { result: Json }[])[0]?.result;
    });
  }

  /** The result of some evaluations, and the keys that they look up and their policies spell out. */
  withKeysRead<Result>(evaluate: () => Result): [Result, RegoValue[]] {
    const addresses = (this.constantsRead = new Set<number>());
    const result = evaluate();
    this.constantsRead = undefined;
    return [result, [...addresses].map((address) => this.heap.read(address))];
  }

  /** `reads` gets every look that some evaluations take into the collection at a path of the data. */
  withDataReads<Result>(path: string[], reads: Read[], evaluate: () => Result): Result {
    const collection = path.reduce((parent, key) => this.heap.fieldOf(parent, key), this.policy.dataAddr);
    this.dataTracer = new ReadTracer(this.heap, new Map([[collection, path]]), this.endOfConstants, reads);
    const result = evaluate();
    this.dataTracer = undefined;
    return result;
  }

  /** A review is parsed once for all its constraints and probes. */
  private load(review: Review, object: Review["object"]): LoadedObject {
    if (this.review?.value !== review) {
      // Go's nil map is an empty object to OPA.
      const given = { ...review, object: null, namespaceObject: review.namespaceObject ?? {} };
      const { address, end } = this.parseAt(this.endOfData, given);
      const setObject = this.heap.setterOf(address, "object");
      this.review = { value: review, address, setObject, object: this.parseAt(end, review.object) };
    }
    const loaded = object === review.object ? this.review.object : this.parseAt(this.review.object.end, object);
    this.review.setObject(loaded.address);
    this.policy.dataHeapPtr = loaded.end;
    return loaded;
  }

  private parseAt(start: number, value: Json): LoadedObject {
    this.exports.opa_heap_ptr_set(start);
    return { address: this.heap.parse(serialiseReview(value)) >>> 0, end: this.exports.opa_heap_ptr_get() };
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

  private provided(request: RegoValue): number | undefined {
    if (typeof request === "string") return this.review?.address;
    const answer = this.host.provide?.(jsonOf(request));
    return answer === undefined ? 0 : this.heap.write(parseValue(JSON.stringify(answer)));
  }

  private imports(): WebAssembly.ModuleImports {
    const call = (id: number, _context: number, ...addresses: number[]) => {
      const args = addresses.map((address) => this.heap.read(address));
      const result = callBuiltin(this.builtinNames[id] ?? "", args, this.limits);
      return result === undefined ? 0 : this.heap.write(result);
    };
    return {
      opa_abort: (text: number) => {
        const message = this.heap.textAt(text);
        throw message.endsWith(" conflict") ? new RegoConflict(message) : new Error(message);
      },
      opa_println: () => undefined,
      opa_builtin0: call,
      opa_builtin1: (id: number, context: number, only: number) => {
        if (this.builtinNames[id] === REVIEW_BUILTIN) return this.provided(this.heap.read(only));
        return this.builtinNames[id] === "internal.print"
          ? this.host.print?.(this.heap.read(only))
          : call(id, context, only);
      },
      opa_builtin2: (id: number, context: number, first: number, second: number) => {
        if (id === this.hooks.recall) return this.memo.recall(first, second);
        if (id !== this.hooks.read) return call(id, context, first, second);
        this.tracer?.note(first, second);
        this.dataTracer?.note(first, second);
        if (second >>> 0 < this.endOfConstants) this.constantsRead?.add(second);
        return 0;
      },
      opa_builtin3: (id: number, context: number, first: number, second: number, third: number) =>
        id === this.hooks.keep ? this.memo.keep(first, second, third) : call(id, context, first, second, third),
      opa_builtin4: call,
    };
  }
}
