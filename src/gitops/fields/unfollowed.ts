import { remember } from "../../model/collections.ts";
import { childrenOf, type FieldPath, formatPath } from "../../model/field-path.ts";
import { isCollection, type Json, sizeOf } from "../../model/json.ts";
import type { Problem } from "../../model/problem.ts";
import { groupOf } from "../../model/resource.ts";
import { nearestWord } from "../../model/wording.ts";
import { type Applier, doubt, specOf } from "../applier.ts";
import { APPLICATION, APPLICATION_SET } from "./argo.ts";
import { REPO_SYNC, ROOT_SYNC } from "./config-sync.ts";
import * as flux from "./flux.ts";
import type { Gap, Table } from "./table.ts";

export const TABLES = new Map<string, Table>([
  ["kustomize.toolkit.fluxcd.io/Kustomization", flux.KUSTOMIZATION],
  ["helm.toolkit.fluxcd.io/HelmRelease", flux.HELM_RELEASE],
  ["fluxcd.controlplane.io/FluxInstance", flux.FLUX_INSTANCE],
  ["fluxcd.controlplane.io/ResourceSet", flux.RESOURCE_SET],
  ["source.toolkit.fluxcd.io/GitRepository", flux.GIT_REPOSITORY],
  ["source.toolkit.fluxcd.io/OCIRepository", flux.OCI_REPOSITORY],
  ["source.toolkit.fluxcd.io/HelmRepository", flux.HELM_REPOSITORY],
  ["source.toolkit.fluxcd.io/HelmChart", flux.HELM_CHART],
  ["argoproj.io/Application", APPLICATION],
  ["argoproj.io/ApplicationSet", APPLICATION_SET],
  ["configsync.gke.io/RootSync", ROOT_SYNC],
  ["configsync.gke.io/RepoSync", REPO_SYNC],
]);

/** One with no fields below it is listed as a whole. */
interface Field {
  below: Map<string, Field>;
  gap?: Gap;
}

const trees = new Map<Table, Field>();

function treeOf({ followed, irrelevant, notFollowed }: Table): Field {
  const empty = (): Field => ({ below: new Map() });
  const top = empty();
  const fieldAt = (path: string) => path.split(".").reduce((parent, name) => remember(parent.below, name, empty), top);
  for (const path of [...followed, ...irrelevant]) fieldAt(path);
  for (const [path, gap] of Object.entries(notFollowed)) fieldAt(path).gap = gap;
  // A generator inside another has the fields of one at the top.
  const generators = top.below.get("generators");
  if (generators)
    for (const kind of ["matrix", "merge"]) generators.below.get(kind)?.below.set("generators", generators);
  return top;
}

const isSet = (value: Json) => (isCollection(value) ? sizeOf(value) > 0 : ![null, false, ""].includes(value as string));

/** A warning for each field of the spec that is set and may have an effect that was not checked. */
export function unfollowedFields(applier: Applier): Problem[] {
  const { object } = applier.resource;
  const table = TABLES.get(`${groupOf(object)}/${object.kind}`);
  if (!table) return [];
  const spec = specOf(applier);
  // The Applications that one template makes share its lines, and are told of once.
  const warning = (path: FieldPath, text: string) =>
    doubt(applier, path, `${formatPath(path)} ${text}`).problems.map((problem) => ({
      ...problem,
      cause: `field ${problem.file}:${problem.line} ${formatPath(path)}`,
    }));
  const visit = (parent: Json, known: Field, above: FieldPath): Problem[] =>
    childrenOf(parent).flatMap(([step, value]) => {
      const path = [...above, step];
      if (!isSet(value)) return [];
      if (typeof step === "number") return visit(value, known, path);
      const field = known.below.get(step);
      if (!field) return isGenerator(parent, path) ? [] : warning(path, unknown(step, known));
      const { gap } = field;
      if (gap && (gap.matters?.(value, spec) ?? true))
        return warning(path, `is not followed, so ${gap.effect}. ${gap.remedy}`);
      return field.below.size > 0 ? visit(value, field, path) : [];
    });
  return visit(
    spec,
    remember(trees, table, () => treeOf(table)),
    [],
  );
}

/** A generator of an unknown kind has a message of its own. */
const isGenerator = (parent: Json, path: FieldPath) =>
  path.at(-3) === "generators" && childrenOf(parent).find(([key]) => key !== "selector")?.[0] === path.at(-1);

function unknown(name: string, { below }: Field): string {
  const meant = nearestWord(name, [...below.keys()]);
  const remedy = meant ? `Did you mean ${meant}?` : "Check its name and indentation.";
  return `is no field that gatelint knows, so it was left out of the check. ${remedy} If the field is new, update gatelint.`;
}
