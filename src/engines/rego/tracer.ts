import { remember } from "../../model/collections.ts";
import type { FieldPath, Step } from "../../model/field-path.ts";
import type { Read } from "../program.ts";
import type { Heap } from "./heap.ts";
import { RegoNumber, type RegoValue } from "./values.ts";

function stepsOf(key: RegoValue): Step[] {
  if (key instanceof RegoNumber) return [Number(key.text)];
  return typeof key === "string" ? [key] : [];
}

/** The paths of an object's collections, by their address. */
export function collectionsIn(heap: Heap, object: number): Map<number, FieldPath> {
  const paths = new Map<number, FieldPath>();
  const visit = (address: number, path: FieldPath) => {
    paths.set(address, path);
    heap.eachCollectionIn(address, (step, child) => visit(child, [...path, step]));
  };
  visit(object, []);
  return paths;
}

/**
 * Turns the module's `read(collection, key)` calls, which pass addresses, into paths in the object under review.
 * A value keeps its address through variables, functions and comprehensions, so it is followed everywhere.
 */
export class ReadTracer {
  /** The reads that each collection has had, by their key. */
  private readonly seen = new Map<FieldPath, Map<number, Read | undefined>>();

  constructor(
    private readonly heap: Heap,
    private readonly collections: Map<number, FieldPath>,
    private readonly endOfConstants: number,
    private readonly reads: Read[],
  ) {}

  note(collection: number, keyAddress: number): void {
    const path = this.collections.get(collection >>> 0);
    if (!path) return;
    if (collection === keyAddress) return void this.reads.push({ path, kind: "scanned" });
    const describe = () => this.readOf(path, keyAddress);
    // Only a constant is sure to keep its address.
    const isConstant = keyAddress >>> 0 < this.endOfConstants;
    const seen = remember(this.seen, path, () => new Map<number, Read | undefined>());
    const read = isConstant ? remember(seen, keyAddress, describe) : describe();
    if (read) this.reads.push(read);
  }

  private readOf(parent: FieldPath, keyAddress: number): Read | undefined {
    const key = this.heap.read(keyAddress);
    // object.get takes a whole path as its key.
    const steps = Array.isArray(key) ? key.flatMap(stepsOf) : stepsOf(key);
    return steps.length > 0 ? { path: [...parent, ...steps], kind: "field" } : undefined;
  }
}
