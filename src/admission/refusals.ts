import { refusalOf } from "../kubernetes/decoding.ts";
import type { Kind } from "../kubernetes/kinds.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { type Resource, unknownAt } from "../model/resource.ts";
import type { SchemaFault } from "../model/schema-faults.ts";

/** Warns of what the API server would refuse the manifest for. A wrong type is the only one, since all else follows. */
export function refusalsOf(resource: Resource, { absence }: Kind, faults: SchemaFault[]): Problem[] {
  const { object, origin } = resource;
  if (absence) return object.metadata ? [asWarning(problemAt(origin, [absence.field], absence.message))] : [];
  // SOPS decrypts the values, and takes its own key out, before the API server sees them.
  if (object.sops) return [];
  return faults
    .filter(({ path }) => unknownAt(resource, path) === undefined)
    .map((fault) => asWarning(problemAt(origin, fault.path, refusalOf(object, fault))));
}
