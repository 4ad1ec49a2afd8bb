import type { Tree } from "../files/tree.ts";
import type { FieldPath } from "../model/field-path.ts";
import { asList, asObject, asText, isObject, type Json, type JsonObject } from "../model/json.ts";
import { failure, type Problem, problemAt } from "../model/problem.ts";
import type { Origin } from "../model/resource.ts";
import { oneOf, record, type Schema, validate } from "../model/schema.ts";
import { describeFault, type SchemaFault } from "../model/schema-faults.ts";
import { documentsOf } from "../yaml/documents.ts";
import { optionsOn } from "./options.ts";
import { isArtifact } from "./paths.ts";
import type { CheckOptions } from "./types.ts";

const CONFIG_NAMES = [".gatelint.yaml", ".gatelint.yml"];

export const CONFIG_SCHEMA: Schema = record(
  {
    version: { ...oneOf(1), description: "The version of this file's format." },
    ...Object.fromEntries(optionsOn("file").map(([key, { schema, description }]) => [key, { ...schema, description }])),
  },
  ["version"],
);

export interface Configuration {
  options: Partial<CheckOptions>;
  origin?: Origin;
  problems: Problem[];
}

/** A key with a fault is reported and left out; the others still count. */
export function readConfiguration(tree: Tree, named?: string): Configuration {
  const file = named ?? CONFIG_NAMES.find((name) => tree.kindOf(name));
  const problems: Problem[] = [];
  const [document] = file === undefined ? [] : documentsOf(tree, file, problems);
  if (!document) return { options: {}, problems };
  const origin = document.origin();
  const { version, ...settings } = asObject(document.value);
  if (typeof version === "number" && version > 1) {
    throw failure(
      `This configuration has version ${version}, and this gatelint reads only version 1. Upgrade gatelint.`,
      file,
      origin.place(["version"]).line,
    );
  }
  const faults = [...validate(CONFIG_SCHEMA, document.value), ...faultsBeyondSchema(settings)];
  const explain = (fault: SchemaFault) =>
    fault.path.join() === "version" ? "version must be 1. Start the file with version: 1." : describeFault(fault);
  const sound = Object.entries(settings).filter(([key]) => !faults.some(({ path }) => path[0] === key));
  return {
    options: Object.fromEntries(sound),
    origin,
    problems: [...problems, ...faults.map((fault) => problemAt(origin, fault.path, explain(fault)))],
  };
}

const isDate = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);

function faultsBeyondSchema({ exemptions, environments, policies, externalData }: JsonObject): SchemaFault[] {
  const faults: SchemaFault[] = [];
  const refuse = (path: FieldPath, complaint: string) => faults.push({ path, complaint });
  asList(exemptions).forEach((entry, index) => {
    if (!isObject(entry)) return;
    const { constraint, path, resource, expires } = entry;
    if (!constraint && !path && !resource)
      refuse(["exemptions", index], "would exempt everything. Give it a constraint, a path or a resource.");
    if (typeof expires === "string" && !isDate(expires))
      refuse(["exemptions", index, "expires"], "is not a date. Write it as YYYY-MM-DD.");
  });
  for (const [index, standIn] of asList(externalData).entries())
    for (const [position, answer] of asList(asObject(standIn).answers).entries())
      if (isObject(answer) && (answer.value === undefined) === (answer.error === undefined))
        refuse(["externalData", index, "answers", position], "needs either a value or an error. Give it one of them.");
  const lists: [FieldPath, Json | undefined][] = [
    [["policies"], policies],
    ...asList(environments).map((each, index): [FieldPath, Json | undefined] => [
      ["environments", index, "policies"],
      asObject(each).policies,
    ]),
  ];
  for (const [path, list] of lists)
    for (const [index, entry] of asList(list).entries())
      if (isArtifact(asText(entry) ?? ""))
        refuse(
          [...path, index],
          "would let a change reach the network. Name the artifact in the flag or the input policies.",
        );
  const names = asList(environments).map((entry) => asText(asObject(entry).name));
  for (const [index, name] of names.entries())
    if (name && names.indexOf(name) < index) refuse(["environments", index, "name"], "is taken. Choose another name.");
  return faults;
}
