import type { Cache } from "../files/cache.ts";
import type { DecodedText } from "../files/encoding.ts";
import { descendants, type FieldPath, valueAt } from "../model/field-path.ts";
import { asList, asText, isObject, type Json } from "../model/json.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { ENCRYPTED, groupOf, isKubeObject, type KubeObject, type Resource } from "../model/resource.ts";
import { readDocuments, type YamlDocument } from "../yaml/documents.ts";
import { isOpenShiftTemplate, processed } from "./openshift.ts";

export interface Loaded {
  resources: Resource[];
  problems: Problem[];
  /** Problems that the base is known to have too. */
  oldProblems?: Problem[];
}

export const isDataFile = (file: string): boolean => /\.(ya?ml|json)$/i.test(file);

export const looksLikeManifest = (text: string): boolean =>
  (/\bapiVersion["']?\s*[:\s]/.test(text) && /\bkind["']?\s*[:\s]/.test(text)) ||
  // One of the two keys may be misspelt.
  (/^(metadata:|[ {]{0,4}"metadata":)/m.test(text) &&
    /^(kind|apiVersion):|^[ {]{0,4}"(kind|apiVersion)":/im.test(text));

/** The Kubernetes objects in a text. A text that is about something else gives none, and no problem. */
export function readManifests(file: string, { text, fault }: DecodedText, cache?: Cache): Loaded {
  if (!looksLikeManifest(text)) return { resources: [], problems: [] };
  if (fault) return { resources: [], problems: [{ level: "error", file, ...fault }] };
  const { documents, problems } = readDocuments(file, text, cache);
  const resources = documents.flatMap((document) => resourcesIn(document, problems));
  return { resources, problems };
}

export function resourcesIn(document: YamlDocument, problems: Problem[]): Resource[] {
  const collect = (value: Json, path: FieldPath, list?: KubeObject): Resource[] => {
    // The API server leaves the type out of the items of a typed list.
    const type =
      list && /.List$/.test(list.kind) ? { apiVersion: list.apiVersion, kind: list.kind.slice(0, -4) } : undefined;
    const object = type && isObject(value) ? { ...type, ...value } : value;
    if (!isKubeObject(object)) {
      if (
        isObject(object) &&
        isObject(object.metadata) &&
        (asText(object.kind) ?? asText(object.apiVersion) ?? asText(object.Kind))
      ) {
        const message = `This object has no ${asText(object.kind) ? "apiVersion" : "kind"}, so it was not checked. Add one, or correct the key.`;
        problems.push({ ...problemAt(document.origin(path), [], message), level: "warning" });
      }
      return [];
    }
    if (isObject(object.sops)) return encrypted({ object, origin: document.origin(path) }, problems);
    if (isOpenShiftTemplate(object)) {
      const inner = asList(object.objects).flatMap((item, index) => collect(item, [...path, "objects", index]));
      return [{ object, origin: document.origin(path) }, ...inner.map((each) => processed(object, each))];
    }
    if (object.items === null && object.kind.endsWith("List")) return [];
    // kubectl takes whatever has items for a list.
    if (!Array.isArray(object.items) || !(object.kind.endsWith("List") || object.items.some(isKubeObject)))
      return [{ object, origin: document.origin(path) }];
    return asList(object.items).flatMap((item, index) => {
      const at = [...path, "items", index];
      const isList = isKubeObject(item) && Array.isArray(item.items);
      if (
        item === null ||
        isList ||
        (isObject(item) && isObject(item.metadata) && (item.kind ?? object.kind !== "List"))
      )
        return collect(item, at, object);
      const message = `This item of a ${object.kind} is no object with a kind and metadata, so it was not checked. Complete it, or exclude the file.`;
      problems.push({ ...asWarning(problemAt(document.origin(at), [], message)), cause: message });
      return [];
    });
  };
  if (asList(document.value).some(isKubeObject)) {
    const message =
      "kubectl does not read an array of objects, so these were not checked. Make them the items of a List.";
    problems.push(asWarning(problemAt(document.origin(), [], message)));
  }
  return collect(document.value, []);
}

/** No policy is expected to judge a Secret's values. Any other field that SOPS has encrypted goes unchecked. */
function encrypted(resource: Resource, problems: Problem[]): Resource[] {
  const { sops, ...object } = resource.object;
  const hides = ([[field], value]: [FieldPath, Json]) =>
    asText(value)?.startsWith(ENCRYPTED) && !(object.kind === "Secret" && /^(data|stringData)$/.test(String(field)));
  const [path] = [...descendants(object)].find(hides) ?? [];
  const message =
    "SOPS has encrypted fields of this object, so they were not checked. Encrypt only a Secret's values, with encrypted_regex, or exclude the file.";
  if (path) problems.push({ ...asWarning(problemAt(resource.origin, path, message)), cause: message });
  return object.kind.startsWith(ENCRYPTED) ? [] : [{ ...resource, unknowns: [ENCRYPTED] }];
}

const TOOL_GROUPS =
  /(^|\.)(config\.k8s\.io|config\.kubernetes\.io|kpt\.dev|tanka\.dev|eksctl\.io|backstage\.io|kind\.x-k8s\.io)$|^skaffold$/;
const TOOL_KINDS = new Set([
  "Config",
  "Policy",
  "AdmissionReview",
  "EncryptionConfiguration",
  "AdmissionConfiguration",
]);

export const LOCAL_CONFIG = ["metadata", "annotations", "config.kubernetes.io/local-config"];

/** Kustomize and kpt leave such an object out. */
export const isLocalConfig = ({ object }: Resource): boolean => valueAt(object, LOCAL_CONFIG) === "true";

/** Tools such as kind, Skaffold and kubeadm borrow `apiVersion` and `kind` for files that no cluster ever sees. */
export const isToolConfig = ({ object }: Resource): boolean =>
  TOOL_GROUPS.test(groupOf(object)) ||
  object.apiVersion === "builtin" ||
  (object.metadata === undefined && (groupOf(object).includes(".") || TOOL_KINDS.has(object.kind)));

export function isForCluster(resource: Resource): boolean {
  const appliesAll = resource.template !== undefined || resource.applying?.tool === "Argo CD";
  return !isToolConfig(resource) && (appliesAll || !isLocalConfig(resource));
}
