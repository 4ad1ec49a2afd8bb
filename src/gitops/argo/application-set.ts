import { uniqueBy } from "../../model/collections.ts";
import { changed, descendants, valueAt } from "../../model/field-path.ts";
import { asList, asObject, asText, asTexts, type Json, merged } from "../../model/json.ts";
import { collecting, type Problem } from "../../model/problem.ts";
import type { Origin, Resource } from "../../model/resource.ts";
import { type Values, valuesInText } from "../../sources/helm/values.ts";
import { isKustomizationFile } from "../../sources/kustomize/source.ts";
import { isDataFile, looksLikeManifest } from "../../sources/manifests.ts";
import { originUnder } from "../../sources/steps.ts";
import {
  type Applier,
  type Context,
  doubt,
  fault,
  homeOf,
  type Plan,
  specOf,
  unfollowed,
  watching,
} from "../applier.ts";
import { fromTop } from "../folders.ts";
import { TemplateError } from "../go-templates.ts";
import { Generators } from "./generators.ts";
import type { Row } from "./parameters.ts";
import { rendered, type Style } from "./templating.ts";

export function planApplicationSet(context: Context, applier: Applier): Plan {
  const spec = specOf(applier);
  const origin = originUnder(applier.resource.origin, "spec");
  const style = { isGo: spec.goTemplate === true, options: asTexts(spec.goTemplateOptions), limits: context.options };
  const plans = asList(spec.generators).map((value, index) => {
    const problems: Problem[] = [];
    const generators = new Generators(context, applier, style);
    const generator = { value, origin: originUnder(origin, "generators", index) };
    const explained = <Result>(work: () => Result, isAssumed = false) =>
      collecting(problems, () => {
        try {
          return work();
        } catch (error) {
          if (!(error instanceof TemplateError)) throw error;
          const message = `its template could not be filled in, since ${error.message}. Its Applications were not checked. Correct the template or the parameters.`;
          throw (isAssumed || generators.doubts.size > 0 ? doubt : fault)(applier, ["template"], message);
        }
      });
    const rows = explained(() => generators.rowsOf(generator, ["generators", index])) ?? [];
    const made = rows.flatMap(
      (row) => explained(() => applicationOf(applier, generator, row, style), row.isAssumed) ?? [],
    );
    const all = uniqueBy([...problems, ...[...generators.doubts.values()].flat()], ({ message }) => message);
    const parts =
      all.length > 0
        ? [watching(unfollowed(applier, all, String(index)), context, valuesFilesOf(context, spec.template))]
        : [];
    return { parts, made, claimed: generators.files };
  });
  return {
    parts: plans.flatMap(({ parts }) => parts),
    made: plans.flatMap(({ made }) => made),
    claimed: plans.flatMap(({ claimed }) => claimed),
  };
}

/** The files that a template's Applications may take values from. Without them, nothing checks a change to one. */
function valuesFilesOf({ tree }: Context, template: Json | undefined): string[] {
  const written = [...descendants(template)].flatMap(([at, value]) =>
    at.at(-1) === "path" || at.at(-2) === "valueFiles" ? (asText(value) ?? []) : [],
  );
  const starts = written
    .map((each) => each.replace(/^\$[\w-]+\//, "").replace(/[^/]*[{*].*$/s, ""))
    .filter((each) => /\w/.test(each))
    .map((each) => fromTop(tree, each));
  const files = starts.flatMap((start) => (tree.kindOf(start) === "file" ? start : tree.filesUnder(start)));
  return files.filter((file) => isDataFile(file) && !looksLikeManifest(tree.skim(file)) && !isKustomizationFile(file));
}

/** The spec's template, then the generator's own, then the patch. */
function applicationOf(applier: Applier, generator: Values, row: Row, style: Style): Resource {
  const [spec, origin] = [specOf(applier), originUnder(applier.resource.origin, "spec")];
  const kind = Object.keys(asObject(generator.value)).find((key) => key !== "selector") ?? "";
  const own = withoutBlanks(valueAt(generator.value, [kind, "template"]) ?? {});
  // To Argo CD this is one opaque value, which is replaced and not merged.
  const opaque = ["spec", "source", "helm", "valuesObject"];
  const shared = asObject(spec.template);
  const templates = [
    {
      value:
        valueAt(own, opaque) && valueAt(shared, opaque) ? changed(shared, { path: opaque, value: undefined }) : shared,
      origin: originUnder(origin, "template"),
    },
    { value: own, origin: originUnder(generator.origin, kind, "template") },
  ].map((template) => rendered(template, row, style));
  const patch = rendered({ value: spec.templatePatch ?? "", origin: originUnder(origin, "templatePatch") }, row, style);
  const layers = [...templates, ...valuesInText(asText(patch.value) ?? "", patch.origin)];
  const { metadata, spec: patched } = asObject(
    layers.reduce<Json | undefined>((all, { value }) => merged(all, asObject(value), true), {}),
  );
  const place: Origin["place"] = (path, ...rest) =>
    (layers.findLast(({ value }) => valueAt(value, path) !== undefined) ?? templates[0] ?? generator).origin.place(
      path,
      ...rest,
    );
  const object = {
    apiVersion: "argoproj.io/v1alpha1",
    kind: "Application",
    metadata: { ...asObject(metadata), namespace: homeOf(applier) },
    // A patch cannot choose the project.
    spec: {
      ...asObject(patched),
      project: templates.map(({ value }) => valueAt(value, ["spec", "project"])).findLast(Boolean),
    },
  };
  const provisional = row.isAssumed ? { settled: [], by: "a cluster's Secret" } : applier.resource.provisional;
  return { object, origin: { file: origin.file, place }, unknowns: applier.resource.unknowns, provisional };
}

/** The schema makes a generator's template spell out fields that it leaves to the spec's. */
const withoutBlanks = (value: Json): Json =>
  JSON.parse(JSON.stringify(value, (_key, each: unknown) => (each === "" || each === null ? undefined : each))) as Json;
