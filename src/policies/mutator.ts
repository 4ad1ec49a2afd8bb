import { isDeepStrictEqual } from "node:util";
import type { FieldPath } from "../model/field-path.ts";
import { asObject, type JsonObject } from "../model/json.ts";
import { nameOf, type Resource } from "../model/resource.ts";
import { listOfType, oneOf, openRecord, record, type Schema, text } from "../model/schema.ts";
import type { Cache } from "../sources/cache.ts";
import { parseLocation } from "./location.ts";
import { APPLY_TO, checkMatch, MATCH } from "./match-schema.ts";
import { conform, refusal, withoutNulls } from "./shape.ts";
import type { ApplyTo, LocationStep, Match, Mutator } from "./types.ts";

interface Spec {
  applyTo?: ApplyTo[];
  match?: Match;
  location: string;
  parameters: JsonObject & { pathTests?: { subPath: string; condition: string }[] };
}

const pathTests = listOfType(
  record({ subPath: text, condition: oneOf("MustExist", "MustNotExist") }, ["subPath", "condition"]),
);
const assign = record({
  value: {},
  fromMetadata: record({ field: oneOf("name", "namespace") }, ["field"]),
  externalData: {},
});

function schemaOf(parameters: Schema, needsApplyTo = true): Schema {
  const spec = record({ applyTo: APPLY_TO, match: MATCH, location: text, parameters }, [
    "location",
    "parameters",
    ...(needsApplyTo ? ["applyTo"] : []),
  ]);
  return openRecord({ spec }, ["spec"]);
}

const SCHEMAS: Record<Mutator["kind"], Schema> = {
  Assign: schemaOf(record({ assign, pathTests }, ["assign"])),
  AssignMetadata: schemaOf(record({ assign }, ["assign"]), false),
  AssignImage: schemaOf(record({ assignDomain: text, assignPath: text, assignTag: text, pathTests })),
  ModifySet: schemaOf(
    record(
      { operation: oneOf("merge", "prune"), values: record({ fromList: { type: "array" } }, ["fromList"]), pathTests },
      ["values"],
    ),
  ),
};

export function readMutator(resource: Resource, cache: Cache): Mutator | undefined {
  if (!Object.hasOwn(SCHEMAS, resource.object.kind)) return undefined;
  const kind = resource.object.kind as Mutator["kind"];
  const { spec } = conform<{ spec: Spec }>(
    resource,
    SCHEMAS[kind],
    withoutNulls(resource.object, (path) => path.includes("value")),
    cache,
  );
  const { applyTo, match = {}, parameters } = spec;
  checkMatch(resource, match);
  const parse = (location: string, path: FieldPath): LocationStep[] => {
    const steps = parseLocation(location);
    if (!steps)
      throw refusal(resource, path, `"${location}" is not a path. Write it like spec.containers[name: *].image.`);
    return steps;
  };
  const location = parse(spec.location, ["spec", "location"]);
  const mustExist = new Map(kind === "AssignMetadata" ? [[location.length - 1, false]] : []);
  parameters.pathTests?.forEach(({ subPath, condition }, index) => {
    const path = ["spec", "parameters", "pathTests", index, "subPath"];
    const steps = parse(subPath, path);
    if (!isDeepStrictEqual(steps, location.slice(0, steps.length)))
      throw refusal(resource, path, "a subPath must be a start of the location. Change one of them.");
    mustExist.set(steps.length - 1, condition === "MustExist");
  });
  const valueKey = Object.keys(parameters).find((key) => /^(assign|values)/.test(key)) ?? "assign";
  const valuePath = ["spec", "parameters", valueKey, "value"];
  const mutator = {
    kind,
    name: nameOf(resource.object),
    applyTo,
    match,
    location,
    mustExist,
    parameters,
    valuePath,
    origin: resource.origin,
  };
  const objection = objectionTo(mutator);
  if (objection) throw refusal(resource, objection.path ?? ["spec", "location"], objection.message);
  return mutator;
}

function objectionTo({
  kind,
  location,
  parameters,
  valuePath,
}: Mutator): { path?: FieldPath; message: string } | undefined {
  const fields = location.map((step) => ("field" in step ? step.field : undefined));
  const [parent, last] = [location.at(-2), location.at(-1)];
  const { value, fromMetadata, externalData } = asObject(parameters.assign);
  const ofValue = (message: string) => ({ path: valuePath, message });
  if (externalData)
    return ofValue(
      "it takes its value from an external provider, which gatelint cannot ask. Leave it out of policies.",
    );
  if (parameters.assign && (value === undefined) === (fromMetadata === undefined))
    return ofValue("assign needs either value or fromMetadata. Give one.");
  if (kind === "AssignMetadata") {
    if (value !== undefined && typeof value !== "string")
      return ofValue("a label or annotation must be a string. Put it in quotes.");
    const isAllowed =
      fields.length === 3 &&
      fields[0] === "metadata" &&
      ["labels", "annotations"].includes(fields[1] ?? "") &&
      fields[2] !== undefined;
    return isAllowed
      ? undefined
      : { message: "it can set only a label or an annotation. Use metadata.labels.KEY or metadata.annotations.KEY." };
  }
  if (fields[0] === "metadata") return { message: "it cannot change metadata. Use AssignMetadata." };
  if (parent && "key" in parent && parent.key === fields.at(-1))
    return { message: "it would change the key by which it finds the item. Set another field." };
  if (
    last &&
    "key" in last &&
    (kind !== "Assign" || last.value === undefined || asObject(value)[last.key] !== last.value)
  ) {
    return { message: "only Assign may end at a list item, and its value must have that item's key. End at a field." };
  }
  const { assignDomain, assignPath, assignTag } = parameters;
  const isImage =
    (assignDomain ?? assignPath ?? assignTag) !== undefined &&
    (typeof assignTag !== "string" || /^[:@]/.test(assignTag));
  return kind !== "AssignImage" || isImage
    ? undefined
    : ofValue("it needs assignDomain, assignPath, or an assignTag that starts with : or @. Give one.");
}
