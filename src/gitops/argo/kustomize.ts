import path from "node:path";
import type { FieldPath } from "../../model/field-path.ts";
import { asObject, asObjects, asText, asTexts, type Json, type JsonObject, sizeOf } from "../../model/json.ts";
import type { Origin } from "../../model/resource.ts";
import type { Edits } from "../../sources/kustomize/edited.ts";
import type { Applier, Context } from "../applier.ts";
import { withEnvironment } from "./environment.ts";

/** What an Application's `kustomize` block writes into the kustomization. */
export function editsOf({ tree }: Context, applier: Applier, folder: string, source: Edits): Edits {
  const own = asObject(source.fields.kustomize);
  const filled = (pairs: Json | undefined) =>
    Object.fromEntries(
      Object.entries(asObject(pairs)).map(([key, value]) => [
        key,
        withEnvironment(asText(value) ?? "", applier, source.fields),
      ]),
    );
  const pairs = filled(own.commonLabels);
  const fields: JsonObject = {
    namePrefix: own.namePrefix,
    nameSuffix: own.nameSuffix,
    namespace: own.namespace,
    images: asTexts(own.images).map((each) => imageOf(withEnvironment(each, applier, source.fields))),
    replicas: asObjects(own.replicas).map(({ name, count }) => ({ name, count: Number(count) })),
    labels:
      sizeOf(pairs) > 0
        ? [{ pairs, includeSelectors: !own.labelWithoutSelector, includeTemplates: own.labelIncludeTemplates === true }]
        : [],
    commonAnnotations: own.commonAnnotationsEnvsubst ? filled(own.commonAnnotations) : own.commonAnnotations,
    patches: own.patches,
    components: asTexts(own.components).filter(
      (each) => !own.ignoreMissingComponents || tree.kindOf(path.posix.join(folder, each)),
    ),
  };
  const written = (field: FieldPath): FieldPath =>
    field[0] === "labels" ? ["commonLabels", ...field.slice(3)] : field;
  const place: Origin["place"] = (field, ...rest) => source.origin.place(["kustomize", ...written(field)], ...rest);
  return { fields, origin: { file: source.origin.file, place } };
}

/** `name=new:tag`, `name:tag` or `name@digest`, as `kustomize edit set image` reads it. */
function imageOf(text: string): JsonObject {
  const [, name, image = ""] = /^(?:([^=]*)=)?(.*)$/s.exec(text) ?? [];
  const [, newName = image, newTag, digest] = /^(.*?)(?::([^:/@]+))?(?:@(.*))?$/s.exec(image) ?? [];
  const entries = Object.entries({
    name: name ?? newName,
    newName: name === undefined ? undefined : newName,
    newTag,
    digest,
  });
  return Object.fromEntries(entries.filter(([, value]) => value && value !== "*"));
}
