import { isDeepStrictEqual } from "node:util";
import type { Cache } from "../files/cache.ts";
import type { FieldPath } from "../model/field-path.ts";
import { asObject, type JsonObject } from "../model/json.ts";
import { nameOf, type Resource } from "../model/resource.ts";
import { listOfType, oneOf, openRecord, record, type Schema, text } from "../model/schema.ts";
import { listOf } from "../model/wording.ts";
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

export function readMutator(resource: Resource, cache: Cache): Mutator {
  if (!Object.hasOwn(SCHEMAS, resource.object.kind))
    throw refusal(resource, ["kind"], `Gatekeeper has no such mutator. Use ${listOf(Object.keys(SCHEMAS), "or")}.`);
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
  const [ofValue, ofLocation] = [objectionToValue(mutator), objectionToLocation(mutator)];
  if (ofValue) throw refusal(resource, valuePath, ofValue);
  if (ofLocation) throw refusal(resource, ["spec", "location"], ofLocation);
  return mutator;
}

function objectionToValue({ kind, parameters }: Mutator): string | undefined {
  const { assign, assignDomain, assignPath, assignTag } = parameters;
  const { value, fromMetadata, externalData } = asObject(assign);
  if (externalData) return undefined;
  if (assign && (value === undefined) === (fromMetadata === undefined))
    return "assign needs either value or fromMetadata. Give one.";
  if (kind === "AssignMetadata" && value !== undefined && typeof value !== "string")
    return "a label or annotation must be a string. Put it in quotes.";
  const hasImagePart = (assignDomain ?? assignPath ?? assignTag) !== undefined;
  if (kind === "AssignImage" && (!hasImagePart || (typeof assignTag === "string" && !/^[:@]/.test(assignTag))))
    return "it needs assignDomain, assignPath, or an assignTag that starts with : or @. Give one.";
  return undefined;
}

function objectionToLocation({ kind, location, parameters }: Mutator): string | undefined {
  const fields = location.map((step) => ("field" in step ? step.field : undefined));
  const [root, section = "", key] = fields;
  if (kind === "AssignMetadata") {
    const isAllowed = root === "metadata" && /^(labels|annotations)$/.test(section) && key && fields.length === 3;
    return isAllowed
      ? undefined
      : "it can set only a label or an annotation. Use metadata.labels.KEY or metadata.annotations.KEY.";
  }
  if (root === "metadata") return "it cannot change metadata. Use AssignMetadata.";
  const [parent, last] = [location.at(-2), location.at(-1)];
  if (parent && "key" in parent && parent.key === fields.at(-1))
    return "it would change the key by which it finds the item. Set another field.";
  if (!last || !("key" in last)) return undefined;
  const assigned = asObject(asObject(parameters.assign).value);
  return kind === "Assign" && last.value !== undefined && assigned[last.key] === last.value
    ? undefined
    : "only Assign may end at a list item, and its value must have that item's key. End at a field.";
}
