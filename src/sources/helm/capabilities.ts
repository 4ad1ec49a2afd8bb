import type { Tree } from "../../files/tree.ts";
import { minorOf, servedKinds } from "../../kubernetes/kinds.ts";
import { remember, unique } from "../../model/collections.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText } from "../../model/json.ts";
import type { KubeObject } from "../../model/resource.ts";
import { partsOf } from "../../yaml/parts.ts";
import { isDataFile, looksLikeManifest } from "../manifests.ts";
import { fileSource } from "../source.ts";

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

const definers = new WeakMap<Tree, { file: string; groups: string[] }[]>();

/** Such a text is no YAML, and finding that out is slow. */
const isTemplated = (text: string) =>
  partsOf(text).every((part) => /^\{\{/m.test(part.text) || !looksLikeManifest(part.text));

/** CRDs are long, so only those of the groups that the chart asks for are read. */
function kindsInRepository(tree: Tree, chartText: string): string[] {
  const all = remember(definers, tree, () =>
    tree
      .files()
      .filter(isDataFile)
      .flatMap((file) => {
        const text = tree.skim(file);
        if (!/CustomResourceDefinition|ConstraintTemplate/.test(text) || isTemplated(text)) return [];
        const groups = text.includes("CustomResourceDefinition")
          ? [...text.matchAll(/\bgroup["']?: *["']?([\w-]+\.[\w.-]+)/g)].map(([, group = ""]) => group)
          : [];
        if (text.includes("ConstraintTemplate")) groups.push("constraints.gatekeeper.sh");
        return groups.length > 0 ? { file, groups: unique(groups) } : [];
      }),
  );
  // A group that is asked for stands in quotes.
  const isAsked = (group: string) => ['"', "`"].some((quote) => chartText.includes(quote + group));
  const wanted = all.filter(({ groups }) => groups.some(isAsked));
  return kindsDefinedBy(
    wanted.flatMap(({ file }) =>
      fileSource(tree, file)
        .load()
        .resources.map(({ object }) => object),
    ),
  );
}

/** What `.Capabilities.APIVersions` has in the cluster. Without one, helm knows no kinds and no CRDs. */
export function apiVersionsFor(
  tree: Tree,
  chartText: string,
  kubeVersion: string | undefined,
  more: string[],
): string[] {
  const kinds = [...servedKinds(minorOf(kubeVersion)), ...GATEKEEPERS, ...kindsInRepository(tree, chartText), ...more];
  const versions = kinds.map((each) => each.replace(/\/[A-Z]\w*$/, ""));
  return unique([...kinds, ...versions])
    .filter((each) => /^[\w./-]+$/.test(each))
    .sort();
}
