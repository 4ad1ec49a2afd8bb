import type { FieldPath } from "../model/field-path.ts";
import { asObject } from "../model/json.ts";
import type { KubeObject } from "../model/resource.ts";
import { describeFault, type SchemaFault } from "../model/schema-faults.ts";
import { derive, type Move, type Way } from "../model/way.ts";
import { decodeCustom } from "./custom-resource.ts";
import { decode } from "./go-types.ts";
import type { Kind } from "./kinds.ts";
import { Faults } from "./validation/faults.ts";
import { checkLabelsAndAnnotations, checkMetadata } from "./validation/metadata.ts";

export const API_SERVER = { by: "The API server" };

const POD_SPECS: FieldPath[] = [
  ["spec"],
  ["spec", "template", "spec"],
  ["spec", "jobTemplate", "spec", "template", "spec"],
];

/** Where decoding puts a written value under another name. */
function movesIn(object: KubeObject): Move[] {
  if (object.kind === "Secret")
    return Object.keys(asObject(object.stringData)).map((key) => [
      ["data", key],
      ["stringData", key],
    ]);
  return POD_SPECS.flatMap((path): Move[] => {
    const spec = path.reduce((parent, step) => asObject(parent[step]), asObject(object));
    const [written, other] = spec.serviceAccountName
      ? ["serviceAccountName", "serviceAccount"]
      : ["serviceAccount", "serviceAccountName"];
    return spec[written]
      ? [
          [
            [...path, other],
            [...path, written],
          ],
        ]
      : [];
  });
}

/** The API server's first step: the object as its type or its CRD has it, with its defaults. */
export function decoded(way: Way, { type, definition }: Kind, faults?: Faults): Way {
  const object = type ? decode(type, way.object, faults) : decodeCustom(way.object, definition?.schema, faults);
  const author = definition ? { by: `The CRD of ${way.object.kind}` } : API_SERVER;
  return derive(way, object as KubeObject, author, movesIn(way.object));
}

/** Decodes a manifest, and says for what the API server would refuse it. */
export function validated(way: Way, kind: Kind): { way: Way; faults: SchemaFault[]; isMalformed: boolean } {
  const faults = new Faults(way.object.kind === "Secret");
  const result = decoded(way, kind, faults);
  // An unknown kind may have rules of its own for names, or none.
  if (kind.type ?? kind.definition) checkMetadata(result.object, faults.value);
  else
    checkLabelsAndAnnotations(asObject(result.object.metadata), (path, complaint) =>
      faults.value(["metadata", ...path], complaint),
    );
  return { way: result, faults: faults.all(), isMalformed: faults.isMalformed };
}

export const refusalOf = ({ kind }: KubeObject, fault: SchemaFault): string =>
  `The API server would refuse this ${kind}: ${describeFault(fault)}`;
