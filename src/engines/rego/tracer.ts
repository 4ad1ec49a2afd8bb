import type { FieldPath, Step } from "../../model/field-path.ts";
import type { Read } from "../program.ts";
import type { Heap } from "./heap.ts";
import { RegoNumber, type RegoValue } from "./values.ts";

const stepsOf = (key: RegoValue): Step[] =>
  typeof key === "string" ? [key] : key instanceof RegoNumber ? [Number(key.text)] : [];

/**
 * Turns the module's `read(collection, key)` calls, which pass addresses, into paths in the object under review.
 * A value keeps its address through variables, functions and comprehensions, so it is followed everywhere.
 */
export class ReadTracer {
  private readonly paths = new Map<number, FieldPath>();

  constructor(
    heap: Heap,
    object: number,
    private readonly keyAt: (address: number) => RegoValue,
    private readonly reads: Read[],
  ) {
    const visit = (address: number, path: FieldPath) => {
      this.paths.set(address, path);
      heap.eachCollectionIn(address, (step, child) => visit(child, [...path, step]));
    };
    visit(object, []);
  }

  note(collection: number, keyAddress: number): void {
    const parent = this.paths.get(collection >>> 0);
    if (!parent) return;
    if (collection === keyAddress) return void this.reads.push({ path: parent, kind: "scanned" });
    const key = this.keyAt(keyAddress);
    // object.get takes a whole path as its key.
    const steps = Array.isArray(key) ? key.flatMap(stepsOf) : stepsOf(key);
    if (steps.length > 0) this.reads.push({ path: parent.concat(steps), kind: "field" });
  }
}
