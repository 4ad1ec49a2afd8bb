import { BoundedMap } from "../../model/collections.ts";
import type { Heap } from "./heap.ts";
import { RegoNumber, type RegoValue } from "./values.ts";

const MOST_RESULTS = 10_000;
const LONGEST_STRING = 200;

const isShort = (value: RegoValue): value is string => typeof value === "string" && value.length <= LONGEST_STRING;

/** The results of a module's pure functions on short strings. All parameters are addresses; zero is no value. */
export class FunctionMemo {
  private readonly results = new Map<number | undefined, Map<string, RegoValue>>();

  constructor(private readonly heap: Heap) {}

  recall(id: number, argument: number): number {
    const key = this.heap.scalarAt(argument) ?? null;
    const result = isShort(key) ? this.resultsOf(id).get(key) : undefined;
    return result === undefined ? 0 : this.heap.write(result);
  }

  keep(id: number, argument: number, result: number): void {
    const [key, value] = [this.heap.scalarAt(argument) ?? null, this.heap.scalarAt(result) ?? null];
    if (isShort(key) && (isShort(value) || value instanceof RegoNumber)) this.resultsOf(id).set(key, value);
  }

  private resultsOf(id: number): Map<string, RegoValue> {
    const { whole } = this.heap.scalarAt(id) as RegoNumber;
    if (!this.results.has(whole)) this.results.set(whole, new BoundedMap(MOST_RESULTS));
    return this.results.get(whole) as Map<string, RegoValue>;
  }
}
