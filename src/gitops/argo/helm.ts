import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import type { FieldPath } from "../../model/field-path.ts";
import { isGlob, nameMatches } from "../../model/globs.ts";
import { asObject, asObjects, asText, asTexts, type Json } from "../../model/json.ts";
import { nameOf } from "../../model/resource.ts";
import type { RemoteChart } from "../../sources/helm/remote/protocol.ts";
import { setting, type Values, valuesIn, valuesInText } from "../../sources/helm/values.ts";
import type { Edits } from "../../sources/kustomize/edited.ts";
import { originUnder } from "../../sources/steps.ts";
import { type Applier, type Context, doubt, fault, type Part, specOf, through } from "../applier.ts";
import { aroundBlank } from "../blanks.ts";
import { fromTop } from "../folders.ts";
import { FETCHED, releasePart } from "../releases.ts";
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
  const text = (value: Json | undefined) =>
    withEnvironment(asText(value) ?? JSON.stringify(value ?? ""), applier, source.fields);
  const located = (written: string, field: FieldPath) =>
    locate(context, applier, typeof chart === "string" ? chart : FETCHED, text(written), [...at, "helm", ...field]);
  const valueFiles = asTexts(helm.valueFiles).map((written, index) => located(written, ["valueFiles", index]));
  const fileParameters = asObjects(helm.fileParameters).map(({ name, path: written }, index) => ({
    name: text(name),
    file: located(asText(written) ?? "", ["fileParameters", index]),
  }));
  const matching = (tree: Tree, file: string) =>
    isGlob(file) ? tree.filesUnder(tree.disk.folderOf(file)).filter((each) => nameMatches(file, each)) : [file];

  const valuesOf = (tree: Tree, isAtHand: (file: string) => boolean = () => true): Values[] => {
    const fromFiles = valueFiles.flatMap((pattern, index) => {
      const files = matching(tree, pattern).filter((file) => tree.kindOf(file));
      if (files.length > 0 || helm.ignoreMissingValueFiles || !isAtHand(pattern))
        return files.flatMap((file) => valuesIn(tree, file));
      throw fault(
        applier,
        [...at, "helm", "valueFiles", index],
        `the values file ${pattern.replace(`${FETCHED}/`, "")} does not exist. Correct the path, or set ignoreMissingValueFiles.`,
      );
    });
    const inline = helm.valuesObject
      ? [{ value: helm.valuesObject, origin: originUnder(origin, "valuesObject") }]
      : valuesInText(asText(helm.values) ?? "", originUnder(origin, "values"));
    const parameters = (areStrings: boolean) =>
      asObjects(helm.parameters).flatMap(({ name, value, forceString }, index) =>
        Boolean(forceString) === areStrings
          ? setting(text(name), text(value), areStrings, originUnder(origin, "parameters", index, "value"))
          : [],
      );
    const contents = fileParameters.map(({ name, file }, index) =>
      setting(name, tree.skim(file), true, originUnder(origin, "fileParameters", index)),
    );
    return [...fromFiles, ...inline, ...parameters(false), ...parameters(true), ...contents];
  };
  const namespace = asText(asObject(specOf(applier).destination).namespace) || context.options.namespace;
  const part = releasePart(context, applier, {
    chart,
    at: [...at, typeof chart === "string" ? "path" : "chart"],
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
    }),
  });
  return helm.skipCrds
    ? through(part, { apply: (each) => ("isFromCrds" in each && each.isFromCrds ? undefined : each) })
    : part;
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
