import type { Cache } from "../files/cache.ts";
import type { FieldPath } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import { nameOf, type Resource } from "../model/resource.ts";
import { listOfType, oneOf, openRecord, text, texts } from "../model/schema.ts";
import { toParameterSchema } from "./parameter-schema.ts";
import { conform, refusal, withoutNulls } from "./shape.ts";
import type { CelCode, CelSource, RegoCode, Template } from "./types.ts";

export const TARGET = "admission.k8s.gatekeeper.sh";
const TARGET_PATH = ["spec", "targets", 0];
export const SCHEMA_PATH = ["spec", "crd", "spec", "validation", "openAPIV3Schema"];

interface RegoSource {
  rego?: string;
  libs?: string[];
  version?: string;
}

interface Target extends RegoSource {
  operations?: string[];
  code?: { engine: string; source: Json }[];
}

interface Shape {
  metadata: { annotations?: Record<string, string> };
  spec: {
    crd: { spec: { names: { kind: string }; validation?: { legacySchema?: boolean; openAPIV3Schema?: Json } } };
    targets: [Target, ...Target[]];
  };
}

const crd = openRecord(
  {
    names: openRecord({ kind: text }, ["kind"]),
    validation: openRecord({ legacySchema: { type: "boolean" }, openAPIV3Schema: { type: "object" } }),
  },
  ["names"],
);
const target = openRecord(
  {
    target: oneOf(TARGET),
    rego: text,
    libs: texts,
    operations: listOfType(oneOf("CREATE", "UPDATE", "DELETE", "CONNECT", "*")),
    code: listOfType(openRecord({ engine: text, source: { type: "object" } }, ["engine", "source"])),
  },
  ["target"],
);
const TEMPLATE = openRecord(
  {
    apiVersion: oneOf(...["v1", "v1beta1", "v1alpha1"].map((version) => `templates.gatekeeper.sh/${version}`)),
    metadata: openRecord({ name: text, annotations: { type: "object", additionalProperties: text } }, ["name"]),
    spec: openRecord({ crd: openRecord({ spec: crd }, ["spec"]), targets: listOfType(target, 1) }, ["crd", "targets"]),
  },
  ["metadata", "spec"],
);

const REGO_SOURCE = openRecord({ rego: text, libs: texts, version: text }, ["rego"]);
const named = listOfType(openRecord({ name: text, expression: text }, ["name", "expression"]));
const CEL_SOURCE = openRecord({
  variables: named,
  matchConditions: named,
  matchCondition: named,
  validations: listOfType(openRecord({ expression: text, message: text, messageExpression: text }, ["expression"])),
  failurePolicy: oneOf("Fail", "Ignore"),
});

export function readTemplate(resource: Resource, preferred: "cel" | "rego", cache: Cache): Template {
  const { metadata, spec } = conform<Shape>(resource, TEMPLATE, withoutNulls(resource.object), cache);
  const { names, validation } = spec.crd.spec;
  if (nameOf(resource.object) !== names.kind.toLowerCase()) {
    const message = `its name must be its kind in lower case. Name it ${names.kind.toLowerCase()}.`;
    throw refusal(resource, ["metadata", "name"], message);
  }
  if (!/^[a-z]([-a-z\d]*[a-z\d])?$/i.test(names.kind)) {
    throw refusal(
      resource,
      ["spec", "crd", "spec", "names", "kind"],
      "its kind is not a valid name. Use letters and digits.",
    );
  }
  if (spec.targets.length > 1)
    throw refusal(resource, ["spec", "targets", 1], "Gatekeeper allows one target. Remove the others.");

  const legacy = validation?.legacySchema ?? !resource.object.apiVersion.endsWith("/v1");
  const openApi = validation?.openAPIV3Schema ?? (legacy ? {} : undefined);
  const refuse = (path: FieldPath, message: string) => {
    throw refusal(resource, [...SCHEMA_PATH, ...path], message);
  };
  const [first, second] = preferred === "cel" ? [celCode, regoCode] : [regoCode, celCode];
  const code = first(resource, spec.targets[0], cache) ?? second(resource, spec.targets[0], cache);
  if (!code)
    throw refusal(
      resource,
      TARGET_PATH,
      "it has no code. Add rego, or code for the engine Rego or K8sNativeValidation.",
    );
  return {
    kind: names.kind,
    annotations: metadata.annotations ?? {},
    code,
    parameterSchema: openApi === undefined ? undefined : toParameterSchema(openApi, legacy, refuse),
    operations: spec.targets[0].operations ?? [],
    origin: resource.origin,
  };
}

function sourceFor(target: Target, engine: string): { source: Json; path: FieldPath } | undefined {
  const index = target.code?.findIndex((code) => code.engine === engine) ?? -1;
  const code = target.code?.[index];
  return code && { source: code.source, path: [...TARGET_PATH, "code", index, "source"] };
}

function regoCode(resource: Resource, target: Target, cache: Cache): RegoCode | undefined {
  // The older `rego` field wins over `code`, and is always v0.
  const found = target.rego
    ? { source: { rego: target.rego, libs: target.libs }, path: TARGET_PATH }
    : sourceFor(target, "Rego");
  if (!found) return undefined;
  const { rego = "", libs = [], version } = conform<RegoSource>(resource, REGO_SOURCE, found.source, cache, found.path);
  const module = (source: string, ...path: FieldPath) => ({
    text: source,
    version: version === "v1" ? ("v1" as const) : ("v0" as const),
    origin: resource.origin,
    path: [...found.path, ...path],
  });
  const modules = [module(rego, "rego"), ...libs.map((lib, index) => module(lib, "libs", index))];
  return { engine: "rego", dialect: { name: "gatekeeper" }, modules };
}

function celCode(resource: Resource, target: Target, cache: Cache): CelCode | undefined {
  const found = sourceFor(target, "K8sNativeValidation");
  if (!found) return undefined;
  return {
    engine: "cel",
    source: conform<CelSource>(resource, CEL_SOURCE, found.source, cache, found.path),
    path: found.path,
  };
}
