import { once } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import { asObject, asObjects, asText, isObject, type JsonObject } from "../model/json.ts";
import { groupOf, isKind, type KubeObject, versionOf } from "../model/resource.ts";
import { listOf, nearestWord } from "../model/wording.ts";
import { isKnownClusterScoped } from "./custom-kinds.ts";
import { entryOf, type KindEntry, tables } from "./tables.ts";

/** What a cluster knows of one version of a kind. */
export interface Kind {
  namespaced: boolean;
  /** The name of the kind's resource in the API, such as `ingresses`. */
  plural: string;
  /** The name of its type in the tables. */
  type?: string;
  /** The entry of `versions` in its CRD. */
  definition?: { schema?: JsonObject; hasStatus: boolean };
  /** Why the cluster does not serve it. */
  absence?: { field: "kind" | "apiVersion"; message: string };
}

type BuiltIn = KindEntry & { apiVersion: string; kind: string };

const builtIns = once((): BuiltIn[] =>
  Object.entries(tables().kinds).map(([name, entry]) => {
    const [apiVersion = "", kind = ""] = name.split(" ");
    return { ...entry, apiVersion, kind };
  }),
);

function guessPlural(kind: string): string {
  return `${kind
    .toLowerCase()
    .replace(/(?<=[^aeiou])y$/, "ie")
    .replace(/(s|x|ch|sh)$/, "$1e")}s`;
}

/** The minor number of a version such as `1.33` or `v1.33.2`, or else of the release that the tables describe. */
export const minorOf = (kubeVersion?: string): number => Number(kubeVersion?.split(".")[1] ?? tables().minor);

const isServed = ({ introduced = 0, removed = Infinity }: KindEntry, minor: number) =>
  introduced <= minor && minor < removed;

/** The stable kinds of a cluster, and the beta ones that it serves by default, as `apiVersion/Kind`. */
export const servedKinds = (minor: number): string[] =>
  builtIns()
    // Betas that came after 1.23 are off unless someone switches them on.
    .filter(
      (each) =>
        isServed(each, minor) &&
        !each.apiVersion.includes("alpha") &&
        (!each.apiVersion.includes("beta") || (each.introduced ?? 0) < 24),
    )
    .map(({ apiVersion, kind }) => `${apiVersion}/${kind}`);

export const isBuiltInGroup = (group: string): boolean => builtIns().some((each) => groupOf(each) === group);

export const builtInGroupsOf = (kind: string): string[] =>
  builtIns()
    .filter((each) => each.kind === kind)
    .map(groupOf);

/** The built-in kind that a word names in the wrong case or in the plural. */
export const builtInKindLike = (word: string): string | undefined =>
  builtIns().find(
    ({ kind, plural }) => plural !== undefined && [kind.toLowerCase(), plural].includes(word.toLowerCase()),
  )?.kind;

/** `definitions` gives the objects among which the kind's CRD may be. */
export function describeKind(object: KubeObject, minor: number, definitions: () => KubeObject[]): Kind {
  const [group, entry] = [groupOf(object), entryOf(object)];
  if (group.endsWith(".gatekeeper.sh"))
    return { namespaced: object.kind === "Config", plural: guessPlural(object.kind) };
  if (entry?.plural && isServed(entry, minor))
    return { namespaced: entry.namespaced ?? false, plural: entry.plural, type: entry.type };
  const namesakes = builtIns().filter(({ kind }) => kind === object.kind);
  // Only a group with a dot can have CRDs.
  const spec = entry || !group.includes(".") ? undefined : definitionOf(object, definitions());
  if (spec) return customKind(object, spec);
  const isBuiltIn = isBuiltInGroup(group) && /^v\d/.test(versionOf(object));
  if (!isBuiltIn && (group.includes(".") || namesakes.length === 0))
    return { namespaced: !isKnownClusterScoped(object), plural: guessPlural(object.kind) };
  const { plural = guessPlural(object.kind), namespaced } = entry?.plural
    ? entry
    : (namesakes.find((each) => each.plural) ?? {});
  return {
    namespaced: namespaced ?? namesakes.length === 0,
    plural,
    type: entry?.type,
    absence: entry && isServed(entry, minor) ? undefined : absenceOf(object, namesakes, minor),
  };
}

function definitionOf(object: KubeObject, candidates: KubeObject[]): JsonObject | undefined {
  const specs = candidates
    .filter((each) => isKind(each, "apiextensions.k8s.io", "CustomResourceDefinition"))
    .map((each) => asObject(each.spec))
    .filter((spec) => spec.group === groupOf(object) && asObject(spec.names).kind === object.kind);
  return specs.find((spec) => servedBy(spec).some(({ name }) => name === versionOf(object))) ?? specs[0];
}

const servedBy = (spec: JsonObject) => asObjects(spec.versions).filter(({ served }) => served !== false);

function customKind(object: KubeObject, spec: JsonObject): Kind {
  const version = servedBy(spec).find(({ name }) => name === versionOf(object));
  const schema = valueAt(version, ["schema", "openAPIV3Schema"]);
  const others = servedBy(spec).map(({ name }) => `${groupOf(object)}/${asText(name)}`);
  const message = `The CRD of ${object.kind} does not serve ${object.apiVersion}, so the cluster would refuse this object. Use apiVersion: ${listOf(others, "or")}.`;
  return {
    namespaced: spec.scope !== "Cluster",
    plural: asText(asObject(spec.names).plural) ?? guessPlural(object.kind),
    definition: version && {
      schema: isObject(schema) ? schema : undefined,
      hasStatus: isObject(asObject(version.subresources).status),
    },
    absence: version || others.length === 0 ? undefined : { field: "apiVersion", message },
  };
}

function absenceOf(object: KubeObject, namesakes: BuiltIn[], minor: number): Kind["absence"] {
  const { apiVersion, kind } = object;
  const entry = entryOf(object);
  const served = namesakes.filter((each) => isServed(each, minor)).map((each) => each.apiVersion);
  const instead = served.findLast((each) => /\bv\d+$/.test(each)) ?? served.at(-1);
  const remedy = instead ? `Use apiVersion: ${instead}` : "Remove it";
  if (entry) {
    const when =
      minor < (entry.introduced ?? 0) ? `only from 1.${entry.introduced} on` : `only before 1.${entry.removed}`;
    const message = `Kubernetes serves ${kind} in ${apiVersion} ${when}, so a cluster of 1.${minor} would refuse this object. ${remedy}, or set kubeVersion to your cluster's.`;
    return { field: "apiVersion", message };
  }
  const consequence = "so the cluster would refuse this object, and policies for the kind that was meant do not see it";
  if (namesakes.length > 0)
    return { field: "kind", message: `${apiVersion} has no ${kind}, ${consequence}. ${remedy}.` };
  const known = builtIns().map((each) => each.kind);
  const meant = known.find((each) => each.toLowerCase() === kind.toLowerCase()) ?? nearestWord(kind, known);
  const advice = meant ? `Did you mean ${meant}?` : "Correct the kind, or give it the apiVersion of its CRD.";
  return { field: "kind", message: `Kubernetes has no kind "${kind}", ${consequence}. ${advice}` };
}
