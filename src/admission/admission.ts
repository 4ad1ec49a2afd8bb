import type { InventoryPart } from "../engines/program.ts";
import type { Problem } from "../model/problem.ts";
import type { Resource } from "../model/resource.ts";
import type { Constraint } from "../policies/types.ts";
import type { Unread } from "./misses.ts";
import type { Request } from "./request.ts";
import type { Violation } from "./violation.ts";

/** What the cluster says of one resource, in all the requests that it leads to. */
export interface Admission extends Unread {
  resource: Resource;
  /** Those that policies are asked about. */
  requests: Request[];
  violations: Violation[];
  matched: Set<Constraint>;
  /** The parts of the inventory that its policies read. */
  reads: InventoryPart[];
  /** What kept it from being checked in full. */
  problems: Problem[];
  /** What the API server would refuse it for. The policies have judged it all the same. */
  refusals: Problem[];
}
