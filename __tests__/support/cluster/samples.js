// A sample is an object to apply, what stands `beside` it in its namespace, and perhaps its `earlier` version.
import fs from "node:fs";
import { parseAllDocuments } from "yaml";
import { projectFile } from "../process.js";

export const RECORDINGS = projectFile("__tests__/kubernetes/recordings.jsonl");
export const TABLES = JSON.parse(fs.readFileSync(projectFile("src/kubernetes/tables.json"), "utf8"));

export const objectsIn = (text) =>
  parseAllDocuments(text, { version: "1.1" }).flatMap((each) => each.toJS({ maxAliasCount: -1 }) ?? []);

const read = (name) => fs.readFileSync(projectFile(`__tests__/kubernetes/samples/${name}.yaml`), "utf8");

const hasNoNamespace = ({ kind }) =>
  kind === "PodSecurityPolicy" ||
  Object.entries(TABLES.kinds).some(([name, entry]) => name.endsWith(` ${kind}`) && entry.plural && !entry.namespaced);

/** Each sample has a namespace of its own, named by its id, so that what its controllers create can be told apart. */
export function sampleOf(id, { why, object, earlier, beside = [] }, isClusterWide = hasNoNamespace(object)) {
  const placed = (each) => ({
    ...each,
    metadata: {
      ...each.metadata,
      ...(each.kind === "Namespace" && each !== object ? { name: id } : { namespace: isClusterWide ? undefined : id }),
    },
  });
  return {
    id,
    why: why ?? object.kind,
    object: JSON.parse(JSON.stringify(placed(object)).replaceAll("(own namespace)", id)),
    earlier: earlier && placed(earlier),
    beside: beside.map(placed),
  };
}

export const namespaceFor = ({ id, beside }) =>
  beside.find(({ kind }) => kind === "Namespace") ?? { apiVersion: "v1", kind: "Namespace", metadata: { name: id } };

export const ownSamples = (...names) =>
  names.flatMap((name) =>
    objectsIn(read(name)).map((each, index) => sampleOf(`s-${name}-${index}`, each.object ? each : { object: each })),
  );

export const ownSurroundings = (...names) => names.flatMap((name) => objectsIn(read(name)));
