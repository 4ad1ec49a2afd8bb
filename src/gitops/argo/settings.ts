// What Argo CD's own ConfigMaps say, where the repository has them.
import { valueAt } from "../../model/field-path.ts";
import { nameMatches } from "../../model/globs.ts";
import { asObject, asObjects, asText, asTexts, type Json, type JsonObject } from "../../model/json.ts";
import { groupOf, type KubeObject, nameOf, namespaceOf } from "../../model/resource.ts";
import { readDocuments } from "../../yaml/documents.ts";
import { type Applier, type Context, homeOf, specOf } from "../applier.ts";
import { crossingMatcher } from "./globs.ts";

const configMapOf = (context: Context, applier: Applier, name = "argocd-cm") =>
  context.find({ kind: "ConfigMap", name }, applier)?.object;

export const settingOf = (context: Context, applier: Applier, key: string, name?: string): string | undefined =>
  asText(valueAt(configMapOf(context, applier, name), ["data", key]));

/** The namespace in which Argo CD runs, if its ConfigMap names one. */
function ownNamespaceOf(context: Context, applier: Applier): string | undefined {
  const settings = configMapOf(context, applier);
  return settings && namespaceOf(settings);
}

/** An Application outside Argo CD's namespace has its namespace in its name. */
export function instanceNameOf(context: Context, applier: Applier): string {
  const [name, home, own] = [nameOf(applier.resource.object), homeOf(applier), ownNamespaceOf(context, applier)];
  return home && own && home !== own ? `${home}_${name}` : name;
}

/** The keys by which Argo CD knows its objects. */
export function trackingOf(context: Context, applier: Applier): { label?: string; annotation?: string } {
  const method = settingOf(context, applier, "application.resourceTrackingMethod") ?? "annotation";
  const label = settingOf(context, applier, "application.instanceLabelKey") ?? "app.kubernetes.io/instance";
  return {
    label: method.includes("label") ? label : undefined,
    annotation: method.includes("annotation") ? "argocd.argoproj.io/tracking-id" : undefined,
  };
}

/** Those of the exclusions in Argo CD's install manifests that a repository may well have objects of. */
const DEFAULT_EXCLUSIONS: JsonObject[] = [
  { apiGroups: ["", "discovery.k8s.io"], kinds: ["Endpoints", "EndpointSlice"] },
  { apiGroups: ["coordination.k8s.io"], kinds: ["Lease"] },
];

export interface KindFilter {
  exclusions: JsonObject[];
  inclusions: JsonObject[];
}

/** An entry for some clusters only counts in the way that leaves more to check, unless it names the destination. */
export function kindFilterOf(context: Context, applier: Applier): KindFilter {
  const server = asText(asObject(specOf(applier).destination).server);
  const [exclusions, inclusions] = ["resource.exclusions", "resource.inclusions"].map((key) => {
    const text = settingOf(context, applier, key);
    return text === undefined ? undefined : asObjects(readDocuments("", text).documents[0]?.value);
  });
  const isHere = ({ clusters }: JsonObject) => fits(clusters, server ?? "");
  return {
    exclusions: (exclusions ?? DEFAULT_EXCLUSIONS).filter(isHere),
    inclusions: server === undefined && !inclusions?.every(isHere) ? [] : (inclusions ?? []).filter(isHere),
  };
}

const fits = (globs: Json | undefined, text: string) =>
  asTexts(globs).length === 0 ||
  asTexts(globs).some((glob) => glob === "*" || glob === text || (/[*?]/.test(glob) && crossingMatcher(glob)(text)));

export function isFilteredOut(object: KubeObject, { exclusions, inclusions }: KindFilter): boolean {
  const names = ({ apiGroups, kinds }: JsonObject) => fits(apiGroups, groupOf(object)) && fits(kinds, object.kind);
  return exclusions.some(names) || (inclusions.length > 0 && !inclusions.some(names));
}

/** The account that syncs: the one that the project names, the controller's, or the one that `argocd cluster add` makes. */
export function accountOf(context: Context, applier: Applier, isOwnCluster: boolean): string {
  const { project, destination } = specOf(applier);
  const { server, namespace = "" } = asObject(destination);
  const impersonates = settingOf(context, applier, "application.sync.impersonation.enabled") === "true";
  const own = impersonates ? context.find({ kind: "AppProject", name: asText(project) ?? "" }, applier) : undefined;
  const entry = asObjects(valueAt(own?.object, ["spec", "destinationServiceAccounts"])).find(
    (each) =>
      fits([each.server ?? "*"], asText(server) ?? "https://kubernetes.default.svc") &&
      nameMatches(asText(each.namespace) ?? "*", asText(namespace) ?? ""),
  );
  const account = asText(entry?.defaultServiceAccount);
  if (account) return account.includes(":") ? account : `${asText(namespace) || homeOf(applier)}:${account}`;
  if (!isOwnCluster) return "kube-system:argocd-manager";
  return `${ownNamespaceOf(context, applier) ?? homeOf(applier) ?? "argocd"}:argocd-application-controller`;
}
