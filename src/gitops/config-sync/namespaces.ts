// What a RootSync does about namespaces in a repository that is no hierarchy.
import { asSelector, selects } from "../../kubernetes/selector.ts";
import { once, uniqueBy } from "../../model/collections.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject, asText } from "../../model/json.ts";
import { isKind, metadataOf, nameOf, namespaceOf, type Resource } from "../../model/resource.ts";
import { headersOfResource, mayHave, type Query } from "../../sources/query.ts";
import { loadOnce } from "../../sources/source.ts";
import { originUnder, withFallbackNamespace } from "../../sources/steps.ts";
import { asWarning, type Problem, problemAt } from "../../model/problem.ts";
import { type Applier, type Context, type Part, titleOf } from "../applier.ts";

export const GROUP = "configmanagement.gke.io";
export const SELECTOR = `${GROUP}/namespace-selector`;

const objectsIn = (parts: Part[], query: Query) =>
  parts.filter((part) => mayHave(part, query)).flatMap((part) => loadOnce(part.load)().resources);

/** An object that names a NamespaceSelector is copied into each Namespace that this picks. */
export function withSelectedNamespaces(applier: Applier, parts: Part[]): Part[] {
  const declared = once(() =>
    objectsIn(parts, { kinds: ["Namespace", "NamespaceSelector"] }).map(({ object }) => object),
  );
  const namespaces = () => declared().filter((each) => isKind(each, "", "Namespace"));
  const selectors = () => declared().filter((each) => isKind(each, GROUP, "NamespaceSelector"));
  const copiesOf = (resource: Resource, problems: Problem[]): Resource[] => {
    const at = ["metadata", "annotations", SELECTOR];
    const name = asText(valueAt(resource.object, at));
    if (name === undefined || namespaceOf(resource.object)) return [resource];
    const problem = (text: string) => problemAt(resource.origin, at, `${titleOf(applier)}: ${text}`);
    const own = selectors().find((each) => nameOf(each) === name);
    if (!own) {
      problems.push(
        problem(`it has no NamespaceSelector ${name}, so it refuses this object. Add one, or correct the name.`),
      );
      return [resource];
    }
    const { selector, mode } = asObject(own.spec);
    if (mode === "dynamic")
      problems.push(
        asWarning(
          problem(`${name} also picks Namespaces that only the cluster has. The copies in those were not checked.`),
        ),
      );
    return namespaces()
      .filter((each) => selects(asSelector(selector), { labels: asObject(metadataOf(each).labels), known: true }))
      .map((each) => withFallbackNamespace(resource, nameOf(each), originUnder(resource.origin, ...at)));
  };
  return parts.map((part) => {
    const hasCopies = once(() => mayHave(part, { mentions: [[SELECTOR]] }));
    return {
      ...part,
      slice: (...args) => (hasCopies() ? undefined : part.slice?.(...args)),
      settings: () => hasCopies() && [namespaces(), selectors()],
      headers: (query) => part.headers(query).map((each) => (hasCopies() ? { ...each, namespace: undefined } : each)),
      load: () => {
        const loaded = part.load();
        const problems = [...loaded.problems];
        return { resources: loaded.resources.flatMap((each) => copiesOf(each, problems)), problems };
      },
    };
  });
}

const ALWAYS_THERE = /^(default|kube-(system|public|node-lease)|config-management-\w+|gatekeeper-system)$/;

/** The reconciler creates each Namespace that an object names and that nothing declares. */
export function implicitNamespaces(context: Context, applier: Applier, parts: Part[]): Part {
  const { origin } = applier.resource;
  const namespaceOfName = (name: string, written: Resource): Resource => ({
    object: {
      apiVersion: "v1",
      kind: "Namespace",
      metadata: { name, annotations: { "client.lifecycle.config.k8s.io/deletion": "detach" } },
    },
    origin: { file: written.origin.file, place: () => written.origin.place(["metadata", "namespace"]) },
  });
  const named = once(() => {
    const all = objectsIn(parts, {});
    const declared = new Set(all.flatMap(({ object }) => (isKind(object, "", "Namespace") ? nameOf(object) : [])));
    return uniqueBy(all, ({ object }) => namespaceOf(object)).flatMap((each) => {
      const name = namespaceOf(each.object);
      return name && !declared.has(name) && !ALWAYS_THERE.test(name) ? namespaceOfName(name, each) : [];
    });
  });
  const referenceTo = ({ object }: Resource) => ({ kind: "Namespace", name: nameOf(object) });
  const isAsked = ({ kinds, apiVersion }: Query) =>
    headersOfResource(namespaceOfName("any", applier.resource), { kinds, apiVersion }).length > 0;
  return {
    file: origin.file,
    key: "namespaces",
    rendered: true,
    inputs: [],
    settings: () => named().map((each) => [nameOf(each.object), context.declares(referenceTo(each), applier)]),
    headers: (query) => (isAsked(query) ? named().flatMap((each) => headersOfResource(each, query)) : []),
    load: () => ({ resources: named().filter((each) => !context.find(referenceTo(each), applier)), problems: [] }),
  };
}
