import { once } from "../../model/collections.ts";
import { asObject, asObjects, asText } from "../../model/json.ts";
import { collecting, type Problem } from "../../model/problem.ts";
import { versionOf } from "../../sources/helm/chart.ts";
import { type Values, valuesInText } from "../../sources/helm/values.ts";
import { inNamespace } from "../../sources/kustomize/namespace.ts";
import { movedTo } from "../../sources/query.ts";
import { originUnder } from "../../sources/steps.ts";
import { type Applier, type Context, doubt, fault, homeOf, type Part, specOf, through } from "../applier.ts";
import { entriesOf } from "../entries.ts";
import { releasePart, withoutCrds } from "../releases.ts";

/** The chart of a RootSync, or of a RepoSync in the namespace `own`. */
export function chartPart(context: Context, applier: Applier, own?: string): Part {
  const { repo, chart, version, auth, releaseName, namespace, deployNamespace, includeCRDs } = asObject(
    specOf(applier).helm,
  );
  const values = context.memo(() => valuesOf(context, applier));
  const release = releasePart(context, applier, {
    values,
    chart: {
      address: asText(repo) ?? "",
      name: asText(chart) ?? "",
      version: version === "latest" ? "*" : (versionOf(version) ?? "*"),
      isPrivate: (auth ?? "none") !== "none",
    },
    at: ["helm", "chart"],
    versionLine: () => applier.resource.origin.place(["spec", "helm", version ? "version" : "chart"]),
    release: () => ({
      name: asText(releaseName) ?? "release-name",
      namespace: own ?? asText(namespace ?? deployNamespace) ?? "default",
      values: values(),
      valuesAt: { origin: originUnder(applier.resource.origin, "spec", "helm"), keys: ["values"] },
      tests: "kept",
    }),
  });
  const settings: Part["settings"] = (changed) => {
    const problems: Problem[] = [];
    return [release.settings?.(changed), collecting(problems, values)?.map(({ value }) => value), problems];
  };
  const part = { ...release, settings };
  const chosen = includeCRDs ? part : withoutCrds(part);
  const target = own ? undefined : asText(deployNamespace);
  if (!target) return chosen;
  // This replaces the namespaces that the templates write.
  const written = originUnder(applier.resource.origin, "spec", "helm", "deployNamespace");
  const all = once(() => chosen.load().resources);
  return through(chosen, {
    apply: (each) => inNamespace(each, target, written, all),
    move: (header) => movedTo(header, target),
  });
}

/** Those of the ConfigMaps in order, and then the inline ones. */
function valuesOf(context: Context, applier: Applier): Values[] {
  const { values, valuesFileRefs } = asObject(specOf(applier).helm);
  const fromFiles = asObjects(valuesFileRefs).flatMap((reference, index) => {
    const [name, key] = [asText(reference.name) ?? "", asText(reference.dataKey) ?? "values.yaml"];
    const at = ["helm", "valuesFileRefs", index];
    const holder = context.find({ kind: "ConfigMap", name, namespace: homeOf(applier) }, applier);
    if (!holder)
      throw doubt(
        applier,
        at,
        `the ConfigMap ${name} with its values is not in the repository, so what it installs was not checked. Add it.`,
      );
    const entry = entriesOf(holder).get(key);
    if (!entry) throw fault(applier, at, `the ConfigMap ${name} has no key ${key}. Correct dataKey.`);
    return valuesInText(entry.text ?? "", entry.origin);
  });
  const origin = originUnder(applier.resource.origin, "spec", "helm", "values");
  return [...fromFiles, ...(values ? [{ value: values, origin }] : [])];
}
