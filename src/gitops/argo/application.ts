import { once, remember } from "../../model/collections.ts";
import { digestOf } from "../../model/digest.ts";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText, asTexts, type JsonObject } from "../../model/json.ts";
import { groupOf, identityOf, nameOf, namespaceOf, type Origin, refOf, type Resource } from "../../model/resource.ts";
import { hookOf } from "../../sources/helm/render.ts";
import { headersOfResource, placedIn } from "../../sources/query.ts";
import { loadOnce } from "../../sources/source.ts";
import { originUnder, withFallbackNamespace, withMetadata } from "../../sources/steps.ts";
import { type Applier, type Context, type Part, partsOr, type Plan, specOf, type Step, through } from "../applier.ts";
import { IN_CLUSTER, registeredClusters } from "./clusters.ts";
import { accountOf, instanceNameOf, isFilteredOut, kindFilterOf, trackingOf } from "./settings.ts";
import { partsOfSource } from "./source.ts";

export function planApplication(context: Context, applier: Applier): Plan {
  const spec = specOf(applier);
  const sources: [JsonObject, FieldPath][] = asObjects(spec.sources).map((each, index) => [each, ["sources", index]]);
  const { drySource } = asObject(spec.sourceHydrator);
  // The hydrator commits what this renders to, and that is what is synced.
  if (drySource) sources.splice(0, Infinity, [asObject(drySource), ["sourceHydrator", "drySource"]]);
  else if (sources.length === 0 && spec.source) sources.push([asObject(spec.source), ["source"]]);
  const namespace = asText(asObject(spec.destination).namespace);
  const name = instanceNameOf(context, applier);
  const [tracking, filter] = [trackingOf(context, applier), kindFilterOf(context, applier)];
  const written = originUnder(applier.resource.origin, "spec", "destination", "namespace");
  const syncing: Step = {
    apply: (resource) =>
      isRun(resource) && !isFilteredOut(resource.object, filter)
        ? tracked(withFallbackNamespace(resource, namespace, written), name, tracking)
        : undefined,
    move: (header) => placedIn(header, namespace),
    words: () => `${tracking.label} ${tracking.annotation} ${name}`,
  };
  const groups = sources.map(([source, at]) =>
    partsOr(applier, String(at), () => partsOfSource(context, applier, source, at)).map((part): Part => {
      const synced = through(part, syncing);
      return {
        ...synced,
        key: `${String(at)} ${part.key}`,
        load: loadOnce(synced.load),
        settings: (changed) => [part.settings?.(changed), tracking, filter, name],
        offered: part.offered && through(part.offered, syncing),
      };
    }),
  );
  const parts = groups.flatMap((group, index) => withoutOverridden(context, group, groups.slice(index + 1).flat()));
  const destination = destinationOf(context, applier);
  return {
    destination,
    account: accountOf(context, applier, destination === (applier.cluster ?? IN_CLUSTER)),
    parts: [...createdNamespace(context, applier, namespace), ...parts],
  };
}

/** Of two sources that have the same object, the later wins. */
function withoutOverridden({ tree }: Context, parts: Part[], later: Part[]): Part[] {
  if (later.length === 0) return parts;
  const identity = ({ object }: Resource) => identityOf(refOf(object));
  // A later source that does not render reports that itself, and overrides nothing.
  const overridden = once(() => new Set(later.flatMap((part) => part.load().resources).map(identity)));
  const digests = new Map<ReadonlySet<string>, string>();
  const laterOnes = (changed: ReadonlySet<string>) =>
    remember(digests, changed, () =>
      digestOf(later.map(({ inputs, settings }) => [inputs.map((file) => tree.skim(file)), settings?.(changed)])),
    );
  return parts.map((part) => ({
    ...through(part, { apply: (each) => (overridden().has(identity(each)) ? undefined : each) }),
    settings: (changed) => [part.settings?.(changed), laterOnes(changed)],
  }));
}

/** A cluster has one name, whether an Application gives that or its address. */
function destinationOf(context: Context, applier: Applier): string {
  const destination = asObject(specOf(applier).destination);
  const [name, address] = [asText(destination.name) || undefined, asText(destination.server)?.replace(/\/+$/, "")];
  if (
    name === IN_CLUSTER ||
    (name === undefined && /^(https:\/\/kubernetes\.default(\.svc[\w.]*)?(:443)?)?$/.test(address ?? ""))
  )
    return applier.cluster ?? IN_CLUSTER;
  return name ?? registeredClusters(context).find((each) => each.server === address)?.name ?? address ?? IN_CLUSTER;
}

/** Argo CD's own hook annotation comes before Helm's, and it runs none of Helm's tests and rollbacks. */
function isRun(resource: Resource): boolean {
  const hooks =
    asText(valueAt(resource.object, ["metadata", "annotations", "argocd.argoproj.io/hook"])) ?? hookOf(resource);
  return hooks?.split(",").some((hook) => !/^(Skip|test(-\w+)?|(pre|post)-rollback)$/.test(hook.trim())) ?? true;
}

function tracked(resource: Resource, application: string, { label, annotation }: ReturnType<typeof trackingOf>) {
  const { object } = resource;
  if (object.kind === "CustomResourceDefinition") return resource;
  const id = `${application}:${groupOf(object)}/${object.kind}:${namespaceOf(object) ?? ""}/${nameOf(object)}`;
  return withMetadata(resource, {
    labels: label && { [label]: application.slice(0, 63) },
    annotations: annotation && { [annotation]: id },
  });
}

function createdNamespace(context: Context, applier: Applier, name?: string): Part[] {
  const { syncOptions, managedNamespaceMetadata } = asObject(specOf(applier).syncPolicy);
  const option = asTexts(syncOptions).indexOf("CreateNamespace=true");
  if (!name || option < 0 || /^(default|kube-(system|public|node-lease))$/.test(name)) return [];
  const policy = originUnder(applier.resource.origin, "spec", "syncPolicy");
  const place: Origin["place"] = ([, field, ...rest], row, clue) => {
    if (field === "name") return applier.resource.origin.place(["spec", "destination", "namespace"], undefined, clue);
    return managedNamespaceMetadata
      ? policy.place(["managedNamespaceMetadata", field ?? "labels", ...rest], row, clue)
      : policy.place(["syncOptions", option]);
  };
  const object = { apiVersion: "v1", kind: "Namespace", metadata: { ...asObject(managedNamespaceMetadata), name } };
  const resource = { object, origin: { file: policy.file, place } };
  // One that the repository has is there already, or will replace this one.
  const isWritten = () => context.find({ kind: "Namespace", name }, applier) !== undefined;
  return [
    {
      file: policy.file,
      key: "namespace",
      rendered: true,
      inputs: [],
      settings: () => context.declares({ kind: "Namespace", name }, applier),
      headers: (query) => headersOfResource(resource, query),
      load: () => ({ resources: isWritten() ? [] : [resource], problems: [] }),
    },
  ];
}
