import { remember } from "../../model/collections.ts";
import type { FieldPath, Step } from "../../model/field-path.ts";
import type { Read } from "../program.ts";
import type { Heap } from "./heap.ts";
import { RegoNumber, type RegoValue } from "./values.ts";

function stepsOf(key: RegoValue): Step[] {
  if (key instanceof RegoNumber) return [Number(key.text)];
  return typeof key === "string" ? [key] : [];
}

/**
 * Turns the module's `read(collection, key)` calls, which pass addresses, into paths in the object under review.
 * A value keeps its address through variables, functions and comprehensions, so it is followed everywhere.
 */
export class ReadTracer {
  /** The object's collections, each with the reads that it has had, by their key. */
  private readonly collections = new Map<number, { path: FieldPath; seen?: Map<number, Read | undefined> }>();

  constructor(
    private readonly heap: Heap,
    object: number,
    private readonly endOfConstants: number,
    private readonly reads: Read[],
  ) {
    const visit = (address: number, path: FieldPath) => {
      this.collections.set(address, { path });
      heap.eachCollectionIn(address, (step, child) => visit(child, [...path, step]));
    };
    visit(object, []);
  }

  note(collection: number, keyAddress: number): void {
    const parent = this.collections.get(collection >>> 0);
    if (!parent) return;
    if (collection === keyAddress) return void this.reads.push({ path: parent.path, kind: "scanned" });
    const describe = () => this.readOf(parent.path, keyAddress);
    // Only a constant is sure to keep its address.
    const isConstant = keyAddress >>> 0 < this.endOfConstants;
    parent.seen ??= new Map();
    const read = isConstant ? remember(parent.seen, keyAddress, describe) : describe();
    if (read) this.reads.push(read);
  }

  private readOf(parent: FieldPath, keyAddress: number): Read | undefined {
    const key = this.heap.read(keyAddress);
    // object.get takes a whole path as its key.
    const steps = Array.isArray(key) ? key.flatMap(stepsOf) : stepsOf(key);
    return steps.length > 0 ? { path: [...parent, ...steps], kind: "field" } : undefined;
  }
}
