// What the API server would refuse a manifest for, or the objects that it leads to.
import { refusalOf } from "../kubernetes/decoding.ts";
import type { Kind } from "../kubernetes/kinds.ts";
import { boundFaults } from "../kubernetes/limit-range.ts";
import type { Wanted } from "../kubernetes/plugins.ts";
import { rootOf } from "../kubernetes/ratchet.ts";
import { uniqueBy } from "../model/collections.ts";
import { formatPath, valueAt } from "../model/field-path.ts";
import { asText, type Json } from "../model/json.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { isKind, namespaceOf, type Resource, unknownAt } from "../model/resource.ts";
import { describeFault, type SchemaFault } from "../model/schema-faults.ts";
import { traceField } from "../model/way.ts";
import { ruleResults } from "./crd-rules.ts";
import type { Intake } from "./intake.ts";
import type { Request } from "./request.ts";

/** Warns of the faults of the manifest as it is written. A wrong type is the only one, since all else follows. */
export function manifestRefusals(resource: Resource, { absence }: Kind, faults: SchemaFault[]): Problem[] {
  const { object, origin } = resource;
  if (absence) return object.metadata ? [asWarning(problemAt(origin, [absence.field], absence.message))] : [];
  return refusalsIn(resource, { object, operation: "CREATE" }, faults);
}

/** Those of the first request that has any: a child is never made from a parent that is refused. */
export function refusalsOf(intake: Intake): Problem[] {
  const { resource, surroundings } = intake;
  const kind = surroundings.kindOf(resource.object, resource.kubeVersion);
  if (kind.absence) return manifestRefusals(resource, kind, []);
  for (const request of intake.applied()) {
    const own = request.faults?.length ? request.faults : [...ofPlugins(request, intake), ...ofRules(request, intake)];
    if (own.length > 0) return refusalsIn(resource, request, own);
  }
  return [];
}

function refusalsIn(resource: Resource, request: Request, faults: SchemaFault[]): Problem[] {
  const { object, origin } = resource;
  // SOPS decrypts the values, and takes its own key out, before the API server sees them.
  if (object.sops) return [];
  const problems = faults.flatMap((fault) => {
    const { path, place, filled, isExternal } = traceField(request, fault.path);
    const written = request.parent ? path : fault.path;
    if ((isExternal && place) || unknownAt(resource, written) !== undefined) return [];
    const refusal = request.parent
      ? `The API server would refuse the ${request.object.kind}s of this ${object.kind}: ${describeFault(fault)}`
      : refusalOf(object, fault);
    const range = filled?.by.includes("LimitRange") ? ` ${filled.by} sets it.` : "";
    const author = place ? ` The mutator on line ${place.line} of ${place.file} sets it.` : range;
    return asWarning(problemAt(origin, written, refusal + author));
  });
  return uniqueBy(problems, ({ line, message }) => `${line} ${message}`);
}

const NAMED = {
  serviceAccountName: "ServiceAccount",
  priorityClassName: "PriorityClass",
  runtimeClassName: "RuntimeClass",
} as const;

function ofPlugins({ object, operation }: Request, intake: Intake): SchemaFault[] {
  const isNewPod = isKind(object, "", "Pod") && operation === "CREATE";
  if (!isNewPod && !isKind(object, "", "PersistentVolumeClaim")) return [];
  const namespace = namespaceOf(object);
  const bounds = intake.surroundings
    .lookUp({ kind: "LimitRange", namespace })
    .flatMap((each) => boundFaults(object, each));
  const missing = Object.entries(isNewPod ? NAMED : {}).flatMap(([field, kind]) => {
    const name = asText(valueAt(object, ["spec", field]));
    const wanted: Wanted = {
      kind: kind,
      name,
      namespace: kind === "ServiceAccount" ? namespace : undefined,
    };
    // A cluster makes the default ServiceAccount again.
    if (!name || (name === "default" && kind === "ServiceAccount") || !intake.hasLost(wanted)) return [];
    return {
      path: ["spec", field],
      complaint: `names the ${wanted.kind} ${name}, which this change removes. Keep it, or name another.`,
    };
  });
  return [...bounds, ...missing];
}

function ofRules({ object, oldObject }: Request, { resource, surroundings, options, problems }: Intake): SchemaFault[] {
  const schema = surroundings.kindOf(object).definition?.schema;
  if (!schema) return [];
  const isKnown = (value: Json) => !resource.unknowns?.some((each) => JSON.stringify(value).includes(each));
  const { faults, undecided } = ruleResults(rootOf(schema, object, oldObject), options, isKnown);
  for (const { path, complaint } of undecided) {
    const message = `A rule of the CRD of ${object.kind} for ${formatPath(path) || "the whole object"} was not checked: ${complaint} Try the object in a cluster, with kubectl apply --dry-run=server.`;
    problems.push({ ...asWarning(problemAt(resource.origin, path, message)), cause: `${object.kind} ${complaint}` });
  }
  return faults;
}
