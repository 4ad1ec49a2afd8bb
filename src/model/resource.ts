import { type FieldChange, type FieldPath, type Step, valueAt } from "./field-path.ts";
import { asObject, asText, isObject, type JsonObject } from "./json.ts";

export interface KubeObject extends JsonObject {
  apiVersion: string;
  kind: string;
}

export interface ResourceRef {
  apiVersion: string;
  kind: string;
  namespace?: string;
  name: string;
}

/** Source lines to show, starting at `line`. */
export interface Frame {
  line: number;
  lines: string[];
}

export interface Place {
  file: string;
  line: number;
  column: number;
  frame?: Frame;
  /** The rendered YAML, when the place is a template and does not show the value. */
  excerpt?: string;
}

/** Where a missing field is to be written, if that is a chart's values. Their keys are not the object's. */
export interface Addition {
  /** Those to add below the place, down to the field. */
  keys?: FieldPath;
  /** The key or index that the place is of. None if it is the top of the values. */
  parent?: Step;
  /** The place is a switch that keeps the field out. */
  isSwitch?: boolean;
}

/** What is known of the violation that a place is sought for. */
export interface Clue {
  /** It helps to choose when several lines went into one value. */
  message: string;
  /** The steps from the path to the field that is missing. */
  missing?: FieldPath;
  /** The place is not needed yet. A chart notes the question, and answers all of them with the same few renders. */
  isEarly?: boolean;
}

export interface FoundPlace extends Place {
  addition?: Addition;
  /** For a missing field: how much of the path is written here, if a later step added the rest of its parents. */
  writtenDepth?: number;
  /** The line only names the fetched or packed files that have the field, so nothing can be added there. */
  isReference?: boolean;
}

/** Replaces the lines from `startLine` to `endLine`, both included, with `lines`. */
export interface LineEdit {
  startLine: number;
  endLine: number;
  lines: string[];
}

/** Leads from the fields of a value to the text that produced them. */
export interface Origin {
  file: string;
  /**
   * Where the field, or else its deepest existing parent, is written. `row` is a line inside a multi-line string.
   * Only with a `clue` is it worth a render to find the line.
   */
  place(path: FieldPath, row?: number, clue?: Clue): FoundPlace;
  /** The one edit of `file` that makes these changes and no other. Only an object that is written as it is has any. */
  edit?(changes: FieldChange[]): LineEdit | undefined;
}

/** For text that is not YAML: every field leads to one line, and a row to that line of the file. */
export const lineOrigin = (file: string, line = 1): Origin => ({
  file,
  place: (_path, row) => ({ file, line: row || line, column: 1 }),
});

/** How a controller applies its objects. */
export interface Applying {
  tool: "Flux" | "Argo CD" | "Helm" | "Config Sync";
  prunes: boolean;
  /** It replaces any object whose update is refused. */
  forces?: true;
  syncOptions?: string[];
  /** The service account that makes the request, as `NAMESPACE:NAME`. */
  account?: string;
}

export interface Resource {
  object: KubeObject;
  origin: Origin;
  /** The kustomization or chart that rendered it. */
  target?: string;
  /** The template of a chart that wrote it, as if no subchart were packed. */
  template?: string;
  /** The namespace that it goes to if it names none, when that is not the environment's. */
  namespace?: string;
  /** The version of its cluster, when that is not the environment's. */
  kubeVersion?: string;
  /** The values in it that came from a Secret. */
  secrets?: string[];
  /** Placeholders in it whose values only the cluster has. */
  unknowns?: string[];
  /** `by` names values or a patch that could not be read. They may override all but what the `settled` files say. */
  provisional?: { settled: string[]; by: string };
  /** The objects by which a GitOps controller brings it to its cluster, in words. */
  delivery?: string;
  applying?: Applying;
  /** The same object in the base. */
  earlier?: Resource;
  /** What the change does to it, unless it adds or edits it. */
  change?: "untouched" | "removed";
}

export const isKubeObject = (value: unknown): value is KubeObject =>
  isObject(value) && typeof value.apiVersion === "string" && typeof value.kind === "string";

export const groupOf = ({ apiVersion }: { apiVersion: string }): string =>
  apiVersion.slice(0, Math.max(0, apiVersion.indexOf("/")));

export const versionOf = ({ apiVersion }: { apiVersion: string }): string =>
  apiVersion.slice(apiVersion.indexOf("/") + 1);

export const apiVersionOf = (group: string, version: string): string => (group ? `${group}/${version}` : version);

export const metadataOf = (object: JsonObject): JsonObject => asObject(object.metadata);

export const nameOf = (object: JsonObject): string => asText(metadataOf(object).name) ?? "";

export const namespaceOf = (object: JsonObject): string | undefined =>
  asText(metadataOf(object).namespace) || undefined;

export const isKind = (object: KubeObject, group: string, kind: string): boolean =>
  object.kind === kind && groupOf(object) === group;

export function refOf(object: KubeObject): ResourceRef {
  const name = nameOf(object) || (asText(metadataOf(object).generateName) ?? "");
  return { apiVersion: object.apiVersion, kind: object.kind, namespace: namespaceOf(object), name };
}

/** What makes two objects the same one in a cluster. The API version does not. */
export const identityOf = (ref: ResourceRef): string =>
  [groupOf(ref), ref.kind, ref.namespace ?? "", ref.name].join("/");

export const describeRef = ({ kind, namespace, name }: ResourceRef): string =>
  `${kind} ${namespace ? `${namespace}/` : ""}${name}`;

/** How a value starts that SOPS has encrypted. */
export const ENCRYPTED = "ENC[";

/** The placeholder that stands in the field's value or key, if one does. */
export function unknownAt({ object, unknowns }: Resource, path: FieldPath): string | undefined {
  const texts = unknowns && [path.at(-1), valueAt(object, path)].filter((each) => typeof each === "string");
  return unknowns?.find((unknown) => texts?.some((text) => text.includes(unknown)));
}

/** The same for the resources of one kustomization, chart or delivery. */
export const batchOf = ({ delivery, target }: Pick<Resource, "delivery" | "target">): string | undefined =>
  delivery === undefined ? target : `${delivery} ${target}`;
