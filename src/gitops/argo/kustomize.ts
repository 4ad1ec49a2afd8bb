import path from "node:path";
import type { FieldPath } from "../../model/field-path.ts";
import { asObject, asObjects, asText, asTexts, type Json, type JsonObject, sizeOf } from "../../model/json.ts";
import type { Origin } from "../../model/resource.ts";
import { apiVersionsFor } from "../../sources/helm/capabilities.ts";
import type { Edits } from "../../sources/kustomize/edited.ts";
import type { Kustomization } from "../../sources/kustomize/kustomization.ts";
import { type Applier, type Context, fault, type Part } from "../applier.ts";
import { kustomizationPart } from "../folders.ts";
import { withEnvironment } from "./environment.ts";

/** A kustomization as Argo CD builds it, after its `kustomize edit` commands. */
export function kustomizePart(
  context: Context,
  applier: Applier,
  built: Kustomization,
  source: Edits,
  at: FieldPath,
): Part {
  const own = asObject(source.fields.kustomize);
  const refuse = (field: FieldPath, text: string) => fault(applier, [...at, "kustomize", ...field], text);
  for (const [field, force] of Object.entries({
    commonLabels: "forceCommonLabels",
    commonAnnotations: "forceCommonAnnotations",
  })) {
    const key = Object.keys(asObject(own[field])).find((each) => Object.hasOwn(asObject(built.fields[field]), each));
    if (key !== undefined && !own[force] && !(field === "commonLabels" && own.labelWithoutSelector))
      throw refuse(
        [field, key],
        `${built.file} has ${key} already, so Argo CD cannot add it. Remove one, or set ${force}.`,
      );
  }
  if (own.labelIncludeTemplates && !own.labelWithoutSelector && sizeOf(own.commonLabels) > 0)
    throw refuse(
      ["labelIncludeTemplates"],
      "Kustomize refuses labelIncludeTemplates alone. Set labelWithoutSelector too.",
    );
  const kubeVersion = asText(own.kubeVersion) || context.options.kubeVersion;
  const apiVersions = () => (sizeOf(own.apiVersions) > 0 ? asTexts(own.apiVersions) : apiVersionsFor(kubeVersion, []));
  const options = { ...context.options, kubeVersion, apiVersions };
  return kustomizationPart({ ...context, options }, built, editsOf(context, applier, built, source));
}

/** What an Application's `kustomize` block writes into the kustomization. */
function editsOf(context: Context, applier: Applier, built: Kustomization, source: Edits): Edits {
  const expanded = (text: string) => withEnvironment(text, context, applier, source.fields);
  const own = asObject(source.fields.kustomize);
  const filled = (pairs: Json | undefined) =>
    Object.fromEntries(Object.entries(asObject(pairs)).map(([key, value]) => [key, expanded(asText(value) ?? "")]));
  const pairs = filled(own.commonLabels);
  const fields: JsonObject = {
    namePrefix: own.namePrefix,
    nameSuffix: own.nameSuffix,
    namespace: own.namespace,
    images: asTexts(own.images).map((each) => imageOf(expanded(each), asObjects(built.fields.images))),
    replicas: asObjects(own.replicas).map(({ name, count }) => ({ name, count: Number(count) })),
    ...(own.labelWithoutSelector && sizeOf(pairs) > 0
      ? { labels: [{ pairs, includeTemplates: own.labelIncludeTemplates === true }] }
      : { commonLabels: pairs }),
    commonAnnotations: own.commonAnnotationsEnvsubst ? filled(own.commonAnnotations) : own.commonAnnotations,
    patches: own.patches,
    components: asTexts(own.components).filter(
      (each) => !own.ignoreMissingComponents || context.tree.kindOf(path.posix.join(built.folder, each)),
    ),
  };
  const written = (field: FieldPath): FieldPath =>
    field[0] === "labels" ? ["commonLabels", ...field.slice(3)] : field;
  const place: Origin["place"] = (field, ...rest) => source.origin.place(["kustomize", ...written(field)], ...rest);
  return { fields, sortsImages: true, origin: { file: source.origin.file, place } };
}

/** `name=new:tag`, `name:tag` or `name@digest`, as `kustomize edit set image` reads it. It replaces the whole entry, but for a `*`. */
function imageOf(text: string, earlier: JsonObject[]): JsonObject {
  const [, name, image = ""] = /^(?:([^=]*)=)?(.*)$/s.exec(text) ?? [];
  const [, newName = image, newTag, digest] = /^(.*?)(?::([^:/@]+))?(?:@(.*))?$/s.exec(image) ?? [];
  const entry = { name: name ?? newName, newName: name === undefined ? undefined : newName, newTag, digest };
  const replaced = earlier.find((each) => each.name === entry.name);
  return Object.fromEntries(
    Object.entries(entry).map(([key, value]) => [key, value === "*" ? replaced?.[key] : value || undefined]),
  );
}
