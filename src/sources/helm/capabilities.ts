import type { Tree } from "../../files/tree.ts";
import { minorOf, servedKinds } from "../../kubernetes/kinds.ts";
import { remember, unique } from "../../model/collections.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText } from "../../model/json.ts";
import type { KubeObject } from "../../model/resource.ts";
import { partsOf } from "../../yaml/parts.ts";
import { wordsOf } from "../headers.ts";
import { isDataFile, looksLikeManifest } from "../manifests.ts";
import { mayHave } from "../query.ts";
import { fileSource, type Source } from "../source.ts";
import { type Chart, hasArchive } from "./chart.ts";
import { textOfChart } from "./headers.ts";
import type { Release } from "./render.ts";

const GATEKEEPERS = [
  "templates.gatekeeper.sh/v1/ConstraintTemplate",
  "templates.gatekeeper.sh/v1beta1/ConstraintTemplate",
  "config.gatekeeper.sh/v1alpha1/Config",
  "syncset.gatekeeper.sh/v1alpha1/SyncSet",
  "expansion.gatekeeper.sh/v1alpha1/ExpansionTemplate",
  ...["Assign", "AssignMetadata", "ModifySet"].map((kind) => `mutations.gatekeeper.sh/v1/${kind}`),
];

/** The kinds, as `group/version/Kind`, that a cluster has once it has these objects. */
export const kindsDefinedBy = (objects: KubeObject[]): string[] =>
  objects.flatMap(({ kind, spec }) => {
    if (kind === "ConstraintTemplate")
      return `constraints.gatekeeper.sh/v1beta1/${asText(valueAt(spec, ["crd", "spec", "names", "kind"]))}`;
    const { group, names, versions } = asObject(spec);
    const served =
      kind === "CustomResourceDefinition" ? asObjects(versions).filter((each) => each.served !== false) : [];
    return served.map(({ name }) => `${asText(group)}/${asText(name)}/${asText(asObject(names).kind)}`);
  });

const DEFINING = ["CustomResourceDefinition", "ConstraintTemplate"];

/** Such a text is no YAML, and finding that out is slow. */
const isTemplated = (text: string) =>
  partsOf(text).every((part) => /^\{\{/m.test(part.text) || !looksLikeManifest(part.text));

const definers = new WeakMap<Tree, Source[]>();

/** The kinds that the repository's files define, of the groups that a release may ask about. */
export function kindsInRepository(tree: Tree, chart: Chart, values: string, gets?: Release["gets"]): string[] {
  if (!asksForKinds(tree, chart, values)) return [];
  const all = remember(definers, tree, () =>
    tree
      .files()
      .filter((file) => isDataFile(file) && DEFINING.some((kind) => wordsOf(tree, file).includes(kind)))
      .filter((file) => !isTemplated(tree.skim(file)))
      .map((file) => fileSource(tree, file)),
  );
  // CRDs are long, so only those of the groups that it names are read. What an archive names is not known.
  const groups = unique(`${textOfChart(tree, chart)}\n${values}`.match(/(?<![\w.-])[a-z\d-]+(\.[a-z\d-]+)+/g) ?? []);
  const queries = [
    { kinds: ["CustomResourceDefinition"], mentions: hasArchive(chart) ? [] : [groups] },
    ...(hasArchive(chart) || groups.includes("constraints.gatekeeper.sh") ? [{ kinds: ["ConstraintTemplate"] }] : []),
  ];
  const wanted = all.filter((each) => (gets?.(each.file) ?? true) && queries.some((query) => mayHave(each, query)));
  const kinds = kindsDefinedBy(wanted.flatMap((each) => each.load().resources.map(({ object }) => object)));
  return kinds.filter((kind) => hasArchive(chart) || groups.includes(kind.split("/")[0] ?? "")).sort();
}

export const asksForKinds = (tree: Tree, chart: Chart, values: string): boolean =>
  hasArchive(chart) || textOfChart(tree, chart).includes("APIVersions") || values.includes("APIVersions");

/** What `.Capabilities.APIVersions` has in the cluster. Without one, helm knows no kinds and no CRDs. */
export function apiVersionsFor(kubeVersion: string | undefined, more: string[]): string[] {
  const kinds = [...servedKinds(minorOf(kubeVersion)), ...GATEKEEPERS, ...more];
  const versions = kinds.map((each) => each.replace(/\/[A-Z]\w*$/, ""));
  return unique([...kinds, ...versions])
    .filter((each) => /^[\w./-]+$/.test(each))
    .sort();
}
