import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { unique } from "../../model/collections.ts";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { isGlob, nameMatches } from "../../model/globs.ts";
import { asObject, asObjects, asText, asTexts, merged } from "../../model/json.ts";
import { nameOf } from "../../model/resource.ts";
import { asFlag, type Values, valuesIn, valuesInText } from "../../sources/helm/values.ts";
import type { Edits } from "../../sources/kustomize/edited.ts";
import { FETCHED, type RemoteChart } from "../../sources/remote.ts";
import { originUnder } from "../../sources/steps.ts";
import { type Applier, type Context, doubt, fault, type Part, specOf } from "../applier.ts";
import { aroundBlank } from "../blanks.ts";
import { fromTop } from "../folders.ts";
import { releasePart, withoutCrds } from "../releases.ts";
import { withEnvironment } from "./environment.ts";

/** One part, or one for each file that fits if the name of a values file has a blank. */
export function helmParts(
  context: Context,
  applier: Applier,
  chart: string | RemoteChart,
  source: Edits,
  at: FieldPath,
): Part[] {
  const { tree } = context;
  const helm = asObject(source.fields.helm);
  const written = asTexts(helm.valueFiles);
  const index = written.findIndex((each) => aroundBlank(applier, each));
  const around = aroundBlank(applier, written[index] ?? "");
  if (index < 0 || !around) return [helmPart(context, applier, chart, source, at)];
  const field = [...at, "helm", "valueFiles", index];
  const pattern = locate(context, applier, typeof chart === "string" ? chart : FETCHED, around.join("*"), field);
  const files = tree.filesUnder(tree.disk.folderOf(pattern)).filter((file) => nameMatches(pattern, file));
  if (files.length === 0 && helm.ignoreMissingValueFiles) return [helmPart(context, applier, chart, source, at)];
  if (files.length === 0)
    throw doubt(
      applier,
      field,
      `the name ${written[index]} has a value that is not in the repository, so what it applies was not checked. Give its chart the value under helm in .gatelint.yaml.`,
    );
  return files.map((valuesFile) => {
    const filling = valuesFile.slice(pattern.indexOf("*"), valuesFile.length - (pattern.split("*")[1]?.length ?? 0));
    const valueFiles = written.map((each) => aroundBlank(applier, each)?.join(filling) ?? each);
    const fields = { ...source.fields, helm: { ...helm, valueFiles } };
    return { ...helmPart(context, applier, chart, { ...source, fields }, at), key: valuesFile, valuesFile };
  });
}

function helmPart(context: Context, applier: Applier, chart: string | RemoteChart, source: Edits, at: FieldPath): Part {
  const [helm, origin] = [asObject(source.fields.helm), originUnder(source.origin, "helm")];
  const expanded = (text: string) => withEnvironment(text, context, applier, source.fields);
  const located = (written: string, field: FieldPath) => {
    const [ref = ""] = /^\$(?!ARGOCD_APP_)[\w-]+\//.exec(written) ?? [];
    const folder = typeof chart === "string" ? chart : FETCHED;
    return locate(context, applier, folder, ref + expanded(written.slice(ref.length)), [...at, "helm", ...field]);
  };
  const valueFiles = asTexts(helm.valueFiles).map((written, index) => located(written, ["valueFiles", index]));
  const fileParameters = asObjects(helm.fileParameters).map(({ name, path: written }, index) => ({
    name: asText(name) ?? "",
    file: located(asText(written) ?? "", ["fileParameters", index]),
  }));
  const matching = (tree: Tree, file: string) =>
    isGlob(file) ? tree.filesUnder(tree.disk.folderOf(file)).filter((each) => nameMatches(file, each)) : [file];

  const valuesOf = (tree: Tree, isAtHand: (file: string) => boolean = () => true): Values[] => {
    const files = valueFiles.flatMap((pattern, index) => {
      const files = matching(tree, pattern).filter((file) => tree.kindOf(file));
      // A glob leaves out the files that the list names.
      if (files.length > 0 || helm.ignoreMissingValueFiles || !isAtHand(pattern))
        return files.filter((file) => file === pattern || !valueFiles.includes(file));
      throw fault(
        applier,
        [...at, "helm", "valueFiles", index],
        `the values file ${pattern.replace(`${FETCHED}/`, "")} does not exist. Correct the path, or set ignoreMissingValueFiles.`,
      );
    });
    const inline = helm.valuesObject
      ? [
          {
            value: keepsNulls(applier) ? helm.valuesObject : (merged({}, helm.valuesObject, true) ?? {}),
            origin: originUnder(origin, "valuesObject"),
          },
        ]
      : valuesInText(asText(helm.values) ?? "", originUnder(origin, "values"));
    const parameters = (option: "--set" | "--set-string") =>
      asObjects(helm.parameters).flatMap(({ name, value, forceString }, index) => {
        const text = expanded(asText(value) ?? JSON.stringify(value ?? "").replace('""', ""));
        const escaped = /^\{[^]*\}$/.test(text) ? text : text.replace(/(?<!\\),/g, "\\,");
        const written = originUnder(origin, "parameters", index, "value");
        return Boolean(forceString) === (option === "--set-string")
          ? asFlag(option, asText(name) ?? "", escaped, written)
          : [];
      });
    const contents = fileParameters.map(({ name, file }, index) =>
      asFlag("--set-file", name, tree.skim(file), originUnder(origin, "fileParameters", index)),
    );
    const fromFiles = unique(files).flatMap((file) => valuesIn(tree, file));
    return [...fromFiles, ...inline, ...parameters("--set"), ...parameters("--set-string"), ...contents];
  };
  const namespace = asText(asObject(specOf(applier).destination).namespace) || context.options.namespace;
  const part = releasePart(context, applier, {
    chart,
    at: [...at, typeof chart === "string" ? "path" : "chart"],
    versionLine: () =>
      source.origin.place([["targetRevision", "chart"].find((key) => source.fields[key]) ?? "repoURL"]),
    valuesFiles: [...valueFiles, ...fileParameters.map(({ file }) => file)]
      .filter((file) => !file.startsWith(FETCHED))
      .flatMap((file) => matching(context.tree, file)),
    values: () => valuesOf(context.tree, (file) => !file.startsWith(FETCHED)),
    namespace: helm.namespace ? undefined : namespace,
    release: (tree) => ({
      name: asText(helm.releaseName) || nameOf(applier.resource.object),
      namespace: asText(helm.namespace) || namespace,
      kubeVersion: asText(helm.kubeVersion),
      apiVersions: asTexts(helm.apiVersions),
      values: valuesOf(tree),
      valuesAt: source.fields.helm
        ? { origin, keys: ["valuesObject"] }
        : { origin: source.origin, keys: ["helm", "valuesObject"] },
      tests: helm.skipTests ? "skipped" : "kept",
      skipsSchema: helm.skipSchemaValidation === true,
      onAlias: (name, alias) => {
        const message = `the dependency ${name} of its chart comes from ${alias}, which only Argo CD knows, so what needs it was not checked. Give the repository's address in Chart.yaml.`;
        return doubt(applier, [...at, "path"], message).problems;
      },
    }),
  });
  return helm.skipCrds ? withoutCrds(part) : part;
}

/** A client-side apply of the Application drops the nulls in it. */
function keepsNulls({ resource: { applying, object } }: Applier): boolean {
  const own = asText(valueAt(object, ["metadata", "annotations", "argocd.argoproj.io/sync-options"]));
  if (applying?.tool !== "Argo CD") return applying?.tool === "Flux" || applying?.tool === "Config Sync";
  return [own, ...(applying.syncOptions ?? [])].some((each) => each?.includes("ServerSideApply=true"));
}

/** A file's path starts at the chart, at the top with `/`, or at the top of another source with `$ref/`. */
function locate(context: Context, applier: Applier, folder: string, written: string, at: FieldPath): string {
  const unchecked = () =>
    doubt(
      applier,
      at,
      `its values ${written} are remote, so what it applies was not checked. Keep them in this repository.`,
    );
  if (written.includes("://")) throw unchecked();
  const [, ref, rest = ""] = /^\$([\w-]+)\/(.*)$/.exec(written) ?? [];
  if (ref === undefined)
    return written.startsWith("/") && folder !== FETCHED
      ? fromTop(context.tree, written)
      : path.posix.join(folder, written);
  const source = asObjects(specOf(applier).sources).find((each) => each.ref === ref);
  if (!source) throw fault(applier, at, `no source has the ref ${ref}. Add one, or correct the path.`);
  const file = fromTop(context.tree, rest);
  if (
    !context.isLocal(asText(source.repoURL), fromTop(context.tree, rest.split("/")[0] ?? "")) &&
    !context.tree.kindOf(file)
  )
    throw unchecked();
  return file;
}
