import { asSelector, selects } from "../../kubernetes/selector.ts";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { asObject, type Json, sizeOf } from "../../model/json.ts";
import { metadataOf, type Resource } from "../../model/resource.ts";
import type { Context } from "../applier.ts";
import { entriesOf } from "../entries.ts";
import { normalized, type Row } from "./parameters.ts";

export const IN_CLUSTER = "in-cluster";

const OWN_SERVER = "https://kubernetes.default.svc";
const TYPE = "argocd.argoproj.io/secret-type";

/** The clusters whose Secrets are in the repository. With `asBuilt`, those have what their kustomizations add. */
export const registeredClusters = (
  context: Context,
  asBuilt = false,
): { name?: string; server?: string; project?: string; secret: Resource }[] =>
  context
    .findAll("Secret", TYPE, asBuilt)
    .filter(({ object }) => valueAt(object, ["metadata", "labels", TYPE]) === "cluster")
    .map((secret) => {
      const [name, server, project] = ["name", "server", "project"].map((key) => entriesOf(secret).get(key)?.text);
      return { name, server: server?.replace(/\/+$/, ""), project, secret };
    });

/** The rows of a clusters generator. `isIncomplete` says that it must be meant for Secrets that are not at hand. */
export function fromClusters(context: Context, selector: Json | undefined): { rows: Row[]; isIncomplete: boolean } {
  const known = registeredClusters(context, true);
  const selected = known.filter(({ secret }) =>
    selects(asSelector(selector), { labels: asObject(metadataOf(secret.object).labels), known: true }),
  );
  const rows = selected.flatMap(({ name, server, project = "", secret }): Row[] => {
    if (name === undefined || server === undefined) return [];
    const { labels, annotations } = metadataOf(secret.object);
    const metadata = { labels, ...(sizeOf(annotations) > 0 && { annotations }) };
    // The lines of a Secret are never shown.
    const place = (field: FieldPath) => ({ ...secret.origin.place(field), frame: undefined });
    return [
      {
        parameters: { name, nameNormalized: normalized(name), server, project, metadata },
        written: [{ value: { metadata }, origin: { file: secret.origin.file, place } }],
        textMaps: Object.keys(metadata).map((key) => ["metadata", key]),
      },
    ];
  });
  const { matchLabels, matchExpressions } = asObject(selector);
  const hasLocal =
    sizeOf(matchLabels) + sizeOf(matchExpressions) === 0 && !known.some((each) => each.server === OWN_SERVER);
  const isIncomplete = selected.length === 0 || rows.length < selected.length;
  const local = {
    parameters: { name: IN_CLUSTER, nameNormalized: IN_CLUSTER, server: OWN_SERVER, project: "" },
    written: [],
    isAssumed: isIncomplete || undefined,
  };
  return { rows: hasLocal ? [...rows, local] : rows, isIncomplete };
}
