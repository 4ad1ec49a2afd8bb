import type { Cache } from "../files/cache.ts";
import { type Action, ACTIONS } from "../model/report.ts";
import { apiVersionOf, nameOf, type Resource } from "../model/resource.ts";
import { oneOf, openRecord, record, text } from "../model/schema.ts";
import { APPLY_TO } from "./match-schema.ts";
import { conform, withoutNulls } from "./shape.ts";
import type { ApplyTo, Expansion } from "./types.ts";

interface Spec {
  applyTo: ApplyTo[];
  templateSource: string;
  generatedGVK: { group?: string; version: string; kind: string };
  enforcementAction?: Action | "";
}

const generatedGVK = record({ group: text, version: text, kind: text }, ["version", "kind"]);
const spec = record(
  { applyTo: APPLY_TO, templateSource: text, generatedGVK, enforcementAction: oneOf(...ACTIONS, "") },
  ["applyTo", "templateSource", "generatedGVK"],
);
const EXPANSION = openRecord({ metadata: openRecord({ name: text }, ["name"]), spec }, ["metadata", "spec"]);

export function readExpansion(resource: Resource, cache: Cache): Expansion {
  const { applyTo, templateSource, generatedGVK, enforcementAction } = conform<{ spec: Spec }>(
    resource,
    EXPANSION,
    withoutNulls(resource.object),
    cache,
  ).spec;
  return {
    name: nameOf(resource.object),
    applyTo,
    source: templateSource.split("."),
    generated: { apiVersion: apiVersionOf(generatedGVK.group ?? "", generatedGVK.version), kind: generatedGVK.kind },
    action: enforcementAction || undefined,
    origin: resource.origin,
  };
}
