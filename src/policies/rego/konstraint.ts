import path from "node:path";
import { groupBy } from "../../model/collections.ts";
import { type FieldPath, startsWith } from "../../model/field-path.ts";
import { asObject, type Json, type JsonObject } from "../../model/json.ts";
import { type Problem, problemAt, ProblemError } from "../../model/problem.ts";
import { type Action, ACTIONS } from "../../model/report.ts";
import type { KubeObject, Origin, Resource } from "../../model/resource.ts";
import { describeFault } from "../../model/schema-faults.ts";
import { oneOf, openRecord, text, validate } from "../../model/schema.ts";
import { SCHEMA_PATH, TARGET } from "../template.ts";
import { isV1, isWithin, librariesOf, type RegoFile } from "./file.ts";
import { type Header, headerOf } from "./header.ts";

export interface KonstraintPolicy {
  /** From the name of its folder. */
  kind: string;
  file: RegoFile;
  libraries: RegoFile[];
  title?: string;
  description?: string;
  custom: {
    enforcement?: Action;
    matchers?: JsonObject;
    parameters?: JsonObject;
    skipConstraint?: boolean;
    skipTemplate?: boolean;
    annotations?: JsonObject;
    labels?: JsonObject;
  };
  header?: Header;
}

const [flag, mapping, strings] = [
  { type: "boolean" },
  { type: "object" },
  { type: "object", additionalProperties: text },
];
const METADATA = openRecord({
  title: text,
  description: text,
  custom: openRecord({
    enforcement: oneOf(...ACTIONS),
    matchers: mapping,
    parameters: mapping,
    skipConstraint: flag,
    skipTemplate: flag,
    annotations: strings,
    labels: strings,
  }),
});

/** `root` is the folder of the run, which names a policy that lies right in it. */
export function readKonstraint(file: RegoFile, all: RegoFile[], root: string): KonstraintPolicy {
  const header = headerOf(file);
  const faults = header ? validate(METADATA, header.metadata) : [];
  if (header && faults.length > 0)
    throw new ProblemError(...faults.map((fault) => problemAt(header.origin, fault.path, describeFault(fault))));
  const { title, description, custom = {} } = (header?.metadata ?? {}) as Partial<KonstraintPolicy>;
  const folder = path.basename(path.resolve(root, path.dirname(file.origin.file)));
  const kind = folder
    .split(/[-_ .]+/)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase())
    .join("");
  // Gatekeeper supplies data.inventory. A package of that name is a double for unit tests.
  return {
    kind,
    file,
    libraries: librariesOf(
      [file],
      all.filter((each) => !isWithin(each.package, "inventory")),
    ),
    title,
    description,
    custom,
    header,
  };
}

/** Other tools have METADATA and `violation` too, so there must be a sign that Gatekeeper is meant. */
export function isForGatekeeper({ header, custom, file, libraries }: KonstraintPolicy): boolean {
  const isMatched = custom.matchers ?? custom.enforcement ?? header?.tagLines;
  return (
    header !== undefined &&
    (isMatched !== undefined || [file, ...libraries].some((each) => each.text.includes("input.review")))
  );
}

/** The policies that get a template. Of several that their folders give one name, only the first does. */
export function withTemplates(policies: KonstraintPolicy[], problems: Problem[]): KonstraintPolicy[] {
  const wanted = policies.filter(({ custom }) => !custom.skipTemplate);
  return [...groupBy(wanted, ({ kind }) => kind).values()].map(([first, ...twins]) => {
    const message = `This policy and ${first.file.origin.file} would both be named ${first.kind}, after their folders. Give each its own folder name.`;
    problems.push(...twins.map(({ file }) => problemAt(file.origin, [], message)));
    return first;
  });
}

export const hasParameters = ({ custom }: KonstraintPolicy): boolean => Object.keys(custom.parameters ?? {}).length > 0;

const KEYWORD_IMPORTS = ["contains", "every", "if", "in"].map((word) => `import future.keywords.${word}`).join("\n");

/** A module as Konstraint embeds it. A template has one Rego version for all its modules, so v1 is written as v0. */
export function embedded({ text: source }: Pick<RegoFile, "text">): string {
  const lines = source
    .replaceAll("\t", "  ")
    .split("\n")
    .map((line) => line.trimEnd());
  const bare = lines
    .filter((line) => !line.startsWith("#"))
    .join("\n")
    .trim();
  return isV1(source)
    ? bare.replace(/\n+import rego\.v1$/m, "").replace(/^package .*/m, `$&\n\n${KEYWORD_IMPORTS}`)
    : bare;
}

/** An origin for a generated object, whose fields under `root` lead back to a key under the header's `custom`. */
function viaHeader({ header, file }: KonstraintPolicy, root: FieldPath, key: string): Origin {
  const place = (fieldPath: FieldPath) =>
    (header ?? file).origin.place(startsWith(fieldPath, root) ? ["custom", key, ...fieldPath.slice(root.length)] : []);
  return { file: file.origin.file, place };
}

export function templateResource(policy: KonstraintPolicy, version = "v1"): Resource {
  const { kind, file, libraries, custom } = policy;
  const openAPIV3Schema = { properties: custom.parameters, type: version === "v1" ? "object" : undefined };
  const object: KubeObject = {
    apiVersion: `templates.gatekeeper.sh/${version}`,
    kind: "ConstraintTemplate",
    metadata: { name: kind.toLowerCase() },
    spec: {
      crd: { spec: { names: { kind }, validation: hasParameters(policy) ? { openAPIV3Schema } : undefined } },
      targets: [
        { libs: libraries.length > 0 ? libraries.map(embedded) : undefined, rego: embedded(file), target: TARGET },
      ],
    },
  };
  return { object, origin: viaHeader(policy, [...SCHEMA_PATH, "properties"], "parameters") };
}

/** Any parameters are left as nulls, to be filled in. */
export function constraintResource(policy: KonstraintPolicy, action = policy.custom.enforcement): Resource {
  const { annotations, labels, matchers, parameters } = policy.custom;
  const blanks = Object.fromEntries(Object.keys(asObject(parameters)).map((name): [string, Json] => [name, null]));
  const spec = {
    enforcementAction: action === "deny" ? undefined : action,
    match: matchers,
    parameters: hasParameters(policy) ? blanks : undefined,
  };
  const object = {
    apiVersion: "constraints.gatekeeper.sh/v1beta1",
    kind: policy.kind,
    metadata: { annotations, labels, name: policy.kind.toLowerCase() },
    spec: Object.values(spec).some(Boolean) ? spec : undefined,
  };
  return { object, origin: viaHeader(policy, ["spec", "match"], "matchers") };
}
