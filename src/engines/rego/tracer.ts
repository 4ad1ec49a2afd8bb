import { childrenOf, type FieldPath, type Step } from "../../model/field-path.ts";
import { isCollection, type Json } from "../../model/json.ts";
import type { Read } from "../program.ts";

interface Trace {
  /** The review's address. */
  review: number;
  object: Json;
  reads: Read[];
}

/** Values in the Wasm module's memory, by address. Zero is no value. */
interface Heap {
  child(collection: number, step: Step): number;
  childAt(collection: number, key: number): number;
  key(address: number): Json;
}

/**
 * Turns the module's `read(collection, key)` calls, which pass addresses, into paths in the object under review.
 * A value keeps its address through variables, functions and comprehensions, so it is followed everywhere.
 */
export class ReadTracer {
  private paths?: Map<number, FieldPath>;

  constructor(
    private readonly trace: Trace,
    private readonly heap: Heap,
  ) {}

  note(collection: number, keyAddress: number): void {
    this.paths ??= this.mapObject();
    const parent = this.paths.get(collection);
    if (!parent) return;
    if (collection === keyAddress) return void this.trace.reads.push({ path: parent, kind: "scanned" });
    // object.get takes a whole path as its key.
    const key = this.heap.key(keyAddress);
    const steps = [key].flat().filter((step) => typeof step === "string" || typeof step === "number");
    if (steps.length === 0) return;
    const found = Array.isArray(key) || this.heap.childAt(collection, keyAddress) !== 0;
    this.trace.reads.push({ path: [...parent, ...steps], kind: found ? "found" : "missing" });
  }

  private mapObject(): Map<number, FieldPath> {
    const paths = new Map<number, FieldPath>();
    const visit = (address: number, value: Json, path: FieldPath) => {
      paths.set(address, path);
      for (const [step, child] of childrenOf(value)) {
        if (isCollection(child)) visit(this.heap.child(address, step), child, [...path, step]);
      }
    };
    visit(this.heap.child(this.trace.review, "object"), this.trace.object, []);
    return paths;
  }
}
