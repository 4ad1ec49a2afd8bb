import { unique } from "../../model/collections.ts";
import { descendants, type FieldPath, formatPath, startsWith, valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText, isObject, type Json, type JsonObject, setKey } from "../../model/json.ts";
import { asWarning, type Problem, problemAt, ProblemError } from "../../model/problem.ts";
import { ENCRYPTED, type KubeObject, type Origin, type Resource } from "../../model/resource.ts";
import { originUnder } from "../../sources/steps.ts";
import { readDocuments } from "../../yaml/documents.ts";
import { type Applier, type Context, homeOf, specOf, titleOf } from "../applier.ts";
import { entriesOf, type Entry } from "../entries.ts";
import { joined, type Piece, pieceAtFault } from "../pieces.ts";
import { substituted, type Variables } from "./envsubst.ts";

/** The label or annotation by which an object opts out of something that Flux does. */
export const fluxSetting = ({ object }: Resource, key: string): (string | undefined)[] =>
  ["labels", "annotations"].map((field) =>
    asText(valueAt(object, ["metadata", field, `kustomize.toolkit.fluxcd.io/${key}`]))?.toLowerCase(),
  );

/** None if Flux substitutes nothing. */
export function variablesOf(context: Context, applier: Applier): Variables | undefined {
  const { substitute, substituteFrom, substituteStrategy } = asObject(specOf(applier).postBuild);
  const variables = { entries: new Map<string, Entry>(), areOpen: false };
  // A value with a placeholder is itself filled in from elsewhere.
  const add = (name: string, { text, origin }: Entry) =>
    variables.entries.set(name, { text: text?.includes("${") ? undefined : text?.replaceAll("\n", ""), origin });
  for (const { kind, name } of asObjects(substituteFrom)) {
    const holder = context.find(
      { kind: kind === "Secret" ? kind : "ConfigMap", name: asText(name) ?? "", namespace: homeOf(applier) },
      applier,
    );
    variables.areOpen ||= !holder;
    for (const [key, entry] of holder ? entriesOf(holder) : []) add(key, entry);
  }
  for (const [name, value] of Object.entries(asObject(substitute)))
    add(name, {
      text: asText(value) ?? JSON.stringify(value ?? ""),
      origin: originUnder(applier.resource.origin, "spec", "postBuild", "substitute", name),
    });
  return variables.entries.size > 0 || variables.areOpen || substituteStrategy === "Always" ? variables : undefined;
}

/** Flux works on an object's text, so a string that needs no quotes there may come back as a number or a mapping. */
const needsQuotes = (text: string) => /^[\s!&*[\]{}#|>@`"'%,]|^[-?:](\s|$)|: | #|[\n\t]|[\s:]$/.test(text);

export function withVariables(
  resource: Resource,
  variables: Variables,
  applier: Applier,
  problems: Problem[],
): Resource {
  if (fluxSetting(resource, "substitute").includes("disabled")) return resource;
  const filled = new Map<string, { path: FieldPath; pieces: Piece[] }>();
  const unknowns = [...(resource.unknowns ?? [])];
  const fill = (text: string, path: FieldPath) => {
    if (!/\$[${]/.test(text)) return text;
    const { pieces, unknowns: open, unset } = substituted(text, variables);
    filled.set(formatPath(path), { path, pieces });
    unknowns.push(...open);
    for (const name of unset.slice(0, 1)) {
      const message = `${titleOf(applier)} has no variable ${name}, so it was checked as empty. Since version 1.9, its controller refuses that. Define it, give it a default, or write $\${${name}}.`;
      if (!problems.some((each) => each.message === message))
        problems.push(asWarning(problemAt(resource.origin, path, message)));
    }
    return joined(pieces);
  };
  const visit = (value: Json | undefined, path: FieldPath): Json | undefined => {
    if (Array.isArray(value)) return value.map((item, index) => visit(item, [...path, index]) ?? null);
    if (isObject(value)) {
      const copy: JsonObject = {};
      for (const [key, child] of Object.entries(value))
        setKey(copy, fill(key, [...path, key]), visit(child, [...path, key]));
      return copy;
    }
    if (typeof value !== "string") return value;
    const text = fill(value, path);
    if (text === value || needsQuotes(value)) return text;
    const { documents, problems: faults } = readDocuments("", `value: ${text}`);
    if (faults.length === 0) return asObject(documents[0]?.value).value ?? null;
    throw new ProblemError(
      problemAt(
        resource.origin,
        path,
        `With the variables of ${titleOf(applier)} filled in, this is not YAML. Let quotes come from a variable too.`,
      ),
    );
  };
  const object = visit(resource.object, []) as KubeObject;
  if (filled.size === 0) return resource;
  const around = (path: FieldPath) => [...filled.values()].find((each) => startsWith(path, each.path));
  const origin: Origin = {
    file: resource.origin.file,
    place: (path, row, clue) =>
      (clue && pieceAtFault(around(path)?.pieces ?? [], clue.message, row))?.place([], undefined, clue) ??
      resource.origin.place(path, row, clue),
  };
  return { ...resource, object, origin, unknowns: unique(unknowns) };
}

/** SOPS's own key never reaches the cluster, and what it encrypts is not known here. */
export function decrypted(resource: Resource): Resource {
  const { sops, ...object } = resource.object;
  if (!isObject(sops)) return resource;
  const hidden = [...descendants(object)].some(([, value]) => asText(value)?.startsWith(ENCRYPTED));
  return { ...resource, object, unknowns: hidden ? [ENCRYPTED] : undefined };
}
