import type { Tree } from "../../files/tree.ts";
import { minorOf, servedKinds } from "../../kubernetes/kinds.ts";
import { remember, unique } from "../../model/collections.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText } from "../../model/json.ts";
import type { KubeObject } from "../../model/resource.ts";
import { partsOf } from "../../yaml/parts.ts";
import { wordsOf } from "../headers.ts";
import { isDataFile, isForCluster, looksLikeManifest, readManifests } from "../manifests.ts";
import { fileSource } from "../source.ts";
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

const CONSTRAINTS = "constraints.gatekeeper.sh";

const groupsIn = (text: string) => unique(text.match(/(?<![\w.-])[a-z\d-]+(?:\.[a-z\d-]+)+/g) ?? []);

const chartGroups = new WeakMap<Chart, string[]>();
const fileGroups = new WeakMap<object, string[]>();
const definers = new WeakMap<Tree, string[]>();

/** The files that may define kinds of the groups that a release asks about, and a test of a kind for that. */
function definersFor(tree: Tree, chart: Chart, values: string, gets: Release["gets"] = () => true) {
  if (!asksForKinds(tree, chart, values)) return { files: [], isAsked: () => false };
  const all = remember(definers, tree, () =>
    tree.files().filter((file) => isDataFile(file) && DEFINING.some((kind) => wordsOf(tree, file).includes(kind))),
  );
  // CRDs are long, so only those of the groups that it names are read. What an archive names is not known.
  const named = new Set([
    ...groupsIn(values),
    ...remember(chartGroups, chart, () => groupsIn(textOfChart(tree, chart))),
  ]);
  const isNamed = (group: string) => hasArchive(chart) || named.has(group);
  const groupsOf = (file: string) =>
    remember(fileGroups, tree.text(file) ?? {}, () => {
      const text = wordsOf(tree, file);
      return isTemplated(text)
        ? []
        : [...groupsIn(text), ...(text.includes("ConstraintTemplate") ? [CONSTRAINTS] : [])];
    });
  return {
    files: all.filter((file) => gets(file) && groupsOf(file).some(isNamed)),
    isAsked: (kind: string) => isNamed(kind.split("/")[0] ?? ""),
  };
}

const SCHEMA = /^( +)schema:\n[^]*?(?=^(?!\1 |$)|(?![^]))/gm;

const fileKinds = new WeakMap<object, string[]>();

/** A CRD's schema may be a megabyte that says nothing of its kinds, so it is cut out first. */
const kindsIn = (tree: Tree, file: string) =>
  remember(fileKinds, tree.text(file) ?? {}, () => {
    const short = readManifests(file, { text: tree.skim(file).replace(SCHEMA, "") });
    const { resources } = short.problems.length === 0 ? short : fileSource(tree, file).load();
    return kindsDefinedBy(resources.filter(isForCluster).map(({ object }) => object));
  });

/** The kinds that the repository's files define, of the groups that a release may ask about. */
export function kindsInRepository(tree: Tree, chart: Chart, values: string, gets?: Release["gets"]): string[] {
  const { files, isAsked } = definersFor(tree, chart, values, gets);
  return files.flatMap((file) => kindsIn(tree, file)).filter(isAsked);
}

/** Differs between two versions if `kindsInRepository` does. It reads only the files that have changed. */
export function kindsToCompare(changed: ReadonlySet<string>, ...args: Parameters<typeof kindsInRepository>): string[] {
  const { files, isAsked } = definersFor(...args);
  return files.flatMap((file) => (changed.has(file) ? kindsIn(args[0], file).filter(isAsked) : file));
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
